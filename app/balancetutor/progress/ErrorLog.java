package balancetutor.progress;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Objects;

/** The log of unexpected failures, for bug reports. Only the current log and the one before it are kept. */
public record ErrorLog(UserFolder home) {
    /** A log this long is renamed, and a new one begun. */
    public static final int MOST_BYTES = 256 * 1024;

    private static final int MOST_CHARACTERS_AN_ENTRY = 16 * 1024;

    public Path file() {
        return home.resolve("errors.log");
    }

    /** Appends a failure, and says whether it could be written. */
    public boolean add(Throwable failure) {
        String entry = "%s Balance Tutor %s, Java %s, %s%n%s%n"
                .formatted(
                        Instant.now(),
                        Objects.requireNonNullElse(
                                ErrorLog.class.getPackage().getImplementationVersion(), "(development)"),
                        Runtime.version(),
                        System.getProperty("os.name"),
                        traceOf(failure));
        synchronized (ErrorLog.class) {
            try {
                Files.createDirectories(home.folder());
                if (Files.exists(file()) && Files.size(file()) >= MOST_BYTES) {
                    Files.move(file(), home.resolve("errors.old.log"), StandardCopyOption.REPLACE_EXISTING);
                }
                // As bytes, because half of a surrogate pair in a message would stop a strict encoder.
                Files.write(
                        file(),
                        entry.getBytes(StandardCharsets.UTF_8),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.APPEND);
                return true;
            } catch (IOException e) {
                return false;
            }
        }
    }

    /** The stack trace. A long one loses its middle, since the root cause is at the end. */
    private static String traceOf(Throwable failure) {
        StringWriter whole = new StringWriter();
        failure.printStackTrace(new PrintWriter(whole));
        String trace = whole.toString();
        int half = MOST_CHARACTERS_AN_ENTRY / 2;
        return trace.length() <= 2 * half
                ? trace
                : trace.substring(0, half) + "\n…\n" + trace.substring(trace.length() - half);
    }
}
