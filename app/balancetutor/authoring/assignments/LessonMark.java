package balancetutor.authoring.assignments;

import java.util.List;
import java.util.Map;

/**
 * The marks for one lesson.
 *
 * @param stages those that were set and had something to do
 * @param mistakes how often each kind was made, by its code
 * @param misfits how many actions were not possible when they were replayed
 */
public record LessonMark(String id, String title, List<StageMark> stages, Map<String, Integer> mistakes, int misfits) {
    /** From 0 to 1. Where the stages that were set hold no task, nothing is missing. */
    public double share() {
        double weights = stages.stream().mapToDouble(StageMark::weight).sum();
        return weights == 0
                ? 1
                : stages.stream()
                                .mapToDouble(stage -> stage.weight() * stage.share())
                                .sum()
                        / weights;
    }
}
