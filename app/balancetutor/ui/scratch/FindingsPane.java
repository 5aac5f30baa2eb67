package balancetutor.ui.scratch;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.checking.scratch.ScratchSheet;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.text.Figures;
import balancetutor.ui.kit.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;

/** What follows from a sheet of equations: the count, the solution and an order. Above them stands what it cannot know. */
final class FindingsPane extends VBox {
    private static final int FIGURES = 6;
    private static final int MOST_SOLUTIONS = 4;

    /** Findings that are out of date stay this long, so that the usual quick answer does not flicker. */
    private static final Duration PATIENCE = Duration.millis(400);

    private final Widgets widgets;
    private final VBox cards = Widgets.column();
    private final PauseTransition waiting = new PauseTransition(PATIENCE);

    FindingsPane(Widgets widgets, Runnable solve) {
        this.widgets = widgets;
        getStyleClass().add("stack");
        Node caveat =
                Widgets.row(Widgets.icon(Feather.INFO), Widgets.growing(widgets.sentence(Phrase.of("scratch.caveat"))));
        getChildren().addAll(Widgets.named(Widgets.styled(caveat, "callout", "top"), "caveat"), cards);
        waiting.setOnFinished(event -> cards.getChildren()
                .setAll(card("scratch.pending", List.of(widgets.button("scratch.solve", solve, "quiet-button")))));
    }

    /** The lines have changed. If solving them is cancelled, no old answer may be left standing. */
    void await() {
        waiting.playFromStart();
    }

    void show(ScratchSheet sheet) {
        waiting.stop();
        cards.getChildren().clear();
        if (!sheet.unknowns().isEmpty()) {
            cards.getChildren().add(card("scratch.count", count(sheet)));
        }
        if (!sheet.solutions().isEmpty()) {
            cards.getChildren().addAll(card("scratch.solution", solution(sheet)), card("scratch.order", order(sheet)));
        }
    }

    private List<Node> count(ScratchSheet sheet) {
        List<Node> parts = new ArrayList<>();
        parts.add(widgets.sentence(Phrase.of("scratch.tally")
                .with(
                        "unknowns",
                        Phrase.of("scratch.unknowns")
                                .with("count", sheet.unknowns().size()))
                .with("equations", Phrase.of("scratch.independent").with("count", sheet.independent()))
                .with("freedom", Phrase.of("scratch.freedom").with("count", sheet.freedom()))));
        if (!sheet.open().isEmpty()) {
            parts.add(widgets.sentence(Phrase.of("scratch.open").with("count", sheet.freedom()), "tone-notice"));
            parts.add(Widgets.named(
                    Widgets.styled(
                            Widgets.wrapping(
                                    sheet.open().stream().map(widgets::math).toList()),
                            "symbols"),
                    "open"));
        }
        if (!sheet.leftOut().isEmpty()) {
            parts.add(widgets.sentence(
                    Phrase.of("scratch.left-out").with("lines", ScratchSheet.naming(sheet.leftOut())), "tone-wrong"));
        }
        return parts;
    }

    private List<Node> solution(ScratchSheet sheet) {
        List<Map<Symbol, Double>> solutions = sheet.solutions();
        List<Node> parts = new ArrayList<>();
        if (!sheet.isOnlySolution()) {
            parts.add(widgets.sentence(Phrase.of("scratch.several").with("count", solutions.size()), "tone-notice"));
        }
        for (Map<Symbol, Double> values : solutions.subList(0, Math.min(MOST_SOLUTIONS, solutions.size()))) {
            List<Node> each = new ArrayList<>();
            values.forEach((symbol, value) -> each.add(widgets.math(new Equation(symbol, figure(value)))));
            parts.add(Widgets.styled(Widgets.wrapping(each), "values"));
        }
        if (solutions.size() > MOST_SOLUTIONS) {
            parts.add(widgets.label(Phrase.of("common.more").with("count", solutions.size() - MOST_SOLUTIONS), "soft"));
        }
        if (solutions.get(0).values().stream().anyMatch(value -> value < 0)) {
            parts.add(widgets.sentence(Phrase.of("scratch.negative"), "soft", "small"));
        }
        return parts;
    }

    private Expr figure(double value) {
        return new Expr.Num(value, new Figures(Locale.ROOT).of(value, FIGURES));
    }

    private List<Node> order(ScratchSheet sheet) {
        List<Node> steps = new ArrayList<>();
        for (ScratchSheet.Solving step : sheet.order()) {
            Phrase says = Phrase.of("scratch.step")
                    .with("count", step.lines().size())
                    .withAll("numbers", step.lines(), Mention.Count::new)
                    .withAll("unknowns", step.unknowns(), Mention.OfExpr::new);
            steps.add(widgets.sentence(says));
        }
        return steps;
    }

    private Node card(String title, List<Node> body) {
        VBox card = Widgets.styled(Widgets.column(widgets.label(title, "strong")), "sheet", "padded");
        card.getChildren().addAll(body);
        return Widgets.named(card, title.substring(title.indexOf('.') + 1));
    }
}
