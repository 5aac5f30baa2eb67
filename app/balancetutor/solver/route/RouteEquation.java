package balancetutor.solver.route;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.message.Phrase;
import balancetutor.model.balance.Origin;
import org.jspecify.annotations.Nullable;

/**
 * An equation that a route may use, in the handiest variables.
 *
 * @param reason why a teacher would write it, in the plant's terms
 * @param origin of a balance or relation; a step within one stream has none
 * @param cost how much it is to write, beside 1 for a plain balance
 */
public record RouteEquation(
        Equation equation,
        Phrase name,
        Phrase reason,
        @Nullable Origin origin,
        double cost) {

    RouteEquation saying(Equation other) {
        return new RouteEquation(other, name, reason, origin, cost);
    }

    /** Whether its right side comes from a table or a correlation, and so is no arithmetic to show. */
    public boolean isLookUp() {
        return equation.right().nodes().stream().anyMatch(Expr.Apply.class::isInstance);
    }
}
