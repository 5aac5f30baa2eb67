package balancetutor.ui.overview;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.course.CourseFile;
import balancetutor.progress.Shelf;
import balancetutor.progress.UserFolder;
import balancetutor.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The lessons that an instructor can set or print: those of the courses on their home screen, and then the bundled ones. */
public final class LessonsOnOffer {
    private LessonsOnOffer() {}

    /**
     * By heading, in the language in use. No id comes twice: a bundled lesson that is in a course stands under the course's
     * section. It reads every lesson whole, so call it off the UI thread.
     */
    public static Map<String, List<Lesson>> byHeading(UserFolder home, Words words) {
        Shelf shelf = new Shelf(home);
        List<CourseModel> courses = new ArrayList<>();
        // Of two lessons with one id, that of the course in view is the one meant.
        Stream.concat(shelf.shown().stream(), shelf.items().stream().filter(Shelf.Item::isCourse))
                .distinct()
                .flatMap(item -> shelf.course(item).stream())
                .forEach(file -> modelOf(file, words).ifPresent(courses::add));
        courses.add(CourseModel.bundled(words.language()));
        Map<String, List<Lesson>> offered = new LinkedHashMap<>();
        Set<String> ids = new HashSet<>();
        for (CourseModel course : courses) {
            String prefix = course.file().map(file -> file.title() + " · ").orElse("");
            for (CourseModel.Chapter chapter : course.chapters("", words)) {
                for (LessonListing lesson : chapter.lessons()) {
                    if (ids.add(lesson.id())) {
                        offered.computeIfAbsent(prefix + chapter.title(), heading -> new ArrayList<>())
                                .add(lesson.whole());
                    }
                }
            }
        }
        return offered;
    }

    /** A damaged copy offers nothing; the home screen says what is wrong with it. */
    private static Optional<CourseModel> modelOf(CourseFile file, Words words) {
        try {
            return Optional.of(CourseModel.of(file, words.language()));
        } catch (InvalidLessonException damaged) {
            return Optional.empty();
        }
    }
}
