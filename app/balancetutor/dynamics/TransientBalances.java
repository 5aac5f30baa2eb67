package balancetutor.dynamics;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.model.balance.Balance;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Writes the balances of a unit in a lesson in time. */
final class TransientBalances {
    private final TransientProblem lesson;
    private final Flowsheet flowsheet;
    private final Vessels vessels;

    TransientBalances(TransientProblem lesson, Vessels vessels) {
        this.lesson = lesson;
        this.vessels = vessels;
        flowsheet = lesson.flowsheet();
    }

    /** One for each of the unit's states, in their order. */
    List<TransientBalance> of(ProcessUnit unit) {
        String id = unit.id();
        Symbol along = Vessels.along(unit);
        boolean mixed = along.equals(TimeSymbols.TIME);
        Expr volume = mixed ? Quantity.VOLUME.at(id) : Expr.ONE;
        List<TransientBalance> transientBalances = new ArrayList<>();
        if (vessels.hasChangingVolume(unit)) {
            List<Balance.Term> terms =
                    streams(unit, vessels::takesRoom, stream -> Quantity.VOLUME_FLOW_IN_TIME.at(stream.id()));
            transientBalances.add(new TransientBalance(
                    unit, TransientBalance.Subject.VOLUME, "", Quantity.VOLUME.at(id), along, terms));
        }
        for (String species : vessels.speciesOf(unit)) {
            List<Balance.Term> terms =
                    streams(unit, stream -> mixed && stream.carries(species), stream -> carried(stream, species));
            for (Reaction reaction : unit.reactions()) {
                double coefficient = reaction.coefficient(species);
                if (coefficient != 0) {
                    Expr amount = Expr.product(
                            List.of(Expr.of(Math.abs(coefficient)), Quantity.RATE.at(reaction.id()), volume));
                    terms.add(new Balance.Term(
                            coefficient > 0 ? Balance.Role.FORMED : Balance.Role.USED_UP, reaction.id(), amount));
                }
            }
            Symbol held = unit.model() == ProcessUnit.Model.CSTR ? null : vessels.state(unit, species);
            transientBalances.add(new TransientBalance(
                    unit, TransientBalance.Subject.SPECIES, species, held, along, List.copyOf(terms)));
        }
        if (vessels.hasEnergyBalance(unit)) {
            transientBalances.add(new TransientBalance(
                    unit, TransientBalance.Subject.ENERGY, "", Quantity.INTERNAL_ENERGY.at(id), along, energy(unit)));
        }
        return List.copyOf(transientBalances);
    }

    /** As the textbook writes it: a volumetric flow times a concentration, where the stream is stated so. */
    private Expr carried(Stream stream, String species) {
        Quantity flow = lesson.flow();
        boolean mixedOut = stream.from() != null && !vessels.leavesAProfile(stream);
        if (vessels.isGiven(flow, stream.id(), species)) {
            return flow.at(stream.id(), species);
        } else if (vessels.takesRoom(stream)) {
            return Quantity.VOLUME_FLOW_IN_TIME
                    .at(stream.id())
                    .times(Quantity.CONCENTRATION.at(mixedOut ? requireNonNull(stream.from()) : stream.id(), species));
        }
        boolean whole = mixedOut
                && vessels.speciesOf(stream).size()
                        == vessels.speciesOf(flowsheet.unit(requireNonNull(stream.from())))
                                .size();
        if (vessels.speciesOf(stream).size() == 1) {
            return flow.at(stream.id());
        }
        String owner = whole ? requireNonNull(stream.from()) : stream.id();
        return flow.at(stream.id()).times(lesson.fraction().at(owner, species));
    }

    private List<Balance.Term> energy(ProcessUnit unit) {
        List<Balance.Term> terms = streams(unit, any -> true, stream -> Quantity.ENTHALPY_FLOW.at(stream.id()));
        for (Symbol exchange : unit.exchanges()) {
            terms.add(new Balance.Term(
                    Quantity.HEAT.names(exchange) ? Balance.Role.HEAT : Balance.Role.WORK, unit.id(), exchange));
        }
        for (Reaction reaction : unit.reactions()) {
            String id = reaction.id();
            Expr heat = Expr.product(
                    List.of(Quantity.REACTION_ENTHALPY.at(id), Quantity.RATE.at(id), Quantity.VOLUME.at(unit.id())));
            terms.add(new Balance.Term(Balance.Role.USED_UP, id, heat));
        }
        return List.copyOf(terms);
    }

    private List<Balance.Term> streams(ProcessUnit unit, Predicate<Stream> counts, Function<Stream, Expr> amount) {
        List<Balance.Term> terms = new ArrayList<>();
        for (Balance.Role role : List.of(Balance.Role.IN, Balance.Role.OUT)) {
            List<Stream> crossing =
                    role == Balance.Role.IN ? flowsheet.inlets(unit.id()) : flowsheet.outlets(unit.id());
            for (Stream stream : crossing) {
                if (counts.test(stream)) {
                    terms.add(new Balance.Term(role, stream.id(), amount.apply(stream)));
                }
            }
        }
        return terms;
    }
}
