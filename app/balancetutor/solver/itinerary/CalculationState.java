package balancetutor.solver.itinerary;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.method.DependentFamily;
import balancetutor.method.Formulation;
import balancetutor.model.Model;
import balancetutor.model.ScaleData;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import balancetutor.process.Datum;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.process.SymbolFamily;
import balancetutor.solver.Solution;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * How far a hand calculation has come: what is still unknown, and on which basis. The planner and the learner each
 * advance their own copy.
 */
public final class CalculationState {
    private final WorkingEquations stock;
    private final Model model;
    private final List<Origin> scaleSetters;
    private final Set<Symbol> unknown;
    private final Set<Symbol> dependents;
    private final Set<Symbol> shelved = new LinkedHashSet<>();
    private boolean needsBasis;
    private boolean onTrial;
    private double scale = 1;

    /** The start, with the data known. */
    public CalculationState(WorkingEquations stock) {
        this.stock = stock;
        model = stock.formulation().model();
        Solution solution = stock.solution();
        scaleSetters = new ArrayList<>(ScaleData.settersIn(model));
        scaleSetters.removeAll(solution.setAside());
        needsBasis = solution.basis() != null;
        unknown = new LinkedHashSet<>(stock.variables(model.volume(Problem.PROCESS)));
        unknown.removeIf(solution::isGiven);
        dependents = new HashSet<>();
        Formulation formulation = stock.formulation();
        for (Stream stream : model.flowsheet().streams()) {
            if (!stream.isPure()) {
                start(DependentFamily.of(stream, formulation.definitions()), formulation.discarded(stream));
            }
        }
        if (model.problem().usesExtents()) {
            return;
        }
        for (Reaction reaction : model.flowsheet().reactions()) {
            start(DependentFamily.of(reaction), formulation.discarded(reaction));
        }
    }

    /** If the data give all members of a sum but one, such as all fractions but one, treats that one as given too. */
    private void start(DependentFamily sum, Symbol discarded) {
        List<Symbol> open = new ArrayList<>(sum.members());
        open.removeIf(stock.solution()::isGiven);
        if (open.size() == 1 && (Quantity.isFraction(open.get(0)) || stock.isReplaced(open.get(0)))) {
            unknown.remove(open.get(0));
        } else if (stock.isReplaced(discarded) && !stock.isVoid(discarded)) {
            dependents.add(discarded);
        }
    }

    private CalculationState(CalculationState other) {
        stock = other.stock;
        model = other.model;
        scaleSetters = other.scaleSetters;
        unknown = new LinkedHashSet<>(other.unknown);
        dependents = new HashSet<>(other.dependents);
        shelved.addAll(other.shelved);
        needsBasis = other.needsBasis;
        onTrial = other.onTrial;
        scale = other.scale;
    }

    public CalculationState copy() {
        return new CalculationState(this);
    }

    public WorkingEquations stock() {
        return stock;
    }

    public boolean isUnknown(Symbol symbol) {
        return unknown.contains(symbol);
    }

    /**
     * Whether the symbol has a value by now: it is not unknown, nor a discarded variable still to be found by
     * difference.
     */
    public boolean isKnown(Symbol symbol) {
        return !unknown.contains(symbol) && !dependents.contains(symbol);
    }

    public boolean isFinished() {
        return unknown.isEmpty() && !onTrial;
    }

    public List<Symbol> unknowns(ControlVolume volume) {
        return unknowns(volume, this::isUnknown);
    }

    List<Symbol> unknowns(ControlVolume volume, Predicate<Symbol> open) {
        List<Symbol> variables = stock.variables(volume);
        variables.removeIf(open.negate());
        return variables;
    }

    /** The volume's equations that have at least one unknown, and no unknown outside the volume. */
    public List<WorkingEquation> equations(ControlVolume volume) {
        return usable(stock.of(volume), this::isUnknown, volume.isProcess() ? any -> true : volume::owns);
    }

    /** The same for units that are solved together, each with its own balances. */
    public List<WorkingEquation> equations(List<ControlVolume> units) {
        Map<Origin, WorkingEquation> all = new LinkedHashMap<>();
        Set<Symbol> owned = new HashSet<>();
        for (ControlVolume unit : units) {
            stock.of(unit).forEach(equation -> all.putIfAbsent(equation.origin(), equation));
            owned.addAll(stock.variables(unit));
        }
        return usable(all.values(), this::isUnknown, owned::contains);
    }

    List<WorkingEquation> usable(
            Collection<WorkingEquation> equations, Predicate<Symbol> open, Predicate<Symbol> owned) {
        List<WorkingEquation> usable = new ArrayList<>();
        for (WorkingEquation equation : equations) {
            if (equation.hasUnknownsOnlyAmong(open, owned) && !(onTrial && setsScale(equation))) {
                usable.add(equation);
            }
        }
        return usable;
    }

    /** The blocks by which these equations give all that they can. */
    public List<Block> blocks(List<WorkingEquation> equations) {
        return BlockOrder.of(equations, this::isUnknown);
    }

    /** Whether the volume's equations fix all its unknowns, of which it has some. */
    public boolean canSolve(ControlVolume volume) {
        return canSolve(volume, this::isUnknown, equation -> true);
    }

    private boolean canSolve(ControlVolume volume, Predicate<Symbol> open, Predicate<WorkingEquation> allowed) {
        int count = unknowns(volume, open).size();
        if (count == 0 || count > mostEquations(volume)) {
            return false;
        }
        List<WorkingEquation> equations = usable(stock.of(volume), open, volume::owns);
        equations.removeIf(allowed.negate());
        return equations.size() >= count
                && BlockOrder.independent(equations, open).size() == count;
    }

    /**
     * An upper bound on the volume's equations, used to skip a volume that is far from solvable without writing them.
     */
    private int mostEquations(ControlVolume volume) {
        int most = volume.species().size()
                * (volume.isSplitter() ? volume.streams().size() : 1);
        most += model.relationsTouching(volume).size() + (stock.solution().basis() == null ? 0 : 1);
        most += model.problem().hasEnergyBalances() ? 1 : 0;
        for (Stream stream : volume.streams()) {
            most += model.givenOn(stream).size()
                    + (volume.isSplitter()
                            ? model.problem().conditions().of(stream).size()
                            : 0);
        }
        for (Reaction reaction : volume.reactions()) {
            // With extents a reaction has no proportions, and at most the equation that it is idle.
            most += model.problem().usesExtents()
                    ? stock.solution().idleReactions().size()
                    : reaction.coefficients().size();
            most += model.givenOn(reaction).size();
        }
        return most;
    }

    public boolean hasKnownFlow(ControlVolume volume) {
        return stock.variables(volume).stream()
                .anyMatch(variable -> Quantity.isExtensive(variable) && !isUnknown(variable) && valueOf(variable) != 0);
    }

    public void learn(Block block) {
        block.unknowns().forEach(unknown::remove);
    }

    /** Works out, by difference, each discarded variable that these blocks have completed. */
    public List<Block> closeSums(List<Block> blocks) {
        Formulation formulation = stock.formulation();
        List<Block> closed = new ArrayList<>();
        for (Block block : blocks) {
            for (Symbol found : block.unknowns()) {
                if (SymbolFamily.MATERIAL.lacks(found)) {
                    continue;
                }
                String stream = Quantity.streamOf(found);
                Symbol discarded = stream != null
                        ? formulation.discarded(model.flowsheet().stream(stream))
                        : formulation.discarded(model.flowsheet().reaction(found.index(0)));
                DependentFamily sum = dependents.contains(discarded)
                        ? formulation.dependencyOfDiscarded(discarded).orElseThrow()
                        : null;
                if (sum != null
                        && sum.members().stream().noneMatch(member -> isUnknown(member) && !member.equals(discarded))) {
                    dependents.remove(discarded);
                    closed.add(new Block(
                            List.of(discarded),
                            List.of(stock.working(sum.origin(), new Equation(discarded, sum.solvedFor(discarded)))),
                            true));
                }
            }
        }
        return closed;
    }

    /** Whether nothing sets the scale and no flow has been assumed yet. */
    public boolean needsBasis() {
        return needsBasis;
    }

    /** Whether the flows are on a trial basis, to be rescaled. */
    public boolean isOnTrial() {
        return onTrial;
    }

    /** What the flows are multiplied by on the basis in force. */
    public double scale() {
        return scale;
    }

    /** The data that set the scale. */
    public List<Origin> scaleSetters() {
        return Collections.unmodifiableList(scaleSetters);
    }

    /**
     * Whether a basis may be assumed: nothing sets the scale, or just one datum does and can be set aside until the
     * rescaling.
     */
    public boolean mayAssume() {
        return !onTrial
                && !unknown.isEmpty()
                && (needsBasis || scaleSetters.size() + (stock.solution().basis() == null ? 0 : 1) == 1);
    }

    /** Whether this flow can serve as a basis: it is still unknown, and comes out positive. */
    public boolean canAssume(Symbol flow) {
        return mayAssume() && Quantity.isFlow(flow) && isUnknown(flow) && valueOf(flow) > 0;
    }

    /** Whether the volume could be solved on a trial basis of this flow. */
    boolean wouldSolve(ControlVolume volume, Symbol flow) {
        return canAssume(flow)
                && canSolve(
                        volume,
                        symbol -> !symbol.equals(flow) && (isUnknown(symbol) || isShelvable(symbol)),
                        equation -> !setsScale(equation));
    }

    public Step assume(Symbol flow, double value, String volume) {
        Datum basis = stock.solution().basis();
        onTrial = !(needsBasis && basis != null && basis.symbol().equals(flow) && basis.value() == value);
        if (onTrial) {
            scale = value / valueOf(flow);
            for (Symbol variable : stock.variables(model.volume(Problem.PROCESS))) {
                if ((!isUnknown(variable) && isShelvable(variable))
                        || (needsBasis && basis != null && basis.symbol().equals(variable))) {
                    shelved.add(variable);
                }
            }
            unknown.addAll(shelved);
        }
        needsBasis = false;
        unknown.remove(flow);
        Origin origin = Origin.ofGiven(flow);
        return new Step(
                Step.Kind.BASIS,
                volume,
                List.of(new Block(
                        List.of(flow), List.of(stock.working(origin, new Equation(flow, Expr.of(value)))), false)),
                value,
                scale);
    }

    /**
     * The flow, or side of a relation, that is known both on the trial basis and on the true scale, and so gives the
     * scale factor. Empty until it has been found.
     */
    public Optional<Expr> link() {
        Optional<Expr> flow = shelved.stream()
                .filter(variable -> !isUnknown(variable))
                .map(Expr.class::cast)
                .findFirst();
        return !onTrial
                ? Optional.empty()
                : flow.or(() -> model.relations().stream()
                        .filter(relation -> scaleSetters.contains(relation.origin()))
                        .map(relation -> stock.formulation().written(relation.equation()))
                        .filter(equation -> equation.symbols().stream().noneMatch(this::isUnknown))
                        .flatMap(equation -> equation.symbols().stream()
                                .filter(symbol -> Quantity.isExtensive(symbol) && valueOf(symbol) != 0))
                        .findFirst());
    }

    /**
     * Whether flows found before the trial basis have been set aside, so that going on would calculate them a second
     * time.
     */
    boolean hasShelvedResults() {
        return shelved.size() > 1;
    }

    /** Ends the trial basis; there must be a {@link #link}. */
    public Step rescale() {
        Step step = new Step(Step.Kind.RESCALE, Problem.PROCESS, List.of(), 1 / scale, scale);
        unknown.removeAll(shelved);
        shelved.clear();
        onTrial = false;
        scale = 1;
        return step;
    }

    private boolean isShelvable(Symbol symbol) {
        return Quantity.isExtensive(symbol) && valueOf(symbol) != 0;
    }

    private boolean setsScale(WorkingEquation equation) {
        return equation.origin().kind() == Origin.Kind.RELATION && scaleSetters.contains(equation.origin());
    }

    private double valueOf(Symbol symbol) {
        return stock.solution().values().at(symbol);
    }
}
