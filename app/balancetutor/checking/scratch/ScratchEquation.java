package balancetutor.checking.scratch;

import balancetutor.algebra.Denominators;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Symbol;
import balancetutor.notation.TypedEquation;
import balancetutor.notation.TypedNumber;
import balancetutor.numerics.RootFinder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * What one equals sign of a line says.
 *
 * @param residual left minus right, with denominators multiplied out, so that R/F = 3 is linear
 */
record ScratchEquation(int line, TypedEquation typed, Expr residual) {
    /** With fewer than three digits, a number is a coefficient and no rounded result. */
    private static final double THREE_DIGITS = 99.5;

    static ScratchEquation of(int line, TypedEquation typed) {
        return new ScratchEquation(
                line, typed, Denominators.clear(typed.equation(), any -> true).residual());
    }

    Equation equation() {
        return typed.equation();
    }

    boolean holds(ToDoubleFunction<Symbol> values) {
        // The tail of exp(−x) underflows to 0, where it would pass for a root.
        return equation().holds(values, RootFinder.TOLERANCE)
                && residual.nodes().stream()
                        .noneMatch(node -> node instanceof Expr.Call call
                                && call.function() == NamedFunction.EXP
                                && call.evaluate(values) == 0);
    }

    /** Whether rounding its own numbers could explain the gap between its sides. */
    boolean holdsToRounding(ToDoubleFunction<Symbol> values) {
        Expr sides = equation().residual();
        double gap = sides.evaluate(values);
        double slack = 0;
        for (Map.Entry<Expr, TypedNumber> numeral : typed.numerals().entrySet()) {
            double value = numeral.getKey().evaluate(values);
            if (value >= THREE_DIGITS * numeral.getValue().lastDigit()) {
                Expr moved = Expr.of(value + numeral.getValue().reach(value));
                slack += Math.abs(sides.rewrite(node -> node == numeral.getKey() ? moved : node)
                                .evaluate(values)
                        - gap);
            }
        }
        return Double.isFinite(gap) && Math.abs(gap) <= slack * (1 + 1e-6);
    }

    /** Without the slopes that do not exist, as that of a square root at 0. */
    Map<Symbol, Double> gradient(ToDoubleFunction<Symbol> values) {
        Map<Symbol, Double> slopes = new LinkedHashMap<>(Gradient.of(residual, values));
        slopes.values().removeIf(slope -> !Double.isFinite(slope));
        return slopes;
    }
}
