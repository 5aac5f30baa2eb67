package balancetutor.numerics;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;

/** Residuals that should be zero, over numbered unknowns. A point is an array with a value for each unknown. */
public final class EquationSystem {
    private final List<Unknown> unknowns;
    private final List<Expr> residuals;
    private final Map<Symbol, Integer> positions;
    private final int[][] incidence;

    /** Every symbol of the residuals must be among the unknowns. */
    public EquationSystem(List<Unknown> unknowns, List<Expr> residuals) {
        this.unknowns = unknowns;
        this.residuals = residuals;
        positions = new HashMap<>(2 * unknowns.size());
        for (int j = 0; j < unknowns.size(); j++) {
            positions.put(unknowns.get(j).symbol(), j);
        }
        incidence = new int[residuals.size()][];
        for (int i = 0; i < incidence.length; i++) {
            Set<Symbol> symbols = residuals.get(i).symbols();
            incidence[i] = new int[symbols.size()];
            int k = 0;
            for (Symbol symbol : symbols) {
                incidence[i][k++] = positionOf(symbol);
            }
            Arrays.sort(incidence[i]);
        }
    }

    public int width() {
        return unknowns.size();
    }

    public int height() {
        return residuals.size();
    }

    public Unknown unknown(int column) {
        return unknowns.get(column);
    }

    public int positionOf(Symbol symbol) {
        Integer position = positions.get(symbol);
        if (position == null) {
            throw new IllegalArgumentException(symbol + " is not an unknown of this system");
        }
        return position;
    }

    /** A view of the point by symbol; it follows changes to the array. */
    public ToDoubleFunction<Symbol> at(double[] x) {
        return symbol -> x[positionOf(symbol)];
    }

    public double residual(int row, double[] x) {
        return residuals.get(row).evaluate(at(x));
    }

    /** The size of the row's terms, which its residual is small or large against. */
    public double magnitude(int row, double[] x) {
        return residuals.get(row).magnitude(at(x));
    }

    public boolean holds(int row, double[] x, double tolerance) {
        double residual = residual(row, x);
        return residual == 0 || (Double.isFinite(residual) && Math.abs(residual) <= tolerance * magnitude(row, x));
    }

    int[] columnsOf(int row) {
        return incidence[row];
    }

    /** The derivatives of these rows by these columns (in rising order), each times its column's typical size. */
    public List<SparseRow> jacobian(int[] rows, int[] columns, double[] x) {
        ToDoubleFunction<Symbol> point = at(x);
        List<SparseRow> jacobian = new ArrayList<>(rows.length);
        for (int row : rows) {
            int[] present = incidence[row];
            double[] slopes = new double[present.length];
            Gradient.accumulate(residuals.get(row), 1, point, (symbol, slope) -> {
                int k = Arrays.binarySearch(present, positionOf(symbol));
                slopes[k] = Gradient.add(slopes[k], slope);
            });
            int[] local = new int[present.length];
            for (int k = 0; k < present.length; k++) {
                local[k] = columns.length == width() ? present[k] : Arrays.binarySearch(columns, present[k]);
                slopes[k] = local[k] < 0 || !Double.isFinite(slopes[k])
                        ? 0
                        : slopes[k] * unknown(present[k]).typical();
            }
            jacobian.add(new SparseRow(local, slopes));
        }
        return jacobian;
    }

    /** Whether the row is linear in the columns that {@code varies} accepts. */
    boolean isLinear(int row, IntPredicate varies) {
        return residuals.get(row).degreeIn(symbol -> varies.test(positionOf(symbol))) <= 1;
    }
}
