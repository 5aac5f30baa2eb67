package balancetutor.progress;

import balancetutor.lesson.course.CourseFile;
import balancetutor.lesson.course.CourseFile.Entry;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Keeps apart the work on two courses' own lessons that have one id. The first course to have an id stores its attempts under the
 * plain names, as a lesson outside any course does, and every other adds its own mark to them. So no stored file is ever renamed.
 */
public final class LessonOwners {
    private final Path file;
    private final Progress progress;

    LessonOwners(Path file, Progress progress) {
        this.file = file;
        this.progress = progress;
    }

    /** The mark of each of the course's own lessons, by its id. It is empty where the names are the plain ones. */
    public Map<String, String> marksOf(CourseFile course) {
        Map<String, String> owners = VersionedFile.read(file);
        Map<String, String> marks = new HashMap<>();
        for (Entry lesson : ownLessons(course)) {
            boolean owns = owners.getOrDefault(lesson.id(), course.id()).equals(course.id());
            marks.put(lesson.id(), owns ? "" : Integer.toHexString(course.id().hashCode()));
        }
        return marks;
    }

    /**
     * Gives an owner to each id of the course that has none: of the courses that have it, the one whose lesson was worked on last,
     * or else the first.
     *
     * @param kept every course on the shelf, in order; asked for only if there is something to settle
     */
    void settle(CourseFile course, Supplier<List<CourseFile>> kept) {
        Map<String, String> owners = VersionedFile.read(file);
        List<Entry> open = ownLessons(course).stream()
                .filter(lesson -> !owners.containsKey(lesson.id()))
                .toList();
        if (open.isEmpty()) {
            return;
        }
        List<CourseFile> courses = kept.get();
        List<Progress.Summary> studied =
                progress.summaries().stream().filter(SelfStudy::isOwn).toList();
        for (Entry lesson : open) {
            Map<String, String> byText = new LinkedHashMap<>();
            for (CourseFile each : courses) {
                ownLessons(each).stream()
                        .filter(lesson::isSameAs)
                        .forEach(own -> byText.putIfAbsent(own.text(), each.id()));
            }
            String owner = byText.values().stream().findFirst().orElse(course.id());
            for (Progress.Summary summary : studied) {
                owner = byText.getOrDefault(summary.source().text(), owner);
            }
            owners.put(lesson.id(), owner);
        }
        VersionedFile.tryToWrite(file, owners);
    }

    private static List<Entry> ownLessons(CourseFile course) {
        return course.all(CourseFile.Kind.LESSON).stream()
                .filter(lesson -> !lesson.isBundled())
                .toList();
    }
}
