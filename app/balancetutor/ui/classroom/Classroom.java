package balancetutor.ui.classroom;

import static java.util.Objects.requireNonNull;

import balancetutor.authoring.assignments.AssignmentReader;
import balancetutor.authoring.assignments.HandIn;
import balancetutor.authoring.assignments.HandInJson;
import balancetutor.authoring.assignments.Student;
import balancetutor.lesson.Course;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.process.Diagnostic;
import balancetutor.process.Phrase;
import balancetutor.progress.AtomicFile;
import balancetutor.ui.export.SaveDialog;
import balancetutor.ui.kit.Parts;
import balancetutor.ui.kit.Shell;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;

/** The way in for files that are not lessons, and what the classroom's screens share. */
public final class Classroom {
    private Classroom() {}

    /** Opens an assignment or a hand-in, and says whether the file was one. */
    public static boolean opens(LessonSource source, Shell shell) throws InvalidLessonException {
        if (AssignmentReader.recognises(source)) {
            new AssignmentReader(source, shell.words().language()).read();
            shell.push(each -> new AssignmentScreen(each, source));
        } else if (HandInJson.recognises(source)) {
            shell.push(MarkingScreen.maker(Path.of(source.file())));
        } else {
            return false;
        }
        return true;
    }

    static <T extends Parent> T dressed(T root) {
        root.getStylesheets()
                .add(requireNonNull(Classroom.class.getResource("classroom.css"))
                        .toExternalForm());
        return root;
    }

    /** One column for reading, in the middle of the window. */
    static Node page(VBox column) {
        return dressed(Parts.scrolling(Parts.styled(new StackPane(Parts.styled(column, "reading")), "margins")));
    }

    /** Asks for an assignment or a lesson. */
    static Optional<Path> chooseFile(Shell shell) {
        return shell.chooseFile(
                List.of(new FileChooser.ExtensionFilter(shell.words().plain("assignment.files"), "*.json")));
    }

    static String topicKey(String topic) {
        return "course.topic." + (Course.TOPICS.contains(topic) ? topic : "none");
    }

    /** Letters of any script and digits, joined by hyphens. */
    static String stem(String text) {
        String stem = text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-");
        return stem.codePoints()
                .limit(60)
                .mapToObj(Character::toString)
                .collect(Collectors.joining())
                .replaceAll("^-|-$", "");
    }

    /**
     * Asks where, then makes and writes the file off the UI thread, and says how it went.
     *
     * @param saved is given the slot {@code file}
     */
    static void save(Shell shell, String suggested, String kind, Callable<byte[]> content, Phrase saved) {
        SaveDialog.ask(shell, suggested, Phrase.of(kind), file -> false)
                .ifPresent(file -> shell.inBackground(
                        Phrase.of("assignment.saving"),
                        () -> write(file, content.call()),
                        written -> shell.announce(
                                (written ? saved : Phrase.of("assignment.cannot-save")).with("file", file.toString()),
                                !written)));
    }

    private static boolean write(Path file, byte[] content) {
        try {
            AtomicFile.write(file, content);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    static void saveHandIn(Shell shell, String work, Student student, Callable<HandIn> handIn, boolean finished) {
        save(
                shell,
                stem(student.name() + " " + work) + ".hand-in.json",
                "assignment.hand-in-files",
                () -> HandInJson.write(handIn.call()).getBytes(StandardCharsets.UTF_8),
                Phrase.of(finished ? "assignment.handed-in" : "assignment.handed-in-unfinished"));
    }

    /** The first error of a file that the instructor chose. */
    static Phrase cannotUse(String file, InvalidLessonException why) {
        Diagnostic first = why.diagnostics().stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .orElseThrow();
        Diagnostic.Place place = first.place();
        return Phrase.of("assignment.cannot-add")
                .with(
                        "file",
                        place == null
                                ? new File(file).getName()
                                : new File(place.file()).getName() + ":" + place.line())
                .with("cause", first.message());
    }
}
