package balancetutor.authoring.assignments;

import balancetutor.tutor.Stage;
import java.util.List;

/**
 * The mark for one stage of one lesson.
 *
 * @param share from 0 to 1
 * @param steps those that the tutor did, or spelt out in a third hint
 */
public record StageMark(Stage stage, double weight, double share, int misses, int hints, int steps) {
    /** Stages that count as the same stage of the method share its weight equally. */
    static StageMark joined(List<StageMark> parts) {
        return new StageMark(
                parts.get(0).stage,
                parts.get(0).weight,
                parts.stream().mapToDouble(StageMark::share).average().orElseThrow(),
                parts.stream().mapToInt(StageMark::misses).sum(),
                parts.stream().mapToInt(StageMark::hints).sum(),
                parts.stream().mapToInt(StageMark::steps).sum());
    }

    static StageMark nothing(Stage stage, Scheme scheme) {
        return new StageMark(stage, scheme.weight(stage), 0, 0, 0, 0);
    }
}
