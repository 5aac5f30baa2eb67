package balancetutor.ui.course;

import balancetutor.message.Phrase;
import balancetutor.progress.Progress;
import balancetutor.tutor.Stage;
import balancetutor.ui.diagrams.FlowsheetThumbnail;
import balancetutor.ui.kit.Tooltips;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.overview.CourseModel;
import balancetutor.ui.overview.LessonListing;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Skin;
import javafx.scene.control.SkinBase;
import javafx.scene.control.skin.ButtonSkin;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A lesson in the course: its flowsheet in small, its title and level, and how far the learner has come. */
final class LessonCard extends Button {
    private static final int LEVELS = 3;

    private final Widgets widgets;
    private final LessonListing lesson;
    private final HBox standing = Widgets.row();
    private @Nullable VBox face;

    LessonCard(Widgets widgets, LessonListing lesson, Runnable open) {
        this.widgets = widgets;
        this.lesson = lesson;
        getStyleClass().setAll("lesson-card", "listed");
        // Not as its id: JavaFX searches the stylesheets anew for each node that has one.
        setUserData(lesson.id());
        Tooltips.give(this, lesson.goal());
        setOnAction(event -> open.run());
    }

    /** A button's usual skin is most of what a card costs, so a blank one has none. */
    @Override
    protected Skin<?> createDefaultSkin() {
        return new SkinBase<>(this) {};
    }

    /** A card is blank until it comes into view, because styling a whole course takes as long as the rest of the start. */
    boolean isBlank() {
        return getGraphic() == null;
    }

    void blank() {
        setGraphic(null);
    }

    void fill() {
        if (face == null) {
            face = Widgets.styled(new VBox(), "card-face");
            face.getChildren().setAll(contents());
            setSkin(new ButtonSkin(this));
        }
        setGraphic(face);
    }

    private List<Node> contents() {
        HBox level = Widgets.styled(new HBox(), "pips");
        IntStream.rangeClosed(1, LEVELS)
                .forEach(pip -> level.getChildren()
                        .add(Widgets.styled(new Region(), "pip", pip <= lesson.level() ? "on" : "off")));
        Label title = Widgets.text(lesson.title(), "card-title");
        title.setWrapText(true);
        return List.of(
                Widgets.styled(new StackPane(new FlowsheetThumbnail(lesson.silhouette())), "card-picture"),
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
