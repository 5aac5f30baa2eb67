package balancetutor.notation;

import java.util.regex.Pattern;

/** The decimal mark that a learner's other numbers show, which settles whether 1,400 is a little over one or over a thousand. */
public enum DecimalMark {
    POINT,
    COMMA,
    /** Neither is shown, or both are. */
    UNKNOWN;

    private static final String START = "(?<![\\p{L}\\p{N}_\\[.,])";
    private static final Pattern BY_POINT = Pattern.compile(decimals("\\.") + "|" + START + "\\d{1,3}+(?:,\\d{3}){2}");
    private static final Pattern BY_COMMA = Pattern.compile(decimals(","));

    /** A number whose mark cannot be one of thousands: 0.125, 2.5 or 1234.567. */
    private static String decimals(String mark) {
        return START + "(?:(?:0|\\d{4,}+)" + mark + "\\d|\\d++" + mark + "(?:\\d{1,2}+(?!\\d)|\\d{4}))";
    }

    public static DecimalMark shownBy(String text) {
        boolean point = BY_POINT.matcher(text).find();
        if (point == BY_COMMA.matcher(text).find()) {
            return UNKNOWN;
        }
        return point ? POINT : COMMA;
    }
}
