package balancetutor.report.export.outline.time;

import balancetutor.message.Phrase;
import balancetutor.report.Table;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.Section;
import balancetutor.report.time.TimeTables;
import java.util.Optional;

/** Where the vessels come to rest, or that they never do. */
public record SteadyStateSection(TimeTables tables, DocumentBuilder out) implements Section {
    @Override
    public void write() {
        if (!tables.hasVessels()) {
            return;
        }
        Optional<Table> steady = tables.steady();
        if (steady.isPresent()) {
            out.section("transient.steady");
            out.explain(Phrase.of("transient.steady-lead"));
            new FactTables(out).quantities(steady.get());
        } else if (!out.isBrief()) {
            out.section("transient.steady");
            out.lead(Phrase.of("transient.no-steady"));
        }
    }

    @Override
    public void writeBlank() {
        if (tables.hasVessels()) {
            out.section("transient.steady");
            out.lead(Phrase.of("transient.ask-steady"));
            out.room(5);
        }
    }
}
