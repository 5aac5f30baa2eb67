package balancetutor.lesson.fields;

import balancetutor.algebra.Parser;
import balancetutor.units.FlowUnit;
import balancetutor.units.Unit;
import balancetutor.units.UnitParser;
import java.util.Optional;

/** Finds where the arithmetic of a value ends and its unit begins: {@code 2*t} has none, and {@code 2 t} is in tonnes. */
public final class UnitSuffix {

    private UnitSuffix() {}

    /** Mass or moles, if the unit is that of a share and says which it is of, as {@code wt%} does. */
    public static Optional<FlowUnit.Kind> percentageOf(String unit) {
        return UnitParser.USUAL.parse(unit).map(Unit::ratioOf).flatMap(FlowUnit.Kind::of);
    }

    /** A unit starts where a word or a per cent sign follows a whole operand with no sign between. */
    public static int startIn(String text) {
        int depth = 0;
        boolean afterOperand = false;
        for (int at = 0; at < text.length() && text.length() <= Parser.MAX_LENGTH; ) {
            char c = text.charAt(at);
            if (afterOperand && depth == 0 && (Character.isLetter(c) || "%°‰℃℉".indexOf(c) >= 0)) {
                return at;
            }
            int end = pastOperand(text, at);
            afterOperand = end > at || c == ')' || (afterOperand && Character.isWhitespace(c));
            if (c == '(') {
                depth++;
            } else if (c == ')') {
                depth--;
            }
            at = Math.max(end, at + 1);
        }
        return text.length();
    }

    private static int pastOperand(String text, int start) {
        boolean word = Character.isLetter(text.charAt(start)) || text.charAt(start) == '_';
        int at = start;
        while (at < text.length()) {
            char c = text.charAt(at);
            boolean exponent = at > start
                    && (c == 'e' || c == 'E')
                    && at + 1 < text.length()
                    && "0123456789+-".indexOf(text.charAt(at + 1)) >= 0;
            if (!(Character.isDigit(c) || (word ? Character.isLetter(c) || c == '_' : c == '.' || exponent))) {
                break;
            }
            at++;
        }
        return at;
    }
}
