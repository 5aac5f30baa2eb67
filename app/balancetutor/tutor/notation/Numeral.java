package balancetutor.tutor.notation;

import org.jspecify.annotations.Nullable;

/**
 * How a number was typed.
 *
 * @param lastDigit one unit of its last digit, in the lesson's units
 * @param whole whether it has neither decimals nor a per cent sign
 * @param dimension what its unit measures, if it has one
 * @param offset what was added to turn °C or °F into kelvins, which a difference of temperatures does not need
 */
public record Numeral(
        double lastDigit, boolean whole, @Nullable Dimension dimension, double offset) {
    public Numeral(double lastDigit, boolean whole, @Nullable Dimension dimension) {
        this(lastDigit, whole, dimension, 0);
    }
}
