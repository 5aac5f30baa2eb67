package balancetutor.tutor.stages.time;

import balancetutor.dynamics.Description;
import balancetutor.dynamics.Dynamics;
import balancetutor.tutor.Action;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Move;
import balancetutor.tutor.Setting;
import balancetutor.tutor.Stage;
import balancetutor.tutor.Tally;
import balancetutor.tutor.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The lesson's results: worked out by hand where that can be done, and else read from a curve. A test shows no curve, which
 * would give the solution away.
 */
public final class ValuesWork implements Work {
    private final Answers answers;
    private final List<Question> notAsked = new ArrayList<>();

    public ValuesWork(Setting setting) {
        Dynamics dynamics = setting.dynamics();
        Reach reach = new Reach(dynamics);
        List<Question> asked = new ArrayList<>();
        for (Description.Sought sought : leftOver(dynamics)) {
            Question question = Question.of(sought, setting.simulation());
            Optional<Question> way = reach.isByHand(sought)
                    ? Optional.of(question)
                    : reach.curveOf(sought)
                            .filter(curve -> !setting.isTest())
                            .map(curve -> question.offTheCurve(
                                    curve, dynamics.alongOf(curve).iterator().next()));
            // A run that was stopped has no value for what lies beyond the stop.
            if (!Double.isNaN(question.value())) {
                way.ifPresentOrElse(asked::add, () -> notAsked.add(question));
            }
        }
        answers = new Answers(setting, asked);
    }

    /** The results that the stage before has not asked for. */
    private static List<Description.Sought> leftOver(Dynamics dynamics) {
        List<Description.Sought> rest = new ArrayList<>(dynamics.description().sought());
        rest.removeAll(SteadyWork.resultsOf(dynamics));
        return rest;
    }

    public static boolean isAsked(Dynamics dynamics) {
        Reach reach = new Reach(dynamics);
        return leftOver(dynamics).stream()
                .anyMatch(sought -> reach.curveOf(sought).isPresent() || reach.isByHand(sought));
    }

    public Answers answers() {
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
    public Move next(String where) {
        return answers.next(Stage.VALUES.theory());
    }

    @Override
    public Tally tally() {
        return new Tally(
                answers.questions().size() - answers.open().size(),
                answers.questions().size());
    }
}
