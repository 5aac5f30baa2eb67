package balancetutor.dynamics;

import java.util.function.DoubleFunction;

/** Integrates several functions together: by Gauss's rule between knots, and on the halves of a piece where any of them turns faster. */
final class Quadrature {
    private static final double[] NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
    private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};
    private static final double TOLERANCE = 1e-9;
    private static final int MOST_HALVINGS = 8;

    private final DoubleFunction<double[]> functions;
    private final int count;

    Quadrature(DoubleFunction<double[]> functions, int count) {
        this.functions = functions;
        this.count = count;
    }

    /** From the first knot to the last. */
    double[] over(double[] knots) {
        double[][] pieces = new double[knots.length - 1][];
        double[] allowed = new double[count];
        for (int k = 0; k < pieces.length; k++) {
            pieces[k] = gauss(knots[k], knots[k + 1]);
            for (int i = 0; i < count; i++) {
                allowed[i] += TOLERANCE * Math.abs(pieces[k][i]);
            }
        }
        double[] sums = new double[count];
        for (int k = 0; k < pieces.length; k++) {
            refine(knots[k], knots[k + 1], pieces[k], allowed, MOST_HALVINGS, sums);
        }
        return sums;
    }

    private void refine(double from, double to, double[] whole, double[] allowed, int halvings, double[] sums) {
        double middle = (from + to) / 2;
        double[] left = gauss(from, middle);
        double[] right = gauss(middle, to);
        for (int i = 0; i < count && halvings > 0; i++) {
            if (Math.abs(left[i] + right[i] - whole[i]) > allowed[i]) {
                refine(from, middle, left, allowed, halvings - 1, sums);
                refine(middle, to, right, allowed, halvings - 1, sums);
                return;
            }
        }
        for (int i = 0; i < count; i++) {
            sums[i] += left[i] + right[i];
        }
    }

    private double[] gauss(double from, double to) {
        double[] sums = new double[count];
        for (int k = 0; k < NODES.length; k++) {
            double[] values = functions.apply(from + (to - from) * NODES[k]);
            for (int i = 0; i < count; i++) {
                sums[i] += WEIGHTS[k] * values[i] * (to - from);
            }
        }
        return sums;
    }
}
