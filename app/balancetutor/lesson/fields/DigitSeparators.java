package balancetutor.lesson.fields;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decimal commas and thousands separators, rewritten to plain numbers where there is only one way to read them. */
public final class DigitSeparators {
    private static final Pattern NUMBER =
            Pattern.compile("(?<![\\p{L}\\d_.,])\\d++(?:[.,]\\d++|[ '’\u00a0\u202f\u2009]\\d{3}(?!\\d)){1,12}+");
    private static final Pattern GROUPED =
            Pattern.compile("([1-9]\\d{0,2}(\\D)\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d+))?");
    private static final Pattern DECIMAL = Pattern.compile("\\d+[.,]\\d+");

    private DigitSeparators() {}

    /** The text with plain numbers; null if one is ambiguous, as {@code 1,500} is, or makes no sense. */
    public static @Nullable String plain(String text) {
        Matcher number = NUMBER.matcher(text);
        StringBuilder plain = new StringBuilder();
        while (number.find()) {
            String one = plainNumber(number.group());
            if (one == null) {
                return null;
            }
            number.appendReplacement(plain, one);
        }
        return number.appendTail(plain).toString();
    }

    private static @Nullable String plainNumber(String number) {
        Matcher grouped = GROUPED.matcher(number);
        if (DECIMAL.matcher(number).matches()) {
            return number.indexOf(',') >= 0 && grouped.matches() ? null : number.replace(',', '.');
        } else if (!grouped.matches()) {
            return null;
        }
        return grouped.group(1).replace(grouped.group(2), "")
                + (grouped.group(3) == null ? "" : "." + grouped.group(3));
    }
}
