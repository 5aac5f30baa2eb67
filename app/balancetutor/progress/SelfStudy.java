package balancetutor.progress;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Variants;
import balancetutor.lesson.read.LessonReader;
import balancetutor.tutor.Action;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import balancetutor.tutor.attempt.AttemptHeader;
import balancetutor.tutor.teaching.TeachingMethods;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A lesson studied alone. The worked example and the guided lesson are one attempt, so that the learner can take over and hand
 * back; practice and the test each have their own, with fresh numbers.
 */
public record SelfStudy(Progress progress, LessonSource source) implements AttemptSource {
    @Override
    public List<Mode> modes() {
        return List.of(Mode.values());
    }

    @Override
    public boolean mayStartAgain() {
        return true;
    }

    @Override
    public AttemptJournal open(@Nullable Mode wanted, boolean afresh, String language) throws InvalidLessonException {
        Lesson lesson = LessonReader.read(source);
        List<Progress.Summary> summaries = progress.summaries();
        List<Progress.Summary> own = summaries.stream()
                .filter(summary -> isOwn(summary) && summary.lesson().equals(lesson.id()))
                .toList();
        Mode mode;
        if (wanted != null) {
            mode = wanted;
        } else if (own.isEmpty()) {
            mode = Mode.GUIDED;
        } else {
            mode = own.get(own.size() - 1).mode();
        }
        String name = nameOf(lesson.id(), mode);
        boolean again = afresh
                || (wanted == Mode.PRACTICE
                        && own.stream().anyMatch(summary -> summary.name().equals(name) && summary.finished()));
        AttemptJournal journal = progress.open(
                name,
                source,
                () -> header(
                        source,
                        mode,
                        mode == Mode.PRACTICE
                                ? Progress.mastery(summaries).masteredStages(lesson, TeachingMethods.CURRENT)
                                : Set.of()),
                again,
                language);
        if (wanted != null && journal.attempt().mode() != wanted) {
            journal.attempt().act(new Action.SwitchMode(wanted));
        }
        return journal;
    }

    /** Whether the attempt is one under way in self-study, and not, say, part of an assignment. */
    public static boolean isOwn(Progress.Summary summary) {
        return summary.current() && summary.name().equals(nameOf(summary.lesson(), summary.mode()));
    }

    private static String nameOf(String lesson, Mode mode) {
        return Progress.nameOf(lesson, mode == Mode.PRACTICE || mode == Mode.TEST ? mode.code() : "study");
    }

    static AttemptHeader header(LessonSource source, Mode mode, Set<Stage> filledIn) throws InvalidLessonException {
        boolean fresh = mode == Mode.PRACTICE || mode == Mode.TEST;
        return new AttemptHeader(
                source,
                fresh ? Variants.draw(source, new Random().nextLong(), Map.of()) : Map.of(),
                TeachingMethods.CURRENT,
                mode,
                filledIn);
    }
}
