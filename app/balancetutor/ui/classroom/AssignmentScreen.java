package balancetutor.ui.classroom;

import atlantafx.base.theme.Styles;
import balancetutor.assignments.Assignment;
import balancetutor.assignments.AssignmentReader;
import balancetutor.assignments.AssignmentTerms;
import balancetutor.assignments.Homework;
import balancetutor.assignments.MarkingScheme;
import balancetutor.assignments.Student;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.progress.Progress;
import balancetutor.report.drawing.Silhouette;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import balancetutor.ui.diagrams.FlowsheetThumbnail;
import balancetutor.ui.handin.ClassroomFiles;
import balancetutor.ui.handin.ClassroomPages;
import balancetutor.ui.handin.NameForm;
import balancetutor.ui.kit.Highlighting;
import balancetutor.ui.kit.Screen;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.LessonScreen;
import java.time.Instant;
import java.time.OffsetDateTime;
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
    private final Widgets widgets;
    private final Assignment assignment;
    private final VBox body = Widgets.styled(Widgets.column(), "airy");
    private final Node root;
    private @Nullable Homework homework;

    /**
     * @param source an assignment that has already been read without error
     */
    AssignmentScreen(Shell shell, LessonSource source) {
        this.shell = shell;
        widgets = new Widgets(shell.words(), new Highlighting());
        try {
            assignment = new AssignmentReader(source, shell.words().language()).read();
        } catch (InvalidLessonException e) {
            throw new IllegalArgumentException(e);
        }
        String mode = assignment.mode().code();
        VBox page = Widgets.styled(
                Widgets.column(Widgets.styled(
                        Widgets.column(
                                widgets.label("assignment.eyebrow." + mode, "eyebrow"),
                                Widgets.paragraph(assignment.title(), "display")),
                        "close")),
                "airy");
        OffsetDateTime due = assignment.terms().due();
        if (due != null) {
            boolean late = AssignmentTerms.isPast(due, Instant.now());
            String tone = late ? "tone-notice" : "strong";
            Phrase when = Phrase.of(late ? "assignment.was-due" : "assignment.is-due")
                    .with("time", ClassroomPages.spelt(due, shell.words()));
            page.getChildren()
                    .add(Widgets.row(
                            Widgets.icon(Feather.CALENDAR, late ? tone : "soft"),
                            Widgets.named(Widgets.paragraph(shell.words().plain(when), tone), "due")));
        }
        if (!assignment.instructions().isEmpty()) {
            page.getChildren().add(Widgets.paragraph(assignment.instructions()));
        }
        boolean sealed =
                assignment.mode() == Mode.TEST && assignment.terms().allowed().isEmpty();
        Phrase rules = Phrase.of(sealed ? "assignment.rules.sealed" : "assignment.rules." + mode);
        if (assignment.lessons().stream().anyMatch(assignment::marksQuestions)
                && assignment.terms().workingShare() > 0) {
            rules = rules.then(Phrase.of("assignment.rules.questions")
                    .with("count", (int) Math.round(assignment.terms().workingShare())));
        }
        if (assignment.filledIn().stream().anyMatch(stage -> MarkingScheme.marks(stage, assignment.mode()))) {
            // Stages go by the names that the lessons give them, and two may have the same name.
            List<String> stages = assignment.lessons().stream()
                    .flatMap(lesson -> assignment.marked(lesson).stream())
                    .map(stage -> shell.words().plain("stage." + stage.code()))
                    .distinct()
                    .toList();
            rules = rules.then(Phrase.of("assignment.your-stages")
                    .with("count", stages.size())
                    .withAll("stages", stages, Mention.Text::new));
        }
        page.getChildren().addAll(widgets.sentence(rules, "callout"), body);
        root = ClassroomPages.page(page);
        homework = NameForm.kept(shell, assignment.terms().studentId())
                .map(this::homeworkOf)
                .orElse(null);
    }

    private Homework homeworkOf(Student student) {
        return new Homework(assignment, student, new Progress(shell.home()));
    }

    private void askName() {
        homework = null;
        NameForm form = new NameForm(shell, widgets, assignment.terms().studentId(), "assignment.confirm", student -> {
            homework = homeworkOf(student);
            shown();
        });
        body.getChildren()
                .setAll(
                        form,
                        widgets.sentence(
                                Phrase.of(
                                        assignment.terms().studentId() == AssignmentTerms.StudentId.NONE
                                                ? "assignment.name-advice"
                                                : "assignment.id-advice"),
                                "soft"));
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
        Button handIn = widgets.button(
                "assignment.hand-in",
                Feather.SEND,
                () -> ClassroomFiles.saveHandIn(
                        shell, assignment.title(), work.student(), () -> work.handIn(language), finished),
                finished ? Styles.ACCENT : "quiet-button");
        handIn.setDisable(standings.stream().allMatch(each -> each.stage() == null));
        VBox rows = Widgets.column();
        standings.forEach(standing -> rows.getChildren().add(row(work, standing, standing.equals(next))));
        body.getChildren()
                .setAll(
                        Widgets.row(
                                Widgets.icon(Feather.USER, "soft"),
                                widgets.label(
                                        Phrase.of("assignment.working-as")
                                                .with("name", work.student().label()),
                                        "strong"),
                                widgets.button("assignment.change-name", this::askName, Styles.FLAT, "small"),
                                Widgets.spring(),
                                Widgets.firm(Widgets.named(
                                        widgets.label(
                                                Phrase.of("assignment.done-count")
                                                        .with("count", done)
                                                        .with("all", standings.size()),
                                                "soft"),
                                        "done-count"))),
                        // Above the lessons, of which there may be more than fit in the window.
                        Widgets.row(
                                handIn,
                                Widgets.growing(Widgets.paragraph(
                                        shell.words().plain("assignment.hand-in-advice"), "soft", "small"))),
                        rows);
        List<Student> others = work.otherNames();
        if (!others.isEmpty()) {
            body.getChildren()
                    .add(Widgets.named(
                            widgets.sentence(
                                    Phrase.of("assignment.other-names")
                                            .withAll("names", others, other -> new Mention.Text(other.label())),
                                    "soft",
                                    "small"),
                            "other-names"));
        }
        Platform.runLater(() -> body.lookupAll("." + Styles.ACCENT).forEach(Node::requestFocus));
    }

    private Node row(Homework work, Homework.Standing standing, boolean next) {
        Lesson lesson = standing.lesson();
        Stage stage = standing.stage();
        List<Stage> stages = stage == null ? List.of() : work.stagesOf(lesson);
        Phrase state;
        if (stage == null) {
            state = Phrase.of("assignment.not-started");
        } else if (standing.done()) {
            state = Phrase.of("assignment.done");
        } else {
            state = Phrase.of("assignment.at-stage")
                    .with("count", stage.indexIn(stages) + 1)
                    .with("all", stages.size())
                    .with("stage", Phrase.of("stage." + stage.code()));
        }
        HBox progress = Widgets.row(widgets.label(state, "small", standing.done() ? "tone-right" : "soft"));
        if (assignment.lessons().size() > 1 && assignment.earnsMarks(lesson)) {
            progress.getChildren()
                    .addAll(
                            Widgets.text("·", "small", "soft"),
                            widgets.label(
                                    Phrase.of("assignment.of-mark")
                                            .with("count", (int) Math.round(100 * assignment.shareOf(lesson))),
                                    "small",
                                    "soft"));
        }
        if (standing.done()) {
            progress.getChildren().add(0, Widgets.icon(Feather.CHECK_CIRCLE, "tone-right"));
        } else if (stage != null) {
            ProgressBar bar =
                    Widgets.styled(new ProgressBar((stage.indexIn(stages) + 0.5) / stages.size()), Styles.SMALL);
            bar.setAccessibleText(widgets.spoken(state));
            progress.getChildren().add(0, bar);
        }
        String action;
        if (stage == null) {
            action = "assignment.start";
        } else if (standing.done()) {
            action = "assignment.review";
        } else {
            action = "assignment.continue";
        }
        Button open = Widgets.named(
                widgets.button(
                        Phrase.of(action),
                        () -> shell.push(LessonScreen.maker(work.sitting(lesson), null)),
                        next ? Styles.ACCENT : "quiet-button"),
                "work-" + lesson.id());
        open.setAccessibleText(open.getText() + ": " + lesson.title() + ". " + widgets.spoken(state));
        VBox text = Widgets.growing(
                Widgets.styled(Widgets.column(Widgets.paragraph(lesson.title(), "strong"), progress), "close"));
        text.setAlignment(Pos.CENTER_LEFT);
        return Widgets.styled(
                Widgets.row(
                        Widgets.styled(new StackPane(new FlowsheetThumbnail(Silhouette.of(lesson))), "card-picture"),
                        text,
                        open),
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
