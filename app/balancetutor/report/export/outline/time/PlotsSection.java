package balancetutor.report.export.outline.time;

import balancetutor.dynamics.Simulation;
import balancetutor.lesson.Lesson;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.report.export.document.Section;
import balancetutor.report.export.picture.GraphPaper;
import balancetutor.report.export.picture.PlotPicture;
import balancetutor.report.plot.Plot;
import balancetutor.report.plot.Plots;
import java.util.List;

/** The plots of a run, each with its notes. */
public record PlotsSection(Lesson lesson, Simulation run, DocumentBuilder out) implements Section {
    /** Three such plots fit on a page. */
    private static final double PLOT_WIDTH = 680;

    private static final double PLOT_HEIGHT = 255;

    @Override
    public void write() {
        List<Plot> plots = new Plots(lesson, run, out.words()).all();
        if (!plots.isEmpty()) {
            out.section("transient.curves");
        }
        for (Plot plot : plots) {
            out.subsection(new Mention.Text(plot.title()));
            out.add(new DocumentElement.Figure(
                    PlotPicture.of(plot, out.words(), PLOT_WIDTH, PLOT_HEIGHT), plot.title(), List.of()));
            // The diagnosis has said why a run stopped.
            out.callout(plot.notes().stream()
                    .filter(note -> run.stop().isEmpty() || note.tone() != Plot.Tone.NOTICE)
                    .map(note -> out.runs(new Mention.Text(note.text())))
                    .toList());
        }
    }

    @Override
    public void writeBlank() {
        out.section("transient.curves");
        out.lead(Phrase.of("transient.ask-curves"));
        out.add(new DocumentElement.Figure(
                GraphPaper.picture(), out.words().plain("transient.graph-paper"), List.of()));
    }
}
