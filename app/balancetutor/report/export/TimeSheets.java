package balancetutor.report.export;

import balancetutor.dynamics.Simulation;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.report.Table;
import balancetutor.report.answers.AskedResult;
import balancetutor.report.answers.SolvedVariant;
import balancetutor.report.plot.Plot;
import balancetutor.report.time.TimeTables;
import balancetutor.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A lesson in time for a spreadsheet. */
final class TimeSheets {
    private static final int STEPS = 200;

    private TimeSheets() {}

    /** The curves, the results, and the points of the lesson's own plots; if {@code blank}, only the names of the results. */
    static List<DataSheet> of(SolvedVariant variant, Simulation run, boolean blank, Words words) {
        List<DataSheet> sheets = new ArrayList<>();
        List<Table> curves = blank ? List.of() : new TimeTables(run).curves(STEPS);
        if (!curves.isEmpty()) {
            sheets.add(new DataSheet("transient.curves", sideBySide(curves)));
        }
        sheets.add(new DataSheet("export.results", results(variant, blank)));
        List<Table> plotted = blank || variant.lesson().plots().isEmpty()
                ? List.of()
                : variant.plots(words).stream()
                        .flatMap(plot -> points(plot).stream())
                        .toList();
        if (!plotted.isEmpty()) {
            sheets.add(new DataSheet("transient.plots", sideBySide(plotted)));
        }
        return sheets;
    }

    private static Table results(SolvedVariant variant, boolean blank) {
        return new Table(
                List.of(Phrase.of("transient.result"), Phrase.of("export.value")),
                AskedResult.ofRun(variant.solved().simulation().dynamics()).stream()
                        .map(result -> List.of(result.title(), blank ? Table.BLANK : result.valueIn(variant)))
                        .toList());
    }

    /** Curves with the same places share a table. */
    private static List<Table> points(Plot plot) {
        Map<List<Double>, List<Plot.Curve>> byPlaces = new LinkedHashMap<>();
        plot.curves()
                .forEach(curve -> byPlaces.computeIfAbsent(
                                Arrays.stream(curve.x()).boxed().toList(), any -> new ArrayList<>())
                        .add(curve));
        List<Table> tables = new ArrayList<>();
        byPlaces.forEach((places, curves) -> {
            List<Mention> header = new ArrayList<>(List.of(new Mention.Text(plot.across())));
            curves.forEach(curve -> header.add(
                    Phrase.of("export.found").with("label", curve.name()).with("value", plot.up())));
            List<List<Mention>> rows = new ArrayList<>();
            for (int i = 0; i < places.size(); i++) {
                List<Mention> row = new ArrayList<>(List.of(new Mention.Amount(places.get(i), "")));
                for (Plot.Curve curve : curves) {
                    row.add(Double.isFinite(curve.y()[i]) ? new Mention.Amount(curve.y()[i], "") : Table.BLANK);
                }
                rows.add(row);
            }
            tables.add(new Table(header, rows));
        });
        return tables;
    }

    /** As one table, with an empty column between each two. */
    static Table sideBySide(List<Table> tables) {
        int height =
                tables.stream().mapToInt(table -> table.rows().size()).max().orElse(0);
        List<List<Mention>> rows = new ArrayList<>();
        for (int i = -1; i < height; i++) {
            List<Mention> row = new ArrayList<>();
            for (Table table : tables) {
                row.addAll(row.isEmpty() ? List.of() : List.of(Table.BLANK));
                if (i < 0) {
                    row.addAll(table.header());
                } else if (i < table.rows().size()) {
                    row.addAll(table.rows().get(i));
                } else {
                    row.addAll(Collections.nCopies(table.header().size(), Table.BLANK));
                }
            }
            rows.add(row);
        }
        return new Table(rows.get(0), rows.subList(1, rows.size()));
    }
}
