package balancetutor.numerics;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Cuts a span of time into long pieces on each of which a function is smooth, by halving it and joining the halves that
 * can be joined. A jump gets one knot, at the first number past it, and a narrow pulse a few dozen.
 */
public final class Partition {
    /** Times that differ by less than this share are one. */
    private static final double ROUND_OFF = 1e-13;
    /** Finding a jump takes about 150 tests. Bounds that never close in on a function must not take for ever. */
    private static final int TESTS_A_KNOT = 400;

    private final Smoothness function;
    private final int mostKnots;
    private final double shortest;
    private double[] knots = new double[8];
    private int count;
    private long testsLeft;
    private double pieceStart;
    private double reach;

    @FunctionalInterface
    public interface Smoothness {
        boolean isSmooth(double from, double to);
    }

    /** It ends early if it needs more than {@code mostKnots}. No time is negative. */
    public Partition(Smoothness function, double from, double to, int mostKnots) {
        this.function = function;
        this.mostKnots = mostKnots;
        // Numbers lie ever closer together towards 0.
        shortest = from == 0 ? 1e-20 * to : 0;
        testsLeft = (mostKnots + 1L) * TESTS_A_KNOT;
        pieceStart = from;
        reach = from;
        split(from, to);
    }

    /** Where the pieces meet, in rising order. */
    public double[] knots() {
        return Arrays.copyOf(knots, count);
    }

    /** How far the pieces go. */
    public double reach() {
        return reach;
    }

    /** The knots among these rising times, from the first of them to the last. A knot stands for a time within round-off of it. */
    public double[] among(double[] times) {
        double first = times[0];
        double last = times[times.length - 1];
        double[] inner = Arrays.stream(knots, 0, count)
                .filter(knot -> knot > first && knot < last && !isSame(knot, first) && !isSame(knot, last))
                .toArray();
        if (inner.length == 0) {
            return times;
        }
        DoubleStream apart = Arrays.stream(times).filter(time -> time == first || time == last || !isNear(inner, time));
        return DoubleStream.concat(apart, Arrays.stream(inner)).sorted().toArray();
    }

    private static boolean isNear(double[] sorted, double time) {
        int found = Arrays.binarySearch(sorted, time);
        int next = found < 0 ? -found - 1 : found;
        return (next < sorted.length && isSame(sorted[next], time)) || (next > 0 && isSame(sorted[next - 1], time));
    }

    private static boolean isSame(double one, double other) {
        return Math.abs(one - other) <= ROUND_OFF * one;
    }

    private void split(double from, double to) {
        if (count >= mostKnots || testsLeft <= 0) {
            return;
        }
        double middle = (from + to) / 2;
        if (isSmooth(from, to)) {
            if (pieceStart < from && !isSmooth(pieceStart, to)) {
                cut(from, false);
            }
            reach = to;
        } else if (middle <= from || middle >= to || to - from <= shortest) {
            cut(to, true);
            reach = to;
        } else {
            split(from, middle);
            split(middle, to);
        }
    }

    private boolean isSmooth(double from, double to) {
        testsLeft--;
        return function.isSmooth(from, to);
    }

    private void cut(double time, boolean jumps) {
        pieceStart = time;
        if (count == 0 || !isSame(knots[count - 1], time)) {
            knots = count < knots.length ? knots : Arrays.copyOf(knots, 2 * count);
            knots[count++] = time;
        } else if (jumps) {
            knots[count - 1] = time;
        }
    }
}
