package balancetutor.solver.flows;

import balancetutor.algebra.Symbol;
import balancetutor.model.Model;
import balancetutor.model.balance.Balance;
import balancetutor.model.balance.Origin;
import balancetutor.numerics.Root;
import balancetutor.numerics.RootFinder;
import balancetutor.process.Datum;
import balancetutor.process.Quantity;
import balancetutor.process.RelationRule;
import balancetutor.process.Stream;
import balancetutor.solver.flows.FlowModel.Figure;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds a point at which every balance holds exactly. If the data contradict each other, it sets aside those that are
 * least far off until the rest agree. Flows that cannot be negative and add up to 0 are each set to 0.
 */
public final class Reconciliation {
    private static final int MOST_ROUNDS = 40;
    private static final int CIRCUITS_A_ROUND = 200;
    private static final int MOST_FIGURES_TRIED = 40;
    private static final int MOST_TRACED = 20;
    /** A system with more unknowns than this is not solved again for each datum. */
    private static final int SMALL = 600;

    private final Model model;
    private final @Nullable Datum basis;
    private final Map<Origin, ConflictingDatum> setAside = new LinkedHashMap<>();
    private final Set<Origin> trusted;
    private final Set<Symbol> pinned = new LinkedHashSet<>();
    private FlowModel flows;
    private List<Root> roots = List.of();

    /**
     * @param trusted data that go only if nothing else can
     * @param byLoops whether to use {@link LoopBalances}
     */
    public Reconciliation(Model model, @Nullable Datum basis, Set<Origin> trusted, boolean byLoops) {
        Map<Origin, Balance> loopBalances = byLoops ? LoopBalances.of(model) : Map.of();
        this.trusted = trusted;
        this.model = model;
        this.basis = basis;
        flows = new FlowModel(model, basis, pinned, false, loopBalances);
        for (int round = 0; round < MOST_ROUNDS && tryAgain(); round++) {
            flows = pinned.isEmpty() ? flows : new FlowModel(model, basis, pinned, false, loopBalances);
        }
    }

    public FlowModel flows() {
        return flows;
    }

    /** The roots that meet every row left; none if the search failed. */
    public List<Root> roots() {
        return roots;
    }

    /** Whether some value at a root is so far below another that it may be lost in its round-off. */
    public boolean isLopsided() {
        for (Root root : roots) {
            double smallest = Double.POSITIVE_INFINITY;
            double largest = 0;
            for (int j = 0; j < root.x().length; j++) {
                double size = Math.abs(root.x()[j]);
                if (size > 0 && Quantity.isFlow(root.system().unknown(j).symbol())) {
                    smallest = Math.min(smallest, size);
                    largest = Math.max(largest, size);
                }
            }
            if (largest > LoopBalances.LOPSIDED * smallest) {
                return true;
            }
        }
        return false;
    }

    /** The extents of dependent reactions, taken as 0. */
    public List<Symbol> pinnedExtents() {
        return pinned.stream().filter(Quantity.EXTENT::names).toList();
    }

    /** What was set aside, with the value that each has at the root if there is one. */
    public List<ConflictingDatum> misfits() {
        List<ConflictingDatum> misfits = new ArrayList<>(setAside.values());
        if (!roots.isEmpty() && !misfits.isEmpty()) {
            Root root = roots.get(0);
            Determinacy determinacy = new Determinacy(flows, root, List.of());
            misfits.replaceAll(misfit -> {
                Figure figure = misfit.figure();
                Optional<DependentEquations> exact = setAside.size() <= MOST_TRACED
                        ? DependentEquations.closedBy(figure, flows, root)
                        : Optional.empty();
                return ConflictingDatum.of(
                        model, figure, exact.orElse(misfit.dependentSet()), implied(figure, determinacy));
            });
        }
        return misfits;
    }

    private static double implied(Figure figure, Determinacy determinacy) {
        return determinacy.fixes(figure.unknown()) ? determinacy.evaluate(figure.unknown()) : Double.NaN;
    }

    private boolean tryAgain() {
        int[] rows = flows.rowsWithout(setAside.keySet());
        List<Root> found = RootFinder.find(flows.system(), rows);
        roots = found.stream().filter(Root::meetsEveryRow).toList();
        if (!roots.isEmpty()) {
            Root root = roots.get(0);
            return (rows.length > flows.system().width() && isHollow(root) && setAsideByTrial(any -> true, false))
                    || setAsideByTrial(figure -> isStarved(figure, root), true)
                    || EmptyFlows.pin(model, flows, root, pinned);
        }
        // An empty stream meets any conflicting fractions, and then only the flows seem to be at fault.
        boolean collapsed = !found.isEmpty() && streams().anyMatch(stream -> total(stream, found.get(0)) == 0);
        if ((collapsed && setAsideByTrial(any -> true, false))
                || (!found.isEmpty() && setAsideMisfits(flows, found.get(0)))) {
            return true;
        }
        FlowModel linear = new FlowModel(model, basis, pinned, true, Map.of());
        return RootFinder.find(linear.system(), linear.rowsWithout(setAside.keySet())).stream()
                        .anyMatch(root -> setAsideMisfits(linear, root))
                || (!collapsed
                        && setAsideByTrial(
                                any -> true, rows.length <= flows.system().width()));
    }

    /**
     * Whether some stream's species flows cancel to a total of 0. Equations that were multiplied by that total then
     * hold without being true.
     */
    private boolean isHollow(Root root) {
        return streams()
                .anyMatch(stream -> total(stream, root) == 0
                        && flows.definitions().variables(stream).stream()
                                .anyMatch(part -> root.values().applyAsDouble(part) != 0));
    }

    /**
     * Whether a share of a species holds for any figure, because there is none of the species. Two conflicting
     * conversions are both met in that way.
     */
    private boolean isStarved(Figure figure, Root root) {
        if (!model.hasTrait(figure.origin(), RelationRule.Trait.HOLDS_IF_ABSENT)) {
            return false;
        }
        double[] other = root.x().clone();
        other[flows.system().positionOf(figure.unknown())] += 1;
        return flows.system().holds(flows.rowUsing(figure), other, RootFinder.TOLERANCE);
    }

    private java.util.stream.Stream<Stream> streams() {
        return model.flowsheet().streams().stream();
    }

    private double total(Stream stream, Root root) {
        return root.values().applyAsDouble(flows.definitions().total(stream));
    }

    private boolean setAsideMisfits(FlowModel source, Root root) {
        List<DependentEquations> dependentSets = new ArrayList<>();
        for (int dependent : root.factors().dependentRows()) {
            if (dependentSets.size() < CIRCUITS_A_ROUND
                    && !source.system().holds(root.rows()[dependent], root.x(), RootFinder.TOLERANCE)) {
                dependentSets.add(DependentEquations.of(source, root, dependent));
            }
        }
        int before = setAside.size();
        while (!dependentSets.isEmpty()) {
            DependentEquations dependentSet = dependentSets.remove(0);
            Optional<ConflictingDatum> least = dependentSet.gap() == 0 ? Optional.empty() : least(dependentSet);
            least.ifPresent(misfit -> {
                setAside.put(misfit.figure().origin(), misfit);
                dependentSets.replaceAll(other -> other.without(misfit.figure(), dependentSet));
            });
        }
        return setAside.size() > before;
    }

    /**
     * Finds a conflicting datum by solving without each in turn, for cases where gradients mislead. Among many data,
     * the first that helps leads to the rest.
     *
     * @param strictly for equations that are not too many, and so have roots without any one datum: only a datum to which the
     *     others give a value of their own shows a conflict
     */
    private boolean setAsideByTrial(Predicate<Figure> suspected, boolean strictly) {
        if (flows.system().width() > SMALL) {
            return false;
        }
        List<Figure> mistakeCandidates = new ArrayList<>(flows.figures());
        mistakeCandidates.removeIf(figure -> setAside.containsKey(figure.origin()) || !suspected.test(figure));
        boolean many = mistakeCandidates.size() > MOST_FIGURES_TRIED;
        if (many) {
            BitSet over = flows.system().overdetermined(flows.rowsWithout(setAside.keySet()));
            mistakeCandidates.removeIf(figure -> !over.get(figure.row()));
        }
        Map<Figure, Double> culprits = new LinkedHashMap<>();
        for (Figure figure : mistakeCandidates.subList(0, Math.min(mistakeCandidates.size(), MOST_FIGURES_TRIED))) {
            Set<Origin> without = new HashSet<>(setAside.keySet());
            without.add(figure.origin());
            RootFinder.findQuickly(flows.system(), flows.rowsWithout(without)).stream()
                    .filter(root -> root.meetsEveryRow() && !isHollow(root))
                    .findFirst()
                    .ifPresent(root -> culprits.put(figure, implied(figure, new Determinacy(flows, root, List.of()))));
            if (many && !culprits.isEmpty() && Double.isFinite(culprits.getOrDefault(figure, Double.NaN))) {
                break;
            }
        }
        culprits.values().removeIf(implied -> strictly && !(Math.abs(implied) > 0));
        DependentEquations dependentSet = new DependentEquations(culprits, Map.of(), List.of(), 1, new int[0]);
        Optional<ConflictingDatum> least = least(culprits.entrySet().stream()
                .map(entry -> ConflictingDatum.of(model, entry.getKey(), dependentSet, entry.getValue()))
                .toList());
        least.ifPresent(misfit -> setAside.put(misfit.figure().origin(), misfit));
        return least.isPresent();
    }

    private Optional<ConflictingDatum> least(DependentEquations dependentSet) {
        return least(dependentSet.figures().keySet().stream()
                .map(figure -> ConflictingDatum.of(model, figure, dependentSet, dependentSet.implied(figure)))
                .toList());
    }

    /** The datum to set aside. The assumed basis is not a datum, and is chosen only if nothing else can be. */
    private Optional<ConflictingDatum> least(List<ConflictingDatum> candidates) {
        Origin assumed = basis == null ? null : Origin.of(basis);
        return ConflictingDatum.least(candidates.stream()
                        .filter(misfit -> !misfit.figure().origin().equals(assumed)
                                && !trusted.contains(misfit.figure().origin()))
                        .toList())
                .or(() -> candidates.stream().findFirst());
    }
}
