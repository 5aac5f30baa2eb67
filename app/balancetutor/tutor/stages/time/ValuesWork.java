package balancetutor.tutor.stages.time;

import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.TransientProblem;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.TaskCount;
import balancetutor.tutor.TutorMove;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The stage of finding the lesson's results: by hand where that can be done, and otherwise from a curve. A test shows
 * no curve, which would give the solution away.
 */
public final class ValuesWork implements StageWork {
    private final QuestionList answers;
    private final List<Question> notAsked = new ArrayList<>();

    public ValuesWork(AttemptContext context) {
        Dynamics dynamics = context.dynamics();
        HandSolvability solvability = new HandSolvability(dynamics);
        List<Question> asked = new ArrayList<>();
        for (TransientProblem.Sought sought : leftOver(dynamics)) {
            Question question = Question.of(sought, context.simulation());
            Optional<Question> way = solvability.isByHand(sought)
                    ? Optional.of(question)
                    : solvability
                            .curveOf(sought)
                            .filter(curve -> !context.isTest())
                            .map(curve -> question.offTheCurve(
                                    curve, dynamics.alongOf(curve).iterator().next()));
            // A run that was stopped has no value for what lies beyond the stop.
            if (!Double.isNaN(question.value())) {
                way.ifPresentOrElse(asked::add, () -> notAsked.add(question));
            }
        }
        answers = new QuestionList(context, asked);
    }

    /** The results that the stage before has not asked for. */
    private static List<TransientProblem.Sought> leftOver(Dynamics dynamics) {
        List<TransientProblem.Sought> rest =
                new ArrayList<>(dynamics.description().sought());
        rest.removeAll(SteadyWork.resultsOf(dynamics));
        return rest;
    }

    public static boolean isAsked(Dynamics dynamics) {
        HandSolvability solvability = new HandSolvability(dynamics);
        return leftOver(dynamics).stream()
                .anyMatch(sought -> solvability.curveOf(sought).isPresent() || solvability.isByHand(sought));
    }

    public QuestionList answers() {
        return answers;
    }

    /** The results that take a computer, and have no curve to be read from. */
    public List<Question> notAsked() {
        return List.copyOf(notAsked);
    }

    @Override
    public Feedback judge(Action action) {
        return answers.judge(action);
    }

    @Override
    public void apply(Action action, Feedback feedback) {
        answers.apply(action, feedback);
    }

    @Override
    public boolean isComplete() {
        return answers.open().isEmpty();
    }

    @Override
    public TutorMove next(String where) {
        return answers.next(Stage.VALUES.theory());
    }

    @Override
    public TaskCount tally() {
        return new TaskCount(
                answers.questions().size() - answers.open().size(),
                answers.questions().size());
    }
}
