package balancetutor.dynamics;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Symbol;
import balancetutor.numerics.Enclosure;
import balancetutor.numerics.Partition;
import balancetutor.numerics.Trajectory;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Finds where laws switch, turn or pulse, however briefly. It bounds them over spans of time, since samples could miss a pulse. */
final class LawBounds {
    private static final Enclosure MINUS_ONE = Enclosure.constant(-1);
    private static final Enclosure ONE_OVER_LN_10 = Enclosure.constant(1 / Math.log(10));

    private final Dynamics dynamics;
    private final StatePoint fixed;
    private final Symbol along;
    private final List<Symbol> states;
    private final Set<Symbol> inputs;
    private final Map<Symbol, Integer> slots = new HashMap<>();
    private final List<Function<Enclosure[], Enclosure>> steps = new ArrayList<>();
    private final List<Function<Enclosure[], Enclosure>> laws = new ArrayList<>();
    private final List<Function<Enclosure[], Enclosure>> phases = new ArrayList<>();

    /** @param fixed has the values of all bases but {@code along} and the {@code states} */
    LawBounds(Dynamics dynamics, StatePoint fixed, Symbol along, List<Symbol> states, Collection<Expr> expressions) {
        this.dynamics = dynamics;
        this.fixed = fixed;
        this.along = along;
        this.states = states;
        slots.put(along, 0);
        states.forEach(state -> slots.put(state, slots.size()));
        inputs = Set.copyOf(slots.keySet());
        expressions.forEach(expr -> laws.add(compile(expr)));
    }

    boolean isEmpty() {
        return laws.isEmpty();
    }

    /** Of laws of the time alone. */
    boolean isSmooth(double from, double to) {
        return isEmpty() || shape(memory(from, to)) == Enclosure.Shape.SMOOTH;
    }

    /**
     * How far from the start of a leg they go on with nothing new, while the states stay as they are at its end. A sine
     * that has gone round twice in the leg has shown all that it does.
     */
    double uneventfulUntil(Trajectory leg, double horizon) {
        double[] resting = leg.last();
        if (horizon <= leg.start() || shape(memory(leg.start(), horizon, resting)) == Enclosure.Shape.SMOOTH) {
            return horizon;
        }
        Enclosure[] inTheLeg = memory(leg.start(), leg.end(), resting);
        fillIn(inTheLeg);
        for (Function<Enclosure[], Enclosure> phase : phases) {
            double angle = phase.apply(inTheLeg).values().width();
            if (angle > 0 && angle < 4 * Math.PI) {
                return leg.start();
            }
        }
        Partition ahead = new Partition(
                (start, end) -> shape(memory(start, end, resting)) != Enclosure.Shape.ROUGH, leg.start(), horizon, 1);
        return ahead.knots().length > 0 ? ahead.knots()[0] : ahead.reach();
    }

    /** Of laws of the states too, along one of the integrator's steps. */
    Partition within(Trajectory.Piece step, double[] floors, int mostKnots) {
        Partition.Smoothness alongTheStep = (start, end) -> {
            Enclosure[] memory = memory(start, end);
            for (int i = 0; i < states.size(); i++) {
                memory[i + 1] = step.enclose(i, floors[i], start, end);
            }
            return shape(memory) == Enclosure.Shape.SMOOTH;
        };
        return new Partition(alongTheStep, step.from(), step.from() + step.length(), mostKnots);
    }

    private Enclosure[] memory(double from, double to) {
        Enclosure[] memory = new Enclosure[slots.size()];
        memory[0] = Enclosure.time(from, to);
        return memory;
    }

    private Enclosure[] memory(double from, double to, double[] resting) {
        Enclosure[] memory = memory(from, to);
        for (int i = 0; i < states.size(); i++) {
            memory[i + 1] = Enclosure.constant(resting[i]);
        }
        return memory;
    }

    private void fillIn(Enclosure[] memory) {
        for (int i = 0; i < steps.size(); i++) {
            memory[inputs.size() + i] = steps.get(i).apply(memory);
        }
    }

    private Enclosure.Shape shape(Enclosure[] memory) {
        fillIn(memory);
        Enclosure.Shape worst = Enclosure.Shape.SMOOTH;
        for (int i = 0; i < laws.size() && worst != Enclosure.Shape.ROUGH; i++) {
            worst = worst.orWorse(laws.get(i).apply(memory).shape());
        }
        return worst;
    }

    private Function<Enclosure[], Enclosure> compile(Expr expr) {
        if (expr instanceof Symbol symbol && Depletion.isShare(symbol)) {
            return memory -> Enclosure.constant(1);
        } else if (Collections.disjoint(dynamics.basesOf(expr), inputs)) {
            Enclosure constant = Enclosure.constant(fixed.value(expr));
            return memory -> constant;
        } else if (expr instanceof Symbol symbol) {
            if (!slots.containsKey(symbol)) {
                steps.add(compile(dynamics.meaningOf(symbol)));
                slots.put(symbol, slots.size());
            }
            int slot = requireNonNull(slots.get(symbol));
            return memory -> memory[slot];
        }
        List<Function<Enclosure[], Enclosure>> parts =
                expr.operands().stream().map(this::compile).toList();
        Function<Enclosure[], Enclosure> whole = parts.get(0);
        if (expr instanceof Expr.Negation) {
            return whole.andThen(MINUS_ONE::times);
        } else if (expr instanceof Expr.Call call) {
            if (call.function() == NamedFunction.SIN || call.function() == NamedFunction.COS) {
                phases.add(whole);
            } else if (call.function() == NamedFunction.RAMP
                    && !dynamics.basesOf(call).contains(along)) {
                // An open valve is in the integrator's sight, and bounds on the small difference that drives it are
                // loose.
                return whole.andThen(drive -> drive.first() > 0 && drive.last() > 0 ? drive : drive.ramp());
            }
            return whole.andThen(boundsOf(call.function()));
        } else if (expr instanceof Expr.Apply apply) {
            // In time, every correlation is of a temperature alone.
            return whole.andThen(
                    kelvins -> kelvins.through(kelvin -> apply.correlation().value(new double[] {kelvin})));
        }
        BinaryOperator<Enclosure> operation = operationOf(expr);
        for (Function<Enclosure[], Enclosure> right : parts.subList(1, parts.size())) {
            Function<Enclosure[], Enclosure> left = whole;
            whole = memory -> operation.apply(left.apply(memory), right.apply(memory));
        }
        return whole;
    }

    private static BinaryOperator<Enclosure> operationOf(Expr expr) {
        if (expr instanceof Expr.Sum) {
            return Enclosure::plus;
        } else if (expr instanceof Expr.Product) {
            return Enclosure::times;
        } else if (expr instanceof Expr.Quotient) {
            return (above, below) -> above.times(below.power(-1));
        }
        return Enclosure::power;
    }

    private static UnaryOperator<Enclosure> boundsOf(NamedFunction function) {
        return switch (function) {
            case LN -> Enclosure::ln;
            case LOG10 -> argument -> argument.ln().times(ONE_OVER_LN_10);
            case EXP -> Enclosure::exp;
            case SQRT -> argument -> argument.power(0.5);
            case SIN -> Enclosure::sin;
            case COS -> Enclosure::cos;
            case STEP -> Enclosure::step;
            case RAMP -> Enclosure::ramp;
        };
    }
}
