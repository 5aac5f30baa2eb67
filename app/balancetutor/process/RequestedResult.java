package balancetutor.process;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import balancetutor.units.Unit;
import java.util.List;

/**
 * A further result that the problem asks for. It may be one of another case of the same plant.
 *
 * @param unit what to print after the value; may be empty
 * @param supposed data that hold in that case, in place of the lesson's own for the same symbols
 * @param without the lesson's data that do not hold in it
 * @param kind what it is, if it names no unit and is shown in the lesson's; otherwise {@code PURE}
 */
public record RequestedResult(
        String id,
        String label,
        Expr expression,
        String unit,
        List<Datum> supposed,
        List<Symbol> without,
        QuantityKind kind) {
    /** One that is shown as it is worked out. */
    public RequestedResult(String id, String label, Expr expression, String unit) {
        this(id, label, expression, unit, List.of(), List.of(), QuantityKind.PURE);
    }

    /** A variable by itself, in the lesson's unit for it. */
    public static RequestedResult of(Symbol symbol) {
        return new RequestedResult(symbol.toString(), "", symbol, "", List.of(), List.of(), Quantity.kindOf(symbol));
    }

    /** Its label, or the variable that it is. */
    public Mention title() {
        return label.isEmpty() ? new Mention.OfExpr(expression) : new Mention.Text(label);
    }

    public boolean isOfAnotherCase() {
        return !supposed.isEmpty() || !without.isEmpty();
    }

    /** Its value as people see it: in the unit that it names, or else in the lesson's for its kind. */
    public Mention.Amount amount(double value, LessonUnits units) {
        return kind == QuantityKind.PURE
                ? new Mention.Amount(value, Unit.printed(unit))
                : Mention.Amount.of(kind, value, units);
    }
}
