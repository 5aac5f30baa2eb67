package balancetutor.report.time;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One line of a lesson's data or working, in the units that people see.
 *
 * @param law what the symbol is in terms of others; null for a plain number
 * @param value empty if it changes, or is not to be shown
 */
public record Fact(Mention name, Symbol symbol, @Nullable Expr law, OptionalDouble value, String unit) {
    public Fact withoutValue() {
        return law == null ? this : new Fact(name, symbol, law, OptionalDouble.empty(), unit);
    }
}
