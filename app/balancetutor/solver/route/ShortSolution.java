package balancetutor.solver.route;

import balancetutor.algebra.Symbol;
import balancetutor.process.Quantity;
import balancetutor.process.RequestedResult;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A teacher's solution of what a problem asks, line by line. */
public final class ShortSolution {
    private static final int FEWEST_FIGURES = 4;
    private static final int MOST_FIGURES = 8;
    /** How far a calculator, fed a line's rounded numbers, may be from the value that the line gives. */
    private static final double AGREES = 1.5e-3;

    private ShortSolution() {}

    public static List<BoardLine> of(Routes routes) {
        return written(routes, routes.needed(), routes.asked(), 1, Map.of(), Set.of());
    }

    /** With all that it finds rounded to so many figures. */
    public static List<BoardLine> of(Routes routes, int figures) {
        return new Blackboard(routes, figures, 1, Map.of(), Set.of()).write(routes.needed(), routes.asked());
    }

    /**
     * What is left of it for one who has some numbers already.
     *
     * @param known for each symbol that has a number, the scale of the basis that it is on
     * @param scale of the basis in force
     */
    public static List<BoardLine> from(
            Routes routes, Map<Symbol, Double> known, double scale, List<RequestedResult> wanted) {
        Map<Symbol, Double> stale = new HashMap<>(known);
        stale.entrySet().removeIf(each -> each.getValue() == scale || !Quantity.isExtensive(each.getKey()));
        Set<Symbol> usable = new HashSet<>(known.keySet());
        if (scale != 1 || routes.setter().isEmpty()) {
            usable.removeAll(stale.keySet());
            stale.clear();
        }
        routes.setter().ifPresent(stale::remove);
        return written(routes, routes.from(usable, scale != 1, wanted), wanted, scale, stale, usable);
    }

    /** The same to these symbols, on a basis that stays. */
    public static List<BoardLine> onward(Routes routes, Set<Symbol> known, double scale, List<Symbol> wanted) {
        List<RequestedResult> results = wanted.stream().map(RequestedResult::of).toList();
        return written(routes, routes.onward(known, scale != 1, wanted), results, scale, Map.of(), known);
    }

    /** Where small differences of large numbers lose digits, the whole solution carries more. */
    private static List<BoardLine> written(
            Routes routes,
            List<RouteStep> steps,
            List<RequestedResult> wanted,
            double scale,
            Map<Symbol, Double> stale,
            Set<Symbol> known) {
        for (int figures = FEWEST_FIGURES; ; figures++) {
            Blackboard board = new Blackboard(routes, figures, scale, stale, known);
            List<BoardLine> lines = board.write(steps, wanted);
            if (board.worstError() <= AGREES || figures == MOST_FIGURES) {
                return lines;
            }
        }
    }
}
