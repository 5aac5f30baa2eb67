package balancetutor.numerics;

import java.util.Arrays;
import java.util.Map;

/** The non-zero entries of one row of a matrix, in any order, each column at most once. */
public final class SparseRow {
    final int[] columns;
    final double[] values;

    /** Takes ownership of the arrays, and drops the entries that are zero. */
    public SparseRow(int[] columns, double[] values) {
        int kept = 0;
        for (int i = 0; i < columns.length; i++) {
            if (values[i] != 0) {
                columns[kept] = columns[i];
                values[kept++] = values[i];
            }
        }
        this.columns = kept == columns.length ? columns : Arrays.copyOf(columns, kept);
        this.values = kept == values.length ? values : Arrays.copyOf(values, kept);
    }

    /** The entries of {@code slopes} whose keys have a column. */
    public static <K> SparseRow of(Map<K, Double> slopes, Map<K, Integer> columnOf) {
        int[] columns = new int[slopes.size()];
        double[] values = new double[slopes.size()];
        int at = 0;
        for (Map.Entry<K, Double> entry : slopes.entrySet()) {
            Integer column = columnOf.get(entry.getKey());
            if (column != null) {
                columns[at] = column;
                values[at++] = entry.getValue();
            }
        }
        return new SparseRow(columns, values);
    }

    double largest() {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
