package balancetutor.ui.course;

import atlantafx.base.theme.Styles;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.progress.Progress;
import balancetutor.tutor.Mastery;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Skill;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.LessonScreen;
import balancetutor.ui.overview.CourseModel;
import balancetutor.ui.overview.LessonListing;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Beside the lessons: what to do next, the learner's skills, and the mistakes that keep coming back. */
final class LearnerPanel extends VBox {
    private static final int MISTAKES_SHOWN = 3;

    private final Shell shell;
    private final Widgets widgets;

    LearnerPanel(Shell shell, Widgets widgets) {
        this.shell = shell;
        this.widgets = widgets;
        getStyleClass().addAll("stack", "airy", "learner");
    }

    void update(CourseModel course) {
        getChildren().clear();
        Optional<LessonListing> resumed = course.toContinue();
        if (resumed.isPresent()) {
            LessonListing lesson = resumed.get();
            Phrase where = Phrase.of("course.left-off")
                    .with(
                            "stage",
                            Phrase.of("stage."
                                    + course.underWay(lesson)
                                            .orElseThrow()
                                            .stage()
                                            .code()));
            add(
                    "course.continue-heading",
                    lesson,
                    where,
                    widgets.button("course.continue", Feather.PLAY, () -> open(course, lesson, null), Styles.ACCENT));
        }
        // Someone who only looked into a later lesson is still offered the next one in the course.
        course.toStart()
                .filter(next -> !resumed.equals(Optional.of(next)))
                .ifPresent(next -> addNext(course, next, resumed.isEmpty()));
        course.toPractise()
                .ifPresent(practice -> add(
                        "course.practise-heading",
                        practice.lesson(),
                        Phrase.of("course.practise-why")
                                .with(
                                        "skill",
                                        Phrase.of("course.skill."
                                                + practice.skill().code())),
                        widgets.button(
                                "course.practise",
                                Feather.REPEAT,
                                () -> open(course, practice.lesson(), Mode.PRACTICE))));
        getChildren().add(skills(course.mastery()));
        List<Map.Entry<String, Integer>> mistakes = course.mastery().recurringMistakes().stream()
                .filter(mistake -> widgets.words().has("mistake." + mistake.getKey() + ".title"))
                .toList();
        if (!mistakes.isEmpty()) {
            VBox card = card("course.mistakes");
            for (Map.Entry<String, Integer> mistake : mistakes.subList(0, Math.min(MISTAKES_SHOWN, mistakes.size()))) {
                Phrase title = Phrase.of("course.times")
                        .with("mistake", Phrase.of("mistake." + mistake.getKey() + ".title"))
                        .with("count", mistake.getValue().intValue());
                card.getChildren()
                        .add(new VBox(
                                Widgets.paragraph(widgets.words().plain(title), "strong"),
                                Widgets.paragraph(
                                        widgets.words().plain("mistake." + mistake.getKey() + ".advice"),
                                        "soft",
                                        "small")));
            }
            getChildren().add(card);
        }
    }

    private void addNext(CourseModel course, LessonListing lesson, boolean first) {
        Button watch = widgets.button("course.watch", Feather.PLAY, () -> open(course, lesson, Mode.WORKED));
        add(
                Arrays.stream(Skill.values()).anyMatch(course.mastery()::hasTried)
                        ? "course.next-heading"
                        : "course.start-heading",
                lesson,
                new Mention.Text(lesson.goal()),
                first ? Widgets.styled(watch, Styles.ACCENT) : watch,
                widgets.button("course.try", () -> open(course, lesson, Mode.GUIDED)));
    }

    private void open(CourseModel course, LessonListing lesson, @Nullable Mode mode) {
        shell.push(LessonScreen.maker(course.study(lesson, new Progress(shell.home())), mode));
    }

    private void add(String heading, LessonListing lesson, Mention why, Button... buttons) {
        VBox card = card(heading);
        card.getChildren()
                .addAll(
                        Widgets.paragraph(lesson.title(), "heading"),
                        Widgets.paragraph(widgets.words().plain(why), "soft"),
                        Widgets.wrapping(List.of(buttons)));
        getChildren().add(card);
    }

    private VBox card(String heading) {
        return Widgets.styled(Widgets.column(widgets.label(heading, "eyebrow")), "sheet", "padded");
    }

    private Node skills(Mastery mastery) {
        VBox card = card("course.skills");
        GridPane grid = Widgets.styled(new GridPane(), "skills");
        for (Skill skill : Skill.shown()) {
            ProgressBar bar =
                    Widgets.styled(new ProgressBar(mastery.hasTried(skill) ? mastery.of(skill) : 0), Styles.SMALL);
            Label name = widgets.label("course.skill." + skill.code(), "small");
            GridPane.setHgrow(name, Priority.ALWAYS);
            bar.setAccessibleText(name.getText());
            Node mark = Widgets.icon(Feather.CHECK, "tone-right");
            mark.setVisible(mastery.of(skill) >= Mastery.MASTERED);
            grid.addRow(skill.ordinal(), name, bar, mark);
        }
        card.getChildren().add(grid);
        return card;
    }
}
