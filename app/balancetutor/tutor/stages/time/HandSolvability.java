package balancetutor.tutor.stages.time;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.StatePoint;
import balancetutor.dynamics.TransientBalance;
import balancetutor.dynamics.TransientProblem;
import balancetutor.dynamics.Vessels;
import balancetutor.dynamics.closed.HandVariables;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Stream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Decides which results can be worked out with pencil and paper. In doubt it says no, and the learner reads the result
 * from the curve.
 */
final class HandSolvability {
    /** A chain of linear balances is solved one after the other, up to this many. */
    private static final int LONGEST_CHAIN = 3;

    private final Dynamics dynamics;
    private final StateSpace space;

    HandSolvability(Dynamics dynamics) {
        this.dynamics = dynamics;
        space = new StateSpace(dynamics);
    }

    boolean isByHand(TransientProblem.Sought sought) {
        Set<Symbol> bases = behind(sought.find().expression());
        if (bases.stream()
                .anyMatch(base -> HandVariables.sourceOf(base, dynamics)
                        .filter(unit -> unit.model() == ProcessUnit.Model.SEGREGATED)
                        .isPresent())) {
            // An average over a distribution is a quadrature.
            return false;
        }
        TransientProblem.Moment moment = sought.moment();
        Map<String, List<Symbol>> groups = bases.stream()
                .filter(space.states()::contains)
                .collect(Collectors.groupingBy(state -> Vessels.isVessel(space.unitOf(state)) ? "" : state.index(0)));
        return groups.values().stream().allMatch(states -> {
            ProcessUnit unit = space.unitOf(states.get(0));
            if (unit.model() == ProcessUnit.Model.CSTR) {
                return unit.reactions().size() <= 1 || isSolvable(states);
            } else if (Vessels.isVessel(unit)
                    && (moment == TransientProblem.Moment.START || moment == TransientProblem.Moment.STEADY)) {
                return true;
            }
            // Where a sum of exponentials crosses a level has no closed form.
            int longest = switch (moment) {
                case ZERO_TIME -> 1;
                case PEAK_TIME, PEAK -> 2;
                default -> LONGEST_CHAIN;
            };
            return isIntegrable(states, longest);
        });
    }

    /** Whether the steady value of one of a vessel's quantities can be had one equation at a time, or from linear ones. */
    boolean settlesByHand(Symbol quantity) {
        ProcessUnit unit = space.unitOf(quantity);
        boolean justMixes = dynamics.description().fraction().names(quantity)
                && unit.reactions().isEmpty()
                && dynamics.flowsheet().inlets(unit.id()).stream()
                        .allMatch(inlet -> dynamics.basesOf(
                                        dynamics.description().flow().at(inlet.id()))
                                .isEmpty());
        List<Symbol> states = statesBehind(quantity);
        return justMixes
                || (states.stream().allMatch(state -> Vessels.isVessel(space.unitOf(state))) && isSolvable(states));
    }

    /** The expression as a curve that the result can be read from, if there is one. */
    Optional<Expr> curveOf(TransientProblem.Sought sought) {
        Expr expr = sought.find().expression();
        Expr curve = dynamics.alongOf(expr).isEmpty() && sought.moment() == TransientProblem.Moment.END
                ? HandVariables.insideTubes(expr, dynamics)
                : expr;
        boolean readable =
                sought.moment() != TransientProblem.Moment.MEAN && sought.moment() != TransientProblem.Moment.STEADY;
        return Optional.of(curve)
                .filter(each -> readable && dynamics.alongOf(each).size() == 1);
    }

    /** The balances that the expression rests on, its own first. */
    List<TransientBalance> balancesBehind(Expr expr) {
        return statesBehind(expr).stream().map(space::balanceOf).toList();
    }

    /** The time constant, if the expression rests on one balance of a vessel, which is linear and settles. */
    OptionalDouble timeConstant(Expr expr) {
        List<Symbol> states = statesBehind(expr);
        if (states.size() != 1
                || !Vessels.isVessel(space.unitOf(states.get(0)))
                || !isIntegrable(states, 1)
                || !isLinear(space.rateOf(states.get(0)))
                || !isLinear(expr)) {
            return OptionalDouble.empty();
        }
        double slope =
                space.points().get(0).gradient(space.rateOf(states.get(0))).getOrDefault(states.get(0), 0.0);
        return slope < 0 ? OptionalDouble.of(-1 / slope) : OptionalDouble.empty();
    }

    private List<Symbol> statesBehind(Expr expr) {
        return behind(expr).stream().filter(space.states()::contains).toList();
    }

    private Set<Symbol> behind(Expr expr) {
        Set<Symbol> found = new LinkedHashSet<>();
        Deque<Symbol> waiting = new ArrayDeque<>(dynamics.basesOf(expr));
        while (!waiting.isEmpty()) {
            Symbol base = waiting.remove();
            if (!found.add(base)) {
                continue;
            }
            HandVariables.sourceOf(base, dynamics)
                    .ifPresent(unit -> waiting.add(dynamics.vessels().state(unit, base.index(1))));
            if (space.states().contains(base)) {
                waiting.addAll(dynamics.basesOf(space.rateOf(base)));
                if (!Vessels.isVessel(space.unitOf(base))) {
                    for (Stream inlet : dynamics.flowsheet().inlets(base.index(0))) {
                        waiting.addAll(
                                dynamics.basesOf(dynamics.description().flow().at(inlet.id(), base.index(1))));
                    }
                }
            }
        }
        return found;
    }

    private boolean isSolvable(List<Symbol> states) {
        return isChain(states)
                || (states.size() <= LONGEST_CHAIN
                        && states.stream().map(space::rateOf).allMatch(this::isLinear));
    }

    private boolean isIntegrable(List<Symbol> states, int longest) {
        if (states.stream()
                .anyMatch(
                        state -> dynamics.basesOf(space.rateOf(state)).contains(Vessels.along(space.unitOf(state))))) {
            return false;
        }
        return (states.size() == 1 && isPowerLaw(states.get(0)))
                || (states.size() <= longest
                        && isChain(states)
                        && states.stream().map(space::rateOf).allMatch(this::isLinear));
    }

    /** Whether they can be put in an order in which none needs a later one. */
    private boolean isChain(List<Symbol> states) {
        Set<Symbol> left = new HashSet<>(states);
        for (int round = 0; round < states.size(); round++) {
            Set<Symbol> before = Set.copyOf(left);
            left.removeIf(state -> dynamics.basesOf(space.rateOf(state)).stream()
                    .noneMatch(other -> !other.equals(state) && before.contains(other)));
        }
        return left.isEmpty();
    }

    private boolean isLinear(Expr expr) {
        return dynamics.basesOf(expr).stream()
                .allMatch(base -> isTheSame(point -> point.gradient(expr).getOrDefault(base, 0.0)));
    }

    private boolean isPowerLaw(Symbol state) {
        Expr rate = space.rateOf(state);
        return isTheSame(
                point -> point.gradient(rate).getOrDefault(state, 0.0) * point.value(state) / point.value(rate));
    }

    private boolean isTheSame(ToDoubleFunction<StatePoint> figure) {
        double first = figure.applyAsDouble(space.points().get(0));
        return Math.abs(first - figure.applyAsDouble(space.points().get(1))) <= 1e-9 * Math.abs(first);
    }
}
