package balancetutor.ui.syllabus;

import atlantafx.base.theme.Styles;
import balancetutor.authoring.course.CourseCheck;
import balancetutor.authoring.course.CourseDraft;
import balancetutor.authoring.course.CourseWriter;
import balancetutor.authoring.document.RecoveryFiles;
import balancetutor.basics.Resources;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.Limits;
import balancetutor.lesson.course.CourseFile;
import balancetutor.lesson.course.CourseReader;
import balancetutor.lesson.course.FileEndings;
import balancetutor.message.Phrase;
import balancetutor.progress.AtomicFile;
import balancetutor.progress.InstructorsCopies;
import balancetutor.progress.Shelf;
import balancetutor.progress.UserFolder;
import balancetutor.ui.classroom.Classroom;
import balancetutor.ui.export.SaveDialog;
import balancetutor.ui.handin.ClassroomFiles;
import balancetutor.ui.handin.ClassroomPages;
import balancetutor.ui.kit.Chords;
import balancetutor.ui.kit.Highlighting;
import balancetutor.ui.kit.Screen;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.kit.Widgets;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Where an instructor makes a course: its outline on one side, and on the other what can go into it or the page being written. */
public final class CourseEditorScreen implements Screen {
    /** What unsaved work on a course that has no file yet is kept under. Any other is kept under its id. */
    private static final String NEW = "";

    private final Shell shell;
    private final Widgets widgets;
    private final RecoveryFiles recovery;
    private final StackPane side = Widgets.growing(Widgets.styled(new StackPane(), "sheet", "padded"));
    private final ScrollPane outlinePane = Widgets.scrolling(new StackPane());
    private final Node root;
    private final Deque<CourseFile> removals = new ArrayDeque<>();
    private final Button undo;

    /** The course as it was last saved, or a blank one of edition 0. */
    private final AtomicReference<CourseFile> saved;

    private CourseDraft draft;
    private CourseOutline outline;
    private boolean recovered;

    /** Whether the change under way is a removal, or the undoing of one. */
    private boolean removing;

    private CourseEditorScreen(Shell shell, AtomicReference<CourseFile> saved) {
        this.shell = shell;
        this.saved = saved;
        widgets = new Widgets(shell.words(), new Highlighting());
        recovery = new RecoveryFiles(new UserFolder(shell.home().resolve("course-drafts")));
        undo = widgets.tool("syllabus.undo", Feather.ROTATE_CCW, this::undoRemoval);
        undo.setDisable(true);
        Optional<CourseFile> unsaved = recovery.find(key()).flatMap(this::unsavedWork);
        recovered = unsaved.isPresent();
        draft = new CourseDraft(unsaved.orElse(base()));
        outline = outline();
        HBox desk = Widgets.styled(new HBox(Widgets.styled(new VBox(outlinePane), "sheet", "outline"), side), "desk");
        desk.getStylesheets().add(Resources.url(CourseEditorScreen.class, "syllabus.css"));
        root = ClassroomPages.styled(desk);
        side.setPrefWidth(0);
        side.setMinHeight(0);
        offer();
    }

    /** @param course null for a new one */
    public static Function<Shell, Screen> maker(@Nullable CourseFile course) {
        AtomicReference<CourseFile> saved = new AtomicReference<>(course == null ? CourseDraft.blank() : course);
        return shell -> new CourseEditorScreen(shell, saved);
    }

    public static void open(Shell shell, Path file) {
        try {
            shell.push(maker(new CourseReader(LessonSource.read(file)).read()));
        } catch (InvalidLessonException invalid) {
            shell.announce(Classroom.cannotUse(file.toString(), invalid), true);
        }
    }

    private CourseFile base() {
        return Objects.requireNonNull(saved.get());
    }

    private String key() {
        return base().edition() == 0 ? NEW : base().id();
    }

    /** Work on another edition is not taken up, since it would undo what has been saved since. */
    private Optional<CourseFile> unsavedWork(RecoveryFiles.Work work) {
        try {
            return work.base().equals(Integer.toString(base().edition()))
                    ? Optional.of(new CourseReader(new LessonSource("", work.text())).read())
                    : Optional.empty();
        } catch (InvalidLessonException unreadable) {
            return Optional.empty();
        }
    }

    private CourseOutline outline() {
        CourseOutline made = new CourseOutline(widgets, draft, this::offer, this::write, this::remember);
        outlinePane.setContent(made);
        return made;
    }

    private void offer() {
        if (!removing) {
            forgetRemovals();
        }
        removing = false;
        if (side.getChildren().stream().findFirst().orElse(null) instanceof CoursePicker picker) {
            picker.update();
        } else {
            side.getChildren().setAll(new CoursePicker(shell, widgets, draft, outline, this::write));
        }
    }

    private void write(CourseFile.Entry page) {
        forgetRemovals();
        PageEditor editor = new PageEditor(shell, widgets, draft, page, outline::list, () -> {
            keepUnsaved();
            offer();
        });
        side.getChildren().setAll(editor);
        editor.focus();
    }

    /** After any other change, going back would lose that change too. */
    private void forgetRemovals() {
        removals.clear();
        undo.setDisable(true);
    }

    private void remember() {
        removing = true;
        removals.push(draft.course(1));
        undo.setDisable(false);
    }

    private void undoRemoval() {
        removing = true;
        replaceDraft(removals.pop());
        undo.setDisable(removals.isEmpty());
    }

    private void replaceDraft(CourseFile course) {
        draft = new CourseDraft(course);
        outline = outline();
        side.getChildren().clear();
        offer();
    }

    private void save() {
        if (draft.title.isBlank()) {
            shell.announce(Phrase.of("syllabus.needs-title"), true);
            outline.focusTitle();
            return;
        }
        String stem = ClassroomFiles.stem(draft.title);
        CourseFile edited = draft.course(base().edition());
        SaveDialog.ask(
                        shell,
                        (stem.isEmpty() ? "" : stem + ".") + "course" + FileEndings.OWN,
                        Phrase.of("syllabus.files"),
                        file -> false)
                .ifPresent(file ->
                        shell.inBackground(Phrase.of("assignment.saving"), () -> save(edited, file), Runnable::run));
    }

    /** The file is read back first, so that nothing is saved that a student could not open. Returns what is left to do on the UI thread. */
    private Runnable save(CourseFile edited, Path file) {
        Shelf shelf = new Shelf(shell.home());
        int edition = Math.max(edited.edition(), shelf.editionOf(edited.id())) + 1;
        String text = CourseWriter.write(new CourseDraft(edited).course(edition));
        try {
            if (text.getBytes(StandardCharsets.UTF_8).length > Limits.BYTES) {
                return () -> shell.announce(Phrase.of("syllabus.too-large").with("most", Limits.MEGABYTES), true);
            }
            CourseFile course = CourseCheck.read(new LessonSource(file.toString(), text));
            AtomicFile.write(file, text);
            new InstructorsCopies(shell.home())
                    .note(
                            course.all(CourseFile.Kind.ASSIGNMENT).stream()
                                    .map(CourseFile.Entry::title)
                                    .toList(),
                            file);
            boolean kept = keep(shelf, course, text);
            return () -> {
                forget();
                saved.set(course);
                shell.announce(
                        Phrase.of(kept ? "syllabus.saved" : "syllabus.saved-only")
                                .with("file", file.toString()),
                        false);
            };
        } catch (InvalidLessonException invalid) {
            return () -> shell.announce(Classroom.cannotUse(file.toString(), invalid), true);
        } catch (IOException unwritable) {
            return () -> shell.announce(Phrase.of("assignment.cannot-save").with("file", file.toString()), true);
        }
    }

    private static boolean keep(Shelf shelf, CourseFile course, String text) {
        try {
            return shelf.keep(course, text);
        } catch (IOException unwritable) {
            return false;
        }
    }

    private void keepUnsaved() {
        CourseFile now = draft.course(1);
        if (now.title().equals(base().title())
                && now.about().equals(base().about())
                && now.method().equals(base().method())
                && now.sections().equals(base().sections())) {
            forget();
            return;
        }
        // A file must have a title to be read again.
        CourseDraft titled = new CourseDraft(now);
        titled.title = now.title().isEmpty() ? shell.words().plain("syllabus.untitled") : now.title();
        try {
            recovery.keep(new RecoveryFiles.Work(
                    key(), "", Integer.toString(base().edition()), CourseWriter.write(titled.course(1))));
        } catch (IOException unwritable) {
            shell.announce(
                    Phrase.of("syllabus.cannot-keep")
                            .with("folder", shell.home().folder().toString()),
                    true);
        }
    }

    private void forget() {
        try {
            recovery.forget(key());
        } catch (IOException unwritable) {
            shell.announce(
                    Phrase.of("syllabus.cannot-keep")
                            .with("folder", shell.home().folder().toString()),
                    true);
        }
    }

    @Override
    public String title() {
        return shell.words().plain("syllabus.editor");
    }

    @Override
    public Node content() {
        return root;
    }

    @Override
    public List<Node> tools() {
        return List.of(
                undo,
                widgets.button(
                        "syllabus.revert",
                        () -> {
                            remember();
                            replaceDraft(base());
                        },
                        Styles.FLAT),
                widgets.button("syllabus.save-course", Feather.SAVE, this::save, Styles.ACCENT));
    }

    @Override
    public void onKey(KeyEvent key) {
        if (Chords.shortcut(key, KeyCode.S)) {
            key.consume();
            save();
        }
    }

    @Override
    public void shown() {
        // A scroll pane has nothing that can take the focus until it is styled.
        root.applyCss();
        outline.focusTitle();
        if (recovered) {
            recovered = false;
            shell.announce(Phrase.of("syllabus.recovered"), false);
        }
    }

    @Override
    public void close() {
        keepUnsaved();
    }
}
