package balancetutor.process;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import java.util.List;

/**
 * A further result that the problem asks for. It may be one of another case of the same plant.
 *
 * @param unit what to print after the value; may be empty
 * @param supposed data that hold in that case, in place of the lesson's own for the same symbols
 * @param without the lesson's data that do not hold in it
 */
public record RequestedResult(
        String id, String label, Expr expression, String unit, List<Datum> supposed, List<Symbol> without) {
    public boolean isOfAnotherCase() {
        return !supposed.isEmpty() || !without.isEmpty();
    }
}
