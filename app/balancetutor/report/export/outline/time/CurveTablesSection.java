package balancetutor.report.export.outline.time;

import balancetutor.lesson.Lesson;
import balancetutor.message.Mention;
import balancetutor.report.Table;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.Section;
import balancetutor.report.plot.Plot;
import balancetutor.report.plot.Plots;
import balancetutor.report.time.TimeTables;
import java.util.List;

/** Replaces the plots where none can be drawn: the curves as tables at even steps, and whether each limit is kept. */
public record CurveTablesSection(Lesson lesson, TimeTables tables, DocumentBuilder out) implements Section {
    private static final int STEPS = 10;

    @Override
    public void write() {
        List<Table> curves = tables.curves(STEPS);
        if (!curves.isEmpty()) {
            out.section("transient.curves");
        }
        curves.forEach(table -> out.add(out.mixedFigures(table, 0)));
        for (int i = 0; i < lesson.plots().size(); i++) {
            if (lesson.plots().get(i).limit() != null) {
                out.callout(new Plots(lesson, tables.run(), out.words())
                        .draft(i).notes().stream()
                                .filter(note -> note.tone() != Plot.Tone.NOTICE)
                                .map(note -> out.runs(new Mention.Text(note.text())))
                                .toList());
            }
        }
    }
}
