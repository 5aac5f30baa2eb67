package balancetutor.dynamics;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * Expressions compiled for evaluation at many points: each symbol has a place in an array, and constant parts are
 * worked out once.
 */
final class CompiledExpressions {
    private final Dynamics dynamics;
    private final StatePoint fixed;
    private final Set<Symbol> inputs;
    private final Map<Symbol, Integer> slots = new HashMap<>();
    private final List<ToDoubleFunction<double[]>> steps = new ArrayList<>();
    private final List<ToDoubleFunction<double[]>> outputs = new ArrayList<>();
    private final Symbol along;
    private final List<Symbol> states;
    private final List<Depletion> depletions;
    private final int[] depleted;
    private final Set<Expr> lawsOfTime = new LinkedHashSet<>();
    private final Set<Expr> lawsOfState = new LinkedHashSet<>();
    private final Map<Symbol, Dependence> dependences = new HashMap<>();

    /** What an expression changes with. A position or an age counts as the time. */
    private enum Dependence {
        NONE,
        TIME,
        STATE,
        BOTH;

        Dependence and(Dependence other) {
            if (this == NONE || this == other) {
                return other;
            }
            return other == NONE ? this : BOTH;
        }
    }

    /** @param fixed has the values of all bases but {@code along} and the {@code states} */
    CompiledExpressions(
            Dynamics dynamics, StatePoint fixed, Symbol along, List<Symbol> states, List<? extends Expr> expressions) {
        this.dynamics = dynamics;
        this.fixed = fixed;
        this.along = along;
        this.states = states;
        depletions = dynamics.depletionsOf(states);
        depleted = depletions.stream()
                .mapToInt(each -> states.indexOf(each.state()))
                .toArray();
        slots.put(along, 0);
        states.forEach(state -> slots.put(state, slots.size()));
        depletions.forEach(each -> slots.put(each.share(), slots.size()));
        inputs = Set.copyOf(slots.keySet());
        expressions.forEach(expr -> outputs.add(compile(expr, false)));
    }

    /** The largest parts of it that depend on the time alone, or on the position or the age. */
    LawBounds lawsOfTime() {
        return new LawBounds(dynamics, fixed, along, List.of(), lawsOfTime);
    }

    /** The parts of it that depend on a state and could make a pulse, such as step(V[tank] - 50). */
    LawBounds lawsOfState() {
        return new LawBounds(dynamics, fixed, along, states, lawsOfState);
    }

    /** Whether it jumps when a state passes some value, as a thermostat does. */
    boolean switchesWithAState() {
        return lawsOfState.stream()
                .anyMatch(law -> law instanceof Expr.Call call && call.function() == NamedFunction.STEP);
    }

    /** No state can be negative; one that round-off has taken below 0 counts as 0, since a rate law may take its root. */
    double[] at(double place, double[] y) {
        double[] memory = new double[slots.size()];
        memory[0] = place;
        for (int i = 0; i < y.length; i++) {
            memory[1 + i] = Math.max(0, y[i]);
        }
        for (int i = 0; i < depleted.length; i++) {
            memory[1 + y.length + i] = depletions.get(i).shareAt(y[depleted[i]]);
        }
        for (int i = 0; i < steps.size(); i++) {
            memory[inputs.size() + i] = steps.get(i).applyAsDouble(memory);
        }
        double[] results = new double[outputs.size()];
        for (int i = 0; i < results.length; i++) {
            results[i] = outputs.get(i).applyAsDouble(memory);
        }
        return results;
    }

    private ToDoubleFunction<double[]> compile(Expr expr, boolean withinALawOfTime) {
        Dependence dependence = dependenceOf(expr);
        if (dependence == Dependence.NONE) {
            double constant = fixed.value(expr);
            return memory -> constant;
        }
        boolean ofTime = dependence == Dependence.TIME;
        if (ofTime && !withinALawOfTime && !expr.equals(along)) {
            lawsOfTime.add(expr);
        } else if (!ofTime && couldPulse(expr)) {
            lawsOfState.add(expr);
        }
        if (expr instanceof Symbol symbol) {
            if (!slots.containsKey(symbol)) {
                steps.add(compile(dynamics.meaningOf(symbol), ofTime));
                slots.put(symbol, slots.size());
            }
            int slot = requireNonNull(slots.get(symbol));
            return memory -> memory[slot];
        }
        List<ToDoubleFunction<double[]>> parts =
                expr.operands().stream().map(part -> compile(part, ofTime)).toList();
        ToDoubleFunction<double[]> first = parts.get(0);
        if (expr instanceof Expr.Power power && power.exponent().isNumber(2)) {
            // The commonest power in a rate law, and Math.pow is slow.
            return memory -> {
                double base = first.applyAsDouble(memory);
                return base * base;
            };
        } else if (expr instanceof Expr.Negation) {
            return memory -> -first.applyAsDouble(memory);
        } else if (expr instanceof Expr.Call call) {
            return memory -> call.function().apply(first.applyAsDouble(memory));
        } else if (expr instanceof Expr.Apply apply) {
            return memory -> {
                double[] arguments = new double[parts.size()];
                Arrays.setAll(arguments, i -> parts.get(i).applyAsDouble(memory));
                return apply.correlation().value(arguments);
            };
        }
        ToDoubleFunction<double[]> whole = first;
        for (ToDoubleFunction<double[]> right : parts.subList(1, parts.size())) {
            whole = join(expr, whole, right);
        }
        return whole;
    }

    private Dependence dependenceOf(Expr expr) {
        if (expr instanceof Symbol symbol) {
            return dependences.computeIfAbsent(symbol, this::dependenceOfBases);
        }
        Dependence all = Dependence.NONE;
        for (Expr operand : expr.operands()) {
            all = all.and(dependenceOf(operand));
        }
        return all;
    }

    private Dependence dependenceOfBases(Symbol symbol) {
        Dependence all = Dependence.NONE;
        for (Symbol base : dynamics.basesOf(symbol)) {
            if (inputs.contains(base)) {
                all = all.and(base.equals(along) ? Dependence.TIME : Dependence.STATE);
            }
        }
        return all;
    }

    /** Powers, roots and quotients of the states alone are left to the integrator, since every balance has them. */
    private boolean couldPulse(Expr expr) {
        if (expr instanceof Expr.Call call) {
            return switch (call.function()) {
                case STEP, RAMP, EXP, SIN, COS -> true;
                case LN, LOG10, SQRT -> dependenceOf(call) == Dependence.BOTH;
            };
        } else if (expr instanceof Expr.Power power) {
            return dependenceOf(power) == Dependence.BOTH || dependenceOf(power.exponent()) != Dependence.NONE;
        }
        return expr instanceof Expr.Quotient quotient && dependenceOf(quotient.denominator()) == Dependence.BOTH;
    }

    private static ToDoubleFunction<double[]> join(
            Expr kind, ToDoubleFunction<double[]> left, ToDoubleFunction<double[]> right) {
        if (kind instanceof Expr.Sum) {
            return memory -> left.applyAsDouble(memory) + right.applyAsDouble(memory);
        } else if (kind instanceof Expr.Product) {
            return memory -> left.applyAsDouble(memory) * right.applyAsDouble(memory);
        } else if (kind instanceof Expr.Quotient) {
            return memory -> left.applyAsDouble(memory) / right.applyAsDouble(memory);
        }
        return memory -> Math.pow(left.applyAsDouble(memory), right.applyAsDouble(memory));
    }
}
