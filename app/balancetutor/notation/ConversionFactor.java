package balancetutor.notation;

import balancetutor.units.Dimension;
import balancetutor.units.Unit;
import balancetutor.units.UnitParser;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A factor of a dimensional equation whose units would not be read by themselves: {@code 1 h/3600 s}, {@code 1000 L/m3} or
 * {@code 1 kg/10^6 mg}. The quantity that it multiplies is converted by its own unit, so a right factor is 1.
 *
 * @param value what is above over what is below
 * @param lastDigit one unit of the last digit of its figure, as a share of that figure
 */
record ConversionFactor(double value, double lastDigit, int end) {
    private static final String UNIT = "(\\p{L}++(?:\\^?[23])?)(?![\\p{L}\\p{N}_\\[^])";
    private static final Pattern REST =
            Pattern.compile(" ++" + UNIT + " *+/ *+(?:(?:10\\^(\\d{1,2}+)|(\\d++(?:\\.(\\d++))?)) ++)?" + UNIT);

    /** The factor that begins with these digits, if one does. */
    static Optional<ConversionFactor> at(TypedText text, TypedDigits above, UnitParser parser) {
        Matcher rest =
                REST.matcher(text.plain()).region(above.end(), text.plain().length());
        if (!rest.lookingAt() || rest.group(1).equals(rest.group(5))) {
            return Optional.empty();
        }
        Unit upper = parser.parse(rest.group(1)).orElse(null);
        Unit lower = parser.parse(rest.group(5)).orElse(null);
        if (upper == null || lower == null || !upper.converts(lower) || upper.hasOffset() || lower.hasOffset()) {
            return Optional.empty();
        }
        double below = 1;
        if (rest.group(2) != null) {
            below = Math.pow(10, Integer.parseInt(rest.group(2)));
        } else if (rest.group(3) != null) {
            below = Double.parseDouble(rest.group(3));
        }
        double value = above.value() * upper.in(lower) / below;
        double lastDigit = Math.max(
                above.whole() ? 0 : above.lastDigit() / above.value(),
                rest.group(4) == null ? 0 : Math.pow(10, -rest.group(4).length()) / below);
        // 8 g/kg is a share, but a time over a time is nothing else, and is judged even if it is wrong.
        boolean isFactor = Math.abs(value - 1) <= TypedNumber.MOST_ROUNDING
                || (upper.dimension().equals(Dimension.TIME) && Double.isFinite(value));
        return isFactor ? Optional.of(new ConversionFactor(value, lastDigit, rest.end())) : Optional.empty();
    }
}
