package balancetutor.assignments;

import balancetutor.lesson.Lesson;
import balancetutor.tutor.AttemptEntry;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import balancetutor.tutor.TeachingMethod;
import balancetutor.tutor.attempt.Attempt;
import balancetutor.tutor.attempt.AttemptHeader;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The file that a student sends back: their actions, and which lessons and numbers they worked on. It holds no verdict
 * or score, since marking would not trust one, and it would give away a test that is still open.
 *
 * @param assignment its title, or empty for self-study
 * @param seed that of the name, or 0 for self-study
 * @param language the one that the student worked in, which names the species that they may have typed
 * @param otherNames under which the assignment was opened on this computer
 * @param parts one for each lesson that was begun
 */
public record HandIn(
        Student student,
        String assignment,
        long seed,
        String language,
        Instant saved,
        List<Student> otherNames,
        List<Part> parts) {
    /** The work on one lesson. */
    public record Part(
            String lesson,
            String fingerprint,
            TeachingMethod method,
            Mode mode,
            Set<Stage> filledIn,
            Map<String, Double> parameters,
            List<RecordedAction> actions) {
        /** What the tutor filled in on entering a stage is left out, since the marker's tutor does that again. */
        public static Part of(Attempt attempt) {
            AttemptHeader header = attempt.header();
            List<RecordedAction> actions = new ArrayList<>();
            boolean entering = true;
            for (AttemptEntry entry : attempt.entries()) {
                if (!(entering && entry.byTutor() && header.fills(entry.stage()))) {
                    actions.add(new RecordedAction(entry.action(), entry.byTutor(), entry.continues()));
                    entering = entry.action().leavesStage();
                }
            }
            Lesson lesson = attempt.sheet().context().lesson();
            return new Part(
                    lesson.id(),
                    LessonFingerprint.of(lesson),
                    header.method(),
                    header.mode(),
                    header.filledIn(),
                    header.parameters(),
                    List.copyOf(actions));
        }
    }

    /** The hand-in of a lesson that was studied without an assignment. */
    public static HandIn alone(Student student, Part part, String language) {
        return new HandIn(student, "", 0, language, Instant.now(), List.of(), List.of(part));
    }
}
