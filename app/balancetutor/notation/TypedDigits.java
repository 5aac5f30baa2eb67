package balancetutor.notation;

import balancetutor.algebra.Span;
import balancetutor.message.Phrase;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The digits of a typed number, with no unit yet, and where they end. */
public record TypedDigits(double value, double lastDigit, boolean whole, int end) {
    private static final Pattern DIGITS =
            Pattern.compile("([.,]?\\d++(?:[.,]\\d++)*+(?:\\.(?![.\\d]))?)(?:[eE]([-+]?\\d++))?");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}+([.,])\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)[.,]\\d++)?");

    public static boolean startAt(String plain, int at) {
        char c = plain.charAt(at);
        return isDigit(c) || (c == '.' && isDigit(LookAlikes.at(plain, at + 1)));
    }

    /** The figure that a number's text starts with, whatever unit follows. Empty if it has a power of ten or is no number. */
    public static OptionalDouble figureOf(String typed) {
        String text = LookAlikes.plain(typed);
        int start = text.startsWith("-") ? 1 : 0;
        if (text.length() <= start || !startAt(text, start) || text.contains("10^")) {
            return OptionalDouble.empty();
        }
        try {
            return OptionalDouble.of((1 - 2 * start) * read(text, text, start).value());
        } catch (UnreadableException noNumber) {
            return OptionalDouble.empty();
        }
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    public static TypedDigits read(String text, String plain, int start) throws UnreadableException {
        Matcher matcher = DIGITS.matcher(plain).region(start, plain.length());
        if (!matcher.lookingAt()) {
            throw new IllegalArgumentException("no number at " + start);
        }
        Span span = new Span(start, matcher.end(1));
        String digits = matcher.group(1);
        long marks = digits.chars().filter(c -> c == '.' || c == ',').count();
        Matcher grouped = GROUPED.matcher(digits);
        boolean doubtful = grouped.matches() && marks == 1 && digits.contains(",");
        DecimalMark mark = doubtful ? DecimalMark.shownBy(plain) : DecimalMark.UNKNOWN;
        if (grouped.matches() && (marks > 1 || mark == DecimalMark.POINT)) {
            digits = digits.replace(grouped.group(1), "");
        } else if (doubtful && mark == DecimalMark.UNKNOWN) {
            throw UnreadableException.at(
                    text,
                    span,
                    Phrase.of(UnreadableException.DOUBTFUL_COMMA),
                    List.of(digits.replace(',', '.'), digits.replace(",", "")));
        } else if (marks > 1) {
            throw UnreadableException.at(text, span, "notation.bad-number");
        }
        digits = digits.replace(',', '.');
        String exponent = "e" + Objects.requireNonNullElse(matcher.group(2), "0");
        int decimals = digits.contains(".") ? digits.length() - digits.indexOf('.') - 1 : 0;
        double value = Double.parseDouble(digits + exponent);
        double lastDigit = Double.parseDouble("1" + exponent) / Math.pow(10, decimals);
        if (!(value < 1e100) || !Double.isFinite(lastDigit)) {
            throw UnreadableException.at(text, new Span(start, matcher.end()), "notation.huge-number");
        }
        return new TypedDigits(value, lastDigit, decimals == 0 && lastDigit >= 1, matcher.end());
    }

    TypedDigits timesTenTo(int power, int newEnd) {
        double last = BigDecimal.valueOf(lastDigit).scaleByPowerOfTen(power).doubleValue();
        return new TypedDigits(
                BigDecimal.valueOf(value).scaleByPowerOfTen(power).doubleValue(), last, whole && last >= 1, newEnd);
    }
}
