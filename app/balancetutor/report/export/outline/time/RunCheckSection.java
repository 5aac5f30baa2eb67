package balancetutor.report.export.outline.time;

import balancetutor.dynamics.Simulation;
import balancetutor.message.Phrase;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.Section;
import balancetutor.report.time.TimeClosure;

/** Each term of each balance, summed over the run. */
public record RunCheckSection(Simulation run, DocumentBuilder out) implements Section {
    @Override
    public void write() {
        out.section("export.check");
        out.lead(Phrase.of("transient.check-lead"));
        out.add(out.mixedFigures(new TimeClosure(run).table(), 5));
    }
}
