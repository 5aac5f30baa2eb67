package balancetutor.tutor.teaching;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.read.LessonReader;
import java.util.Map;

/**
 * The method of attempts, hand-ins and assignments of format 1. Its tasks, discards, order of lines and units must never
 * change: when {@link EightStages} changes one of them, what it did before moves here.
 */
final class EightStagesVersion1 extends EightStages {
    @Override
    public int version() {
        return 1;
    }

    /** Learners work in K, bar and kJ, whatever units the lesson is written in. */
    @Override
    public Lesson read(LessonSource source, Map<String, Double> parameters, String language)
            throws InvalidLessonException {
        return LessonReader.readInWorkingUnits(source, parameters, language);
    }
}
