package balancetutor.ui.classroom;

import atlantafx.base.theme.Styles;
import balancetutor.algebra.Printer;
import balancetutor.assignments.Assignment;
import balancetutor.assignments.MarkingScheme;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonQuestion;
import balancetutor.message.Phrase;
import balancetutor.tutor.Stage;
import balancetutor.ui.kit.Sentence;
import balancetutor.ui.kit.Widgets;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Below a lesson that is ticked: its weight, what its mark is made of, and its questions' points. */
final class ChosenLesson extends VBox {
    private final Widgets widgets;
    private final AssignmentDraft draft;
    private final Lesson lesson;
    private final Runnable changed;
    private final Label share = Widgets.firm(Widgets.text("", "soft", "small"));
    private final Label worth;
    private final Button showPoints;
    private final GridPane points = Widgets.styled(new GridPane(), "weights");

    private boolean unfolded;

    ChosenLesson(Widgets widgets, AssignmentDraft draft, Lesson lesson, Runnable changed) {
        this.widgets = widgets;
        this.draft = draft;
        this.lesson = lesson;
        this.changed = changed;
        worth = Widgets.named(Widgets.paragraph("", "small"), "worth-" + lesson.id());
        showPoints = Widgets.firm(Widgets.named(
                widgets.button("assignment.points", Feather.CHEVRON_DOWN, this::fold, Styles.FLAT, "small", "slim"),
                "points-" + lesson.id()));
        TextField weight = Classroom.amount(
                widgets,
                Phrase.of("assignment.weight-of").with("stage", lesson.title()),
                draft.weightOf(lesson),
                MarkingScheme.MOST_WEIGHT,
                typed -> {
                    draft.lessonWeights.put(lesson.id(), typed);
                    changed.run();
                });
        getStyleClass().addAll("stack", "close", "chosen-lesson");
        getChildren()
                .addAll(
                        Widgets.row(
                                Widgets.firm(widgets.label("assignment.weight")),
                                Widgets.named(weight, "lesson-weight-" + lesson.id()),
                                share,
                                Widgets.spring(),
                                showPoints),
                        worth,
                        points);
    }

    private void fold() {
        unfolded = !unfolded;
        showPoints.setGraphic(Widgets.icon(unfolded ? Feather.CHEVRON_UP : Feather.CHEVRON_DOWN));
        changed.run();
    }

    void update(Assignment assignment) {
        boolean counts = assignment.earnsMarks(lesson);
        Phrase part = Phrase.of("assignment.of-mark").with("count", percent(assignment.shareOf(lesson)));
        share.setText(counts ? widgets.words().plain(part) : "");
        worth.setText(
                counts
                        ? widgets.words().plain(worth(assignment))
                        : widgets.words().plain("assignment.idle"));
        worth.getStyleClass().removeAll("soft", "tone-notice");
        worth.getStyleClass()
                .add(counts && (assignment.marksQuestions(lesson) || !draft.byQuestions) ? "soft" : "tone-notice");
        List<LessonQuestion> questions = assignment.questions(lesson);
        Widgets.show(showPoints, !questions.isEmpty());
        Widgets.show(points, !questions.isEmpty() && unfolded);
        if (points.isVisible() && points.getChildren().isEmpty()) {
            questions.forEach(this::addPoints);
        }
    }

    private void addPoints(LessonQuestion question) {
        TextField field = Classroom.amount(
                widgets,
                Phrase.of("assignment.points-of").with("text", question.wording()),
                draft.pointsOf(lesson, question),
                MarkingScheme.MOST_WEIGHT,
                typed -> {
                    draft.points.put(List.of(lesson.id(), question.id()), typed);
                    changed.run();
                });
        Sentence text = widgets.sentence(question.wording(), "small");
        text.setPrefWidth(0);
        text.setMaxWidth(Double.MAX_VALUE);
        GridPane.setHgrow(text, Priority.ALWAYS);
        points.addRow(points.getRowCount(), Widgets.named(field, "points-" + lesson.id() + "-" + question.id()), text);
    }

    private Phrase worth(Assignment assignment) {
        List<LessonQuestion> questions = assignment.questions(lesson);
        Phrase worth;
        if (!assignment.marksQuestions(lesson)) {
            List<Stage> stages = assignment.marked(lesson);
            double all = stages.stream()
                    .mapToDouble(stage -> assignment.scheme().weight(stage, stages))
                    .sum();
            String parts = stages.stream()
                    .map(stage -> widgets.words()
                            .plain(Phrase.of("assignment.worth")
                                    .with("stage", Phrase.of("stage." + stage.code()))
                                    .with("count", percent(assignment.scheme().weight(stage, stages) / all)))
                            .replace(' ', '\u00a0'))
                    .collect(Collectors.joining(", "));
            worth = Phrase.of(draft.byQuestions ? "assignment.falls-back" : "questions.words")
                    .with("text", parts);
        } else if (questions.stream().noneMatch(LessonQuestion.Numeric.class::isInstance)) {
            worth = Phrase.of("assignment.every-stream");
        } else {
            double all = questions.stream()
                    .mapToDouble(question -> assignment.terms().points(lesson, question))
                    .sum();
            worth = Phrase.of("assignment.its-questions")
                    .with("count", questions.size())
                    .with("points", widgets.words().figures().localised(Printer.number(all)));
        }
        int inWords = (int) questions.stream()
                .filter(question -> question instanceof LessonQuestion.Open
                        && assignment.terms().points(lesson, question) > 0)
                .count();
        return inWords == 0
                ? worth
                : worth.then(Phrase.of("assignment.in-words").with("count", inWords));
    }

    private static int percent(double share) {
        return (int) Math.round(100 * share);
    }
}
