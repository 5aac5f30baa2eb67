package balancetutor.report.export.outline.steady;

import balancetutor.message.Diagnostic;
import balancetutor.message.Phrase;
import balancetutor.message.Status;
import balancetutor.report.CountTable;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.report.export.document.Section;
import balancetutor.solver.count.CountReasons;
import balancetutor.solver.count.CountRow;
import balancetutor.solver.count.FullCount;

/** The full count with the reason for each row, and one choice of values that fixes the rest. */
public record CountSection(FullCount count, DocumentBuilder out) implements Section {
    @Override
    public void write() {
        CountReasons reasons = new CountReasons(count);
        out.section("count.title");
        out.add(DocumentBuilder.withTotalLast(out.figures(CountTable.of(count))));
        for (CountRow row : count.rows()) {
            out.bullet(out.runs(
                    Phrase.of("count.explained").with("row", row.title()).with("working", reasons.of(row))));
        }
        if (out.isBrief() && count.status() != Status.SOLVED) {
            return;
        }
        out.section("count.choice-title");
        out.lead(reasons.example());
        if (!out.isBrief()) {
            count.diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .forEach(fault -> out.paragraph(DocumentElement.Role.CALLOUT, fault.message()));
        }
    }

    @Override
    public void writeBlank() {
        out.section("count.title");
        out.lead(Phrase.of("count.ask-count"));
        out.add(DocumentBuilder.withTotalLast(out.form(CountTable.of(count))));
        out.room(5);
        out.section("count.choice-title");
        out.lead(Phrase.of("count.ask-choice"));
        out.room(6);
    }
}
