package balancetutor.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Damped least-change steps towards a root (Levenberg, 1944; Marquardt, 1963). Slower than Newton's method, but it keeps
 * flows positive, copes with roots that are not isolated, and ends at the root nearest its start.
 */
final class LevenbergMarquardt {
    private static final int MAX_ITERATIONS = 80;

    private final EquationSystem system;
    private final int[] rows;
    private final int[] columns;

    LevenbergMarquardt(EquationSystem system, int[] rows, int[] columns) {
        this.system = system;
        this.rows = rows;
        this.columns = columns;
    }

    /** Moves {@code x} as close to a root as it can. With {@code keepSigns}, what should not be negative stays positive. */
    void approach(double[] x, boolean keepSigns) {
        double damping = 1e-2;
        double[] start = new double[columns.length];
        for (int iteration = 0; iteration < MAX_ITERATIONS && damping < 1e6; iteration++) {
            double[] sizes = new double[columns.length];
            for (int j = 0; j < columns.length; j++) {
                start[j] = x[columns[j]];
                sizes[j] = Math.max(
                        Math.abs(start[j]) / system.unknown(columns[j]).typical(), isBounded(j, keepSigns) ? 1e-9 : 1);
            }
            List<SparseRow> jacobian = system.jacobian(rows, columns, x);
            double[] weights = new double[rows.length];
            for (int i = 0; i < rows.length; i++) {
                SparseRow row = jacobian.get(i);
                for (int k = 0; k < row.columns.length; k++) {
                    row.values[k] *= sizes[row.columns[k]];
                }
                weights[i] = row.largest() > 0 ? 1 / row.largest() : 1;
            }
            double misfit = misfit(x, weights);
            if (!(misfit > 1e-29)) {
                return;
            }
            double[] change = change(jacobian, weights, x, Math.max(1e-9, damping * Math.min(1, Math.sqrt(misfit))));
            for (int j = 0; j < columns.length; j++) {
                double moved = start[j]
                        + change[j] * sizes[j] * system.unknown(columns[j]).typical();
                x[columns[j]] = isBounded(j, keepSigns) ? Math.max(moved, start[j] / 5) : moved;
            }
            if (misfit(x, weights) < misfit) {
                damping /= 5;
            } else {
                damping = Math.max(10 * damping, 1e-6);
                for (int j = 0; j < columns.length; j++) {
                    x[columns[j]] = start[j];
                }
            }
        }
    }

    private boolean isBounded(int j, boolean keepSigns) {
        return keepSigns && system.unknown(columns[j]).range() != Unknown.Range.ANY;
    }

    private double misfit(double[] x, double[] weights) {
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            sum += Math.pow(weights[i] * system.residual(rows[i], x), 2);
        }
        return sum;
    }

    /** Solves {@code [I, Jᵀ; J, -damping·I] (change, y) = (0, -r)}, which stays as sparse as J. */
    private double[] change(List<SparseRow> jacobian, double[] weights, double[] x, double damping) {
        int width = columns.length;
        int[][] transposed = DulmageMendelsohn.transpose(
                jacobian.stream().map(row -> row.columns).toArray(int[][]::new), width);
        double[][] transposedValues = new double[width][];
        Arrays.setAll(transposedValues, j -> new double[transposed[j].length]);
        int[] filled = new int[width];
        List<SparseRow> augmented = new ArrayList<>();
        double[] rightSide = new double[rows.length + width];
        for (int i = 0; i < rows.length; i++) {
            SparseRow row = jacobian.get(i);
            for (int k = 0; k < row.columns.length; k++) {
                row.values[k] *= weights[i];
                transposedValues[row.columns[k]][filled[row.columns[k]]++] = row.values[k];
            }
            augmented.add(withEntry(row.columns, row.values, width + i, -damping));
            rightSide[i] = -weights[i] * system.residual(rows[i], x);
        }
        for (int j = 0; j < width; j++) {
            augmented.add(
                    withEntry(Arrays.stream(transposed[j]).map(i -> width + i).toArray(), transposedValues[j], j, 1));
        }
        return new SparseLu(augmented, rightSide.length).solve(rightSide);
    }

    private static SparseRow withEntry(int[] columns, double[] values, int column, double value) {
        int[] moreColumns = Arrays.copyOf(columns, columns.length + 1);
        double[] moreValues = Arrays.copyOf(values, values.length + 1);
        moreColumns[columns.length] = column;
        moreValues[values.length] = value;
        return new SparseRow(moreColumns, moreValues);
    }
}
