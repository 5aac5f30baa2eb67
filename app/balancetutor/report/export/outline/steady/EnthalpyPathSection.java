package balancetutor.report.export.outline.steady;

import balancetutor.message.Phrase;
import balancetutor.report.VolumeTitles;
import balancetutor.report.energy.EnthalpyPath;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.report.export.document.Section;
import balancetutor.report.export.picture.EnthalpyPathPicture;
import balancetutor.solver.Solution;
import java.util.List;

/** The enthalpy path of each control volume with an energy balance, as a diagram and a table. */
public record EnthalpyPathSection(Solution solution, DocumentBuilder out) implements Section {
    /** A larger plant has only its overall path drawn. */
    private static final int MOST_DRAWN = 6;

    @Override
    public void write() {
        if (!solution.values().hasPoint()) {
            return;
        }
        List<EnthalpyPath> paths = EnthalpyPath.allOf(solution);
        if (paths.size() > MOST_DRAWN && !out.isBrief()) {
            paths = paths.stream().filter(path -> path.volume().isGlobal()).toList();
        }
        if (!paths.isEmpty()) {
            out.section("thermal.path");
            out.explain(Phrase.of("thermal.path-about"));
        }
        for (EnthalpyPath path : paths) {
            out.subsection(VolumeTitles.of(path.volume()));
            if (!out.isBrief()) {
                Phrase title = Phrase.of("thermal.path-of")
                        .withVolume("volume", path.volume().id());
                out.add(new DocumentElement.Figure(
                        EnthalpyPathPicture.of(path, out.words()), out.words().plain(title), out.runs(title)));
            }
            out.add(DocumentBuilder.withTotalLast(out.figures(path.table())));
            path.note().ifPresent(note -> out.paragraph(DocumentElement.Role.NOTE, note));
        }
    }

    @Override
    public void writeBlank() {
        if (solution.problem().looksUpEnthalpies()) {
            out.section("thermal.path");
            out.lead(Phrase.of("thermal.ask-path"));
            out.room(8);
        }
    }
}
