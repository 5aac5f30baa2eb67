package balancetutor.solver.route;

import balancetutor.algebra.Symbol;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One step of a route.
 *
 * @param symbol what it finds, carries, closes or assumes; for a rescaling, the flow that sets the true scale
 * @param by the equation that finds or closes
 */
public record RouteStep(Kind kind, Symbol symbol, @Nullable RouteEquation by) {
    public enum Kind {
        /** An equation gives a symbol: every other in it is given, found or carried. */
        FIND,
        /** An unknown is left as a letter. */
        CARRY,
        /** An equation that brings no new symbol fixes a carried one. */
        CLOSE,
        BASIS,
        RESCALE;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
