package balancetutor.ui.classroom;

import balancetutor.assignments.LessonMark;
import balancetutor.assignments.StageMark;
import balancetutor.assignments.StudentMark;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.report.marks.ClassReport;
import balancetutor.tutor.TaskCount;
import balancetutor.ui.kit.Widgets;
import java.io.File;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** How one student's mark came about: each lesson's own stages, what they are worth, and the mistakes. */
final class StudentView extends VBox {
    private final Widgets widgets;

    StudentView(Widgets widgets, StudentMark student) {
        this.widgets = widgets;
        setId("student");
        getStyleClass().addAll("stack", "airy", "padded");
        getChildren().add(heading(student.student().name(), student.share(), "heading"));
        student.lessons().forEach(lesson -> getChildren().add(lesson(lesson)));
        getChildren().add(Widgets.paragraph(new File(student.file()).getName(), "soft", "small"));
    }

    private Node heading(String name, double share, String style) {
        return Widgets.row(
                Widgets.paragraph(name, style), Widgets.spring(), Widgets.firm(widgets.label(percent(share), style)));
    }

    private Phrase percent(double share) {
        return Phrase.of("marking.exact-percent")
                .with("value", ClassReport.text(new Mention.Amount(ClassReport.percent(share), ""), widgets.words()));
    }

    private Node lesson(LessonMark lesson) {
        VBox box = Widgets.styled(Widgets.column(heading(lesson.title(), lesson.share(), "strong")), "close");
        if (!lesson.stages().isEmpty() && lesson.stages().stream().allMatch(stage -> stage.tally() == null)) {
            box.getChildren().add(widgets.label("assignment.not-started", "soft", "small"));
            return box;
        }
        GridPane grid = Widgets.styled(new GridPane(), "breakdown");
        double all = lesson.stages().stream().mapToDouble(StageMark::weight).sum();
        for (StageMark stage : lesson.stages()) {
            TaskCount tally = stage.tally();
            Phrase tasks = tally == null
                    ? Phrase.of("marking.not-reached")
                    : Phrase.of("marking.tasks-right")
                            .with("right", tally.right())
                            .with("all", tally.tasks());
            double worth = all == 0 ? 0 : stage.weight() / all;
            Label name = widgets.label("stage." + stage.stage().code(), "small");
            Label points = Widgets.firm(widgets.label(
                    Phrase.of("marking.points")
                            .with("earned", points(worth * stage.share()))
                            .with("worth", points(worth)),
                    "small",
                    stage.share() == 1 ? "tone-right" : "soft"));
            GridPane.setHgrow(name, Priority.ALWAYS);
            name.setMaxWidth(Double.MAX_VALUE);
            GridPane.setHalignment(points, HPos.RIGHT);
            grid.addRow(grid.getRowCount(), name, Widgets.firm(widgets.label(tasks, "soft", "small")), points);
        }
        box.getChildren().add(grid);
        lesson.mistakes()
                .forEach((code, times) -> box.getChildren()
                        .add(Widgets.paragraph(
                                widgets.words().plain(new ClassReport.Common(code, 1, times).title(widgets.words()))
                                        + (times > 1 ? " × " + times : ""),
                                "tone-notice",
                                "small")));
        return box;
    }

    private String points(double share) {
        return ClassReport.text(new Mention.Amount(ClassReport.percent(share), ""), widgets.words());
    }
}
