package balancetutor.ui.lesson.stages;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonReader;
import balancetutor.lesson.Parameter;
import balancetutor.lesson.Variants;
import balancetutor.method.Names;
import balancetutor.process.Diagnostic;
import balancetutor.process.Mention;
import balancetutor.process.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.report.Table;
import balancetutor.report.energy.EnergyTables;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import balancetutor.ui.kit.Parts;
import balancetutor.ui.kit.SankeyView;
import balancetutor.ui.lesson.StageView;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Sliders on the lesson's parameters. The Sankey diagram takes the drawing's place, and follows them with the flows. */
final class WhatIfPane extends HBox {
    private final Parts parts;
    private final Lesson lesson;
    private final Solution usual;
    private final SankeyView sankey;
    private final VBox outcome = Parts.named(Parts.column(), "what-if");
    private final Map<String, Double> values = new LinkedHashMap<>();
    private boolean solving;

    WhatIfPane(StageView.Desk desk) {
        parts = desk.parts();
        lesson = desk.model().setting().lesson();
        usual = desk.model().setting().solution();
        getStyleClass().add("itinerary");
        sankey = new SankeyView(usual.flowsheet(), parts.words(), parts.linking());
        desk.picture().getChildren().setAll(sankey);
        VBox sliders = Parts.column();
        for (Parameter parameter : lesson.parameters()) {
            values.put(parameter.name(), parameter.value());
            Double min = parameter.min();
            Double max = parameter.max();
            if (min != null && max != null && max > min) {
                sliders.getChildren().add(slider(parameter, min, max));
            }
        }
        if (sliders.getChildren().isEmpty()) {
            sliders.getChildren().add(parts.sentence(Phrase.of("screen.no-parameters"), "soft"));
        }
        for (Node side : List.of(sliders, outcome)) {
            ScrollPane scroll = Parts.scrolling(side);
            scroll.setPrefWidth(0);
            getChildren().add(scroll);
        }
        show(Optional.of(usual));
    }

    private Node slider(Parameter parameter, double min, double max) {
        double step = Variants.stepOf(parameter);
        Slider slider = Parts.named(
                new Slider(Math.min(min, parameter.value()), Math.max(max, parameter.value()), parameter.value()),
                "slider-" + parameter.name());
        slider.setBlockIncrement(step);
        slider.setAccessibleText(parameter.label());
        Label figure = Parts.firm(Parts.text(parts.words().figures().of(parameter.value()), "strong"));
        slider.valueProperty().addListener((property, before, now) -> {
            double value = min + step * Math.round((now.doubleValue() - min) / step);
            figure.setText(parts.words().figures().of(value));
            values.put(parameter.name(), value);
            solve();
        });
        return new VBox(Parts.row(Parts.paragraph(parameter.label()), Parts.spring(), figure), slider);
    }

    /** One solution at a time, off the UI thread; if the sliders have moved on meanwhile, the next starts at once. */
    private void solve() {
        if (solving) {
            return;
        }
        solving = true;
        Map<String, Double> asked = Map.copyOf(values);
        CompletableFuture.supplyAsync(() -> {
                    try {
                        return Optional.of(Solver.solve(LessonReader.read(
                                        lesson.source(), asked, parts.words().language())
                                .problem()));
                    } catch (InvalidLessonException e) {
                        return Optional.<Solution>empty();
                    }
                })
                .exceptionally(failure -> Optional.empty())
                .thenAcceptAsync(
                        solution -> {
                            solving = false;
                            show(solution);
                            if (!asked.equals(values)) {
                                solve();
                            }
                        },
                        Platform::runLater);
    }

    private void show(Optional<Solution> found) {
        Solution solution = found.filter(Solution::isSolved).orElse(null);
        sankey.setOpacity(solution == null ? 0.3 : 1);
        if (solution == null) {
            Phrase why = found.flatMap(each -> each.diagnostics().stream().findFirst())
                    .map(Diagnostic::message)
                    .orElse(Phrase.of("screen.no-such-plant"));
            outcome.getChildren()
                    .setAll(Parts.styled(new StackPane(parts.sentence(why, "plain-ink")), "callout", "tone-notice"));
            return;
        }
        Problem problem = solution.problem();
        sankey.show(
                (stream, species) -> solution.values().at(problem.flow().at(stream.id(), species)),
                problem.flowUnit().toString());
        List<List<Mention>> rows = new ArrayList<>();
        for (Stream stream : problem.flowsheet().streams()) {
            Mention name = stream.name().isEmpty()
                    ? new Mention.OfStream(stream.id())
                    : Phrase.of("screen.named-stream")
                            .withStream("id", stream.id())
                            .with("name", stream.name());
            rows.add(row(name, problem.flow().at(stream.id()), solution));
        }
        outcome.getChildren().setAll(ResultsView.doubts(parts, solution));
        outcome.getChildren().addAll(ResultsView.answers(parts, solution));
        List<List<Mention>> conditions = new ArrayList<>();
        for (Symbol symbol : EnergyTables.variables(problem)) {
            if (!solution.model().isDatum(symbol)) {
                solution.values().of(symbol).ifPresent(now -> conditions.add(condition(symbol, now, problem)));
            }
        }
        if (!conditions.isEmpty()) {
            outcome.getChildren()
                    .add(parts.table(
                            new Table(List.of(Table.BLANK, Table.BLANK, Phrase.of("screen.change")), conditions)));
        }
        outcome.getChildren()
                .add(parts.table(new Table(
                        List.of(
                                Phrase.of("table.stream"),
                                new Mention.Text(problem.flowUnit().toString()),
                                Phrase.of("screen.change")),
                        rows)));
    }

    /** A change of temperature or of heat is a difference: a percentage of either would mislead. */
    private List<Mention> condition(Symbol symbol, double now, Problem problem) {
        double change = now - usual.values().of(symbol).orElse(now);
        return List.of(
                new Mention.OfExpr(symbol),
                Quantity.TEMPERATURE.names(symbol) ? EnergyTables.temperature(now) : Names.amount(symbol, now, problem),
                Math.abs(change) <= 1e-7 * Math.abs(now)
                        ? Table.BLANK
                        : Phrase.of(change > 0 ? "thermal.plus" : "thermal.minus")
                                .with("value", Names.amount(symbol, Math.abs(change), problem)));
    }

    private List<Mention> row(Mention name, Expr quantity, Solution solution) {
        double now = solution.values().of(quantity).orElse(Double.NaN);
        long change = Math.round(100 * (now / usual.values().of(quantity).orElse(Double.NaN) - 1));
        return List.of(
                name,
                new Mention.Amount(now, ""),
                change == 0 || Math.abs(change) > 1e6
                        ? Table.BLANK
                        : new Mention.Text((change > 0 ? "+" : "−") + Math.abs(change) + " %"));
    }
}
