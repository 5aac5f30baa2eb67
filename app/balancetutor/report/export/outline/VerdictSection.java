package balancetutor.report.export.outline;

import balancetutor.lesson.Lesson;
import balancetutor.message.Diagnostic;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.report.answers.FoundResult;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.Inline;
import balancetutor.report.export.document.Section;
import balancetutor.solver.Solution;
import balancetutor.text.DiagnosticText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The end of a brief solution, which is what stays on a terminal's screen: the named results, every diagnostic, and the
 * status.
 */
record VerdictSection(
        Lesson lesson, Solution solution, Supplier<List<FoundResult>> results, Phrase status, DocumentBuilder out)
        implements Section {
    @Override
    public void write() {
        out.results(results.get());
        List<Diagnostic> diagnostics = new ArrayList<>(lesson.warnings());
        diagnostics.addAll(solution.diagnostics());
        List<List<Inline>> lines = new ArrayList<>();
        diagnostics.forEach(each -> lines.add(out.runs(new Mention.Text(DiagnosticText.of(each, out.words())))));
        lines.add(out.runs(status));
        out.callout(lines);
    }
}
