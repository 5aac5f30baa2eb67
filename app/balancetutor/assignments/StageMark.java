package balancetutor.assignments;

import balancetutor.tutor.Stage;
import balancetutor.tutor.TaskCount;
import org.jspecify.annotations.Nullable;

/**
 * The mark for one of a lesson's own stages.
 *
 * @param share from 0 to 1
 * @param tally null if the student did not do the stage
 * @param steps those that the tutor did, or spelt out in a third hint
 */
public record StageMark(
        Stage stage, double weight, double share, @Nullable TaskCount tally, int misses, int hints, int steps) {
    static StageMark nothing(Stage stage, double weight) {
        return new StageMark(stage, weight, 0, null, 0, 0, 0);
    }
}
