package balancetutor.authoring.assignments;

import balancetutor.tutor.Stage;

/**
 * The mark for one stage of one lesson.
 *
 * @param share from 0 to 1
 * @param steps those that the tutor did, or spelt out in a third hint
 */
public record StageMark(Stage stage, double weight, double share, int misses, int hints, int steps) {
    static StageMark nothing(Stage stage, Scheme scheme) {
        return new StageMark(stage, scheme.weight(stage), 0, 0, 0, 0);
    }
}
