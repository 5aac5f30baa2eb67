package balancetutor.report;

import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.solver.count.CountRow;
import balancetutor.solver.count.FullCount;
import java.util.List;

/** The full count as a table. */
public final class CountTable {
    private CountTable() {}

    public static Table of(FullCount count) {
        return new Table(
                List.of(Table.BLANK, Phrase.of("count.number")),
                count.rows().stream()
                        .map(row -> List.<Mention>of(signed(row), new Mention.Count(count.of(row))))
                        .toList());
    }

    /** A row's title after the sign that it is taken with. */
    public static Phrase signed(CountRow row) {
        return Phrase.of("count.signed").with("sign", signOf(row)).with("row", row.title());
    }

    public static String signOf(CountRow row) {
        if (row.sign() > 0) {
            return "+";
        }
        return row.sign() < 0 ? "−" : "=";
    }
}
