package balancetutor.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The structure of a system from which unknowns occur in which equations alone (Dulmage and Mendelsohn, 1958): a part
 * with too many equations, square blocks in an order in which they can be solved, and a part with too few. The parts are
 * the same whatever the order of rows and columns.
 */
public record DulmageMendelsohn(Part overdetermined, List<Part> blocks, Part underdetermined) {
    /** Rows and columns, each in rising order. */
    public record Part(int[] rows, int[] columns) {}

    /** Decomposes the system whose row {@code i} holds the columns {@code rows[i]}. */
    public static DulmageMendelsohn of(int[][] rows, int width) {
        Matching matching = new Matching(rows, width);
        Part over = reached(rows, matching.columnOfRow, matching.rowOfColumn);
        Part transposed = reached(transpose(rows, width), matching.rowOfColumn, matching.columnOfRow);
        Part under = new Part(transposed.columns, transposed.rows);

        boolean[] outside = new boolean[rows.length];
        for (Part part : List.of(over, under)) {
            for (int row : part.rows) {
                outside[row] = true;
            }
        }
        int[][] needs = new int[rows.length][];
        for (int row = 0; row < rows.length; row++) {
            needs[row] = new int[outside[row] ? 0 : rows[row].length];
            for (int k = 0; k < needs[row].length; k++) {
                needs[row][k] = matching.rowOfColumn[rows[row][k]];
            }
        }
        List<Part> blocks = new ArrayList<>();
        for (int[] component : StrongComponents.of(needs)) {
            if (!outside[component[0]]) {
                int[] columns = new int[component.length];
                for (int k = 0; k < columns.length; k++) {
                    columns[k] = matching.columnOfRow[component[k]];
                }
                Arrays.sort(columns);
                blocks.add(new Part(component, columns));
            }
        }
        return new DulmageMendelsohn(over, blocks, under);
    }

    /** All that alternating paths reach from the unmatched rows. */
    private static Part reached(int[][] rows, int[] columnOfRow, int[] rowOfColumn) {
        IntList foundRows = new IntList();
        BitSet foundColumns = new BitSet();
        for (int row = 0; row < rows.length; row++) {
            if (columnOfRow[row] < 0) {
                foundRows.add(row);
            }
        }
        for (int next = 0; next < foundRows.size(); next++) {
            for (int column : rows[foundRows.get(next)]) {
                if (!foundColumns.get(column)) {
                    foundColumns.set(column);
                    foundRows.add(rowOfColumn[column]);
                }
            }
        }
        int[] sorted = foundRows.toArray();
        Arrays.sort(sorted);
        return new Part(sorted, foundColumns.stream().toArray());
    }

    static int[][] transpose(int[][] rows, int width) {
        int[] counts = new int[width];
        for (int[] row : rows) {
            for (int column : row) {
                counts[column]++;
            }
        }
        int[][] columns = new int[width][];
        for (int column = 0; column < width; column++) {
            columns[column] = new int[counts[column]];
        }
        for (int row = rows.length - 1; row >= 0; row--) {
            for (int column : rows[row]) {
                columns[column][--counts[column]] = row;
            }
        }
        return columns;
    }
}
