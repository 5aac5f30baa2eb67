package balancetutor.ui.course;

import balancetutor.lesson.course.LessonListing;
import balancetutor.message.Phrase;
import balancetutor.progress.Progress;
import balancetutor.tutor.Stage;
import balancetutor.ui.diagrams.FlowsheetThumbnail;
import balancetutor.ui.kit.Tooltips;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.overview.CourseModel;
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

    private final Widgets widgets;
    private final LessonListing lesson;
    private final HBox standing = Widgets.row();
    private final VBox face = Widgets.styled(new VBox(), "card-face");
    private List<Node> contents = List.of();

    LessonCard(Widgets widgets, LessonListing lesson, Runnable open) {
        this.widgets = widgets;
        this.lesson = lesson;
        getStyleClass().setAll("lesson-card");
        setId("lesson-" + lesson.id());
        setGraphic(face);
        Tooltips.give(this, lesson.goal());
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
        HBox level = Widgets.styled(new HBox(), "pips");
        IntStream.rangeClosed(1, LEVELS)
                .forEach(pip -> level.getChildren()
                        .add(Widgets.styled(new Region(), "pip", pip <= lesson.level() ? "on" : "off")));
        Label title = Widgets.text(lesson.title(), "card-title");
        title.setWrapText(true);
        return List.of(
                Widgets.styled(new StackPane(new FlowsheetThumbnail(lesson.whole())), "card-picture"),
                title,
                Widgets.styled(
                        Widgets.row(
                                level,
                                widgets.label(
                                        "course.level." + Math.max(1, Math.min(LEVELS, lesson.level())),
                                        "soft",
                                        "small"),
                                Widgets.spring(),
                                standing),
                        "card-foot"));
    }

    private Phrase howFar(Progress.Summary summary) {
        List<Stage> stages = summary.method().stages(lesson.whole());
        return Phrase.of("course.at-stage")
                .with("count", summary.stage().indexIn(stages) + 1)
                .with("all", stages.size());
    }

    void update(CourseModel course) {
        Optional<Progress.Summary> underWay = course.underWay(lesson);
        Phrase state = underWay.map(this::howFar)
                .orElse(Phrase.of(course.isFinished(lesson) ? "course.done" : "course.not-started"));
        standing.getChildren().clear();
        if (underWay.isPresent()) {
            standing.getChildren().add(widgets.label(state, "small", "under-way"));
        } else if (course.isFinished(lesson)) {
            standing.getChildren()
                    .addAll(
                            Widgets.icon(Feather.CHECK_CIRCLE, "tone-right"),
                            widgets.label(state, "small", "tone-right"));
        }
        setAccessibleText(lesson.title() + ". " + widgets.spoken(state));
    }
}
