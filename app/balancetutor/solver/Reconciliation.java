package balancetutor.solver;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.method.Model;
import balancetutor.method.Origin;
import balancetutor.numerics.Root;
import balancetutor.numerics.RootFinder;
import balancetutor.process.Datum;
import balancetutor.process.Flowsheet;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.process.Unit;
import balancetutor.solver.FlowModel.Figure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds a point at which every balance holds exactly. Where the data do not allow one, it sets aside those with the smallest
 * misfit until they do; where flows that cannot be negative add up to 0, it takes each as 0.
 */
final class Reconciliation {
    private static final int MOST_ROUNDS = 40;
    private static final int CIRCUITS_A_ROUND = 200;
    private static final int MOST_FIGURES_TRIED = 40;

    private final Model model;
    private final @Nullable Datum basis;
    private final Map<Origin, Misfit> setAside = new LinkedHashMap<>();
    private final Set<Symbol> pinned = new LinkedHashSet<>();
    private FlowModel flows;
    private List<Root> roots = List.of();

    Reconciliation(Model model, @Nullable Datum basis) {
        this.model = model;
        this.basis = basis;
        flows = new FlowModel(model, basis, pinned, false);
        for (int round = 0; round < MOST_ROUNDS && tryAgain(); round++) {
            flows = pinned.isEmpty() ? flows : new FlowModel(model, basis, pinned, false);
        }
    }

    FlowModel flows() {
        return flows;
    }

    /** The roots that meet every row left; none if the search failed. */
    List<Root> roots() {
        return roots;
    }

    /** The extents of dependent reactions, taken as 0. */
    List<Symbol> pinnedExtents() {
        return pinned.stream().filter(Quantity.EXTENT::names).toList();
    }

    /** What was set aside, with the value that each has at the root if there is one. */
    List<Misfit> misfits() {
        return setAside.values().stream()
                .map(misfit -> roots.isEmpty()
                        ? misfit
                        : Misfit.of(
                                model,
                                misfit.figure(),
                                misfit.circuit(),
                                roots.get(0)
                                        .values()
                                        .applyAsDouble(misfit.figure().unknown())))
                .toList();
    }

    private boolean tryAgain() {
        List<Root> found = RootFinder.find(flows.system(), flows.rowsWithout(setAside.keySet()));
        roots = found.stream().filter(Root::meetsEveryRow).toList();
        if (!roots.isEmpty()) {
            return pinZeros(new Determinacy(flows, roots.get(0), List.of()));
        } else if (!found.isEmpty() && setAsideMisfits(flows, found.get(0))) {
            return true;
        }
        FlowModel linear = new FlowModel(model, basis, pinned, true);
        return RootFinder.find(linear.system(), linear.rowsWithout(setAside.keySet())).stream()
                        .anyMatch(root -> setAsideMisfits(linear, root))
                || setAsideByTrial();
    }

    private boolean setAsideMisfits(FlowModel source, Root root) {
        List<Circuit> circuits = new ArrayList<>();
        for (int dependent : root.factors().dependentRows()) {
            if (circuits.size() < CIRCUITS_A_ROUND
                    && !source.system().holds(root.rows()[dependent], root.x(), RootFinder.TOLERANCE)) {
                circuits.add(Circuit.of(source, root, dependent));
            }
        }
        int before = setAside.size();
        while (!circuits.isEmpty()) {
            Circuit circuit = circuits.remove(0);
            Optional<Misfit> least = circuit.gap() == 0
                    ? Optional.empty()
                    : least(circuit.figures().keySet().stream()
                            .map(figure -> Misfit.of(model, figure, circuit, circuit.implied(figure)))
                            .toList());
            least.ifPresent(misfit -> {
                setAside.put(misfit.figure().origin(), misfit);
                circuits.replaceAll(other -> other.without(misfit.figure(), circuit));
            });
        }
        return setAside.size() > before;
    }

    /** The last resort for a small nonlinear problem with too many equations: solve it without each datum in turn. */
    private boolean setAsideByTrial() {
        if (flows.figures().size() > MOST_FIGURES_TRIED
                || flows.rowsWithout(setAside.keySet()).length <= flows.system().width()) {
            return false;
        }
        Map<Figure, Double> culprits = new LinkedHashMap<>();
        for (Figure figure : flows.figures()) {
            Set<Origin> without = new HashSet<>(setAside.keySet());
            if (without.add(figure.origin())) {
                RootFinder.find(flows.system(), flows.rowsWithout(without)).stream()
                        .filter(Root::meetsEveryRow)
                        .findFirst()
                        .ifPresent(root -> culprits.put(figure, root.values().applyAsDouble(figure.unknown())));
            }
        }
        Circuit circuit = new Circuit(culprits, Map.of(), 1, new int[0]);
        Optional<Misfit> least = least(culprits.entrySet().stream()
                .map(entry -> Misfit.of(model, entry.getKey(), circuit, entry.getValue()))
                .toList());
        least.ifPresent(misfit -> setAside.put(misfit.figure().origin(), misfit));
        return least.isPresent();
    }

    /** The smallest misfit; among equals, the datum stated last. The basis is no datum, and goes only if nothing else can. */
    private Optional<Misfit> least(List<Misfit> candidates) {
        Origin assumed = basis == null ? null : Origin.of(basis);
        return candidates.stream()
                .filter(misfit -> !misfit.figure().origin().equals(assumed))
                .reduce((best, next) -> next.relative() <= best.relative() * (1 + 1e-9) ? next : best)
                .or(() -> candidates.stream().findFirst());
    }

    private boolean pinZeros(Determinacy determinacy) {
        if (determinacy.fixesEverything()) {
            return false;
        }
        Flowsheet flowsheet = model.flowsheet();
        Quantity flow = model.problem().flow();
        int before = pinned.size();
        boolean streamsFixed = true;
        for (Stream stream : flowsheet.streams()) {
            List<Symbol> parts = stream.species().stream()
                    .map(species -> flow.at(stream.id(), species))
                    .toList();
            streamsFixed &= parts.stream().allMatch(determinacy::fixes);
            pinIfNothing(parts, determinacy);
            pinIfNothing(
                    parts.stream()
                            .filter(part -> !determinacy.fixes(part.over(flow.at(stream.id()))))
                            .toList(),
                    determinacy);
        }
        for (Unit unit : flowsheet.units()) {
            for (List<Stream> side : List.of(flowsheet.inlets(unit.id()), flowsheet.outlets(unit.id()))) {
                for (String species : model.volume(unit.id()).species()) {
                    pinIfNothing(
                            side.stream()
                                    .map(stream -> flow.at(stream.id(), species))
                                    .toList(),
                            determinacy);
                }
            }
        }
        if (streamsFixed) {
            List<Symbol> extents = new ArrayList<>(flowsheet.reactions().stream()
                    .map(reaction -> Quantity.EXTENT.at(reaction.id()))
                    .toList());
            Collections.reverse(extents);
            pinned.addAll(determinacy.closing(extents, CIRCUITS_A_ROUND));
        }
        return pinned.size() > before;
    }

    private void pinIfNothing(List<Symbol> parts, Determinacy determinacy) {
        List<Symbol> open =
                parts.stream().filter(part -> !determinacy.fixes(part)).toList();
        Expr sum = Expr.sum(open);
        if (open.size() > 1
                && determinacy.fixes(sum)
                && Math.abs(determinacy.evaluate(sum)) <= 1e-12 * sum.magnitude(determinacy::evaluate)) {
            open.forEach(part -> pinned.add((Symbol) flows.expand(part)));
        }
    }
}
