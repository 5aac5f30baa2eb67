package balancetutor.report.export.outline.steady;

import balancetutor.message.Phrase;
import balancetutor.method.FreedomColumn;
import balancetutor.model.Model;
import balancetutor.model.ScaleData;
import balancetutor.report.SolutionTables;
import balancetutor.report.VolumeTitles;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.report.export.document.Section;
import java.util.List;

/** The degrees-of-freedom table. */
public record FreedomSection(Model model, List<FreedomColumn> columns, DocumentBuilder out) implements Section {
    @Override
    public void write() {
        out.section("export.freedom");
        if (!out.isBrief()) {
            Phrase lead = Phrase.of(
                    columns.get(0).rows().contains(FreedomColumn.Row.UNKNOWNS)
                            ? "unknowns.export.freedom"
                            : "export.freedom-lead");
            out.lead(ScaleData.settersIn(model).isEmpty() ? lead.then(Phrase.of("export.freedom-basis")) : lead);
        }
        out.add(DocumentBuilder.withTotalLast(out.figures(SolutionTables.freedom(columns))));
        if (!out.isBrief()) {
            explainColumns();
        }
    }

    private void explainColumns() {
        VolumeTitles.explanation(columns.stream().map(FreedomColumn::volume).toList())
                .ifPresent(about -> out.paragraph(DocumentElement.Role.NOTE, about));
    }

    @Override
    public void writeBlank() {
        out.section("export.freedom");
        out.lead(Phrase.of("export.ask-freedom"));
        out.add(DocumentBuilder.withTotalLast(out.form(SolutionTables.freedom(columns))));
        explainColumns();
        out.room(2);
    }
}
