package balancetutor.assignments;

import balancetutor.tutor.Stage;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The marks for one lesson.
 *
 * @param stages those that were set and had something to do
 * @param mistakes how often each kind was made, by its code
 * @param misfits how many actions were not possible when they were replayed
 */
public record LessonMark(String id, String title, List<StageMark> stages, Map<String, Integer> mistakes, int misfits) {
    /**
     * The share earned in one of the {@linkplain MarkingScheme#WEIGHED weighed} stages. Empty if none of the lesson's
     * stages is weighed as it.
     */
    public OptionalDouble share(Stage weighed) {
        return stages.stream()
                .filter(mark -> MarkingScheme.weighedAs(mark.stage()) == weighed)
                .mapToDouble(StageMark::share)
                .average();
    }

    /** The lesson's mark, from 0 to 1. It is 1 if the stages that were set hold no task. */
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
