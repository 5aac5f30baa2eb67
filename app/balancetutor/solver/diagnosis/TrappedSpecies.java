package balancetutor.solver.diagnosis;

import balancetutor.algebra.Symbol;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.Model;
import balancetutor.model.balance.Origin;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.solver.flows.ConflictingDatum;
import balancetutor.solver.flows.SolvedValues;
import balancetutor.thermo.Species;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds a species that enters a part of the plant from which no stream or reaction removes it, as an inert does in a
 * recycle loop with no purge.
 */
public final class TrappedSpecies {
    private TrappedSpecies() {}

    /** @param hidesTraces whether a flow is left open, as one that circles in a trap is, beside which a feed could be lost */
    public static List<Diagnostic> find(
            Model model, List<ConflictingDatum> misfits, SolvedValues values, boolean hidesTraces) {
        Flowsheet flowsheet = model.flowsheet();
        List<Diagnostic> found = new ArrayList<>();
        if (!hidesTraces && misfits.isEmpty() && flowsheet.streams().stream().noneMatch(values::isEmpty)) {
            return found;
        }
        Set<Origin> inConflict = new HashSet<>();
        misfits.forEach(misfit -> inConflict.addAll(misfit.dependentSet().data()));
        Set<String> shut = ShutOutlets.of(model, values, inConflict);
        for (Species species : flowsheet.species()) {
            Set<String> trap = trap(model, species.id(), shut);
            List<Stream> entries = flowsheet.streams().stream()
                    .filter(stream -> carries(model, stream, species.id(), shut)
                            && trap.contains(stream.to())
                            && !trap.contains(stream.from()))
                    .toList();
            List<ProcessUnit> units = flowsheet.units().stream()
                    .filter(unit -> trap.contains(unit.id()))
                    .toList();
            // A solvent that only circulates is in its units' total balances, but cannot build up.
            boolean supplied = !entries.isEmpty() || units.stream().anyMatch(unit -> forms(unit, species.id()));
            // A feed of zero also meets the balances, but is no solution of a problem that describes that feed.
            List<Stream> described = entries.stream()
                    .filter(stream -> isStatedToCarry(model, stream, species.id()))
                    .toList();
            boolean blamed = misfits.stream().anyMatch(misfit -> {
                boolean inDependentSet = misfit.dependentSet().balances().keySet().stream()
                        .anyMatch(balance -> trap.contains(balance.owner())
                                && balance.subject().equals(species.id()));
                return described.isEmpty()
                        ? inDependentSet && !misfit.isRounding()
                        : inDependentSet || !misfit.isRounding();
            });
            // A trace that is fed is lost in the round-off of what circles, and leaves no misfit to blame.
            boolean fed = misfits.isEmpty()
                    && entries.stream()
                            .anyMatch(stream -> values.of(model.problem().flow().at(stream.id(), species.id()))
                                            .orElse(0)
                                    > 0);
            if (supplied && (blamed || fed || described.stream().anyMatch(values::isEmpty))) {
                found.add(noWayOut(model.problem(), species, entries, units));
            }
        }
        return found;
    }

    private static Diagnostic noWayOut(
            Problem problem, Species species, List<Stream> entries, List<ProcessUnit> units) {
        Phrase message = Phrase.of(entries.isEmpty() ? "diagnosis.no-way-out-formed" : "diagnosis.no-way-out")
                .with("species", species)
                .withAll("streams", entries, stream -> new Mention.OfStream(stream.id()))
                .withAll("units", units, unit -> new Mention.OfVolume(unit.id()));
        List<String> items = new ArrayList<>(List.of(species.id()));
        entries.forEach(
                stream -> items.add(problem.flow().at(stream.id(), species.id()).toString()));
        return Diagnostic.error(DiagnosticCode.NO_WAY_OUT, message, items);
    }

    private static boolean isStatedToCarry(Model model, Stream stream, String species) {
        return model.givenOn(stream).stream()
                .anyMatch(datum -> datum.value() > 0
                        && (stream.isPure()
                                ? Quantity.isExtensive(datum.symbol())
                                : species.equals(Quantity.speciesOf(datum.symbol()))));
    }

    private static boolean forms(ProcessUnit unit, String species) {
        return unit.reactions().stream().anyMatch(reaction -> reaction.coefficient(species) > 0);
    }

    /** The units that hold the species and have no path along which it could leave. */
    private static Set<String> trap(Model model, String species, Set<String> shut) {
        Flowsheet flowsheet = model.flowsheet();
        Set<String> trap = new HashSet<>();
        Deque<String> drained = new ArrayDeque<>();
        for (ProcessUnit unit : flowsheet.units()) {
            boolean leaves = flowsheet.outlets(unit.id()).stream()
                    .anyMatch(outlet -> outlet.to() == null && carries(model, outlet, species, shut));
            boolean reacts =
                    (unit.isBalancedByElements() && flowsheet.species(species).formula() != null)
                            || unit.reactions().stream()
                                    .anyMatch(reaction -> reaction.coefficient(species) < 0
                                            || (reaction.reversible() && reaction.coefficient(species) > 0));
            if (leaves || reacts) {
                drained.add(unit.id());
            } else if (flowsheet.inlets(unit.id()).stream().anyMatch(inlet -> inlet.carries(species))
                    || forms(unit, species)) {
                trap.add(unit.id());
            }
        }
        while (!drained.isEmpty() && !trap.isEmpty()) {
            for (Stream inlet : flowsheet.inlets(drained.pop())) {
                if (inlet.from() != null && carries(model, inlet, species, shut) && trap.remove(inlet.from())) {
                    drained.add(inlet.from());
                }
            }
        }
        return trap;
    }

    /** Present, and not stated to be 0. */
    private static boolean carries(Model model, Stream stream, String species, Set<String> shut) {
        Predicate<Symbol> coversIt = symbol -> stream.id().equals(Quantity.streamOf(symbol))
                && (symbol.indices().size() == 1 || species.equals(symbol.index(1)));
        return stream.carries(species)
                && !shut.contains(stream.id())
                && model.givenOn(stream).stream()
                        .noneMatch(datum -> datum.value() == 0 && coversIt.test(datum.symbol()))
                && model.relationsTouching(List.of(stream), List.of(), List.of()).stream()
                        .map(ProcessEquation::equation)
                        .noneMatch(equation -> equation.left() instanceof Symbol symbol
                                && coversIt.test(symbol)
                                && equation.right().evaluate(any -> 1 + Math.abs(any.hashCode() / 1e10)) == 0);
    }
}
