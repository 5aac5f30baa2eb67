package balancetutor.tutor.attempt;

import balancetutor.lesson.LessonSource;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import balancetutor.tutor.TeachingMethod;
import balancetutor.tutor.teaching.TeachingMethods;
import java.util.Map;
import java.util.Set;

/**
 * All that an attempt starts from. It holds the lesson's own text, so that editing the file cannot break it.
 *
 * @param parameters the values drawn for this attempt; the lesson's own for any that are missing
 * @param method gives the actions their meaning
 * @param filledIn the stages that the tutor does for the learner
 */
public record AttemptHeader(
        LessonSource source, Map<String, Double> parameters, TeachingMethod method, Mode mode, Set<Stage> filledIn) {
    /** Whether the tutor does this stage, which goes by the main stage that it counts as. Mastery spares nobody the questions. */
    public boolean fills(Stage stage) {
        return filledIn.contains(stage.countsAs()) && !(stage == Stage.QUESTIONS && mode == Mode.PRACTICE);
    }

    /** With the lesson's own numbers, the current method, and nothing filled in. */
    public static AttemptHeader plain(LessonSource source, Mode mode) {
        return new AttemptHeader(source, Map.of(), TeachingMethods.CURRENT, mode, Set.of());
    }
}
