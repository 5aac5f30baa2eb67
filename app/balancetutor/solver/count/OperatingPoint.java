package balancetutor.solver.count;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.numerics.Vectors;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * A generic point at which the restrictions hold, where their gradients show which depend on which. Its values are
 * never shown, since the enthalpies behind them are made up.
 */
final class OperatingPoint implements ToDoubleFunction<Symbol> {
    private static final int MOST_STEPS = 40;
    private static final double HOLDS = 1e-13;
    private static final double NEGLIGIBLE = 1e-9;

    /**
     * Makes flows and fractions move much less readily than conditions. Otherwise an energy balance could be met by
     * letting the flows vanish.
     */
    private static final double STIFF = 1e-3;

    private final Map<Symbol, Integer> columns = new LinkedHashMap<>();
    private final double[] values;
    private final double[] sizes;
    private final double[] mobilities;

    OperatingPoint(Map<Symbol, Double> start, ToDoubleFunction<Symbol> size) {
        start.keySet().forEach(symbol -> columns.put(symbol, columns.size()));
        values = start.values().stream().mapToDouble(Double::doubleValue).toArray();
        sizes = start.keySet().stream().mapToDouble(size).toArray();
        mobilities = start.keySet().stream()
                .mapToDouble(symbol -> Quantity.isCondition(symbol) ? 1 : STIFF)
                .toArray();
    }

    @Override
    public double applyAsDouble(Symbol symbol) {
        return values[requireNonNull(columns.get(symbol), symbol.name())];
    }

    boolean has(Symbol symbol) {
        return columns.containsKey(symbol);
    }

    Map<Symbol, Double> slopes(Expr expr) {
        Map<Symbol, Double> slopes = Gradient.of(expr, this);
        slopes.replaceAll((symbol, slope) -> slope * sizes[requireNonNull(columns.get(symbol))]);
        return slopes;
    }

    boolean meets(Expr residual, double tolerance) {
        return Math.abs(residual.evaluate(this)) <= tolerance * residual.magnitude(this);
    }

    /**
     * Moves the point as little as possible to meet these restrictions, by Newton steps of least norm. Dependent
     * restrictions are skipped.
     */
    void settle(List<Restriction> restrictions) {
        for (int i = 0; i < MOST_STEPS; i++) {
            double[] step = step(restrictions);
            double longest = Arrays.stream(step).map(Math::abs).max().orElse(0);
            if (!(longest > HOLDS) || Double.isInfinite(longest)) {
                break;
            }
            for (int j = 0; j < values.length; j++) {
                values[j] += step[j] * sizes[j] / Math.max(1, longest / 2);
            }
        }
        for (int j = 0; j < values.length; j++) {
            values[j] = Math.abs(values[j]) < 100 * HOLDS * sizes[j] ? 0 : values[j];
        }
    }

    /** Each row adds a move at right angles to the rows before it, which therefore stay met. */
    private double[] step(List<Restriction> restrictions) {
        double[] step = new double[values.length];
        List<double[]> directions = new ArrayList<>();
        for (Restriction restriction : restrictions) {
            double[] row = new double[values.length];
            slopes(restriction.residual()).forEach((symbol, slope) -> row[requireNonNull(columns.get(symbol))] = slope);
            Arrays.setAll(row, j -> row[j] * mobilities[j]);
            double[] own = row.clone();
            directions.forEach(direction -> Vectors.addTo(own, -Vectors.dot(own, direction), direction));
            double length = Vectors.length(own);
            if (length > NEGLIGIBLE * Vectors.length(row)) {
                Arrays.setAll(own, j -> own[j] / length);
                Vectors.addTo(step, -(restriction.residual().evaluate(this) + Vectors.dot(row, step)) / length, own);
                directions.add(own);
            }
        }
        Arrays.setAll(step, j -> step[j] * mobilities[j]);
        return step;
    }
}
