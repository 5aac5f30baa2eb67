package balancetutor.numerics;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/** Residuals that should be zero, over numbered unknowns. A point is an array with a value for each unknown. */
public final class EquationSystem {
    private final List<Unknown> unknowns;
    private final Residual[] residuals;
    private final Map<Symbol, Integer> positions;
    private final int[][] incidence;
    private final boolean hasTraces;
    private final BitSet winding;

    /** Every symbol of the residuals must be among the unknowns. */
    public EquationSystem(List<Unknown> unknowns, List<Expr> residuals) {
        this(unknowns, residuals, false, new BitSet());
    }

    /**
     * @param hasTraces whether a value still matters when it is smaller than the round-off of its typical size
     * @param winding the rows that may have any shape, as a rate law may, and so are searched for every root
     */
    public EquationSystem(List<Unknown> unknowns, List<Expr> residuals, boolean hasTraces, BitSet winding) {
        this.winding = winding;
        this.hasTraces = hasTraces;
        this.unknowns = unknowns;
        this.residuals = new Residual[residuals.size()];
        positions = new HashMap<>(2 * unknowns.size());
        for (int j = 0; j < unknowns.size(); j++) {
            positions.put(unknowns.get(j).symbol(), j);
        }
        incidence = new int[residuals.size()][];
        ToIntFunction<Symbol> columnOf = this::positionOf;
        for (int i = 0; i < incidence.length; i++) {
            Expr residual = residuals.get(i);
            Polynomial polynomial = Polynomial.of(residual, columnOf);
            this.residuals[i] = polynomial != null ? polynomial : new Residual.Tree(residual, columnOf);
            incidence[i] = polynomial != null
                    ? polynomial.columns()
                    : residual.symbols().stream().mapToInt(columnOf).sorted().toArray();
        }
    }

    boolean hasTraces() {
        return hasTraces;
    }

    boolean isWinding(int row) {
        return winding.get(row);
    }

    public int width() {
        return unknowns.size();
    }

    public int height() {
        return residuals.length;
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
        return residuals[row].value(x);
    }

    /** The size of the row's terms, against which its residual is judged. */
    public double magnitude(int row, double[] x) {
        return residuals[row].magnitude(x);
    }

    public boolean holds(int row, double[] x, double tolerance) {
        double residual = residual(row, x);
        return residual == 0 || (Double.isFinite(residual) && Math.abs(residual) <= tolerance * magnitude(row, x));
    }

    /** Those of the rows that are structurally overdetermined: together they have more equations than unknowns. */
    public BitSet overdetermined(int[] rows) {
        int[][] own = Arrays.stream(rows).mapToObj(this::columnsOf).toArray(int[][]::new);
        BitSet over = new BitSet();
        for (int i : DulmageMendelsohn.of(own, width()).overdetermined().rows()) {
            over.set(rows[i]);
        }
        return over;
    }

    int[] columnsOf(int row) {
        return incidence[row];
    }

    /** The derivatives of these rows by these columns (in rising order), each times its column's typical size. */
    public List<SparseRow> jacobian(int[] rows, int[] columns, double[] x) {

        List<SparseRow> jacobian = new ArrayList<>(rows.length);
        for (int row : rows) {
            int[] present = incidence[row];
            double[] slopes = residuals[row].slopes(present, x);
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
        return residuals[row].isLinear(varies);
    }
}
