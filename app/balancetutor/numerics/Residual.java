package balancetutor.numerics;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/** One row of a system, ready to be evaluated at an array of values many times. */
sealed interface Residual permits Polynomial, Residual.Tree {
    double value(double[] x);

    /** The size that the value would have if no terms cancelled. */
    double magnitude(double[] x);

    /** The derivative by each of {@code present}, which are all the row's columns in rising order. */
    double[] slopes(int[] present, double[] x);

    boolean isLinear(IntPredicate varies);

    /** A residual that is no polynomial, evaluated by walking its expression tree. */
    record Tree(Expr expr, ToIntFunction<Symbol> columnOf) implements Residual {
        @Override
        public double value(double[] x) {
            return expr.evaluate(at(x));
        }

        @Override
        public double magnitude(double[] x) {
            return expr.magnitude(at(x));
        }

        @Override
        public double[] slopes(int[] present, double[] x) {
            double[] slopes = new double[present.length];
            Gradient.accumulate(expr, 1, at(x), (symbol, slope) -> {
                int k = Arrays.binarySearch(present, columnOf.applyAsInt(symbol));
                slopes[k] = Gradient.add(slopes[k], slope);
            });
            return slopes;
        }

        @Override
        public boolean isLinear(IntPredicate varies) {
            return expr.degreeIn(symbol -> varies.test(columnOf.applyAsInt(symbol))) <= 1;
        }

        private ToDoubleFunction<Symbol> at(double[] x) {
            return symbol -> x[columnOf.applyAsInt(symbol)];
        }
    }
}
