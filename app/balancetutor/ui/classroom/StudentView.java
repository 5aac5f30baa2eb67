package balancetutor.ui.classroom;

import balancetutor.authoring.assignments.LessonMark;
import balancetutor.authoring.assignments.StageMark;
import balancetutor.authoring.assignments.StudentMark;
import balancetutor.process.Mention;
import balancetutor.process.Phrase;
import balancetutor.report.marks.ClassReport;
import balancetutor.tutor.Tally;
import balancetutor.ui.kit.Parts;
import java.io.File;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** How one student's mark came about: each lesson's own stages, what they are worth, and the mistakes. */
final class StudentView extends VBox {
    private final Parts parts;

    StudentView(Parts parts, StudentMark student) {
        this.parts = parts;
        setId("student");
        getStyleClass().addAll("stack", "airy", "padded");
        getChildren().add(heading(student.student().name(), student.share(), "heading"));
        student.lessons().forEach(lesson -> getChildren().add(lesson(lesson)));
        getChildren().add(Parts.paragraph(new File(student.file()).getName(), "soft", "small"));
    }

    private Node heading(String name, double share, String style) {
        return Parts.row(Parts.paragraph(name, style), Parts.spring(), Parts.firm(parts.label(percent(share), style)));
    }

    private Phrase percent(double share) {
        return Phrase.of("marking.exact-percent")
                .with("value", ClassReport.text(new Mention.Amount(ClassReport.percent(share), ""), parts.words()));
    }

    private Node lesson(LessonMark lesson) {
        VBox box = Parts.styled(Parts.column(heading(lesson.title(), lesson.share(), "strong")), "close");
        if (!lesson.stages().isEmpty() && lesson.stages().stream().allMatch(stage -> stage.tally() == null)) {
            box.getChildren().add(parts.label("assignment.not-started", "soft", "small"));
            return box;
        }
        GridPane grid = Parts.styled(new GridPane(), "breakdown");
        double all = lesson.stages().stream().mapToDouble(StageMark::weight).sum();
        for (StageMark stage : lesson.stages()) {
            Tally tally = stage.tally();
            Phrase tasks = tally == null
                    ? Phrase.of("marking.not-reached")
                    : Phrase.of("marking.tasks-right")
                            .with("right", tally.right())
                            .with("all", tally.tasks());
            double worth = all == 0 ? 0 : stage.weight() / all;
            Label name = parts.label("stage." + stage.stage().code(), "small");
            Label points = Parts.firm(parts.label(
                    Phrase.of("marking.points")
                            .with("earned", points(worth * stage.share()))
                            .with("worth", points(worth)),
                    "small",
                    stage.share() == 1 ? "tone-right" : "soft"));
            GridPane.setHgrow(name, Priority.ALWAYS);
            name.setMaxWidth(Double.MAX_VALUE);
            GridPane.setHalignment(points, HPos.RIGHT);
            grid.addRow(grid.getRowCount(), name, Parts.firm(parts.label(tasks, "soft", "small")), points);
        }
        box.getChildren().add(grid);
        lesson.mistakes()
                .forEach((code, times) -> box.getChildren()
                        .add(Parts.paragraph(
                                parts.words().plain(new ClassReport.Common(code, 1, times).title(parts.words()))
                                        + (times > 1 ? " × " + times : ""),
                                "tone-notice",
                                "small")));
        return box;
    }

    private String points(double share) {
        return ClassReport.text(new Mention.Amount(ClassReport.percent(share), ""), parts.words());
    }
}
