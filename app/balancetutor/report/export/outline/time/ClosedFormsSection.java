package balancetutor.report.export.outline.time;

import balancetutor.dynamics.Simulation;
import balancetutor.dynamics.TransientProblem;
import balancetutor.dynamics.closed.ClosedForm;
import balancetutor.dynamics.closed.ClosedForms;
import balancetutor.dynamics.closed.IntegrationLine;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.report.export.document.DocumentTable;
import balancetutor.report.export.document.Inline;
import balancetutor.report.export.document.Section;
import balancetutor.report.time.TimeTables;
import java.util.List;

/** The integration of each balance that separates or is linear, and how the results follow from the closed forms. */
public record ClosedFormsSection(Simulation run, DocumentBuilder out) implements Section {
    @Override
    public void write() {
        ClosedForms closed = new ClosedForms(run);
        List<ClosedForm> main = closed.main();
        if (main.isEmpty()) {
            return;
        }
        out.section("integration.title");
        for (ClosedForm form : main) {
            out.subsection(form.title());
            out.explain(form.method());
            table(form.lines());
            out.lead(form.result().caption());
            result(form);
        }
        List<ClosedForm> others =
                closed.all().stream().filter(form -> !main.contains(form)).toList();
        if (!others.isEmpty()) {
            out.subsection(Phrase.of("integration.others"));
            others.forEach(this::result);
        }
        for (TransientProblem.Sought sought : run.dynamics().description().sought()) {
            closed.workingOf(sought)
                    .filter(working -> !working.lines().isEmpty())
                    .ifPresent(working -> {
                        out.subsection(TimeTables.labelOf(sought.find()));
                        table(working.lines());
                    });
        }
    }

    private void result(ClosedForm form) {
        out.callout(List.of(out.runs(new Mention.OfEquation(form.result().equation()), Inline.Style.RESULT)));
        out.paragraph(DocumentElement.Role.NOTE, form.validity(run.dynamics()));
    }

    private void table(List<IntegrationLine> lines) {
        out.add(new DocumentTable(
                DocumentTable.Kind.EQUATIONS,
                List.of(),
                lines.stream()
                        .map(line -> new DocumentTable.Line(
                                DocumentTable.Rule.LIGHT,
                                List.of(
                                        out.runs(line.caption(), Inline.Style.SOFT),
                                        out.runs(new Mention.OfEquation(line.equation())))))
                        .toList()));
    }

    /** Whether a balance separates shows in the problem, and gives no answer away. */
    @Override
    public void writeBlank() {
        if (!new ClosedForms(run).all().isEmpty()) {
            out.section("integration.title");
            out.lead(Phrase.of("integration.ask"));
            out.room(8);
        }
    }
}
