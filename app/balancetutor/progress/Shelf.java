package balancetutor.progress;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.CourseFile;
import balancetutor.lesson.course.CourseReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The courses and assignments that stay on a learner's home screen. Each is a copy in the user's folder, so the original may be
 * moved. Work is stored apart from them, and outlives their being replaced or removed.
 */
public final class Shelf {
    private static final String COURSE = ".course.json";
    private static final String ASSIGNMENT = ".assignment.json";
    private static final String SHOWN = "shown";
    private static final String DUE = ".due";
    private static final Pattern NAME = Pattern.compile("[a-z0-9_-]+\\.(course|assignment)\\.json");

    private final Path folder;
    private final LessonOwners owners;

    /** The titles by file name, so that the home screen need open no other file to list them. */
    private final Path index;

    /** @param due null for a course, and for an assignment with no such date */
    public record Item(Path file, String title, @Nullable OffsetDateTime due) {
        public boolean isCourse() {
            return name().endsWith(COURSE);
        }

        /** Changes when the copy is replaced. */
        public String version() {
            return file + " " + file.toFile().lastModified() + " "
                    + file.toFile().length();
        }

        public String name() {
            return String.valueOf(file.getFileName());
        }
    }

    public Shelf(UserFolder home) {
        folder = home.resolve("shelf");
        owners = new Progress(home).owners();
        index = folder.resolve("index.json");
    }

    /** In the order in which they were first opened. */
    public List<Item> items() {
        Map<String, String> values = VersionedFile.read(index);
        return values.entrySet().stream()
                .filter(each -> NAME.matcher(each.getKey()).matches())
                .map(each -> new Item(
                        folder.resolve(each.getKey()), each.getValue(), timeOf(values.get(each.getKey() + DUE))))
                .filter(item -> Files.isRegularFile(item.file()))
                .toList();
    }

    /** The course that the home screen shows in place of the tutor's own. */
    public Optional<Item> shown() {
        String name = VersionedFile.read(index).get(SHOWN);
        return name == null
                ? Optional.empty()
                : items().stream().filter(item -> item.name().equals(name)).findFirst();
    }

    /** @param course null for the tutor's own */
    public void show(@Nullable Item course) throws IOException {
        record(SHOWN, course == null ? null : course.name());
    }

    /** Empty if the copy cannot be read, as after a return to an older release. */
    public Optional<CourseFile> course(Item item) {
        return courseIn(item.file());
    }

    private static Optional<CourseFile> courseIn(Path file) {
        try {
            return Optional.of(new CourseReader(LessonSource.read(file)).read());
        } catch (InvalidLessonException unreadable) {
            return Optional.empty();
        }
    }

    /** The edition of the copy that is kept of a course; 0 if there is none. */
    public int editionOf(String id) {
        return courseIn(folder.resolve(nameOf(id, COURSE)))
                .map(CourseFile::edition)
                .orElse(0);
    }

    /** Keeps a course and shows it. If a later edition is kept already, that stays and this returns false. */
    public boolean keep(CourseFile course, String text) throws IOException {
        String name = nameOf(course.id(), COURSE);
        Optional<CourseFile> before = courseIn(folder.resolve(name));
        // Work that was stored before ids had owners can only be recognised by the copy that it was done in.
        before.ifPresent(this::claimLessons);
        boolean latest = course.edition() >= before.map(CourseFile::edition).orElse(0);
        if (latest) {
            AtomicFile.write(folder.resolve(name), text);
        }
        record(name, latest ? course.title() : before.orElse(course).title());
        record(SHOWN, name);
        claimLessons(latest ? course : before.orElse(course));
        return latest;
    }

    /** Settles whose the work on each of a kept course's own lessons is. The first time, it reads every course on the shelf. */
    public void claimLessons(CourseFile course) {
        owners.settle(
                course,
                () -> items().stream()
                        .filter(Item::isCourse)
                        .flatMap(item -> course(item).stream())
                        .toList());
    }

    /** Keeps an assignment that has been read without error, in place of any of the same title. */
    public void keepAssignment(LessonSource assignment, @Nullable OffsetDateTime due) throws IOException {
        String title =
                CourseFile.Entry.of(CourseFile.Kind.ASSIGNMENT, assignment).title();
        String name = nameOf(title, ASSIGNMENT);
        if (!folder.resolve(name).toString().equals(assignment.file())) {
            AtomicFile.write(folder.resolve(name), assignment.text());
            record(name, title);
        }
        record(name + DUE, due == null ? null : due.toString());
    }

    public void remove(Item item) throws IOException {
        if (item.isCourse()) {
            course(item).ifPresent(this::claimLessons);
        }
        record(item.name(), null);
        record(item.name() + DUE, null);
        BusyFile.patiently(() -> Files.deleteIfExists(item.file()));
    }

    private static String nameOf(String identity, String ending) {
        return Progress.nameOf(identity, "copy") + ending;
    }

    private void record(String key, @Nullable String value) throws IOException {
        Map<String, String> values = VersionedFile.read(index);
        values.compute(key, (same, before) -> value);
        VersionedFile.write(index, values);
    }

    private static @Nullable OffsetDateTime timeOf(@Nullable String text) {
        try {
            return text == null ? null : OffsetDateTime.parse(text);
        } catch (DateTimeParseException damaged) {
            return null;
        }
    }
}
