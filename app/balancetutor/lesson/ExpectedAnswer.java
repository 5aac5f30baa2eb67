package balancetutor.lesson;

import balancetutor.algebra.Expr;
import balancetutor.message.Diagnostic;
import balancetutor.message.Mention;
import balancetutor.units.Unit;

/**
 * A figure that the author expects, in the lesson's units.
 *
 * @param key as written: a symbol, an expression or the id of a further result
 * @param lastDigit one unit of the last written digit; 0 if the figure is written as arithmetic
 * @param working the unit of {@code value}, and {@code written} that of the author's figure; both are none if that is bare
 */
public record ExpectedAnswer(
        String key,
        Expr expression,
        double value,
        double lastDigit,
        Unit working,
        Unit written,
        Diagnostic.Place place) {
    /** Whether the figure meets it, to its last digit or within the relative tolerance. */
    public boolean accepts(double figure, double tolerance) {
        return Math.abs(figure - value) <= Math.max(lastDigit, tolerance * Math.abs(value)) * (1 + 1e-9);
    }

    /** A figure of its expression, in the unit that the author wrote the answer in. */
    public Mention.Amount asWritten(double figure) {
        return new Mention.Amount(working.display(figure, written), Unit.printed(written.name()), 7);
    }
}
