package balancetutor.tutor.stages;

import balancetutor.process.RequestedResult;
import balancetutor.tutor.Outcome;
import java.util.Optional;

/** The numbers that a learner has given before the questions are put, which need not be typed again. */
public interface EarlierAnswers {
    EarlierAnswers NONE = result -> Optional.empty();

    /** @param figure in the result's own unit */
    record Given(double figure, Outcome outcome) {}

    Optional<Given> answerTo(RequestedResult result);
}
