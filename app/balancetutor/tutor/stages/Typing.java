package balancetutor.tutor.stages;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.tutor.Setting;
import balancetutor.tutor.notation.UnreadableException;
import java.util.OptionalInt;

/** Readings of the learner's text that several stages share. */
public final class Typing {
    private Typing() {}

    /** A count, which may be typed as arithmetic; empty if it is no whole number. */
    static OptionalInt count(String text, Setting setting) {
        try {
            double value = setting.notation().number(text, Line.FACTOR).value();
            return value == (int) value ? OptionalInt.of((int) value) : OptionalInt.empty();
        } catch (UnreadableException e) {
            return OptionalInt.empty();
        }
    }

    /** Symbols side by side with no sign between them are more likely a list than the product that they are read as. */
    public static boolean isAList(String text, Expr read) {
        return read instanceof Expr.Product product
                && product.factors().stream().allMatch(Symbol.class::isInstance)
                && !text.matches("(?s).*[*·×].*");
    }
}
