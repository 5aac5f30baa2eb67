package balancetutor.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The root of a rising function, to the last digit, so that slopes can be taken across it. */
public final class RisingRoot {
    private RisingRoot() {}

    /** The nearer end, if the root lies outside. Where the function has no value, it counts as past the root. */
    public static double between(DoubleUnaryOperator rising, double from, double to) {
        UnivariateFunction finite = at -> {
            double value = rising.applyAsDouble(at);
            if (Double.isFinite(value)) {
                return value;
            }
            return value < 0 ? -1 : 1;
        };
        if (finite.value(from) >= 0) {
            return from;
        } else if (!(Math.nextUp(from) < to) || finite.value(to) <= 0) {
            return to;
        }
        return new BrentSolver(Math.ulp(1.0), 0, 0).solve(Integer.MAX_VALUE, finite, from, to);
    }
}
