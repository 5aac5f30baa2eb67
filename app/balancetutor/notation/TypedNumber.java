package balancetutor.notation;

import balancetutor.units.Dimension;
import balancetutor.units.QuantityKind;
import org.jspecify.annotations.Nullable;

/**
 * How a number was typed.
 *
 * @param lastDigit one unit of its last digit, in the lesson's units
 * @param whole whether it has neither decimals nor a per cent sign
 * @param dimension what its unit measures, if it has one
 * @param offset what was added to turn °C or °F into kelvins, which a difference of temperatures does not need
 * @param kind the lesson's kind of quantity that its unit is one of, if any
 */
public record TypedNumber(
        double lastDigit,
        boolean whole,
        @Nullable Dimension dimension,
        double offset,
        @Nullable QuantityKind kind) {
    public TypedNumber(double lastDigit, boolean whole, @Nullable Dimension dimension, double offset) {
        this(lastDigit, whole, dimension, offset, null);
    }

    /** One per cent of the true value, which is a little more than one per cent of a number rounded down. */
    public static final double MOST_ROUNDING = 0.01 / 0.99;

    public TypedNumber(double lastDigit, boolean whole, @Nullable Dimension dimension) {
        this(lastDigit, whole, dimension, 0);
    }

    /** How far from its {@code value} the number that it rounds can be. */
    public double reach(double value) {
        return Math.min(lastDigit / 2, MOST_ROUNDING * value);
    }
}
