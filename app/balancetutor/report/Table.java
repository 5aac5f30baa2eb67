package balancetutor.report;

import balancetutor.message.Mention;
import java.util.ArrayList;
import java.util.List;

/**
 * A table whose cells are {@link Mention}s, for the window and every export alike. The first cell of each row is its
 * heading.
 */
public record Table(List<Mention> header, List<List<Mention>> rows) {
    public static final Mention BLANK = new Mention.Text("");

    /** The header, then the rows. */
    public List<List<Mention>> allRows() {
        List<List<Mention>> all = new ArrayList<>(List.of(header));
        all.addAll(rows);
        return all;
    }

    /** With rows and columns exchanged. */
    public Table transposed() {
        List<List<Mention>> columns = new ArrayList<>();
        for (int c = 0; c < header.size(); c++) {
            List<Mention> column = new ArrayList<>();
            for (List<Mention> row : allRows()) {
                column.add(row.get(c));
            }
            columns.add(column);
        }
        return new Table(columns.get(0), columns.subList(1, columns.size()));
    }
}
