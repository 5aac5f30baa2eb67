package balancetutor.checking.scratch;

import balancetutor.algebra.Symbol;
import balancetutor.numerics.EquationSystem;
import balancetutor.numerics.RootSurvey;
import balancetutor.numerics.RowSpace;
import balancetutor.numerics.Unknown;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The numerical questions that can be asked of any set of a sheet's equations, which are known by their positions. */
final class ScratchSystem {
    private static final int MOST_ROOTS = 24;
    private static final double ROUND_OFF = 1e-11;

    private final List<ScratchEquation> equations;
    private final List<Symbol> unknowns;
    private final EquationSystem system;

    ScratchSystem(List<ScratchEquation> equations, List<Symbol> unknowns) {
        this.equations = equations;
        this.unknowns = unknowns;
        system = new EquationSystem(
                unknowns.stream()
                        .map(symbol -> new Unknown(symbol, 1, Unknown.Range.ANY))
                        .toList(),
                equations.stream().map(ScratchEquation::residual).toList());
    }

    List<ToDoubleFunction<Symbol>> roots(List<Integer> rows) {
        return roots(rows, MOST_ROOTS);
    }

    boolean hasRoot(List<Integer> rows) {
        return !roots(rows, 1).isEmpty();
    }

    private List<ToDoubleFunction<Symbol>> roots(List<Integer> rows, int most) {
        return RootSurvey.find(
                        system,
                        rows.stream().mapToInt(row -> row).toArray(),
                        x -> rows.stream().allMatch(row -> equations.get(row).holds(system.at(x))),
                        most)
                .stream()
                .map(system::at)
                .toList();
    }

    RowSpace<Symbol, Integer> span(List<Integer> rows, ToDoubleFunction<Symbol> point) {
        RowSpace<Symbol, Integer> span = new RowSpace<>();
        rows.forEach(row -> span.add(row, equations.get(row).gradient(point)));
        return span;
    }

    /**
     * The root that is least special. One where a flow is 0 may make equations look dependent that are not, and the round-off at
     * a wild one may do the reverse. So it has the fewest zeros, the commonest rank among those, and the most even values.
     */
    ToDoubleFunction<Symbol> mostGeneral(List<Integer> rows, List<ToDoubleFunction<Symbol>> roots) {
        long fewest = roots.stream().mapToLong(this::zerosOf).min().orElseThrow();
        Map<Integer, List<ToDoubleFunction<Symbol>>> byRank = roots.stream()
                .filter(root -> zerosOf(root) == fewest)
                .collect(Collectors.groupingBy(root -> -span(rows, root).rank(), TreeMap::new, Collectors.toList()));
        return Collections.min(
                Collections.max(byRank.values(), Comparator.comparingInt(List::size)),
                Comparator.comparingDouble(this::spreadOf));
    }

    private long zerosOf(ToDoubleFunction<Symbol> root) {
        return unknowns.stream()
                .filter(symbol -> root.applyAsDouble(symbol) == 0)
                .count();
    }

    private double spreadOf(ToDoubleFunction<Symbol> root) {
        return unknowns.stream()
                .mapToDouble(root)
                .filter(value -> value != 0)
                .map(value -> Math.abs(Math.log(Math.abs(value))))
                .sum();
    }

    /**
     * Whether the rows become linear as the values that their linear ones fix are put in. Then there is no second solution, and a
     * failure to find one is a proof that there is none.
     */
    boolean areLinearInTurn(List<Integer> rows, ToDoubleFunction<Symbol> point) {
        Set<Symbol> fixed = new HashSet<>();
        while (true) {
            List<Integer> linear = rows.stream()
                    .filter(row -> equations.get(row).residual().degreeIn(symbol -> !fixed.contains(symbol)) <= 1)
                    .toList();
            if (linear.size() == rows.size()) {
                return true;
            }
            RowSpace<Symbol, Integer> span = span(linear, point);
            if (!fixed.addAll(
                    unknowns.stream().filter(symbol -> fixes(span, symbol)).toList())) {
                return false;
            }
        }
    }

    static boolean fixes(RowSpace<Symbol, Integer> span, Symbol symbol) {
        return span.combination(Map.of(symbol, 1.0)).isPresent();
    }

    /** Those of the rows that a row follows from or is at odds with: by its gradient, or else all that it is linked to. */
    List<Integer> bearingOn(int row, List<Integer> rows, ToDoubleFunction<Symbol> point) {
        Optional<Map<Integer, Double>> weights =
                span(rows, point).combination(equations.get(row).gradient(point));
        if (weights.isPresent()) {
            List<Integer> combined = weights.get().keySet().stream().sorted().toList();
            if (equations.get(row).residual().degreeIn(any -> true) <= 1
                    && combined.stream()
                            .allMatch(other -> equations.get(other).residual().degreeIn(any -> true) <= 1)) {
                return combined;
            }
            // Slopes hide a line that only makes a factor 0, so the shorter list has to prove itself.
            boolean holds = equations.get(row).holds(point);
            if (roots(combined).stream().anyMatch(root -> equations.get(row).holds(root) == holds)
                    && (holds ? follows(row, combined) : !hasRoot(with(combined, row)))) {
                return combined;
            }
        }
        Set<Symbol> reached = equations.get(row).equation().symbols();
        Set<Integer> linked = new TreeSet<>();
        for (boolean grown = true; grown; ) {
            grown = false;
            for (int other : rows) {
                Set<Symbol> symbols = equations.get(other).equation().symbols();
                if (!Collections.disjoint(symbols, reached) && linked.add(other)) {
                    reached.addAll(symbols);
                    grown = true;
                }
            }
        }
        return List.copyOf(linked);
    }

    /** Whether the row holds at every root that is found for the others, where it has a value at all. */
    boolean follows(int row, List<Integer> others) {
        ScratchEquation equation = equations.get(row);
        List<ToDoubleFunction<Symbol>> roots = roots(others).stream()
                .filter(root -> Double.isFinite(equation.equation().residual().evaluate(root)))
                .toList();
        return !roots.isEmpty()
                && roots.stream().allMatch(root -> equation.holds(root) || isRoundOff(row, others, root));
    }

    /** A sum of equations inherits the round-off of the largest terms among them. */
    private boolean isRoundOff(int row, List<Integer> others, ToDoubleFunction<Symbol> root) {
        double largest = others.stream()
                .mapToDouble(other -> equations.get(other).residual().magnitude(root))
                .max()
                .orElse(0);
        return Math.abs(equations.get(row).residual().evaluate(root)) <= ROUND_OFF * largest;
    }

    static List<Integer> with(List<Integer> rows, int row) {
        List<Integer> more = new ArrayList<>(rows);
        more.add(row);
        return more;
    }
}
