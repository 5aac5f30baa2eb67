package balancetutor.checking.sampling;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.numerics.Vectors;
import balancetutor.process.Quantity;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Moves a point onto a set of equations with the least relative change, by Gauss-Newton steps of least norm. */
public final class Projection {
    private static final int MOST_STEPS = 30;
    private static final double DEPENDENT = 1e-11;
    private static final double NOTHING = 1e-14;
    /** Flows move less readily than fractions, so that a product that must vanish empties a fraction and not the stream. */
    private static final double FLOW_WEIGHT = 0.3;

    private final List<Expr> residuals;
    private final List<Symbol> free;
    private final Map<Symbol, Integer> columns = new HashMap<>();

    public Projection(List<Expr> residuals, Collection<Symbol> free) {
        this.residuals = residuals;
        this.free = List.copyOf(free);
        this.free.forEach(symbol -> columns.put(symbol, columns.size()));
    }

    /** Changes the free values until every residual is round-off, and says whether that worked. */
    public boolean move(Map<Symbol, Double> values) {
        ToDoubleFunction<Symbol> at = symbol -> requireNonNull(values.get(symbol));
        double[] scales = free.stream()
                .mapToDouble(
                        symbol -> Math.abs(at.applyAsDouble(symbol)) * (Quantity.isExtensive(symbol) ? FLOW_WEIGHT : 1))
                .toArray();
        double before = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] gaps = new double[residuals.size()];
            double worst = 0;
            for (int r = 0; r < gaps.length; r++) {
                gaps[r] = residuals.get(r).evaluate(at);
                worst = Math.max(
                        worst,
                        gaps[r] == 0 ? 0 : Math.abs(gaps[r]) / residuals.get(r).magnitude(at));
            }
            if (worst <= 4e-16 || (worst <= 1e-12 && worst >= before / 2)) {
                return true;
            } else if (!Double.isFinite(worst)) {
                return false;
            }
            before = worst;
            double[] change = change(gaps, scales, at);
            if (Vectors.length(change) < 1e-15 && worst > 1e-12 && worst < 1 && step > 3) {
                return false;
            }
            for (int c = 0; c < scales.length; c++) {
                double moved = at.applyAsDouble(free.get(c)) + change[c] * scales[c];
                values.put(free.get(c), Math.abs(moved) < NOTHING * scales[c] ? 0 : moved);
            }
        }
        return false;
    }

    private double[] change(double[] gaps, double[] scales, ToDoubleFunction<Symbol> at) {
        GramSchmidt rows = new GramSchmidt();
        double[] targets = new double[gaps.length];
        for (int r = 0; r < gaps.length; r++) {
            double[] row = new double[scales.length];
            Gradient.accumulate(residuals.get(r), 1, at, (symbol, slope) -> {
                Integer column = columns.get(symbol);
                if (column != null) {
                    row[column] = Gradient.add(row[column], slope * scales[column]);
                }
            });
            if (rows.add(row, DEPENDENT * Vectors.length(row))) {
                targets[rows.rank() - 1] = -gaps[r];
            }
        }
        return rows.shortest(targets, scales.length);
    }
}
