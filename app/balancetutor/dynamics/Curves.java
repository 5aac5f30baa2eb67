package balancetutor.dynamics;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** Finds the peak or the first zero of a curve, given rising places so close together that it turns at most once between neighbours. */
final class Curves {
    private static final int REFINEMENTS = 60;
    /** A later peak must be higher by this share, so that of equal peaks the first is taken. */
    private static final double ROUND_OFF = 1e-9;

    private Curves() {}

    /** The place of the highest value. */
    static double peak(DoubleUnaryOperator curve, double[] places) {
        double[] values = Arrays.stream(places).map(curve).toArray();
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            best = values[i] > values[best] || Double.isNaN(values[best]) ? i : best;
        }
        double peak = Double.NaN;
        for (int i = 0; i < values.length; i++) {
            if (i == best || mayRiseTo(values[best], values, i)) {
                double top = top(curve, places, i);
                double record = Double.isNaN(peak) ? Double.NaN : curve.applyAsDouble(peak);
                peak = curve.applyAsDouble(top) <= record + ROUND_OFF * Math.abs(record) ? peak : top;
            }
        }
        return peak;
    }

    /** The first place where the curve, having been above or below 0, is so no more. */
    static OptionalDouble zero(DoubleUnaryOperator curve, double[] places) {
        double[] values = Arrays.stream(places).map(curve).toArray();
        int first = 0;
        while (first < values.length - 1 && !(Math.abs(values[first]) > 0)) {
            first++;
        }
        double sign = Math.signum(values[first]);
        DoubleUnaryOperator height = place -> sign * curve.applyAsDouble(place);
        double[] depths = Arrays.stream(values).map(value -> -sign * value).toArray();
        for (int i = first + 1; i < places.length; i++) {
            double lowest = places[i];
            if (depths[i] < 0 && mayRiseTo(0, depths, i)) {
                lowest = top(place -> -height.applyAsDouble(place), places, i);
            }
            if (depths[i] >= 0 || (lowest != places[i] && height.applyAsDouble(lowest) <= 0)) {
                return OptionalDouble.of(firstNotPositive(height, places[i - 1], lowest));
            }
        }
        return OptionalDouble.empty();
    }

    /** By bisection, of a curve that is positive at {@code from} and not at {@code to}. */
    static double firstNotPositive(DoubleUnaryOperator curve, double from, double to) {
        double low = from;
        double high = to;
        for (int i = 0; i < REFINEMENTS; i++) {
            double middle = (low + high) / 2;
            if (curve.applyAsDouble(middle) > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** Whether the curve turns near the i-th value, and steeply enough to reach this level unseen. */
    private static boolean mayRiseTo(double level, double[] values, int i) {
        double before = values[Math.max(0, i - 1)];
        double after = values[Math.min(values.length - 1, i + 1)];
        double drop = values[i] - Math.min(before, after);
        return values[i] >= Math.max(before, after)
                && drop > ROUND_OFF * Math.abs(values[i])
                && values[i] + 2 * drop >= level;
    }

    /** The highest place between the neighbours of the i-th, by ternary search. */
    private static double top(DoubleUnaryOperator curve, double[] places, int i) {
        double low = places[Math.max(0, i - 1)];
        double high = places[Math.min(places.length - 1, i + 1)];
        for (int k = 0; k < REFINEMENTS; k++) {
            double third = (high - low) / 3;
            if (curve.applyAsDouble(low + third) < curve.applyAsDouble(high - third)) {
                low += third;
            } else {
                high -= third;
            }
        }
        return curve.applyAsDouble(low) > curve.applyAsDouble(places[i]) ? low : places[i];
    }
}
