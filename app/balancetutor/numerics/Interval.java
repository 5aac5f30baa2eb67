package balancetutor.numerics;

import java.util.function.DoubleUnaryOperator;

/** The numbers from {@code low} to {@code high}. Its arithmetic bounds every result, to within round-off. */
public record Interval(double low, double high) {
    static final Interval ZERO = new Interval(0, 0);
    static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    static Interval between(double one, double other) {
        return new Interval(Math.min(one, other), Math.max(one, other));
    }

    public double width() {
        return high - low;
    }

    Interval including(double value) {
        return new Interval(Math.min(low, value), Math.max(high, value));
    }

    Interval plus(Interval other) {
        return new Interval(low + other.low, high + other.high);
    }

    Interval times(Interval other) {
        return between(product(low, other.low), product(low, other.high))
                .including(product(high, other.low))
                .including(product(high, other.high));
    }

    /** An infinite bound is only a large one, so 0 times it is 0. */
    private static double product(double one, double other) {
        return one == 0 || other == 0 ? 0 : one * other;
    }

    /** Through a function that only rises, or only falls. */
    Interval map(DoubleUnaryOperator function) {
        return between(function.applyAsDouble(low), function.applyAsDouble(high));
    }

    /** Through a function that turns nowhere but at 0. */
    Interval mapAboutZero(DoubleUnaryOperator function) {
        return low < 0 && high > 0 ? map(function).including(function.applyAsDouble(0)) : map(function);
    }

    /** Of sin(x + lead), for an interval shorter than π. */
    Interval sine(double lead) {
        Interval ends = map(x -> Math.sin(x + lead));
        double turn = Math.ceil((low + lead) / Math.PI - 0.5);
        if ((turn + 0.5) * Math.PI > high + lead) {
            return ends;
        }
        return ends.including(turn % 2 == 0 ? 1 : -1);
    }
}
