package balancetutor.lesson.json;

/** Tells plain numbers from other text without a regular expression, since a large lesson has many thousands. */
public final class PlainNumber {
    private PlainNumber() {}

    /** Whether the text is a sign, digits with at most one point, and an exponent; the first and last are optional. */
    public static boolean isPlain(String text) {
        int start = pastSign(text, 0);
        int at = pastDigits(text, start);
        int digits = at - start;
        if (at < text.length() && text.charAt(at) == '.') {
            at = pastDigits(text, at + 1);
            digits = at - start - 1;
        }
        if (digits > 0 && at < text.length() && (text.charAt(at) == 'e' || text.charAt(at) == 'E')) {
            start = pastSign(text, at + 1);
            at = pastDigits(text, start);
            digits = at - start;
        }
        return digits > 0 && at == text.length();
    }

    /** One unit of a plain number's last digit: 0.01 for {@code 3.20}, 100 for {@code 1.5e3}. */
    public static double lastDigit(String plain) {
        int exponent = Math.max(plain.indexOf('e'), plain.indexOf('E'));
        int end = exponent < 0 ? plain.length() : exponent;
        int decimals = plain.indexOf('.') < 0 ? 0 : end - plain.indexOf('.') - 1;
        return Double.parseDouble((decimals == 0 ? "1" : "0." + "0".repeat(decimals - 1) + "1") + plain.substring(end));
    }

    private static int pastSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    private static int pastDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
