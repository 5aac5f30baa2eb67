package balancetutor.numerics;

import java.util.function.DoubleUnaryOperator;

/** The root of a rising function, to the last digit, so that slopes can be taken across it. */
public final class Bisection {
    private static final int HALVINGS = 60;

    private Bisection() {}

    /** The nearer end, if the root lies outside. */
    public static double root(DoubleUnaryOperator rising, double from, double to) {
        double low = from;
        double high = to;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (rising.applyAsDouble(middle) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }
}
