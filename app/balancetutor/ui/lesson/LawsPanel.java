package balancetutor.ui.lesson;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.dynamics.Dynamics;
import balancetutor.lesson.Lesson;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.report.time.Fact;
import balancetutor.report.time.TimeFacts;
import balancetutor.ui.kit.Widgets;
import java.util.List;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/**
 * The data panel of a lesson in time: the laws, definitions, parameters and constants that its balances are written
 * with, each under its symbol.
 */
final class LawsPanel extends VBox {
    private final Widgets widgets;

    LawsPanel(Widgets widgets, Lesson lesson, Dynamics dynamics) {
        this.widgets = widgets;
        getStyleClass().addAll("stack", "panel-body", "statement");
        setId("laws");
        TimeFacts facts = new TimeFacts(lesson, dynamics);
        List<Fact> data = facts.data();
        Predicate<Fact> isLaw = fact -> fact.law() != null;
        Predicate<Fact> isParameter = fact ->
                dynamics.description().parameters().containsKey(fact.symbol().toString());
        section("time-view.laws", data.stream().filter(isLaw).toList());
        section("time-view.parameters", data.stream().filter(isParameter).toList());
        section(
                "time-view.figures",
                data.stream().filter(isLaw.or(isParameter).negate()).toList());
        // Where there is a statement, reading these from it is a stage's task.
        if (lesson.statement().isBlank()) {
            section("time-view.start", facts.statedStart());
        }
    }

    private void section(String key, List<Fact> facts) {
        if (!facts.isEmpty()) {
            getChildren().add(widgets.label(key, "eyebrow"));
            facts.forEach(fact -> getChildren().add(entry(fact)));
        }
    }

    /** A law is shown without its value, which may be asked for. */
    private Node entry(Fact fact) {
        Expr law = fact.law();
        Node line = law != null
                ? widgets.math(new Equation(fact.symbol(), law))
                : widgets.sentence(Phrase.of("thermal.equals")
                        .with("symbol", fact.symbol())
                        .with("value", new Mention.Amount(fact.value().orElse(Double.NaN), fact.unit(), 6)));
        String about = widgets.words().plain(fact.name())
                + (law == null || fact.unit().isEmpty() ? "" : " (" + fact.unit() + ")");
        VBox entry = Widgets.styled(new VBox(line), "law");
        if (!about.isBlank() && !about.equals(fact.symbol().name())) {
            entry.getChildren().add(Widgets.paragraph(about, "soft", "small"));
        }
        return entry;
    }
}
