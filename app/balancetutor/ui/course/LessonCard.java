package balancetutor.ui.course;

import balancetutor.lesson.Listing;
import balancetutor.process.Phrase;
import balancetutor.progress.Progress;
import balancetutor.tutor.Stage;
import balancetutor.ui.kit.FlowsheetThumbnail;
import balancetutor.ui.kit.Parts;
import balancetutor.ui.kit.Tips;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A lesson in the course: its flowsheet in small, its title and level, and how far the learner has come. */
final class LessonCard extends Button {
    private static final int LEVELS = 3;

    private final Parts parts;
    private final Listing lesson;
    private final HBox standing = Parts.row();
    private final VBox face = Parts.styled(new VBox(), "card-face");
    private List<Node> contents = List.of();

    LessonCard(Parts parts, Listing lesson, Runnable open) {
        this.parts = parts;
        this.lesson = lesson;
        getStyleClass().setAll("lesson-card");
        setId("lesson-" + lesson.id());
        setGraphic(face);
        Tips.give(this, lesson.goal());
        setOnAction(event -> open.run());
    }

    /** A card is blank until it comes into view, because styling a whole course takes as long as the rest of the start. */
    boolean isBlank() {
        return face.getChildren().isEmpty();
    }

    void blank() {
        face.getChildren().clear();
    }

    void fill() {
        if (contents.isEmpty()) {
            contents = contents();
        }
        face.getChildren().setAll(contents);
    }

    private List<Node> contents() {
        HBox level = Parts.styled(new HBox(), "pips");
        IntStream.rangeClosed(1, LEVELS)
                .forEach(pip -> level.getChildren()
                        .add(Parts.styled(new Region(), "pip", pip <= lesson.level() ? "on" : "off")));
        Label title = Parts.text(lesson.title(), "card-title");
        title.setWrapText(true);
        return List.of(
                Parts.styled(new StackPane(new FlowsheetThumbnail(lesson.whole())), "card-picture"),
                title,
                Parts.styled(
                        Parts.row(
                                level,
                                parts.label(
                                        "course.level." + Math.max(1, Math.min(LEVELS, lesson.level())),
                                        "soft",
                                        "small"),
                                Parts.spring(),
                                standing),
                        "card-foot"));
    }

    void update(CourseModel course) {
        Optional<Progress.Summary> underWay = course.underWay(lesson);
        Phrase state = underWay.map(summary -> Phrase.of("course.at-stage")
                        .with("count", summary.stage().indexIn(lesson.whole()) + 1)
                        .with("all", Stage.of(lesson.whole()).size()))
                .orElse(Phrase.of(course.isFinished(lesson) ? "course.done" : "course.not-started"));
        standing.getChildren().clear();
        if (underWay.isPresent()) {
            standing.getChildren().add(parts.label(state, "small", "under-way"));
        } else if (course.isFinished(lesson)) {
            standing.getChildren()
                    .addAll(Parts.icon(Feather.CHECK_CIRCLE, "tone-right"), parts.label(state, "small", "tone-right"));
        }
        setAccessibleText(lesson.title() + ". " + parts.spoken(state));
    }
}
