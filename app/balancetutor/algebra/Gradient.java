package balancetutor.algebra;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;

/** Exact partial derivatives at a point, by reverse accumulation over the tree. */
public final class Gradient {
    private Gradient() {}

    /** The derivative by each symbol. One whose contributions cancel to round-off is exactly 0. */
    public static Map<Symbol, Double> of(Expr expr, ToDoubleFunction<Symbol> values) {
        Map<Symbol, Double> slopes = new LinkedHashMap<>();
        accumulate(expr, 1, values, (symbol, slope) -> slopes.merge(symbol, slope, Gradient::add));
        return slopes;
    }

    /** The sum, or exactly 0 if the two cancel to within round-off. */
    public static double add(double a, double b) {
        double sum = a + b;
        return Math.abs(sum) <= 1e-13 * Math.abs(a) ? 0 : sum;
    }

    /** Passes {@code weight} times the derivative to {@code sink}, once for each occurrence of a symbol. */
    public static void accumulate(
            Expr expr, double weight, ToDoubleFunction<Symbol> values, ObjDoubleConsumer<Symbol> sink) {
        if (expr instanceof Symbol symbol) {
            sink.accept(symbol, weight);
        } else if (expr instanceof Expr.Sum sum) {
            for (Expr term : sum.terms()) {
                accumulate(term, weight, values, sink);
            }
        } else if (expr instanceof Expr.Negation negation) {
            accumulate(negation.operand(), -weight, values, sink);
        } else if (expr instanceof Expr.Product product) {
            List<Expr> factors = product.factors();
            double[] each = new double[factors.size()];
            for (int i = 0; i < each.length; i++) {
                each[i] = factors.get(i).evaluate(values);
            }
            for (int i = 0; i < each.length; i++) {
                double others = weight;
                for (int j = 0; j < each.length; j++) {
                    others *= j == i ? 1 : each[j];
                }
                accumulate(factors.get(i), others, values, sink);
            }
        } else if (expr instanceof Expr.Quotient quotient) {
            double below = quotient.denominator().evaluate(values);
            accumulate(quotient.numerator(), weight / below, values, sink);
            accumulate(
                    quotient.denominator(),
                    -weight * quotient.numerator().evaluate(values) / (below * below),
                    values,
                    sink);
        } else if (expr instanceof Expr.Power power) {
            double base = power.base().evaluate(values);
            double exponent = power.exponent().evaluate(values);
            accumulate(power.base(), weight * exponent * Math.pow(base, exponent - 1), values, sink);
            accumulate(
                    power.exponent(), base > 0 ? weight * Math.pow(base, exponent) * Math.log(base) : 0, values, sink);
        } else if (expr instanceof Expr.Apply apply) {
            double[] point = apply.argumentsAt(values);
            for (int i = 0; i < point.length; i++) {
                accumulate(
                        apply.arguments().get(i), weight * apply.correlation().slope(point, i), values, sink);
            }
        } else if (expr instanceof Expr.Call call) {
            accumulate(
                    call.argument(),
                    weight * call.function().derivative(call.argument().evaluate(values)),
                    values,
                    sink);
        }
    }
}
