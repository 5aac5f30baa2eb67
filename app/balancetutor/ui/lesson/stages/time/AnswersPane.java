package balancetutor.ui.lesson.stages.time;

import static java.util.Objects.requireNonNull;

import balancetutor.message.Mention;
import balancetutor.tutor.Action;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.stages.time.Question;
import balancetutor.tutor.stages.time.QuestionList;
import balancetutor.ui.kit.Sentence;
import balancetutor.ui.kit.VerdictStyle;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.model.LessonModel;
import balancetutor.ui.lesson.stages.NumberField;
import balancetutor.ui.lesson.stages.StageView;
import balancetutor.units.Unit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** A field for each result that is asked for. Where one takes a numerical integration, its curve can be shown in place of the drawing. */
final class AnswersPane extends VBox {
    private final StackPane picture;
    private final Widgets widgets;
    private final LessonModel model;
    private final Supplier<QuestionList> source;
    private final Predicate<Action> enter;
    private final Map<String, NumberField> fields = new LinkedHashMap<>();
    private final ToggleGroup curves = new ToggleGroup();
    private Function<Question, List<Node>> tools = question -> List.of();

    /** @param enter takes an entry, and says whether the keyboard may move on */
    AnswersPane(StageView.Desk desk, Supplier<QuestionList> source, Predicate<Action> enter) {
        this.source = source;
        this.enter = enter;
        picture = desk.picture();
        widgets = desk.widgets();
        model = desk.model();
        getStyleClass().add("calculation");
        curves.selectedToggleProperty()
                .addListener((property, before, now) -> desk.picture()
                        .getChildren()
                        .setAll(now == null ? desk.drawing() : ((Exhibit) now.getUserData()).node()));
    }

    /** What a button puts in the drawing's place. */
    interface Exhibit {
        Node node();
    }

    /** Gives each question's row these further buttons. */
    void offer(Function<Question, List<Node>> more) {
        tools = more;
    }

    /** A button that shows something about a question in the drawing's place, instead of whatever another has shown. */
    ToggleButton toggle(String key, Ikon ikon, Question question, Exhibit exhibit) {
        ToggleButton show = Widgets.firm(
                Widgets.styled(new ToggleButton(widgets.words().plain(key), Widgets.icon(ikon)), "chip", "wide"));
        show.setAccessibleText(show.getText() + ": " + widgets.spoken(question.label()));
        show.setUserData(exhibit);
        show.setToggleGroup(curves);
        return show;
    }

    private Node row(Question question) {
        NumberField number = new NumberField(
                widgets,
                model,
                "result-" + question.id(),
                question.label(),
                text -> enter.test(new Action.EnterResult(question.id(), text)));
        fields.put(question.id(), number);
        Sentence label = Widgets.growing(widgets.sentence(question.label()));
        label.setPrefWidth(0);
        HBox row = Widgets.styled(Widgets.row(label), "equation-row");
        row.getChildren().addAll(tools.apply(question));
        if (question.curveAlong() != null) {
            ToggleButton show = Widgets.named(
                    toggle("time-view.curve", Feather.TRENDING_UP, question, () -> chart(question)),
                    "curve-" + question.id());
            show.setOnAction(event -> {
                // The chart is many Tab stops away, so the focus goes straight to it.
                if (show.isSelected() && show.isFocusVisible()) {
                    picture.lookup("#plot").requestFocus();
                }
            });
            row.getChildren().add(show);
        }
        row.getChildren()
                .addAll(number, Widgets.firm(Widgets.text(Unit.printed(question.unit()), "soft", "unit-name", "long")));
        return widgets.highlighting().link(row, new Mention.OfExpr(question.expression()));
    }

    private Node chart(Question question) {
        return new ReadingChart(widgets, model.context(), question);
    }

    /** Returns the field that the tutor has just filled in or hinted at, if any. */
    Optional<NumberField> refresh() {
        QuestionList answers = source.get();
        List<Question> questions = answers.questions();
        if (!questions.stream().map(Question::id).toList().equals(List.copyOf(fields.keySet()))) {
            fields.clear();
            getChildren().setAll(questions.stream().map(this::row).toList());
            NumberField.chain(List.copyOf(fields.values()), () -> {});
        }
        for (Question question : questions) {
            // A right value is shown to five figures with the reader's decimal mark, whoever typed it.
            requireNonNull(fields.get(question.id()))
                    .show(
                            model.showsVerdicts() && answers.outcome(question).equals(Optional.of(Outcome.RIGHT))
                                    ? widgets.words().figures().of(question.value(), 5)
                                    : answers.text(question),
                            answers.outcome(question)
                                    .map(outcome ->
                                            model.showsVerdicts() ? VerdictStyle.of(outcome) : VerdictStyle.NOTED)
                                    .orElse(null));
        }
        return model.tutorsAction(Action.EnterResult.class).map(entry -> fields.get(entry.id()));
    }

    Optional<TextField> firstOpen() {
        return fields.values().stream().filter(NumberField::isOpen).findFirst().map(NumberField::field);
    }
}
