package balancetutor.numerics;

import java.util.Arrays;

/**
 * A maximum matching of rows to columns, by augmenting paths with a look-ahead (Duff's MC21). The search keeps its own
 * stack, since a path may be as long as the plant.
 */
final class Matching {
    final int[] columnOfRow;
    final int[] rowOfColumn;

    Matching(int[][] rows, int width) {
        columnOfRow = new int[rows.length];
        rowOfColumn = new int[width];
        Arrays.fill(columnOfRow, -1);
        Arrays.fill(rowOfColumn, -1);
        int[] lookedAhead = new int[rows.length];
        // Searches of one phase share their marks (Pothen and Fan), so that a phase is linear in the entries.
        boolean grew = true;
        while (grew) {
            grew = false;
            boolean[] visited = new boolean[width];
            int[] tried = new int[rows.length];
            for (int row = 0; row < rows.length; row++) {
                grew |= columnOfRow[row] < 0 && augment(row, rows, lookedAhead, visited, tried);
            }
        }
    }

    private boolean augment(int start, int[][] rows, int[] lookedAhead, boolean[] visited, int[] tried) {
        IntList path = new IntList();
        path.add(start);
        while (path.size() > 0) {
            int row = path.get(path.size() - 1);
            while (lookedAhead[row] < rows[row].length) {
                int column = rows[row][lookedAhead[row]++];
                if (rowOfColumn[column] < 0) {
                    flip(path, column);
                    return true;
                }
            }
            if (tried[row] == rows[row].length) {
                path.pop();
            } else {
                int column = rows[row][tried[row]++];
                if (!visited[column] && rowOfColumn[column] != row) {
                    visited[column] = true;
                    path.add(rowOfColumn[column]);
                }
            }
        }
        return false;
    }

    private void flip(IntList path, int freeColumn) {
        int column = freeColumn;
        while (path.size() > 0) {
            int row = path.pop();
            int released = columnOfRow[row];
            columnOfRow[row] = column;
            rowOfColumn[column] = row;
            column = released;
        }
    }
}
