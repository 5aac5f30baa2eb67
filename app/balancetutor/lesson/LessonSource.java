package balancetutor.lesson;

import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A lesson's text, and the name of its file as messages show it. */
public record LessonSource(String file, String text) {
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

    /** Reads UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
    public static LessonSource decode(String file, byte[] bytes) throws InvalidLessonException {
        if (bytes.length > Limits.BYTES) {
            throw tooLarge(file);
        }
        String text = textOf(bytes);
        for (int i = 0; i < Math.min(text.length(), 1024); i++) {
            if (text.charAt(i) < '\b') {
                throw InvalidLessonException.of(file, DiagnosticCode.UNREADABLE_FILE, Phrase.of("lesson.binary"));
            }
        }
        return new LessonSource(file, text.startsWith("\ufeff") ? text.substring(1) : text);
    }

    public static InvalidLessonException tooLarge(String file) {
        return InvalidLessonException.of(
                file,
                DiagnosticCode.LIMIT_EXCEEDED,
                Phrase.of("lesson.too-large").with("limit", Limits.MEGABYTES));
    }

    private static String textOf(byte[] bytes) {
        // A lesson starts with a plain character, of which UTF-16 leaves one byte zero.
        int first = bytes.length < 2 ? 1 : bytes[0] & 0xff;
        int second = bytes.length < 2 ? 1 : bytes[1] & 0xff;
        if ((first == 0xff && second == 0xfe) || second == 0) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        } else if ((first == 0xfe && second == 0xff) || first == 0) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.indexOf('\ufffd') < 0 || text.startsWith("\ufeff") || isUtf8(bytes)
                ? text
                : new String(bytes, Charset.forName("windows-1252"));
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
