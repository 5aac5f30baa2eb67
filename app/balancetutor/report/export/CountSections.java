package balancetutor.report.export;

import balancetutor.message.Diagnostic;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.report.CountTable;
import balancetutor.report.Table;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.solver.count.CountReasons;
import balancetutor.solver.count.CountRow;
import balancetutor.solver.count.FullCount;
import java.util.List;

/** The full count in a handout: worked, or with room to write. */
record CountSections(FullCount count, DocumentBuilder out) {
    static DataSheet sheet(FullCount count, boolean blank) {
        Table table = CountTable.of(count);
        // A cell that began with a sign would be taken for a formula.
        return new DataSheet(
                "count.title",
                new Table(
                        table.header(),
                        count.rows().stream()
                                .map(row ->
                                        List.of(row.title(), blank ? Table.BLANK : new Mention.Count(count.of(row))))
                                .toList()));
    }

    /** For an answer key, a row to a variant. */
    static List<Mention> answers(FullCount count) {
        return List.of(
                new Mention.Count(count.total(1)),
                new Mention.Count(count.total(-1)),
                new Mention.Count(count.of(CountRow.LEFT)));
    }

    void worked() {
        CountReasons reasons = new CountReasons(count);
        out.section("count.title");
        out.add(DocumentBuilder.withTotalLast(out.figures(CountTable.of(count))));
        for (CountRow row : count.rows()) {
            out.bullet(out.runs(
                    Phrase.of("count.explained").with("row", row.title()).with("working", reasons.of(row))));
        }
        out.section("count.choice-title");
        out.lead(reasons.example());
        count.diagnostics().stream()
                .filter(Diagnostic::isError)
                .forEach(fault -> out.paragraph(DocumentElement.Role.CALLOUT, fault.message()));
    }

    void blank() {
        out.section("count.title");
        out.lead(Phrase.of("count.ask-count"));
        out.add(DocumentBuilder.withTotalLast(out.form(CountTable.of(count))));
        out.add(new DocumentElement.Room(5));
        out.section("count.choice-title");
        out.lead(Phrase.of("count.ask-choice"));
        out.add(new DocumentElement.Room(6));
    }
}
