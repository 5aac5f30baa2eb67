package balancetutor.ui.course;

import atlantafx.base.theme.Styles;
import balancetutor.authoring.assignments.AssignmentReader;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.process.Diagnostic;
import balancetutor.process.Phrase;
import balancetutor.text.DiagnosticText;
import balancetutor.ui.kit.Linking;
import balancetutor.ui.kit.Parts;
import balancetutor.ui.kit.Screen;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.studio.StudioScreen;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Why a file is no lesson: each error with its place, the line, a caret and the cure. */
public final class BrokenLessonScreen implements Screen {
    private final String file;
    private final ScrollPane root;

    public BrokenLessonScreen(Shell shell, String file, List<Diagnostic> diagnostics, Consumer<String> open) {
        this.file = file;
        Parts parts = new Parts(shell.words(), new Linking());
        VBox page = Parts.styled(
                Parts.column(
                        parts.label("course.broken", "display"),
                        parts.sentence(Phrase.of("course.broken-advice"), "soft")),
                "airy",
                "reading");
        for (Diagnostic diagnostic : diagnostics) {
            Diagnostic.Place place = diagnostic.place();
            VBox text = Parts.growing(Parts.column(parts.sentence(diagnostic.message())));
            text.setMinWidth(0);
            if (place != null && !place.excerpt().isBlank()) {
                text.getChildren()
                        .add(
                                0,
                                parts.label(
                                        Phrase.of("course.place")
                                                .with("file", new File(place.file()).getName())
                                                .with("line", place.line())
                                                .with("column", place.column()),
                                        "eyebrow"));
                ScrollPane excerpt =
                        Parts.styled(new ScrollPane(Parts.text(DiagnosticText.excerpt(place), "excerpt")), "bare");
                excerpt.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
                text.getChildren().add(excerpt);
            }
            page.getChildren()
                    .add(Parts.styled(
                            Parts.row(
                                    Parts.icon(
                                            diagnostic.isError() ? Feather.X_CIRCLE : Feather.ALERT_TRIANGLE,
                                            diagnostic.isError() ? "tone-wrong" : "tone-notice"),
                                    text),
                            "top"));
        }
        Button mend = parts.button(
                "course.mend", Feather.EDIT_3, () -> shell.push(around -> StudioScreen.of(around, Path.of(file))));
        Parts.show(mend, isLesson(file));
        page.getChildren()
                .add(Parts.row(
                        parts.button(
                                "course.again",
                                Feather.REFRESH_CW,
                                () -> {
                                    shell.back();
                                    open.accept(file);
                                },
                                Styles.ACCENT),
                        mend));
        root = Parts.scrolling(Parts.styled(new StackPane(page), "margins"));
    }

    /** Studio mends lessons, not assignments. */
    private static boolean isLesson(String file) {
        try {
            return new File(file).isFile() && !AssignmentReader.recognises(LessonSource.read(Path.of(file)));
        } catch (InvalidLessonException unreadable) {
            return false;
        }
    }

    @Override
    public String title() {
        return new File(file).getName();
    }

    @Override
    public Node content() {
        return root;
    }
}
