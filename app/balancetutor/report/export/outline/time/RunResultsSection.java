package balancetutor.report.export.outline.time;

import balancetutor.dynamics.Simulation;
import balancetutor.message.Phrase;
import balancetutor.message.Status;
import balancetutor.report.Table;
import balancetutor.report.answers.AskedResult;
import balancetutor.report.answers.FoundResult;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.report.export.document.Section;
import balancetutor.report.time.TimeTables;
import java.util.List;

/** The results that the lesson names, the states at the end and what leaves the reactors; or why the run stopped. */
public record RunResultsSection(TimeTables tables, DocumentBuilder out) implements Section {
    @Override
    public void write() {
        Simulation run = tables.run();
        boolean solved = run.status() == Status.SOLVED;
        if (!out.isBrief()) {
            out.section(solved ? "export.results" : "export.diagnosis");
            out.lead(Phrase.of(solved ? "transient.results-lead" : "transient.stopped"));
            run.diagnostics().forEach(finding -> out.paragraph(DocumentElement.Role.CALLOUT, finding.message()));
            out.results(FoundResult.in(run));
            quantities("transient.ends", tables.ends());
        }
        if (solved) {
            quantities("transient.outlets", tables.outlets());
        }
    }

    @Override
    public void writeBlank() {
        out.section("export.results");
        out.lead(Phrase.of("transient.ask-results"));
        out.room(10);
        out.add(out.form(
                List.of(Phrase.of("transient.result"), Phrase.of("export.value")),
                AskedResult.ofRun(tables.run().dynamics()).stream()
                        .map(AskedResult::title)
                        .toList()));
    }

    private void quantities(String title, Table table) {
        if (!table.rows().isEmpty()) {
            out.subsection(Phrase.of(title));
            new FactTables(out).quantities(table);
        }
    }
}
