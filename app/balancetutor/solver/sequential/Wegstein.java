package balancetutor.solver.sequential;

import java.util.Arrays;

/** Wegstein's method (1958): each flow follows the secant through its own last two passes. */
final class Wegstein implements TearUpdate {
    /** The customary bound, which keeps flows that depend on each other from overshooting. */
    private static final double LEAST_WEIGHT = -5;

    private double[] lastGuessed = {};
    private double[] lastCalculated = {};
    private double[] slopes = {};

    @Override
    public double[] next(double[] guessed, double[] calculated) {
        double[] next = calculated.clone();
        slopes = Arrays.copyOf(slopes, guessed.length);
        for (int i = 0; i < lastGuessed.length; i++) {
            double slope = (calculated[i] - lastCalculated[i]) / (guessed[i] - lastGuessed[i]);
            if (Double.isFinite(slope) && slope < 1) {
                // A slope seen twice is a straight line, which can be followed all the way.
                boolean straight = Math.abs(slope - slopes[i]) <= 1e-3 * (1 - slope);
                double weight = slope / (slope - 1);
                weight = straight ? weight : Math.max(LEAST_WEIGHT, Math.min(0, weight));
                next[i] += weight * (guessed[i] - calculated[i]);
            }
            slopes[i] = slope;
        }
        lastGuessed = guessed;
        lastCalculated = calculated;
        return next;
    }
}
