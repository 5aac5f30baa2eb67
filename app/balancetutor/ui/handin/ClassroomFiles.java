package balancetutor.ui.handin;

import balancetutor.assignments.HandIn;
import balancetutor.assignments.HandInJson;
import balancetutor.assignments.Student;
import balancetutor.basics.Texts;
import balancetutor.message.Phrase;
import balancetutor.progress.AtomicFile;
import balancetutor.ui.export.SaveDialog;
import balancetutor.ui.kit.Shell;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;

/** Names and saves the files of a class: assignments, courses, hand-ins and grades. */
public final class ClassroomFiles {
    private ClassroomFiles() {}

    /** The text as part of a file name: its letters (of any script) and digits, joined by hyphens. */
    public static String stem(String text) {
        return Texts.hyphenated(text.toLowerCase(Locale.ROOT), 60);
    }

    /**
     * Asks where, then makes and writes the file off the UI thread, and says how it went.
     *
     * @param saved is given the slot {@code file}
     */
    public static void save(Shell shell, String suggested, String kind, Callable<byte[]> content, Phrase saved) {
        save(shell, suggested, kind, content, saved, file -> {});
    }

    /** @param then is given the file once it is written, off the UI thread */
    public static void save(
            Shell shell, String suggested, String kind, Callable<byte[]> content, Phrase saved, Consumer<Path> then) {
        SaveDialog.ask(shell, suggested, Phrase.of(kind), file -> false)
                .ifPresent(file -> shell.inBackground(
                        Phrase.of("assignment.saving"),
                        () -> write(file, content.call(), then),
                        written -> shell.announce(
                                (written ? saved : Phrase.of("assignment.cannot-save")).with("file", file.toString()),
                                !written)));
    }

    private static boolean write(Path file, byte[] content, Consumer<Path> then) {
        try {
            AtomicFile.write(file, content);
            then.accept(file);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    public static void saveHandIn(
            Shell shell, String work, Student student, Callable<HandIn> handIn, boolean finished) {
        save(
                shell,
                stem(student.name() + " " + work) + ".hand-in.json",
                "assignment.hand-in-files",
                () -> HandInJson.write(handIn.call()).getBytes(StandardCharsets.UTF_8),
                Phrase.of(finished ? "assignment.handed-in" : "assignment.handed-in-unfinished"));
    }
}
