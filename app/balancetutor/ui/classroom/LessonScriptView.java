package balancetutor.ui.classroom;

import balancetutor.assignments.LessonMark;
import balancetutor.assignments.QuestionMark;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.report.marks.ClassReport;
import balancetutor.report.marks.MarkPhrases;
import balancetutor.text.Words;
import balancetutor.tutor.Outcome;
import balancetutor.ui.kit.Tooltips;
import balancetutor.ui.kit.VerdictStyle;
import balancetutor.ui.kit.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A student's work on one lesson: their numbers, their answers beside the right ones, the stages, their lines and mistakes. */
final class LessonScriptView extends VBox {
    /** Of a longer script, only the lines that are not sound are shown at first. */
    private static final int LINES_AT_ONCE = 20;

    private final Widgets widgets;
    private final Words words;
    private final MarkingDesk.Seat seat;
    private final int index;
    private final List<Consumer<LessonMark>> refreshers = new ArrayList<>();

    LessonScriptView(Widgets widgets, MarkingDesk.Seat seat, int index) {
        this.widgets = widgets;
        this.seat = seat;
        this.index = index;
        words = widgets.words();
        getStyleClass().addAll("stack", "script");
        LessonMark lesson = lesson();
        Label mark = Widgets.firm(Widgets.text("", "strong"));
        refreshers.add(now -> mark.setText(words.plain(ClassReport.percent(now.share(), words))));
        getChildren().add(Widgets.row(Widgets.paragraph(lesson.title(), "strong"), Widgets.spring(), mark));
        if (MarkPhrases.isUntouched(lesson)) {
            getChildren().add(widgets.label("assignment.not-started", "soft", "small"));
            return;
        }
        MarkPhrases.numbers(lesson, words)
                .ifPresent(numbers -> getChildren().add(Widgets.paragraph(words.plain(numbers), "soft", "small")));
        IntStream.range(0, lesson.questions().size())
                .forEach(question -> getChildren().add(question(lesson, question)));
        if (!MarkPhrases.stages(lesson, words).isEmpty()) {
            getChildren().add(stages());
        }
        MarkPhrases.slips(lesson, words)
                .forEach(slip -> getChildren().add(Widgets.paragraph(slip, "tone-notice", "small")));
        if (!lesson.script().lines().isEmpty()) {
            getChildren()
                    .addAll(
                            widgets.label("marking.lines", "eyebrow"),
                            lines(lesson.script().lines()));
        }
    }

    private LessonMark lesson() {
        return seat.grade().mark().orElseThrow().lessons().get(index);
    }

    void refresh() {
        LessonMark lesson = lesson();
        refreshers.forEach(refresher -> refresher.accept(lesson));
    }

    private Node question(LessonMark lesson, int number) {
        QuestionMark question = lesson.questions().get(number);
        GridPane answers = Widgets.styled(new GridPane(), "breakdown");
        answers.addRow(0, heading("marking.heading.answer"), cell(MarkPhrases.answer(question), "strong"));
        answers.addRow(1, heading("marking.heading.right-answer"), cell(question.right(), "small"));
        Label finding = Widgets.paragraph("", "small");
        HBox verdict = Widgets.row(finding, Widgets.spring());
        refreshers.add(now -> {
            QuestionMark.Finding found = now.questions().get(number).finding();
            VerdictStyle look = VerdictStyle.of(outcomeOf(found));
            finding.setText(words.plain(found.phrase()));
            finding.setGraphic(look.icon());
            VerdictStyle.tint(finding, look);
        });
        if (lesson.countsPoints() && question.points() > 0) {
            PointsField points =
                    new PointsField(words, given -> seat.correct(grade -> grade.awarding(lesson, question, given)));
            boolean given = question.finding() == QuestionMark.Finding.BY_INSTRUCTOR;
            points.show(given ? OptionalDouble.of(question.earned()) : OptionalDouble.empty(), question.points());
            points.setId("points-" + question.id());
            points.setAccessibleText(words.plain("marking.heading.earned") + ": " + widgets.spoken(question.text()));
            Label worth = Widgets.firm(Widgets.text("", "small"));
            refreshers.add(now -> {
                // The tutor's points show through until the instructor types their own.
                points.setPromptText(points.figure(
                        Math.round(100 * now.questions().get(number).earned()) / 100.0));
                worth.setText(
                        points.isRefused() ? words.plain(points.range()) : "/ " + points.figure(question.points()));
            });
            verdict.getChildren().addAll(points, worth);
        }
        return Widgets.styled(
                Widgets.column(widgets.sentence(question.text(), "small"), answers, verdict), "close", "asked");
    }

    private static Outcome outcomeOf(QuestionMark.Finding finding) {
        return switch (finding) {
            case RIGHT -> Outcome.RIGHT;
            case WRONG, UNANSWERED -> Outcome.WRONG;
            case CARRIED -> Outcome.CARRIED;
            case UNSUPPORTED, BY_INSTRUCTOR -> Outcome.NEUTRAL;
            case AWAITING -> Outcome.VOID;
        };
    }

    private Node heading(String key) {
        Label label = Widgets.firm(widgets.label(key, "soft", "small"));
        GridPane.setValignment(label, javafx.geometry.VPos.TOP);
        return label;
    }

    private Node cell(Mention says, String style) {
        Node label = widgets.sentence(says, "small", style);
        GridPane.setHgrow(label, Priority.ALWAYS);
        return label;
    }

    private Node stages() {
        GridPane grid = Widgets.styled(new GridPane(), "breakdown");
        refreshers.add(now -> {
            grid.getChildren().clear();
            for (List<Mention> row : MarkPhrases.stages(now, words)) {
                Label name = widgets.label(row.get(0), "small");
                Label points = Widgets.firm(widgets.label(row.get(2), "small"));
                GridPane.setHgrow(name, Priority.ALWAYS);
                name.setMaxWidth(Double.MAX_VALUE);
                GridPane.setHalignment(points, HPos.RIGHT);
                grid.addRow(grid.getRowCount(), name, Widgets.firm(widgets.label(row.get(1), "soft", "small")), points);
            }
        });
        return grid;
    }

    private Node lines(List<LessonMark.Line> lines) {
        VBox list = Widgets.styled(Widgets.column(), "close", "script-lines");
        boolean whole = lines.size() <= LINES_AT_ONCE;
        lines.stream()
                .filter(line -> whole || !line.verdict().isSound())
                .limit(LINES_AT_ONCE)
                .forEach(line -> list.getChildren().add(line(line)));
        if (!whole) {
            Button all = widgets.button(
                    Phrase.of("marking.all-lines").with("count", lines.size()),
                    () -> list.getChildren()
                            .setAll(lines.stream().map(this::line).toList()),
                    "quiet-button",
                    "small");
            list.getChildren().add(Widgets.named(all, "all-lines"));
        }
        return list;
    }

    /** A sound line has the tutor's remark as its tooltip, so that the others stand out. */
    private Node line(LessonMark.Line line) {
        Label text = Widgets.paragraph(line.text(), "small");
        text.setGraphic(VerdictStyle.of(line.verdict()).icon());
        text.setAccessibleText(line.text() + ". " + widgets.spoken(line.remark()));
        return line.verdict().isSound()
                ? Tooltips.give(text, words.plain(line.remark()))
                : new VBox(text, widgets.sentence(line.remark(), "small", "soft", "remark"));
    }
}
