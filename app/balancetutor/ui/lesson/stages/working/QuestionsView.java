package balancetutor.ui.lesson.stages.working;

import balancetutor.algebra.Printer;
import balancetutor.lesson.LessonQuestion;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.text.MarkdownLine;
import balancetutor.tutor.Action;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.stages.working.QuestionsWork;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.stages.NumberField;
import balancetutor.ui.lesson.stages.StageView;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The lesson's questions, one below the other, each with its own kind of answer. */
public final class QuestionsView extends StageView {
    private final QuestionsWork work;
    private final Map<LessonQuestion, NumberField> numbers = new LinkedHashMap<>();
    private final Map<LessonQuestion, Node> controls = new LinkedHashMap<>();
    private final List<Runnable> updates = new ArrayList<>();
    private final ScrollPane scroll;

    public QuestionsView(Desk desk) {
        super(desk);
        work = model.work(QuestionsWork.class);
        VBox list = Widgets.named(Widgets.styled(new VBox(), "calculation", "questions"), "questions");
        for (LessonQuestion question : work.questions()) {
            Region asked = withPoints(question);
            Node row;
            if (question instanceof LessonQuestion.Numeric numeric) {
                row = Widgets.styled(Widgets.row(centred(asked), number(numeric)), "equation-row");
            } else if (question instanceof LessonQuestion.MultipleChoice choice) {
                row = Widgets.styled(Widgets.column(asked, choices(choice)), "equation-row", "in-words");
            } else {
                row = Widgets.styled(
                        Widgets.column(asked, words((LessonQuestion.Open) question)), "equation-row", "in-words");
            }
            row.focusWithinProperty().addListener((property, before, now) -> {
                if (now) {
                    model.lookAt(question.id());
                }
            });
            list.getChildren().add(Widgets.named(row, "question-" + question.id()));
        }
        if (work.questions().isEmpty()) {
            list.getChildren().add(widgets.sentence(Phrase.of("questions.none"), "soft", "placeholder"));
        }
        NumberField.chain(List.copyOf(numbers.values()), () -> firstControl().ifPresent(Node::requestFocus));
        scroll = Widgets.scrolling(list);
        getChildren().add(scroll);
    }

    private Region withPoints(LessonQuestion question) {
        OptionalDouble points = model.pointsOf(question);
        if (points.isEmpty()) {
            return widgets.passage(question.text());
        }
        Phrase worth = Phrase.of(points.getAsDouble() == 1 ? "assignment.with-point" : "assignment.with-points")
                .with("points", widgets.words().figures().localised(Printer.number(points.getAsDouble())));
        return MarkdownLine.holds(question.text())
                ? widgets.sentence(worth.with("text", question.wording()))
                : new VBox(
                        widgets.passage(question.text()),
                        Widgets.text(
                                widgets.words().plain(worth.with("text", "")).strip()));
    }

    /** Takes the width that its row has left, and stands level with what is beside it. */
    private static Region centred(Region text) {
        VBox holder = new VBox(text);
        holder.setAlignment(Pos.CENTER_LEFT);
        holder.setPrefWidth(0);
        return Widgets.growing(holder);
    }

    private Node number(LessonQuestion.Numeric question) {
        NumberField field = new NumberField(
                widgets,
                model,
                "answer-" + question.id(),
                question.wording(),
                text -> isTaken(act(new Action.Answer(question.id(), text))));
        numbers.put(question, field);
        controls.put(question, field.field());
        updates.add(() -> field.show(
                work.replyTo(question)
                        .map(reply ->
                                reply.earlier() ? widgets.words().figures().localised(reply.text()) : reply.text())
                        .orElse(""),
                work.replyTo(question).map(reply -> look(reply.outcome())).orElse(null)));
        return Widgets.firm(
                Widgets.styled(Widgets.row(field, Widgets.text(work.unitOf(question), "soft", "unit-name")), "entry"));
    }

    private Node choices(LessonQuestion.MultipleChoice question) {
        VBox box = new VBox();
        for (int i = 0; i < question.choices().size(); i++) {
            String number = Integer.toString(i + 1);
            Mention text = question.choices().get(i).wording();
            StackPane mark = Widgets.styled(new StackPane(), "mark");
            ToggleButton pick = Widgets.named(
                    Widgets.styled(new ToggleButton(), "pick-row"), "choice-" + question.id() + "-" + number);
            pick.setAccessibleText(widgets.spoken(text));
            pick.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
            // A button cannot wrap typeset text, so its face lies over it.
            Node face = Widgets.styled(Widgets.row(Widgets.firm(mark), centred(widgets.sentence(text))), "choice-row");
            face.setMouseTransparent(true);
            pick.setOnAction(event -> {
                act(new Action.Answer(question.id(), number));
                refresh();
            });
            updates.add(() -> {
                Optional<QuestionsWork.Reply> reply =
                        work.replyTo(question).filter(each -> each.text().equals(number));
                pick.setSelected(reply.isPresent());
                mark.getChildren()
                        .setAll(reply.map(each -> model.showsVerdicts()
                                        ? look(each.outcome()).icon()
                                        : Widgets.icon(Feather.DISC))
                                .orElse(Widgets.icon(Feather.CIRCLE, "soft")));
            });
            controls.putIfAbsent(question, pick);
            box.getChildren().add(new StackPane(pick, face));
        }
        return box;
    }

    private Node words(LessonQuestion.Open question) {
        String id = "answer-" + question.id();
        TextField field = Widgets.growing(drafted(id, question.wording(), Phrase.of("questions.own-words"), () -> {}));
        Runnable enter = () -> {
            if (!field.getText().isBlank()
                    && act(new Action.Answer(question.id(), field.getText())).outcome() != Outcome.VOID) {
                model.draft(id, "");
            }
        };
        field.setOnAction(event -> enter.run());
        field.setEditable(editable);
        Phrase lead = Phrase.of("questions.model");
        Region modelAnswer = MarkdownLine.holds(question.modelAnswer())
                ? widgets.sentence(lead.with("text", new Mention.Marked(question.modelAnswer())))
                : Widgets.column(widgets.sentence(lead.with("text", "")), widgets.passage(question.modelAnswer()));
        Widgets.styled(modelAnswer, "plain-ink");
        Node compare = Widgets.named(Widgets.styled(new StackPane(modelAnswer), "callout"), "model-" + question.id());
        updates.add(() -> {
            Optional<QuestionsWork.Reply> reply = work.replyTo(question);
            if (reply.isPresent() && model.draft(id).isEmpty()) {
                field.setText(reply.get().text());
                model.draft(id, "");
            }
            Widgets.show(compare, reply.isPresent() && model.showsVerdicts() && !model.isSetWork());
        });
        controls.put(question, field);
        Button keep = Widgets.named(widgets.button("questions.keep", enter), "keep-" + question.id());
        keep.setDisable(!editable);
        return Widgets.column(Widgets.row(field, keep), compare);
    }

    @Override
    public void refresh() {
        updates.forEach(Runnable::run);
        model.tutorsAction(Action.Answer.class)
                .map(Action.Answer::question)
                .or(() -> model.lastAction()
                        .filter(Action.Answer.class::isInstance)
                        .map(action -> ((Action.Answer) action).question()))
                .map(id -> lookup("#question-" + id))
                .ifPresent(row -> Widgets.revealSoon(scroll, row));
    }

    @Override
    public Optional<Node> firstControl() {
        return controls.entrySet().stream()
                .filter(each -> editable
                        && (model.showsVerdicts()
                                ? !work.isSettled(each.getKey())
                                : work.replyTo(each.getKey()).isEmpty()))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
