package balancetutor.authoring.edits;

import balancetutor.authoring.document.SymbolScanner;
import balancetutor.lesson.fields.UnitSuffix;
import balancetutor.lesson.json.PlainNumber;
import java.math.BigDecimal;

/**
 * The one rule of every field and cell that asks for a share: a bare figure is in per cent, whatever its size. In a file a bare
 * figure is a fraction, so the sign is always written out.
 */
public final class PerCent {
    private PerCent() {}

    /** What to store for a typed share. One with a unit of its own, or with a parameter, stays as it is. */
    public static String stored(String typed) {
        String text = typed.strip();
        return isBare(text) ? text + " %" : text;
    }

    /** What to show for a stored share, so that typing it again would mean the same. */
    public static String shown(String stored) {
        if (PlainNumber.isPlain(stored) && Math.abs(Double.parseDouble(stored)) < 1e6 && stored.length() < 30) {
            return BigDecimal.valueOf(Double.parseDouble(stored))
                            .movePointRight(2)
                            .stripTrailingZeros()
                            .toPlainString() + " %";
        }
        return isBare(stored) ? "100*(" + stored + ") %" : stored;
    }

    /** Whether it is a bare figure that its writer may have meant as a fraction, and so should hear how it was read. */
    public static boolean looksLikeFraction(String typed) {
        double number = DataTable.numberOf(typed);
        return isBare(typed.strip()) && (Double.isNaN(number) || (number > 0 && number <= 1));
    }

    private static boolean isBare(String text) {
        return text.chars().anyMatch(Character::isDigit)
                && UnitSuffix.startIn(text) == text.length()
                && SymbolScanner.namesIn(text).isEmpty();
    }
}
