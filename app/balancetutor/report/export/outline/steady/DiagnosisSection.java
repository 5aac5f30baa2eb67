package balancetutor.report.export.outline.steady;

import balancetutor.message.Phrase;
import balancetutor.message.Status;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.report.export.document.Section;
import balancetutor.solver.Solution;

/** The solver's warnings; or why there is no solution, with the streams as far as the balances give them. */
public record DiagnosisSection(Solution solution, DocumentBuilder out) implements Section {
    @Override
    public void write() {
        if (!solution.isSolved()) {
            out.section("export.diagnosis");
            out.lead(Phrase.of("export.status." + solution.status().code()));
        }
        solution.diagnostics().forEach(finding -> out.paragraph(DocumentElement.Role.CALLOUT, finding.message()));
        if (!solution.isSolved()
                && solution.status() != Status.INCONSISTENT
                && solution.values().hasPoint()) {
            out.lead(Phrase.of("export.partial-results"));
            new ResultsSection(solution, out).streams(solution.problem().flow());
        }
    }
}
