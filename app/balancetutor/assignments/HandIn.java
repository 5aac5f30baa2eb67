package balancetutor.assignments;

import balancetutor.lesson.Lesson;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptEntry;
import balancetutor.tutor.AttemptHeader;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import balancetutor.tutor.attempt.Attempt;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a student sends back: actions, and what they were done on. It holds no verdict and no score, which marking would
 * not believe, and which would give away a test that is still open.
 *
 * @param assignment its title, or empty for self-study
 * @param seed that of the name, or 0 for self-study
 * @param language the one that the student worked in, which names the species that they may have typed
 * @param parts one for each lesson that was begun
 */
public record HandIn(Student student, String assignment, long seed, String language, Instant saved, List<Part> parts) {
    /**
     * @param byTutor admits that the tutor did it, which can only cost marks
     * @param continues whether it is undone together with the one before
     */
    public record Deed(Action action, boolean byTutor, boolean continues) {}

    /** The work on one lesson. */
    public record Part(
            String lesson,
            String fingerprint,
            Mode mode,
            Set<Stage> filledIn,
            Map<String, Double> parameters,
            List<Deed> deeds) {
        /** What the tutor filled in on entering a stage is left out, since the marker's tutor does that again. */
        public static Part of(Attempt attempt) {
            AttemptHeader header = attempt.header();
            List<Deed> deeds = new ArrayList<>();
            boolean entering = true;
            for (AttemptEntry entry : attempt.entries()) {
                if (!(entering && entry.byTutor() && header.fills(entry.stage()))) {
                    deeds.add(new Deed(entry.action(), entry.byTutor(), entry.continues()));
                    entering = entry.action() instanceof Action.NextStage;
                }
            }
            Lesson lesson = attempt.sheet().context().lesson();
            return new Part(
                    lesson.id(),
                    LessonFingerprint.of(lesson),
                    header.mode(),
                    header.filledIn(),
                    header.parameters(),
                    List.copyOf(deeds));
        }
    }

    /** Of a lesson that was studied alone. */
    public static HandIn alone(Student student, Part part, String language) {
        return new HandIn(student, "", 0, language, Instant.now(), List.of(part));
    }
}
