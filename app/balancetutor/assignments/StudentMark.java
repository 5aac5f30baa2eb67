package balancetutor.assignments;

import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import java.time.Instant;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;

/**
 * The marks for one hand-in. Its lessons count equally.
 *
 * @param assignment its title, or empty for self-study
 */
public record StudentMark(
        String file, Student student, String assignment, Mode mode, Instant saved, List<LessonMark> lessons) {
    /** From 0 to 1. */
    public double share() {
        return lessons.stream().mapToDouble(LessonMark::share).average().orElse(0);
    }

    /** Empty if no lesson asked for anything in this stage. */
    public OptionalDouble share(Stage stage) {
        return lessons.stream()
                .flatMapToDouble(lesson -> lesson.share(stage).stream())
                .average();
    }

    /** Empty if the lesson was no part of this work. */
    public OptionalDouble share(String lesson) {
        return lessons.stream()
                .filter(each -> each.id().equals(lesson))
                .mapToDouble(LessonMark::share)
                .findFirst();
    }

    public int total(ToIntFunction<StageMark> count) {
        return lessons.stream()
                .flatMap(lesson -> lesson.stages().stream())
                .mapToInt(count)
                .sum();
    }
}
