package balancetutor.ui.lesson.stages.steady;

import balancetutor.algebra.Symbol;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.course.WhatIf;
import balancetutor.message.Diagnostic;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.report.Table;
import balancetutor.report.energy.EnergyTables;
import balancetutor.solver.Solution;
import balancetutor.ui.diagrams.SankeyView;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.stages.Callouts;
import balancetutor.ui.lesson.stages.ParameterSliders;
import balancetutor.ui.lesson.stages.StageView;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Sliders on the lesson's parameters. The Sankey diagram takes the drawing's place, and follows them with the flows. */
final class WhatIfPane extends HBox {
    private final Widgets widgets;
    private final Solution usual;
    private final SankeyView sankey;
    private final VBox outcome = Widgets.named(Widgets.column(), "what-if");

    WhatIfPane(StageView.Desk desk) {
        widgets = desk.widgets();
        usual = desk.model().context().solution();
        getStyleClass().add("itinerary");
        sankey = new SankeyView(usual.flowsheet(), widgets.words(), widgets.highlighting());
        desk.picture().getChildren().setAll(sankey);
        WhatIf others =
                new WhatIf(desk.model().context().lesson(), widgets.words().language());
        Node sliders = new ParameterSliders<>(
                widgets,
                desk.model().context().lesson().parameters(),
                moved -> others.with(moved).map(Lesson::solution),
                this::show);
        for (Node side : List.of(sliders, outcome)) {
            ScrollPane scroll = Widgets.scrolling(side);
            scroll.setPrefWidth(0);
            getChildren().add(scroll);
        }
        show(Optional.of(usual));
    }

    private void show(Optional<Solution> found) {
        Solution solution = found.filter(Solution::isSolved).orElse(null);
        sankey.setOpacity(solution == null ? 0.3 : 1);
        if (solution == null) {
            Phrase why = found.flatMap(each -> each.diagnostics().stream().findFirst())
                    .map(Diagnostic::message)
                    .orElse(Phrase.of("screen.no-such-plant"));
            outcome.getChildren().setAll(Callouts.notice(widgets, why));
            return;
        }
        Problem problem = solution.problem();
        Quantity flow = problem.measures().flow();
        sankey.show((stream, species) -> partOf(stream, species, solution), problem.unitName(flow));
        List<List<Mention>> rows = new ArrayList<>();
        for (Stream stream : problem.flowsheet().streams()) {
            Mention name = stream.name().isEmpty()
                    ? new Mention.OfStream(stream.id())
                    : Phrase.of("screen.named-stream")
                            .withStream("id", stream.id())
                            .with("name", stream.name());
            rows.add(row(name, flow.at(stream.id()), solution));
        }
        outcome.getChildren().setAll(Callouts.doubts(widgets, solution));
        outcome.getChildren().addAll(Callouts.answers(widgets, solution));
        List<List<Mention>> conditions = new ArrayList<>();
        for (Symbol symbol : EnergyTables.variables(problem)) {
            if (!solution.model().isDatum(symbol)) {
                solution.values().of(symbol).ifPresent(now -> conditions.add(condition(symbol, now, problem)));
            }
        }
        if (!conditions.isEmpty()) {
            outcome.getChildren()
                    .add(widgets.table(
                            new Table(List.of(Table.BLANK, Table.BLANK, Phrase.of("screen.change")), conditions)));
        }
        outcome.getChildren()
                .add(widgets.table(new Table(
                        List.of(
                                Phrase.of("table.stream"),
                                new Mention.Text(problem.unitName(flow)),
                                Phrase.of("screen.change")),
                        rows)));
    }

    /** A species' part of a stream's band. In a lesson by volume, that is its share by mass of the stream's volume. */
    private static double partOf(Stream stream, String species, Solution solution) {
        Problem problem = solution.problem();
        double part = solution.values().at(problem.flow().at(stream.id(), species));
        if (!problem.measures().areByVolume() || part == 0) {
            return part;
        }
        Symbol volume = Quantity.VOLUME_FLOW.at(stream.id());
        return problem.shown(volume, solution.values().at(volume))
                * part
                / solution.values().at(problem.flow().at(stream.id()));
    }

    /** The row for a temperature or a heat. Its change is shown as a difference, since a percentage would mislead. */
    private List<Mention> condition(Symbol symbol, double now, Problem problem) {
        double change = now - usual.values().of(symbol).orElse(now);
        String key = change > 0 ? "thermal.plus" : "thermal.minus";
        return List.of(
                new Mention.OfExpr(symbol),
                Quantity.TEMPERATURE.names(symbol)
                        ? EnergyTables.temperature(now, problem.units())
                        : problem.amount(symbol, now),
                Math.abs(change) <= 1e-7 * Math.abs(now)
                        ? Table.BLANK
                        : Phrase.of(key)
                                .with(
                                        "value",
                                        problem.amount(Quantity.kindOf(symbol).difference(), Math.abs(change))));
    }

    private List<Mention> row(Mention name, Symbol quantity, Solution solution) {
        double now = solution.values().of(quantity).orElse(Double.NaN);
        long change = Math.round(100 * (now / usual.values().of(quantity).orElse(Double.NaN) - 1));
        String sign = change > 0 ? "+" : "−";
        return List.of(
                name,
                new Mention.Amount(solution.problem().shown(quantity, now), ""),
                change == 0 || Math.abs(change) > 1e6 ? Table.BLANK : new Mention.Text(sign + Math.abs(change) + " %"));
    }
}
