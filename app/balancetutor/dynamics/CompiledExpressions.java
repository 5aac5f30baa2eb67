package balancetutor.dynamics;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Expressions made ready to be evaluated at many points: each symbol has a slot, and what is constant is worked out once. */
final class CompiledExpressions {
    private final Dynamics dynamics;
    private final StatePoint fixed;
    private final Set<Symbol> inputs;
    private final Map<Symbol, Integer> slots = new HashMap<>();
    private final List<ToDoubleFunction<double[]>> steps = new ArrayList<>();
    private final List<ToDoubleFunction<double[]>> outputs = new ArrayList<>();
    private final List<Expr> switches = new ArrayList<>();

    /** @param fixed has the values of all bases but {@code along} and the {@code states} */
    CompiledExpressions(
            Dynamics dynamics, StatePoint fixed, Symbol along, List<Symbol> states, List<? extends Expr> expressions) {
        this.dynamics = dynamics;
        this.fixed = fixed;
        slots.put(along, 0);
        states.forEach(state -> slots.put(state, slots.size()));
        inputs = Set.copyOf(slots.keySet());
        expressions.forEach(expr -> outputs.add(compile(expr)));
    }

    /** The arguments of the steps and ramps in it: where one is 0, a rate may jump or bend. */
    List<Expr> switches() {
        return switches;
    }

    /** No state can be negative; one that round-off has taken below 0 counts as 0, since a rate law may take its root. */
    double[] at(double along, double[] states) {
        double[] memory = new double[slots.size()];
        memory[0] = along;
        for (int i = 1; i < inputs.size(); i++) {
            memory[i] = Math.max(0, states[i - 1]);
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

    private ToDoubleFunction<double[]> compile(Expr expr) {
        if (Collections.disjoint(dynamics.basesOf(expr), inputs)) {
            double constant = fixed.value(expr);
            return memory -> constant;
        } else if (expr instanceof Symbol symbol) {
            if (!slots.containsKey(symbol)) {
                steps.add(compile(dynamics.meaningOf(symbol)));
                slots.put(symbol, slots.size());
            }
            int slot = requireNonNull(slots.get(symbol));
            return memory -> memory[slot];
        }
        List<ToDoubleFunction<double[]>> parts =
                expr.operands().stream().map(this::compile).toList();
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
            if (call.function() == NamedFunction.STEP || call.function() == NamedFunction.RAMP) {
                switches.add(call.argument());
            }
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
