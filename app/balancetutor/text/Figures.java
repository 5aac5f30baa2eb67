package balancetutor.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** Numbers for people: a few significant figures, with the locale's decimal mark. */
public final class Figures {
    static final int SIGNIFICANT = 4;

    private final char decimalMark;

    public Figures(Locale locale) {
        decimalMark = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator();
    }

    /** With a decimal point. It spares a command the loading of a locale's data. */
    Figures() {
        decimalMark = '.';
    }

    public String of(double value) {
        return of(value, SIGNIFICANT);
    }

    /** Rounds to {@code significant} figures, but never drops the whole digits of a number below ten million. */
    public String of(double value, int significant) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        double size = Math.abs(value);
        boolean plain = size == 0 || (size >= 1e-4 && size < 1e7);
        int digits = plain && size >= 1 ? Math.max(significant, (int) Math.log10(size) + 1) : significant;
        BigDecimal rounded = BigDecimal.valueOf(value)
                .round(new MathContext(digits, RoundingMode.HALF_UP))
                .stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return localised(
                plain
                        ? rounded.toPlainString()
                        : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent);
    }

    /** A number written with a point, in the locale's way. */
    public String localised(String number) {
        return number.replace('.', decimalMark);
    }
}
