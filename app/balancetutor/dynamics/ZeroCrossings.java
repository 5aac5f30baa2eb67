package balancetutor.dynamics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds where a smooth function of the time changes sign, even if only for an instant. */
final class ZeroCrossings {
    private static final int SAMPLES = 400;
    private static final int NARROWINGS = 60;

    private ZeroCrossings() {}

    /** Strictly between the two times. Of a function that turns more often than it is sampled, only some. */
    static DoubleStream of(DoubleUnaryOperator function, double from, double to) {
        double[] times = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> from + (to - from) * i / SAMPLES)
                .toArray();
        double[] values = Arrays.stream(times).map(function).toArray();
        DoubleStream.Builder turns = DoubleStream.builder();
        for (int i = 0; i <= SAMPLES; i++) {
            int before = Math.max(0, i - 1);
            int after = Math.min(SAMPLES, i + 1);
            // Where it comes nearest to 0 among its neighbours, it may cross and come back unseen.
            if ((i == 0 || Math.abs(values[i]) < Math.abs(values[before]))
                    && Math.abs(values[i]) <= Math.abs(values[after])) {
                turns.add(lowest(function, Math.signum(values[i]), times[before], times[after]));
            }
        }
        double[] all = DoubleStream.concat(Arrays.stream(times), turns.build())
                .sorted()
                .toArray();
        return IntStream.range(1, all.length)
                .filter(i -> (function.applyAsDouble(all[i - 1]) < 0) != (function.applyAsDouble(all[i]) < 0))
                .mapToDouble(i -> between(function, all[i - 1], all[i]))
                .filter(time -> time > from && time < to);
    }

    private static double lowest(DoubleUnaryOperator function, double sign, double from, double to) {
        double low = from;
        double high = to;
        for (int i = 0; i < NARROWINGS; i++) {
            double third = (high - low) / 3;
            if (sign * function.applyAsDouble(low + third) > sign * function.applyAsDouble(high - third)) {
                low += third;
            } else {
                high -= third;
            }
        }
        return low;
    }

    /** Of the two neighbouring numbers that the crossing lies between, the one where the function is not negative. */
    private static double between(DoubleUnaryOperator function, double one, double other) {
        double below = function.applyAsDouble(one) < 0 ? one : other;
        double above = below == one ? other : one;
        for (double middle = (below + above) / 2; middle != below && middle != above; middle = (below + above) / 2) {
            if (function.applyAsDouble(middle) < 0) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return above;
    }
}
