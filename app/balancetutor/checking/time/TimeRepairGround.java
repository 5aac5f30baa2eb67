package balancetutor.checking.time;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.checking.mistakes.Mistakes;
import balancetutor.checking.numbers.KnownNumber;
import balancetutor.checking.numbers.NumberRule;
import balancetutor.checking.numbers.RoundedEquation;
import balancetutor.checking.repairs.Repair;
import balancetutor.checking.repairs.RepairGround;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.StatePoint;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.dynamics.TransientBalance;
import balancetutor.dynamics.Vessels;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.balance.Balance;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The ground for repairs in time. They are tried at a point of the solution, and then as any balance is. */
record TimeRepairGround(
        Dynamics dynamics, ProcessUnit unit, SampledStates samples, ValidityChecks validity, NumberRule rule)
        implements RepairGround {
    private boolean isSteady() {
        return unit.model() == ProcessUnit.Model.CSTR;
    }

    @Override
    public double valueOf(Expr expr) {
        return samples.curve.get(0).value(expr);
    }

    @Override
    public boolean mayHold(RoundedEquation equation) {
        Expr residual =
                samples.curve.get(0).withDerivatives(equation.equation().residual(), samples.curve.get(0)::rate);
        return equation.mayHold(new Equation(residual, Expr.ZERO), samples.curve.get(0)::value)
                && validity.on(equation, samples.curve.subList(0, isSteady() ? 1 : 3), 1e-6)
                        .isPresent();
    }

    @Override
    public boolean isRight(RoundedEquation equation) {
        if (validity.always(equation).isPresent()) {
            return false;
        }
        List<Expr> nets =
                dynamics.holdupsOf(unit).stream().map(TransientBalance::net).toList();
        return (isSteady()
                        ? validity.combining(equation, nets, samples.conserving)
                        : validity.with(equation, samples.conserving, StatePoint::rate))
                .isPresent();
    }

    @Override
    public List<Expr> factors() {
        List<Symbol> factors = new ArrayList<>(List.of(Quantity.VOLUME.at(unit.id()), Quantity.HOLDUP.at(unit.id())));
        factors.addAll(dynamics.description().given().keySet());
        dynamics.description().parameters().keySet().forEach(name -> factors.add(Symbol.of(name)));
        return factors.stream()
                .filter(dynamics::isDefined)
                .distinct()
                .<Expr>map(each -> each)
                .toList();
    }

    @Override
    public List<Symbol> siblings(Symbol symbol) {
        List<Symbol> siblings = new ArrayList<>();
        List<String> indices = symbol.indices();
        if (indices.size() == 2) {
            dynamics.vessels()
                    .speciesOf(unit)
                    .forEach(species -> siblings.add(Symbol.of(symbol.name(), symbol.index(0), species)));
        }
        if (!indices.isEmpty() && dynamics.flowsheet().hasStream(symbol.index(0))) {
            for (Stream stream : dynamics.flowsheet().streams()) {
                siblings.add(
                        indices.size() == 2
                                ? Symbol.of(symbol.name(), stream.id(), symbol.index(1))
                                : Symbol.of(symbol.name(), stream.id()));
            }
        }
        siblings.removeIf(other -> other.equals(symbol) || !dynamics.isDefined(other));
        return siblings;
    }

    @Override
    public List<Term> terms(RoundedEquation equation) {
        List<Term> terms = new ArrayList<>();
        for (TransientBalance balance : dynamics.holdupsOf(unit)) {
            for (Balance.Term term : balance.terms()) {
                if (term.role() == Balance.Role.IN || term.role() == Balance.Role.OUT) {
                    terms.add(new Term(
                            term.amount(),
                            2,
                            "missing-stream",
                            Phrase.of(
                                            term.role() == Balance.Role.IN
                                                    ? "time-check.missing-inlet"
                                                    : "time-check.missing-outlet")
                                    .withVolume("volume", unit.id())
                                    .withStream("stream", term.owner())
                                    .with("term", term.amount())));
                }
            }
        }
        return terms;
    }

    @Override
    public Optional<Mention> nameOf(KnownNumber number) {
        return Optional.ofNullable(number.meaning())
                .filter(Symbol.class::isInstance)
                .map(Mention.OfExpr::new);
    }

    /** Repairs of a number that stands for something which changes, as the volume at the start does for the volume. */
    Optional<Repair> frozenVariable(RoundedEquation claim) {
        StatePoint start = new StatePoint(dynamics, dynamics.initial()).with(Map.of(TimeSymbols.TIME, 0.0));
        List<Symbol> changing =
                new ArrayList<>(List.of(Quantity.VOLUME.at(unit.id()), Quantity.TEMPERATURE.at(unit.id())));
        dynamics.vessels()
                .speciesOf(unit)
                .forEach(species -> changing.add(Quantity.CONCENTRATION.at(unit.id(), species)));
        changing.removeIf(symbol -> !Vessels.isVessel(unit)
                || !dynamics.isDefined(symbol)
                || dynamics.basesOf(symbol).isEmpty());
        for (Expr node : claim.equation().residual().nodes()) {
            for (Symbol symbol : changing) {
                if (node instanceof Expr.Num number
                        && number.value() > 0
                        && Math.abs(number.value() / start.value(symbol) - 1) < 0.005) {
                    Equation mended = claim.equation().map(side -> side.rewrite(each -> each == node ? symbol : each));
                    if (isRight(claim.with(mended))) {
                        return Optional.of(new Repair(
                                mended,
                                0,
                                Mistakes.OTHER,
                                Phrase.of("time-check.frozen")
                                        .with("typed", number)
                                        .with("symbol", symbol),
                                List.of(node)));
                    }
                }
            }
        }
        return Optional.empty();
    }
}
