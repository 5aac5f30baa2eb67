package balancetutor.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Rank-revealing Gaussian elimination of a sparse matrix of any shape, with Markowitz's order and threshold pivoting (Duff,
 * Erisman and Reid, <i>Direct Methods for Sparse Matrices</i>). Close to linear in cost on flowsheets.
 *
 * <p>An entry counts as zero when it is what is left of a cancellation, never because it is small: a trace of 1e-9 keeps
 * its pivot.
 */
public final class SparseLu {
    private static final double PIVOT_THRESHOLD = 0.1;
    private static final double CANCELLED = 1e-11;

    /** The most by which earlier cancellations in an entry may widen the test for zero. */
    private static final double LONGEST_MEMORY = 1e3;

    private final int width;
    private final Row[] rows;
    private final double[] rowScale;
    private final IntList[] rowsOfColumn;
    private final int[] liveCount;
    private final boolean[] pivotedColumn;
    private final int[] slot;
    private final IntList pivotRows = new IntList();
    private final IntList pivotColumns = new IntList();
    private final IntList singletons = new IntList();
    private final PriorityQueue<Long> shortColumns = new PriorityQueue<>();
    private final List<Subtraction> subtractions = new ArrayList<>();

    private record Subtraction(int target, int source, double multiple) {}

    private static final class Row {
        int[] columns;
        double[] values;
        double[] magnitudes;
        int size;
        boolean pivoted;

        Row(SparseRow row, double scale) {
            size = row.columns.length;
            columns = row.columns.clone();
            values = new double[size];
            magnitudes = new double[size];
            for (int k = 0; k < size; k++) {
                values[k] = row.values[k] * scale;
                magnitudes[k] = Math.abs(values[k]);
            }
        }

        int find(int column) {
            for (int k = 0; k < size; k++) {
                if (columns[k] == column) {
                    return k;
                }
            }
            return -1;
        }

        int append(int column) {
            if (size == columns.length) {
                columns = Arrays.copyOf(columns, 2 * size);
                values = Arrays.copyOf(values, 2 * size);
                magnitudes = Arrays.copyOf(magnitudes, 2 * size);
            }
            columns[size] = column;
            values[size] = 0;
            magnitudes[size] = 0;
            return size++;
        }
    }

    public SparseLu(List<SparseRow> matrix, int width) {
        this(matrix, width, row -> matrix.get(row).largest());
    }

    /** @param sizes what each row is divided by before rows compete for a pivot */
    SparseLu(List<SparseRow> matrix, int width, IntToDoubleFunction sizes) {
        this.width = width;
        rows = new Row[matrix.size()];
        rowScale = new double[rows.length];
        rowsOfColumn = new IntList[width];
        liveCount = new int[width];
        pivotedColumn = new boolean[width];
        slot = new int[width];
        Arrays.fill(slot, -1);
        for (int j = 0; j < width; j++) {
            rowsOfColumn[j] = new IntList();
        }
        for (int i = 0; i < rows.length; i++) {
            double size = sizes.applyAsDouble(i);
            rowScale[i] = size > 0 ? Math.scalb(1.0, -Math.getExponent(size)) : 1;
            rows[i] = new Row(matrix.get(i), rowScale[i]);
            for (int column : rows[i].columns) {
                rowsOfColumn[column].add(i);
                liveCount[column]++;
            }
            if (rows[i].size == 1) {
                singletons.add(i);
            }
        }
        for (int j = 0; j < width; j++) {
            offer(j);
        }
        eliminate();
    }

    public int rank() {
        return pivotRows.size();
    }

    /** Rows that are combinations of the others. Which of a dependent set is named is a matter of pivoting. */
    public int[] dependentRows() {
        return IntStream.range(0, rows.length).filter(this::isDependent).toArray();
    }

    public boolean isDependent(int row) {
        return !rows[row].pivoted;
    }

    /** Columns that no row fixes. */
    public int[] freeColumns() {
        return IntStream.range(0, width).filter(this::isFree).toArray();
    }

    public boolean isFree(int column) {
        return !pivotedColumn[column];
    }

    /** The solution of the independent rows in which the free columns are 0. */
    public double[] solve(double[] rightSide) {
        double[] reduced = new double[rows.length];
        for (int i = 0; i < reduced.length; i++) {
            reduced[i] = rightSide[i] * rowScale[i];
        }
        for (Subtraction step : subtractions) {
            reduced[step.target] -= step.multiple * reduced[step.source];
        }
        return substituteBack(reduced, new double[width], 0);
    }

    /** The vector that the matrix maps to zero and that has the values of {@code free} in the free columns. */
    public double[] nullVector(double[] free) {
        return substituteBack(new double[rows.length], free.clone(), 100 * CANCELLED);
    }

    /** The weights by which the rows add up to zero, with 1 on this dependent row and 0 on the other such rows. */
    public double[] dependence(int dependentRow) {
        double[] weights = new double[rows.length];
        double[] magnitudes = new double[rows.length];
        weights[dependentRow] = 1 / rowScale[dependentRow];
        for (int s = subtractions.size() - 1; s >= 0; s--) {
            Subtraction step = subtractions.get(s);
            double change = step.multiple * weights[step.target];
            if (change != 0) {
                magnitudes[step.source] += Math.abs(change);
                double weight = weights[step.source] - change;
                weights[step.source] = Math.abs(weight) <= 100 * CANCELLED * magnitudes[step.source] ? 0 : weight;
            }
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] *= rowScale[i];
        }
        return weights;
    }

    private double[] substituteBack(double[] reduced, double[] x, double cancelled) {
        for (int p = pivotRows.size() - 1; p >= 0; p--) {
            Row row = rows[pivotRows.get(p)];
            int column = pivotColumns.get(p);
            double sum = reduced[pivotRows.get(p)];
            double magnitude = 0;
            double pivot = 1;
            for (int k = 0; k < row.size; k++) {
                if (row.columns[k] == column) {
                    pivot = row.values[k];
                } else {
                    double term = row.values[k] * x[row.columns[k]];
                    sum -= term;
                    magnitude += Math.abs(term);
                }
            }
            x[column] = Math.abs(sum) <= cancelled * magnitude ? 0 : sum / pivot;
        }
        return x;
    }

    private void eliminate() {
        int nextSingleton = 0;
        while (nextSingleton < singletons.size() || !shortColumns.isEmpty()) {
            if (nextSingleton < singletons.size()) {
                int i = singletons.get(nextSingleton++);
                Row row = rows[i];
                // A single entry left by near-cancellation may mean a nearly dependent row, so it must pass the usual
                // pivot test.
                if (!row.pivoted && row.size == 1 && Math.abs(row.values[0]) >= PIVOT_THRESHOLD * row.magnitudes[0]) {
                    pivot(i, row.columns[0]);
                }
            } else {
                long entry = shortColumns.remove();
                int column = (int) entry;
                if (!pivotedColumn[column] && liveCount[column] == entry >> 32) {
                    pivot(bestRow(column), column);
                }
            }
        }
    }

    private int bestRow(int column) {
        IntList candidates = rowsOfColumn[column];
        double[] sizes = new double[candidates.size()];
        double largest = 0;
        for (int c = 0; c < sizes.length; c++) {
            Row row = rows[candidates.get(c)];
            int k = row.pivoted ? -1 : row.find(column);
            sizes[c] = k < 0 ? -1 : Math.abs(row.values[k]);
            largest = Math.max(largest, sizes[c]);
        }
        int best = -1;
        for (int c = 0; c < sizes.length; c++) {
            if (!(sizes[c] < PIVOT_THRESHOLD * largest) && sizes[c] != -1) {
                int longer = best < 0 ? -1 : rows[candidates.get(c)].size - rows[candidates.get(best)].size;
                best = longer < 0 || (longer == 0 && sizes[c] > sizes[best]) ? c : best;
            }
        }
        return candidates.get(best);
    }

    private void pivot(int source, int column) {
        Row pivotRow = rows[source];
        pivotRow.pivoted = true;
        pivotedColumn[column] = true;
        pivotRows.add(source);
        pivotColumns.add(column);
        double pivot = pivotRow.values[pivotRow.find(column)];
        IntList targets = rowsOfColumn[column];
        for (int t = 0; t < targets.size(); t++) {
            int target = targets.get(t);
            int k = rows[target].pivoted ? -1 : rows[target].find(column);
            if (k >= 0) {
                double multiple = rows[target].values[k] / pivot;
                subtractions.add(new Subtraction(target, source, multiple));
                subtract(target, pivotRow, column, multiple, rows[target].magnitudes[k] / Math.abs(pivot));
            }
        }
        for (int k = 0; k < pivotRow.size; k++) {
            liveCount[pivotRow.columns[k]]--;
            offer(pivotRow.columns[k]);
        }
    }

    private void subtract(int target, Row source, int pivotColumn, double multiple, double multipleMagnitude) {
        Row row = rows[target];
        for (int k = 0; k < row.size; k++) {
            slot[row.columns[k]] = k;
        }
        for (int s = 0; s < source.size; s++) {
            int column = source.columns[s];
            int k = slot[column];
            if (k < 0) {
                k = row.append(column);
                rowsOfColumn[column].add(target);
                liveCount[column]++;
            }
            double change = multiple * source.values[s];
            double history = Math.max(
                    row.magnitudes[k],
                    Math.max(
                            multipleMagnitude * Math.abs(source.values[s]), Math.abs(multiple) * source.magnitudes[s]));
            row.magnitudes[k] = Math.min(history, LONGEST_MEMORY * Math.max(Math.abs(row.values[k]), Math.abs(change)));
            row.values[k] = column == pivotColumn ? 0 : row.values[k] - change;
        }
        int kept = 0;
        for (int k = 0; k < row.size; k++) {
            slot[row.columns[k]] = -1;
            if (Math.abs(row.values[k]) > CANCELLED * row.magnitudes[k]) {
                row.columns[kept] = row.columns[k];
                row.values[kept] = row.values[k];
                row.magnitudes[kept++] = row.magnitudes[k];
            } else {
                liveCount[row.columns[k]]--;
                offer(row.columns[k]);
            }
        }
        row.size = kept;
        if (kept == 1) {
            singletons.add(target);
        }
    }

    private void offer(int column) {
        if (!pivotedColumn[column] && liveCount[column] > 0) {
            shortColumns.add((long) liveCount[column] << 32 | column);
        }
    }
}
