package balancetutor.solver.itinerary;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.model.Model;
import balancetutor.model.UnitGroups;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Plans an itinerary greedily: takes the first kind of step that applies, recounts, and repeats. A unit is only looked
 * at again when one of its variables has been found, and in a large plant groups of units are only sought inside the
 * next block, so the cost stays near linear.
 */
final class Planner {
    /** How many trial bases a large plant may try in vain. */
    private static final int MOST_TRIALS = 3;

    private final CalculationState state;
    private final Model model;
    private final Flowsheet flowsheet;
    private final boolean small;
    private final TreeSet<Integer> toSolve = new TreeSet<>();
    private final TreeSet<Integer> toSolvePartly = new TreeSet<>();
    private final Deque<Block> structure = new ArrayDeque<>();
    private final List<Step> steps = new ArrayList<>();
    private int trialsLeft;
    private boolean solvedTogether;

    Planner(CalculationState state, boolean mayMoveBasis) {
        this.state = state;
        model = state.stock().formulation().model();
        flowsheet = model.flowsheet();
        small = flowsheet.units().size() <= UnitGroups.EXHAUSTIVE;
        if (!mayMoveBasis || !state.stock().solution().isSolved()) {
            trialsLeft = 0;
        } else if (small) {
            trialsLeft = Integer.MAX_VALUE;
        } else {
            trialsLeft = MOST_TRIALS;
        }
        lookAtEverything();
    }

    List<Step> plan() {
        boolean moved = true;
        while (moved && !state.isFinished()) {
            moved = advance() || rescale() || moveBasis() || solveTogether();
        }
        return steps;
    }

    private boolean advance() {
        return (state.hasShelvedResults() && rescale()) || solveUnit() || solveGroup() || solvePartly();
    }

    private boolean solveUnit() {
        while (!toSolve.isEmpty()) {
            if (solve(unitAt(requireNonNull(toSolve.pollFirst())))) {
                return true;
            }
        }
        return false;
    }

    private boolean solveGroup() {
        return (globalMayServe() && solve(model.volume(Problem.GLOBAL)))
                || groups().stream().anyMatch(this::solve);
    }

    /**
     * Whether the overall balance is still worth trying. In a large plant it is not, once units have been solved
     * together.
     */
    private boolean globalMayServe() {
        return small || !solvedTogether;
    }

    private List<ControlVolume> groups() {
        List<String> among = small
                ? flowsheet.units().stream()
                        .map(ProcessUnit::id)
                        .filter(id -> !state.unknowns(model.volume(id)).isEmpty())
                        .toList()
                : nextBlock().map(this::unitsOf).orElse(List.of());
        return UnitGroups.among(flowsheet, among).stream()
                .map(group -> small
                        ? model.volume(ControlVolume.idOf(flowsheet, group))
                        : ControlVolume.around(flowsheet, group))
                .toList();
    }

    private boolean solve(ControlVolume volume) {
        return state.canSolve(volume) && take(Step.Kind.SOLVE, volume.id(), state.blocks(state.equations(volume)));
    }

    private boolean solvePartly() {
        while (!toSolvePartly.isEmpty()) {
            if (solvePartly(unitAt(requireNonNull(toSolvePartly.pollFirst())))) {
                return true;
            }
        }
        return small
                && (solvePartly(model.volume(Problem.GLOBAL))
                        || groups().stream().anyMatch(this::solvePartly));
    }

    private boolean solvePartly(ControlVolume volume) {
        return (volume.isSplitter() || state.hasKnownFlow(volume))
                && take(Step.Kind.PARTIAL, volume.id(), state.blocks(state.equations(volume)));
    }

    private boolean rescale() {
        if (state.link().isEmpty()) {
            return false;
        }
        steps.add(state.rescale());
        lookAtEverything();
        return true;
    }

    /**
     * Assumes a basis in a volume with one degree of freedom, if that leads back to the true scale with no simultaneous
     * step.
     */
    private boolean moveBasis() {
        if (trialsLeft == 0 || !state.mayAssume()) {
            return false;
        }
        List<ControlVolume> volumes =
                new ArrayList<>(model.columns().subList(0, flowsheet.units().size() + (small ? 1 : 0)));
        volumes.addAll(small ? groups() : List.of());
        for (ControlVolume volume : volumes) {
            long mostTried = small ? Long.MAX_VALUE : 1;
            Optional<Symbol> flow = state.hasKnownFlow(volume)
                    ? Optional.empty()
                    : volume.streams().stream()
                            .map(stream -> model.problem().flow().at(stream.id()))
                            .filter(state::canAssume)
                            .limit(mostTried)
                            .filter(each -> state.wouldSolve(volume, each))
                            .findFirst();
            if (flow.isPresent() && trialsLeft > 0) {
                if (leadsBack(flow.get(), volume)) {
                    steps.add(state.assume(flow.get(), Problem.ROUND_FLOW, volume.id()));
                    lookAtEverything();
                    return true;
                }
                trialsLeft--;
            }
        }
        trialsLeft = small ? trialsLeft : 0;
        return false;
    }

    private boolean leadsBack(Symbol flow, ControlVolume volume) {
        CalculationState trial = state.copy();
        trial.assume(flow, Problem.ROUND_FLOW, volume.id());
        Planner planner = new Planner(trial, false);
        boolean moved = true;
        while (moved && trial.link().isEmpty()) {
            moved = planner.advance();
        }
        return moved;
    }

    private boolean solveTogether() {
        Optional<Block> next = small ? smallestBlock(state.equations(model.volume(Problem.PROCESS))) : nextBlock();
        if (next.isEmpty()) {
            return false;
        }
        List<String> units = unitsOf(next.get());
        return take(
                units.size() == 1 ? Step.Kind.PARTIAL : Step.Kind.SIMULTANEOUS,
                ControlVolume.idOf(flowsheet, units),
                List.of(next.get()));
    }

    private Optional<Block> smallestBlock(List<WorkingEquation> equations) {
        return BlockOrder.ready(equations, state::isUnknown).stream()
                .min(Comparator.comparingInt((Block block) -> unitsOf(block).size())
                        .thenComparingInt(block -> block.unknowns().size()));
    }

    /** The first block of the whole plant's structure that still has unknowns, cut down to those. */
    private Optional<Block> nextBlock() {
        if (structure.isEmpty()) {
            List<WorkingEquation> all = state.equations(model.volume(Problem.PROCESS));
            structure.addAll(
                    state.stock().fixEverything() && !state.isOnTrial()
                            ? BlockOrder.triangularOfFullRank(all, state::isUnknown)
                            : BlockOrder.triangular(all, state::isUnknown));
        }
        while (!structure.isEmpty()) {
            Block block = structure.removeFirst();
            if (block.unknowns().stream().allMatch(state::isUnknown)) {
                structure.addFirst(block);
                return Optional.of(block);
            }
            List<Block> rest = new ArrayList<>(BlockOrder.triangular(
                    state.usable(block.equations(), state::isUnknown, any -> true), state::isUnknown));
            Collections.reverse(rest);
            rest.forEach(structure::addFirst);
        }
        return Optional.empty();
    }

    private List<String> unitsOf(Block block) {
        Set<String> units = new LinkedHashSet<>();
        for (WorkingEquation equation : block.equations()) {
            Origin origin = equation.origin();
            if (origin.isBalance()) {
                units.add(origin.owner());
            } else if (origin.kind() == Origin.Kind.EQUAL_COMPOSITION || origin.kind() == Origin.Kind.EQUAL_CONDITION) {
                units.add(requireNonNull(flowsheet.stream(origin.owner()).from()));
            }
        }
        for (Symbol unknown : block.unknowns()) {
            if (Collections.disjoint(unitsAt(unknown, flowsheet), units)) {
                units.add(unitOf(unknown, flowsheet));
            }
        }
        return List.copyOf(units);
    }

    private boolean take(Step.Kind kind, String volume, List<Block> blocks) {
        if (blocks.isEmpty()) {
            return false;
        }
        blocks.forEach(state::learn);
        solvedTogether |= kind == Step.Kind.SIMULTANEOUS;
        List<Block> all = new ArrayList<>(blocks);
        all.addAll(state.closeSums(blocks));
        steps.add(new Step(kind, volume, all, 0, state.scale()));
        Set<Stream> streams = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Reaction> reactions = new ArrayList<>();
        List<Symbol> exchanges = new ArrayList<>();
        for (Block block : blocks) {
            for (Symbol found : block.unknowns()) {
                lookAround(found);
                if (Quantity.streamOf(found) != null) {
                    streams.add(flowsheet.stream(found.index(0)));
                } else if (Quantity.unitOf(found) != null) {
                    exchanges.add(found);
                } else {
                    reactions.add(flowsheet.reaction(found.index(0)));
                }
            }
        }
        model.relationsTouching(List.copyOf(streams), reactions, exchanges)
                .forEach(relation -> relation.equation().symbols().forEach(this::lookAround));
        return true;
    }

    private void lookAround(Symbol symbol) {
        for (String unit : unitsAt(symbol, flowsheet)) {
            toSolve.add(flowsheet.positionOfUnit(unit));
            toSolvePartly.add(flowsheet.positionOfUnit(unit));
        }
    }

    private void lookAtEverything() {
        structure.clear();
        IntStream.range(0, flowsheet.units().size()).forEach(toSolve::add);
        toSolvePartly.addAll(toSolve);
    }

    private ControlVolume unitAt(int position) {
        return model.volume(flowsheet.units().get(position).id());
    }

    /** A unit that the symbol's stream or reaction touches. */
    static String unitOf(Symbol symbol, Flowsheet flowsheet) {
        return unitsAt(symbol, flowsheet).get(0);
    }

    private static List<String> unitsAt(Symbol symbol, Flowsheet flowsheet) {
        String reaction = Quantity.reactionOf(symbol);
        if (Quantity.unitOf(symbol) != null) {
            return List.of(symbol.index(0));
        } else if (Quantity.streamOf(symbol) == null) {
            return reaction == null
                    ? List.of()
                    : List.of(flowsheet.reactorOf(reaction).id());
        }
        Stream stream = flowsheet.stream(symbol.index(0));
        List<String> ends = new ArrayList<>(Arrays.asList(stream.to(), stream.from()));
        ends.removeIf(Objects::isNull);
        return ends;
    }
}
