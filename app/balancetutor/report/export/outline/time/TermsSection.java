package balancetutor.report.export.outline.time;

import balancetutor.message.Phrase;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.DocumentTable;
import balancetutor.report.export.document.Inline;
import balancetutor.report.export.document.Section;
import balancetutor.report.time.TimeTables;

/** Which terms of the general balance apply to each unit. */
public record TermsSection(TimeTables tables, DocumentBuilder out) implements Section {
    @Override
    public void write() {
        out.section("transient.terms");
        out.lead(Phrase.of("transient.terms-lead"));
        out.add(out.grid(
                tables.terms(),
                DocumentTable.Kind.TEXT,
                cell -> out.runs(
                        cell, cell.equals(Phrase.of("transient.yes")) ? Inline.Style.RESULT : Inline.Style.SOFT)));
    }

    @Override
    public void writeBlank() {
        out.section("transient.terms");
        out.lead(Phrase.of("transient.ask-terms"));
        out.add(out.form(tables.terms()));
    }
}
