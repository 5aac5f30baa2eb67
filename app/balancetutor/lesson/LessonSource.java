package balancetutor.lesson;

import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Set;
import org.mozilla.universalchardet.UniversalDetector;

/** A lesson's text, and the name of its file as messages show it. */
public record LessonSource(String file, String text) {
    /**
     * The encodings that are accepted. The detector can misname any other from a few accents, and the text would be
     * garbled with no warning.
     */
    private static final Set<String> ENCODINGS = Set.of("US-ASCII", "UTF-8", "UTF-16LE", "UTF-16BE", "WINDOWS-1252");

    /** What the detector calls UTF-8 whose only accents are a few such as á, ó or ÷. */
    private static final String THAI = "TIS620";

    /** Every file that a user brings is read here: a lesson, an assignment, a hand-in or a list of equations. */
    public static LessonSource read(Path path) throws InvalidLessonException {
        String file = path.toString();
        if (Files.isDirectory(path)) {
            throw InvalidLessonException.of(file, DiagnosticCode.UNREADABLE_FILE, Phrase.of("lesson.folder"));
        }
        try (InputStream bytes = Files.newInputStream(path)) {
            return decode(file, bytes.readNBytes(Limits.BYTES + 1));
        } catch (NoSuchFileException e) {
            throw InvalidLessonException.of(file, DiagnosticCode.MISSING_FILE, Phrase.of("lesson.missing-file"));
        } catch (IOException e) {
            throw InvalidLessonException.of(file, DiagnosticCode.UNREADABLE_FILE, Phrase.of("lesson.unreadable-file"));
        }
    }

    /** The same for a file that is in memory, such as one of a zip. */
    public static LessonSource decode(String file, byte[] bytes) throws InvalidLessonException, IOException {
        if (bytes.length > Limits.BYTES) {
            throw tooLarge(file);
        } else if (bytes.length == 0) {
            return new LessonSource(file, "");
        }
        String encoding = UniversalDetector.detectCharset(new ByteArrayInputStream(bytes));
        if (encoding == null) {
            throw InvalidLessonException.of(file, DiagnosticCode.UNREADABLE_FILE, Phrase.of("lesson.binary"));
        }
        String text = new String(bytes, ENCODINGS.contains(encoding) ? encoding : "UTF-8");
        if (!ENCODINGS.contains(encoding) && (!encoding.equals(THAI) || text.contains("\ufffd"))) {
            throw InvalidLessonException.of(
                    file,
                    DiagnosticCode.UNREADABLE_FILE,
                    Phrase.of("lesson.encoding").with("encoding", encoding));
        }
        return new LessonSource(file, text.startsWith("\ufeff") ? text.substring(1) : text);
    }

    public static InvalidLessonException tooLarge(String file) {
        return InvalidLessonException.of(
                file,
                DiagnosticCode.LIMIT_EXCEEDED,
                Phrase.of("lesson.too-large").with("limit", Limits.MEGABYTES));
    }
}
