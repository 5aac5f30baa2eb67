package balancetutor.numerics;

import java.util.function.DoubleUnaryOperator;

/**
 * Bounds on a function and on its slope over a span of time, by interval arithmetic with the mean-value form (Moore, Kearfott
 * and Cloud, Introduction to Interval Analysis, chapter 6). It also says whether the function is smooth there: whether
 * no operation in it changes on a much shorter scale than the span, so that a few samples show all that it does.
 * For example, exp(−(t − 611)²) is smooth from 610 to 612, and from 0 to 500, where it is 0, but not from 0 to 1440.
 *
 * @param length of the span
 * @param first the value at its start, and {@code last} that at its end
 */
public record Enclosure(Shape shape, double length, double first, double last, Interval values, Interval slopes) {
    /** The power of e by which a factor may change. Samples then see at least a fiftieth of its peak. */
    private static final double MOST_E_FOLDS = 4;
    /** Beyond this power of e a number is as good as 0, or as infinite. */
    private static final double LAST_E_FOLD = 700;

    private static final double MOST_RADIANS = 2;
    /** A higher power can make a pulse of its base, as sin(t)^100 does. */
    private static final int HIGHEST_MILD_POWER = 8;

    private static final Enclosure CYCLIC = unbounded(Shape.CYCLIC);
    private static final Enclosure ROUGH = unbounded(Shape.ROUGH);

    /** From the best to the worst. Only a smooth function has bounds. */
    public enum Shape {
        SMOOTH,
        /** Smooth but for a sine that turns in the span, and for what is made of that sine. */
        CYCLIC,
        ROUGH;

        public Shape orWorse(Shape other) {
            return compareTo(other) >= 0 ? this : other;
        }
    }

    private static Enclosure unbounded(Shape shape) {
        return new Enclosure(shape, 0, Double.NaN, Double.NaN, Interval.ALL, Interval.ALL);
    }

    public static Enclosure constant(double value) {
        return new Enclosure(Shape.SMOOTH, 0, value, value, new Interval(value, value), Interval.ZERO);
    }

    /** The time itself. */
    public static Enclosure time(double from, double to) {
        return new Enclosure(Shape.SMOOTH, to - from, from, to, new Interval(from, to), new Interval(1, 1));
    }

    /** With the values narrowed to what the slopes allow between the ends. */
    static Enclosure smooth(double length, double first, double last, Interval values, Interval slopes) {
        if (Double.isNaN(first) && Double.isNaN(last)) {
            return constant(Double.NaN);
        }
        Interval ends = Interval.between(first, last);
        if (slopes.low() >= 0 || slopes.high() <= 0) {
            return new Enclosure(Shape.SMOOTH, length, first, last, ends, slopes);
        }
        double reach = length * Math.min(-slopes.low(), slopes.high());
        double low = ends.low() - reach > values.low() ? ends.low() - reach : values.low();
        double high = ends.high() + reach < values.high() ? ends.high() + reach : values.high();
        return new Enclosure(Shape.SMOOTH, length, first, last, new Interval(low, high), slopes);
    }

    private boolean isConstant() {
        return slopes.low() == 0 && slopes.high() == 0;
    }

    private boolean isZero() {
        return isConstant() && first == 0;
    }

    public Enclosure plus(Enclosure other) {
        if (shape.orWorse(other.shape) != Shape.SMOOTH) {
            return unbounded(shape.orWorse(other.shape));
        }
        return smooth(
                Math.max(length, other.length),
                first + other.first,
                last + other.last,
                values.plus(other.values),
                slopes.plus(other.slopes));
    }

    /** A factor of 0 hides whatever the other does. */
    public Enclosure times(Enclosure other) {
        if (isZero() || other.isZero()) {
            return constant(0);
        } else if (shape.orWorse(other.shape) != Shape.SMOOTH) {
            return unbounded(shape.orWorse(other.shape));
        }
        return smooth(
                Math.max(length, other.length),
                first * other.first,
                last * other.last,
                values.times(other.values),
                slopes.times(other.values).plus(other.slopes.times(values)));
    }

    public Enclosure power(Enclosure exponent) {
        return exponent.isConstant()
                ? power(exponent.first)
                : exponent.times(ln()).exp();
    }

    public Enclosure power(double exponent) {
        DoubleUnaryOperator power = base -> Math.pow(base, exponent);
        boolean whole = exponent == Math.rint(exponent);
        if (shape != Shape.SMOOTH) {
            return this;
        } else if (isConstant() || exponent == 0 || (!whole && values.high() < 0)) {
            return constant(power.applyAsDouble(first));
        }
        boolean mild = whole && exponent > 0 && exponent <= HIGHEST_MILD_POWER;
        if (!mild && !keepsItsScale(Math.max(1, Math.abs(exponent)))) {
            return ROUGH;
        }
        Interval derivative = values.mapAboutZero(base -> exponent * Math.pow(base, exponent - 1));
        return chain(power, values.mapAboutZero(power), derivative);
    }

    public Enclosure ln() {
        if (shape != Shape.SMOOTH) {
            return this;
        } else if (isConstant() || values.high() < 0) {
            return constant(Math.log(first));
        }
        return keepsItsScale(1) ? chain(Math::log, values.map(Math::log), values.map(x -> 1 / x)) : ROUGH;
    }

    public Enclosure exp() {
        if (shape != Shape.SMOOTH) {
            return this;
        } else if (values.high() < -LAST_E_FOLD) {
            return constant(0);
        } else if (isConstant() || values.low() > LAST_E_FOLD) {
            return constant(Math.exp(Math.min(first, LAST_E_FOLD)));
        }
        DoubleUnaryOperator exp = x -> Math.exp(Math.min(x, LAST_E_FOLD));
        Interval range = values.map(exp);
        return spansFewEFolds(values) ? chain(exp, range, range) : ROUGH;
    }

    public Enclosure sin() {
        return wave(Math::sin, 0);
    }

    public Enclosure cos() {
        return wave(Math::cos, Math.PI / 2);
    }

    /** Of a function that is sin(x + lead). */
    private Enclosure wave(DoubleUnaryOperator function, double lead) {
        if (shape != Shape.SMOOTH) {
            return this;
        } else if (values.width() > MOST_RADIANS) {
            return CYCLIC;
        }
        return chain(function, values.sine(lead), values.sine(lead + Math.PI / 2));
    }

    /** 0 below zero, else 1. */
    public Enclosure step() {
        if (shape != Shape.SMOOTH) {
            return this;
        } else if (!isConstant() && values.low() < 0 && values.high() >= 0) {
            return ROUGH;
        }
        return constant(first >= 0 ? 1 : 0);
    }

    /** 0 below zero, else itself. */
    public Enclosure ramp() {
        if (shape != Shape.SMOOTH || values.low() >= 0) {
            return this;
        }
        return isConstant() || !(values.high() > 0) ? constant(0) : ROUGH;
    }

    /** Of a function that is all but straight, as an enthalpy is in the temperature. */
    public Enclosure through(DoubleUnaryOperator function) {
        if (shape != Shape.SMOOTH) {
            return this;
        }
        double rise = function.applyAsDouble(values.high()) - function.applyAsDouble(values.low());
        double slope = rise == 0 ? 0 : rise / values.width();
        return chain(function, values.map(function), new Interval(slope, slope));
    }

    private Enclosure chain(DoubleUnaryOperator function, Interval range, Interval derivative) {
        return smooth(
                length, function.applyAsDouble(first), function.applyAsDouble(last), range, derivative.times(slopes));
    }

    /** Whether this power of the function's size stays within a few powers of e. */
    private boolean keepsItsScale(double exponent) {
        return spansFewEFolds(values.mapAboutZero(Math::abs).map(size -> exponent * Math.log(size)));
    }

    /** More are allowed far from 1, where a factor is only the tail of something. */
    private static boolean spansFewEFolds(Interval logarithms) {
        Interval folds = logarithms.map(each -> Math.max(-LAST_E_FOLD, Math.min(LAST_E_FOLD, each)));
        double nearest = folds.mapAboutZero(Math::abs).low();
        return !(folds.width() > MOST_E_FOLDS + nearest / 8);
    }
}
