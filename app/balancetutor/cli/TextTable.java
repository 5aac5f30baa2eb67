package balancetutor.cli;

import balancetutor.message.Mention;
import balancetutor.report.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Prints tables in aligned columns. One that is too wide goes on below itself. */
final class TextTable {
    private static final int WIDTH = 110;
    private static final String GAP = "  ";

    private TextTable() {}

    /** With {@code numeric}, all columns but the first are set flush right. */
    static void print(Table table, boolean numeric, Console console) {
        List<List<Mention>> rows = new ArrayList<>(List.of(table.header()));
        rows.addAll(table.rows());
        List<List<String>> cells = rows.stream()
                .map(row -> row.stream().map(console.words()::plain).toList())
                .toList();
        int[] widths = IntStream.range(0, table.header().size())
                .map(c -> cells.stream()
                        .mapToInt(row -> row.get(c).length())
                        .max()
                        .orElse(0))
                .toArray();
        int first = 1;
        while (first < widths.length) {
            int end = first + 1;
            for (int used = widths[0] + widths[first];
                    end < widths.length && (!numeric || used + widths[end] + GAP.length() <= WIDTH);
                    end++) {
                used += widths[end] + GAP.length();
            }
            for (List<String> row : cells) {
                StringBuilder line = new StringBuilder(
                        GAP + row.get(0) + " ".repeat(widths[0] - row.get(0).length()));
                for (int c = first; c < end; c++) {
                    String padding = " ".repeat(widths[c] - row.get(c).length());
                    line.append(GAP).append(numeric ? padding + row.get(c) : row.get(c) + padding);
                }
                console.out().println(line.toString().stripTrailing());
            }
            console.out().println();
            first = end;
        }
    }
}
