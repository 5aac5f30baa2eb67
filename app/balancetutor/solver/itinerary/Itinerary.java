package balancetutor.solver.itinerary;

import balancetutor.algebra.Symbol;
import balancetutor.message.Status;
import balancetutor.method.Formulation;
import balancetutor.model.EquationNames;
import balancetutor.model.UnitGroups;
import balancetutor.model.balance.Origin;
import balancetutor.process.Datum;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.solver.Solution;
import java.util.ArrayList;
import java.util.List;

/** Derives the order in which a person would calculate a solved problem, as a list of {@link Step}s. */
public final class Itinerary {

    private Itinerary() {}

    /**
     * The steps from the start. They go as far as the data allow; there are none if the
     * data conflict.
     */
    public static List<Step> of(Formulation formulation, Solution solution) {
        return from(new CalculationState(new WorkingEquations(formulation, solution)));
    }

    /** The remaining steps from this state, which is not changed. */
    public static List<Step> from(CalculationState state) {
        Solution solution = state.stock().solution();
        if (solution.status() == Status.INCONSISTENT || !solution.values().hasPoint()) {
            return List.of();
        }
        Datum basis = solution.basis();
        if (basis == null || !state.needsBasis()) {
            return onTrueScale(state);
        }
        List<Step> best = startingWith(state, basis.symbol(), basis.value());
        Flowsheet flowsheet = solution.flowsheet();
        if (flowsheet.units().size() > UnitGroups.EXHAUSTIVE || !solution.isSolved()) {
            return best;
        }
        for (Stream stream : flowsheet.streams()) {
            Symbol flow = solution.problem().flow().at(stream.id());
            if (awkwardness(best) > 0 && !flow.equals(basis.symbol()) && state.canAssume(flow)) {
                List<Step> other = startingWith(state, flow, Problem.ROUND_FLOW);
                best = awkwardness(other) < awkwardness(best) ? other : best;
            }
        }
        return best;
    }

    /**
     * The steps while no trial basis is in force. A flow given only downstream ties all units before it into one block,
     * so a basis on a feed is tried too.
     */
    private static List<Step> onTrueScale(CalculationState state) {
        Solution solution = state.stock().solution();
        List<Step> direct = new Planner(state.copy(), true).plan();
        if (largestGroup(direct) < 2 || !solution.isSolved()) {
            return direct;
        }
        return solution.flowsheet().inlets(Problem.GLOBAL).stream()
                .filter(feed -> state.scaleSetters().stream()
                        .noneMatch(setter -> setter.kind() == Origin.Kind.DATUM
                                && feed.id().equals(Quantity.streamOf(EquationNames.symbolOf(setter)))))
                .map(feed -> solution.problem().flow().at(feed.id()))
                .filter(state::canAssume)
                .limit(1)
                .map(flow -> startingWith(state, flow, Problem.ROUND_FLOW))
                .filter(moved -> 2 * largestGroup(moved) <= largestGroup(direct))
                .findFirst()
                .orElse(direct);
    }

    /** The most units that are solved together. */
    private static long largestGroup(List<Step> steps) {
        return steps.stream()
                .filter(step -> step.kind() == Step.Kind.SIMULTANEOUS)
                .mapToLong(step -> step.volume().chars().filter(c -> c == '+').count() + 1)
                .max()
                .orElse(0);
    }

    private static List<Step> startingWith(CalculationState state, Symbol flow, double value) {
        CalculationState moved = state.copy();
        List<Step> steps = new ArrayList<>(List.of(moved.assume(
                flow, value, Planner.unitOf(flow, state.stock().solution().flowsheet()))));
        steps.addAll(new Planner(moved, false).plan());
        return steps;
    }

    /** How many unknowns must be found simultaneously. */
    private static int awkwardness(List<Step> steps) {
        return steps.stream()
                .filter(step -> step.kind() == Step.Kind.SIMULTANEOUS)
                .mapToInt(step -> step.blocks().get(0).unknowns().size())
                .sum();
    }
}
