package balancetutor.tutor.stages;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.notation.UnreadableException;
import balancetutor.tutor.AttemptContext;
import java.util.OptionalInt;

/** Ways of reading the learner's text that several stages share. */
public final class TypedEntries {
    private TypedEntries() {}

    /** A count, which may be typed as arithmetic; empty if it is no whole number. */
    public static OptionalInt count(String text, AttemptContext context) {
        try {
            double value =
                    context.notation().number(text, CalculationLine.FACTOR).value();
            return value == (int) value ? OptionalInt.of((int) value) : OptionalInt.empty();
        } catch (UnreadableException e) {
            return OptionalInt.empty();
        }
    }

    /**
     * Whether the text is symbols side by side with no sign between them. That is more likely a list than the product
     * that it is read as.
     */
    public static boolean isAList(String text, Expr read) {
        return read instanceof Expr.Product product
                && product.factors().stream().allMatch(Symbol.class::isInstance)
                && !text.matches("(?s).*[*·×].*");
    }
}
