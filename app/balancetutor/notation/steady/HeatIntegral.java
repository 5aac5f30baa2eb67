package balancetutor.notation.steady;

import balancetutor.algebra.Correlation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Symbol;
import balancetutor.model.Model;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.energy.SpeciesHeats;
import balancetutor.notation.SymbolTable;
import balancetutor.notation.TypedText;
import balancetutor.notation.UnreadableException;
import balancetutor.process.Quantity;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Substance;
import balancetutor.units.Constants;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** Works out ∫Cp dT, for a polynomial in T whose terms may have a species' heat capacity as a factor. */
record HeatIntegral(
        Model model, ControlVolume volume, TypedText text, SymbolTable.Integral integral, Expr from, Expr to) {
    /** The temperature under the integral sign. */
    static final Symbol VARIABLE = Symbol.of("T");

    /** A term as a coefficient times a power of T. */
    private record Monomial(Expr coefficient, double power) {}

    Expr of(Expr integrand) throws UnreadableException {
        if (!varies(integrand)) {
            return new Expr.Product(List.of(integrand, new Expr.Sum(List.of(to, new Expr.Negation(from)))));
        } else if (integrand instanceof Expr.Negation negation) {
            return of(negation.operand()).negated();
        } else if (integrand instanceof Expr.Sum sum) {
            List<Expr> terms = new ArrayList<>();
            for (Expr term : sum.terms()) {
                terms.add(of(term));
            }
            return Expr.sum(terms);
        } else if (integrand instanceof Symbol symbol && !symbol.equals(VARIABLE)) {
            return sensibleHeat(symbol.index(0));
        }
        List<Expr> varying = integrand.operands().stream().filter(this::varies).toList();
        if (integrand instanceof Expr.Product product && varying.size() == 1) {
            return Expr.product(product.factors().stream()
                            .filter(factor -> !varies(factor))
                            .toList())
                    .times(of(varying.get(0)));
        }
        Monomial term = monomial(integrand);
        Expr raised = Expr.of(term.power + 1);
        return term.coefficient.times(
                term.power == -1
                        ? new Expr.Call(NamedFunction.LN, to.over(from))
                        : new Expr.Power(to, raised)
                                .minus(new Expr.Power(from, raised))
                                .over(raised));
    }

    private boolean varies(Expr expr) {
        return expr.symbols().stream().anyMatch(symbol -> symbol.equals(VARIABLE) || isVaryingCapacity(symbol, model));
    }

    static boolean isVaryingCapacity(Symbol symbol, Model model) {
        SpeciesHeats heats = model.energy().heats();
        return Quantity.HEAT_CAPACITY.names(symbol)
                && symbol.indices().size() == 1
                && heats.hasData(symbol.index(0))
                && !heats.hasConstantHeatCapacity(symbol.index(0));
    }

    private Monomial monomial(Expr term) throws UnreadableException {
        if (!varies(term)) {
            return new Monomial(term, 0);
        } else if (term.equals(VARIABLE)) {
            return new Monomial(Expr.ONE, 1);
        } else if (term instanceof Expr.Power power
                && power.base().equals(VARIABLE)
                && power.exponent().symbols().isEmpty()) {
            return new Monomial(Expr.ONE, power.exponent().evaluate(none -> 0));
        } else if (term instanceof Expr.Quotient quotient) {
            Monomial above = monomial(quotient.numerator());
            Monomial below = monomial(quotient.denominator());
            return new Monomial(above.coefficient.over(below.coefficient), above.power - below.power);
        } else if (!(term instanceof Expr.Product)) {
            throw text.fault(integral.span(), "notation.integrand");
        }
        Monomial whole = new Monomial(Expr.ONE, 0);
        for (Expr factor : term.operands()) {
            Monomial part = monomial(factor);
            whole = new Monomial(whole.coefficient.times(part.coefficient), whole.power + part.power);
        }
        return whole;
    }

    private Expr sensibleHeat(String species) throws UnreadableException {
        List<Phase> phases = volume.streams().stream()
                .filter(stream -> stream.carries(species))
                .map(stream -> model.problem().conditions().phaseOf(stream, species))
                .distinct()
                .toList();
        if (phases.size() != 1) {
            throw text.fault(integral.span(), "notation.integrand");
        }
        Correlation heat = model.energy().heats().change(species, phases.get(0));
        Function<Expr, Expr> at =
                limit -> new Expr.Apply(Quantity.ENTHALPY_CHANGE.at(species), heat, List.of(inKelvins(limit)));
        return at.apply(to).minus(at.apply(from));
    }

    /** A bare limit is the temperature of the problem that it quotes, on whichever scale; failing that, in the unit that is shown. */
    private Expr inKelvins(Expr limit) {
        if (!(limit instanceof Expr.Num number) || !number.text().matches("[\\d.,]+")) {
            return limit;
        }
        LessonUnits units = model.problem().units();
        double asShown = units.fromShown(QuantityKind.TEMPERATURE, number.value());
        List<Double> known = new ArrayList<>(List.of(Substance.STANDARD_KELVIN));
        model.problem().given().stream()
                .filter(datum -> Quantity.TEMPERATURE.names(datum.symbol()))
                .forEach(datum -> known.add(datum.value()));
        return Expr.of(known.stream()
                .filter(kelvin -> DoubleStream.of(asShown, number.value(), number.value() + Constants.ZERO_CELSIUS)
                        .anyMatch(meant -> Math.abs(meant - kelvin) < 0.5))
                .findFirst()
                .orElse(asShown));
    }
}
