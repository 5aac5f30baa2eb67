package balancetutor.progress;

import static java.util.Objects.requireNonNull;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.message.Phrase;
import balancetutor.tutor.AttemptEntry;
import balancetutor.tutor.Mastery;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import balancetutor.tutor.TeachingMethod;
import balancetutor.tutor.attempt.Attempt;
import balancetutor.tutor.attempt.AttemptHeader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** All of one user's stored attempts: the current one on each track of each lesson, and those that were archived. */
public final class Progress {
    private static final String EXTENSION = ".attempt";
    static final char BEFORE_MARK = '@';

    /** On POSIX, closing any channel on a file drops the process's lock on it, so a held one is never opened twice. */
    private static final Map<FileChannel, Path> HELD = new ConcurrentHashMap<>();

    private final Path folder;

    /** Makes the header of a new attempt. */
    public interface Start {
        AttemptHeader header() throws InvalidLessonException;
    }

    /** How far an attempt has come. It is {@code current} unless it has been archived. */
    public record Summary(
            String lesson,
            LessonSource source,
            TeachingMethod method,
            Mode mode,
            Stage stage,
            boolean finished,
            boolean current,
            long modified,
            List<AttemptEntry> entries,
            String name) {
        /** That of its course, from {@link LessonOwners}; empty for most. */
        public String mark() {
            int at = name.indexOf(BEFORE_MARK);
            return at < 0 ? "" : name.substring(at + 1);
        }
    }

    public Progress(UserFolder home) {
        folder = home.resolve("progress");
    }

    /**
     * The file name for a lesson and a track. Different ones get different names, even on file systems that ignore
     * case.
     */
    public static String nameOf(String lesson, String track) {
        String plain = (lesson + "-" + track).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9-]", "_");
        return plain.substring(0, Math.min(plain.length(), 60)) + "-"
                + Integer.toHexString((lesson + "/" + track).hashCode());
    }

    /**
     * Resumes the attempt of this {@linkplain #nameOf name}, or starts one. A disk error does not make it fail: the
     * journal's notices say what was wrong.
     *
     * @param source the lesson as it is now
     * @param afresh archives the current attempt, which still counts towards mastery
     */
    public AttemptJournal open(String name, LessonSource source, Start start, boolean afresh, String language)
            throws InvalidLessonException {
        FileChannel lock = null;
        boolean writable = true;
        try {
            lock = lock(folder.resolve(name + ".lock"));
            writable = lock != null;
        } catch (IOException unwritable) {
            // Saving will fail in the same way, and says so each time it does.
            lock = null;
        }
        try {
            return open(name, source, start, afresh, language, lock, writable);
        } catch (InvalidLessonException | RuntimeException e) {
            release(lock);
            throw e;
        }
    }

    private AttemptJournal open(
            String name,
            LessonSource source,
            Start start,
            boolean afresh,
            String language,
            @Nullable FileChannel lock,
            boolean own)
            throws InvalidLessonException {
        Path file = folder.resolve(name + EXTENSION);
        List<Phrase> notices = new ArrayList<>(own ? List.of() : List.of(Phrase.of("progress.open-elsewhere")));
        boolean writable = own;
        try {
            ProgressFile book = Files.exists(file) ? ProgressFile.read(file) : null;
            if (book != null && book.state() == ProgressFile.State.NEWER) {
                notices.add(Phrase.of("progress.newer"));
                writable = false;
            } else if (book != null && afresh && writable) {
                BusyFile.patiently(() -> Files.move(file, unused(name, ".past")));
                BusyFile.patiently(() -> Files.deleteIfExists(AttemptJournal.draftsBeside(file)));
            } else if (book != null && !afresh) {
                Attempt attempt = resume(book, language);
                boolean damaged = attempt == null
                        || attempt.entries().size() < book.entries().size()
                        || book.state() == ProgressFile.State.DAMAGED;
                if (damaged && writable) {
                    Path aside = Files.copy(file, unused(name, ".damaged"));
                    notices.add(Phrase.of("progress.damaged")
                            .with(
                                    "count",
                                    attempt == null ? 0 : attempt.entries().size())
                            .with("file", aside.toString()));
                    if (attempt == null || attempt.entries().isEmpty()) {
                        BusyFile.patiently(() -> Files.delete(file));
                    }
                }
                if (!damaged && book.state() == ProgressFile.State.TORN) {
                    notices.add(Phrase.of("progress.torn"));
                }
                if (attempt != null && !attempt.header().source().text().equals(source.text())) {
                    notices.add(Phrase.of("progress.lesson-changed"));
                }
                if (attempt != null) {
                    return new AttemptJournal(
                            attempt,
                            writable ? file : null,
                            lock,
                            damaged || book.state() != ProgressFile.State.WHOLE,
                            notices);
                }
            }
        } catch (IOException e) {
            // A file that could be neither read nor backed up must not be overwritten.
            notices.add(Phrase.of("progress.cannot-read").with("file", file.toString()));
            writable = false;
        }
        return new AttemptJournal(new Attempt(start.header(), language), writable ? file : null, lock, true, notices);
    }

    private static @Nullable Attempt resume(ProgressFile book, String language) {
        try {
            Attempt attempt = book.header() == null ? null : new Attempt(book.header(), language);
            if (attempt != null) {
                attempt.resume(book.entries());
            }
            return attempt;
        } catch (InvalidLessonException e) {
            return null;
        }
    }

    private Path unused(String name, String extension) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> folder.resolve(name + "." + number + extension))
                .filter(file -> !Files.exists(file))
                .findFirst()
                .orElseThrow();
    }

    /** Locks the file, or returns null if another window holds it. The system releases a lock when its process dies. */
    private static synchronized @Nullable FileChannel lock(Path file) throws IOException {
        if (HELD.containsValue(file)) {
            return null;
        }
        Files.createDirectories(requireNonNull(file.getParent()));
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean held = false;
        try {
            held = channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            held = false;
        } finally {
            if (!held) {
                channel.close();
            }
        }
        if (held) {
            HELD.put(channel, file);
        }
        return held ? channel : null;
    }

    static synchronized void release(@Nullable FileChannel lock) {
        if (lock != null && HELD.remove(lock) != null) {
            try {
                lock.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Every attempt that can be read, oldest first. */
    public List<Summary> summaries() {
        List<Summary> summaries = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*{" + EXTENSION + ",.past}")) {
            files.forEach(file -> summary(file).ifPresent(summaries::add));
        } catch (IOException none) {
            return List.of();
        }
        summaries.sort(Comparator.comparingLong(Summary::modified));
        return summaries;
    }

    private static Optional<Summary> summary(Path file) {
        try {
            ProgressFile book = ProgressFile.read(file);
            String name = String.valueOf(file.getFileName());
            return Optional.ofNullable(book.header())
                    .map(header -> new Summary(
                            book.lesson(),
                            header.source(),
                            header.method(),
                            header.mode(),
                            book.stage(),
                            book.finished(),
                            name.endsWith(EXTENSION),
                            book.modified(),
                            book.entries(),
                            name.substring(0, name.indexOf('.'))));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    public HeldLessons held() {
        return new HeldLessons(folder.resolve("held.json"));
    }

    public boolean hasBeenUsed() {
        return Files.isDirectory(folder);
    }

    public LessonOwners owners() {
        return new LessonOwners(folder.resolve("owners.json"), this);
    }

    public NamesUsed names() {
        return new NamesUsed(folder.resolve("names.json"));
    }

    /** An instructor's test is left out, or the skills would tell its verdicts. */
    public static Mastery mastery(List<Summary> summaries) {
        return new Mastery(summaries.stream()
                .filter(summary -> summary.mode() != Mode.TEST || SelfStudy.isOwnTrack(summary))
                .map(Summary::entries)
                .toList());
    }
}
