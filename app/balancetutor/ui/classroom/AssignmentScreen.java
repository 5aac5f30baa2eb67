package balancetutor.ui.classroom;

import atlantafx.base.theme.Styles;
import balancetutor.authoring.assignments.Assignment;
import balancetutor.authoring.assignments.AssignmentReader;
import balancetutor.authoring.assignments.Homework;
import balancetutor.authoring.assignments.Scheme;
import balancetutor.authoring.assignments.Student;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.process.Mention;
import balancetutor.process.Phrase;
import balancetutor.progress.Progress;
import balancetutor.tutor.Stage;
import balancetutor.ui.kit.FlowsheetThumbnail;
import balancetutor.ui.kit.Linking;
import balancetutor.ui.kit.Parts;
import balancetutor.ui.kit.Screen;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.lesson.LessonScreen;
import java.util.Comparator;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** An assignment as a student sees it: who they are, its lessons with their progress, and the way to hand in. */
final class AssignmentScreen implements Screen {
    private final Shell shell;
    private final Parts parts;
    private final Assignment assignment;
    private final VBox body = Parts.styled(Parts.column(), "airy");
    private final Node root;
    private @Nullable Homework homework;

    /** The source has been read once already, so it is sound. */
    AssignmentScreen(Shell shell, LessonSource source) {
        this.shell = shell;
        parts = new Parts(shell.words(), new Linking());
        try {
            assignment = new AssignmentReader(source, shell.words().language()).read();
        } catch (InvalidLessonException e) {
            throw new IllegalArgumentException(e);
        }
        String mode = assignment.mode().code();
        VBox page = Parts.styled(
                Parts.column(Parts.styled(
                        Parts.column(
                                parts.label("assignment.eyebrow." + mode, "eyebrow"),
                                Parts.paragraph(assignment.title(), "display")),
                        "close")),
                "airy");
        if (!assignment.instructions().isEmpty()) {
            page.getChildren().add(Parts.paragraph(assignment.instructions()));
        }
        Phrase rules = Phrase.of("assignment.rules." + mode);
        if (assignment.filledIn().stream().anyMatch(stage -> Scheme.marks(stage, assignment.mode()))) {
            // By the names that the lessons give them, of which two may be alike.
            List<String> stages = assignment.lessons().stream()
                    .flatMap(lesson -> assignment.marked(lesson).stream())
                    .map(stage -> shell.words().plain("stage." + stage.code()))
                    .distinct()
                    .toList();
            rules = rules.then(Phrase.of("assignment.your-stages")
                    .with("count", stages.size())
                    .withAll("stages", stages, Mention.Text::new));
        }
        page.getChildren().addAll(parts.sentence(rules, "callout"), body);
        root = Classroom.page(page);
        homework = NameForm.kept(shell).map(this::homeworkOf).orElse(null);
    }

    private Homework homeworkOf(Student student) {
        return new Homework(assignment, student, new Progress(shell.home()));
    }

    private void askName() {
        homework = null;
        NameForm form = new NameForm(shell, parts, "assignment.confirm", student -> {
            homework = homeworkOf(student);
            shown();
        });
        body.getChildren().setAll(form, parts.sentence(Phrase.of("assignment.name-advice"), "soft"));
        form.focus();
    }

    private void list(Homework work) {
        List<Homework.Standing> standings = work.standings();
        int done = (int) standings.stream().filter(Homework.Standing::done).count();
        boolean finished = done == standings.size();
        Homework.Standing next = standings.stream()
                .filter(each -> !each.done())
                .min(Comparator.comparing(each -> each.stage() == null))
                .orElse(null);
        String language = shell.words().language();
        Button handIn = parts.button(
                "assignment.hand-in",
                Feather.SEND,
                () -> Classroom.saveHandIn(
                        shell, assignment.title(), work.student(), () -> work.handIn(language), finished),
                finished ? Styles.ACCENT : "quiet-button");
        handIn.setDisable(standings.stream().allMatch(each -> each.stage() == null));
        VBox rows = Parts.column();
        standings.forEach(standing -> rows.getChildren().add(row(work, standing, standing.equals(next))));
        body.getChildren()
                .setAll(
                        Parts.row(
                                Parts.icon(Feather.USER, "soft"),
                                parts.label(
                                        Phrase.of("assignment.working-as")
                                                .with("name", work.student().name()),
                                        "strong"),
                                parts.button("assignment.change-name", this::askName, Styles.FLAT, "small"),
                                Parts.spring(),
                                Parts.firm(Parts.named(
                                        parts.label(
                                                Phrase.of("assignment.done-count")
                                                        .with("count", done)
                                                        .with("all", standings.size()),
                                                "soft"),
                                        "done-count"))),
                        // Above the lessons, of which there may be more than fit in the window.
                        Parts.row(
                                handIn,
                                Parts.growing(Parts.paragraph(
                                        shell.words().plain("assignment.hand-in-advice"), "soft", "small"))),
                        rows);
        Platform.runLater(() -> body.lookupAll("." + Styles.ACCENT).forEach(Node::requestFocus));
    }

    private Node row(Homework work, Homework.Standing standing, boolean next) {
        Lesson lesson = standing.lesson();
        Stage stage = standing.stage();
        Phrase state = stage == null || standing.done()
                ? Phrase.of(stage == null ? "assignment.not-started" : "assignment.done")
                : Phrase.of("assignment.at-stage")
                        .with("count", stage.indexIn(lesson) + 1)
                        .with("all", Stage.of(lesson).size())
                        .with("stage", Phrase.of("stage." + stage.code()));
        HBox progress = Parts.row(parts.label(state, "small", standing.done() ? "tone-right" : "soft"));
        if (standing.done()) {
            progress.getChildren().add(0, Parts.icon(Feather.CHECK_CIRCLE, "tone-right"));
        } else if (stage != null) {
            ProgressBar bar = Parts.styled(
                    new ProgressBar(
                            (stage.indexIn(lesson) + 0.5) / Stage.of(lesson).size()),
                    Styles.SMALL);
            bar.setAccessibleText(parts.spoken(state));
            progress.getChildren().add(0, bar);
        }
        Button open = Parts.named(
                parts.button(
                        Phrase.of(
                                stage == null
                                        ? "assignment.start"
                                        : standing.done() ? "assignment.review" : "assignment.continue"),
                        () -> shell.push(LessonScreen.maker(work.sitting(lesson), null)),
                        next ? Styles.ACCENT : "quiet-button"),
                "work-" + lesson.id());
        open.setAccessibleText(open.getText() + ": " + lesson.title() + ". " + parts.spoken(state));
        VBox text =
                Parts.growing(Parts.styled(Parts.column(Parts.paragraph(lesson.title(), "strong"), progress), "close"));
        text.setAlignment(Pos.CENTER_LEFT);
        return Parts.styled(
                Parts.row(Parts.styled(new StackPane(new FlowsheetThumbnail(lesson)), "card-picture"), text, open),
                "sheet",
                "assignment-row");
    }

    @Override
    public String title() {
        return assignment.title();
    }

    @Override
    public Node content() {
        return root;
    }

    @Override
    public void shown() {
        // A scroll pane has nothing that can take the focus until it is styled.
        root.applyCss();
        if (homework == null) {
            askName();
        } else {
            list(homework);
        }
    }
}
