package balancetutor.report.export;

import balancetutor.message.Mention;
import balancetutor.report.Table;
import balancetutor.text.Words;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Sheets as an Excel workbook. Text goes into string cells, which are never evaluated. */
final class Xlsx {
    private static final int WIDEST = 44;
    private static final int NARROWEST = 11;

    private Xlsx() {}

    static byte[] of(List<DataSheet> sheets, Words words) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Balance Tutor", null)) {
            sheets.forEach(sheet -> fill(
                    book.newWorksheet(words.plain(sheet.nameKey())),
                    sheet.table().allRows(),
                    words));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet page, List<List<Mention>> rows, Words words) {
        int columns = rows.get(0).size();
        for (int column = 0; column < columns; column++) {
            int width = NARROWEST;
            for (int row = 0; row < rows.size(); row++) {
                Mention cell = rows.get(row).get(column);
                if (cell instanceof Mention.Amount amount) {
                    page.value(row, column, amount.value());
                } else if (cell instanceof Mention.Count count) {
                    page.value(row, column, count.count());
                } else if (!cell.equals(Table.BLANK)) {
                    String text = words.plain(cell);
                    page.value(row, column, text);
                    width = Math.max(width, text.length() + 2);
                }
            }
            page.width(column, Math.min(WIDEST, width));
        }
        page.range(0, 0, 0, columns - 1).style().bold().fillColor("EEF3F8").set();
        page.freezePane(0, 1);
    }
}
