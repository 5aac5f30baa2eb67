package balancetutor.ui.classroom;

import atlantafx.base.theme.Styles;
import balancetutor.assignments.Assignment;
import balancetutor.authoring.AssignmentWriter;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.FileEndings;
import balancetutor.message.Phrase;
import balancetutor.progress.AttemptSource;
import balancetutor.progress.InstructorsCopies;
import balancetutor.ui.handin.ClassroomFiles;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.LessonScreen;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Where an instructor sets an assignment: the lessons on one side, the rules on the other. */
public final class AssignmentEditorScreen extends PickingScreen {
    /** Each window's draft outlives its screen, so that going back or changing the language loses nothing. */
    private static final Map<Shell, AssignmentDraft> DRAFTS = new WeakHashMap<>();

    private final AssignmentDraft draft;

    private final Map<String, ChosenLesson> details = new HashMap<>();

    public AssignmentEditorScreen(Shell shell) {
        super(shell, "assignment.from-file", "assignment.own-lessons");
        draft = DRAFTS.computeIfAbsent(shell, unused -> new AssignmentDraft());
        fill();
    }

    @Override
    Node newForm() {
        return new SettingsForm(widgets, draft, this::recount);
    }

    @Override
    Collection<Lesson> own() {
        return draft.own.values();
    }

    @Override
    void add(LessonSource file) throws InvalidLessonException {
        draft.add(file, shell.words().language());
    }

    @Override
    Node row(Lesson lesson) {
        CheckBox pick = Widgets.named(new CheckBox(lesson.title()), "pick-" + lesson.id());
        pick.setMnemonicParsing(false);
        pick.setSelected(draft.chosen.containsKey(lesson.id()));
        VBox whole = new VBox(head(lesson, pick));
        pick.setOnAction(event -> {
            draft.chosen.compute(lesson.id(), (id, before) -> pick.isSelected() ? lesson : null);
            detail(lesson, whole);
            recount();
        });
        detail(lesson, whole);
        return whole;
    }

    private void detail(Lesson lesson, VBox whole) {
        whole.getChildren().remove(details.remove(lesson.id()));
        if (draft.chosen.containsKey(lesson.id())) {
            whole.getChildren()
                    .add(details.computeIfAbsent(
                            lesson.id(), id -> new ChosenLesson(widgets, draft, lesson, this::recount)));
        }
    }

    /** A lesson's name, with what it teaches and a button to try it, since a title tells a new instructor little. */
    private Node head(Lesson lesson, CheckBox pick) {
        Button preview = Widgets.named(
                widgets.tool(
                        "assignment.preview",
                        Feather.EYE,
                        () -> shell.push(LessonScreen.maker(
                                AttemptSource.preview(lesson.source(), false).by(draft.method()), null))),
                "preview-" + lesson.id());
        preview.setAccessibleText(preview.getAccessibleText() + ": " + lesson.title());
        HBox name = Widgets.row(pick);
        if (!Assignment.varies(lesson)) {
            name.getChildren().add(widgets.label("assignment.fixed-numbers", "tone-notice", "small"));
        }
        Label goal = Widgets.paragraph(lesson.goal(), "soft", "small", "goal");
        Widgets.show(goal, !lesson.goal().isBlank());
        VBox text = Widgets.growing(new VBox(name, goal));
        text.setPrefWidth(0);
        Label level = widgets.label("course.level." + Math.max(1, Math.min(3, lesson.level())), "soft", "small");
        return Widgets.styled(Widgets.row(text, Widgets.firm(level), preview), "pick");
    }

    @Override
    int refresh() {
        ((SettingsForm) form.getContent()).update();
        Assignment assignment = draft.assignment();
        details.values().forEach(each -> each.update(assignment));
        return draft.chosen.size();
    }

    @Override
    void save() {
        ifSound(assignment -> {
            String stem = ClassroomFiles.stem(assignment.title());
            ClassroomFiles.save(
                    shell,
                    (stem.isEmpty() ? "" : stem + ".") + "assignment" + FileEndings.OWN,
                    "assignment.files",
                    () -> AssignmentWriter.write(assignment).getBytes(StandardCharsets.UTF_8),
                    Phrase.of("assignment.saved"),
                    file -> new InstructorsCopies(shell.home()).note(List.of(assignment.title()), file));
        });
    }

    private void ifSound(Consumer<Assignment> then) {
        draft.trouble()
                .ifPresentOrElse(trouble -> shell.announce(trouble, true), () -> then.accept(draft.assignment()));
    }

    @Override
    public String title() {
        return shell.words().plain("assignment.editor");
    }

    @Override
    public List<Node> tools() {
        return List.of(
                widgets.button(
                        "assignment.print",
                        Feather.PRINTER,
                        () -> ifSound(assignment -> PrintingScreen.open(shell, assignment)),
                        Styles.FLAT),
                widgets.button("assignment.save", Feather.SAVE, this::save, Styles.ACCENT));
    }

    @Override
    public void shown() {
        // A scroll pane has nothing that can take the focus until it is styled.
        content().applyCss();
        Platform.runLater(() -> form.getContent().lookupAll("#assignment-title").forEach(Node::requestFocus));
    }
}
