package balancetutor.tutor.stages.time;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Simulation;
import balancetutor.dynamics.TransientBalance;
import balancetutor.dynamics.TransientProblem;
import balancetutor.dynamics.Vessels;
import balancetutor.message.Diagnostic;
import balancetutor.message.Phrase;
import balancetutor.numerics.RowSpace;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.TaskCount;
import balancetutor.tutor.TutorMove;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The stage that asks whether the vessels reach a steady state if they are left to run, and at what values. */
public final class SteadyWork implements StageWork {
    private static final int MOST_VALUES = 6;
    private final AttemptContext context;
    private final Simulation simulation;
    private final QuestionList answers;
    private @Nullable Boolean foreseen;

    public SteadyWork(AttemptContext context) {
        this.context = context;
        simulation = context.simulation();
        List<Question> own = resultsOf(context.dynamics()).stream()
                .map(sought -> Question.of(sought, simulation))
                .filter(question -> !settles() || !Double.isNaN(question.value()))
                .toList();
        answers = new QuestionList(context, own.isEmpty() ? aboutTheStates() : own);
    }

    /**
     * Whether the lesson has this stage. A closed vessel only runs to completion, which is not a steady state of a
     * balance.
     */
    public static boolean isAsked(Dynamics dynamics) {
        Flowsheet flowsheet = dynamics.flowsheet();
        return flowsheet.units().stream()
                .filter(Vessels::isVessel)
                .anyMatch(unit -> !flowsheet.inlets(unit.id()).isEmpty()
                        || !flowsheet.outlets(unit.id()).isEmpty());
    }

    /** The lesson's steady results, and the constants listed before them, which are steps on the way. */
    static List<TransientProblem.Sought> resultsOf(Dynamics dynamics) {
        List<TransientProblem.Sought> all =
                isAsked(dynamics) ? dynamics.description().sought() : List.of();
        int last =
                all.stream().map(TransientProblem.Sought::moment).toList().lastIndexOf(TransientProblem.Moment.STEADY);
        return all.subList(0, last + 1).stream()
                .filter(sought -> sought.moment() == TransientProblem.Moment.STEADY
                        || dynamics.basesOf(sought.find().expression()).isEmpty())
                .toList();
    }

    private List<Question> aboutTheStates() {
        Dynamics dynamics = context.dynamics();
        StateSpace space = new StateSpace(dynamics);
        HandSolvability solvability = new HandSolvability(dynamics);
        RowSpace<Symbol, Expr> constants = new ConstantStates(simulation).span(space);
        return dynamics.flowsheet().units().stream()
                .filter(Vessels::isVessel)
                .flatMap(unit -> space.usual(unit).stream())
                .filter(symbol ->
                        constants.combination(space.slopes(symbol)).isEmpty() && solvability.settlesByHand(symbol))
                .map(symbol -> new Question(
                        symbol.toString(),
                        Phrase.of("steady.label").with("symbol", symbol),
                        symbol,
                        dynamics.unitOf(symbol),
                        dynamics.shown().kindOf(symbol),
                        simulation
                                .steady()
                                .map(rest -> dynamics.shown().figure(symbol, rest.value(symbol)))
                                .orElse(Double.NaN),
                        TransientProblem.Moment.STEADY,
                        0,
                        null))
                .filter(question -> !settles() || Double.isFinite(question.value()))
                .limit(MOST_VALUES)
                .toList();
    }

    private boolean settles() {
        return simulation.steady().isPresent();
    }

    public Optional<Boolean> foreseen() {
        return Optional.ofNullable(foreseen);
    }

    public Optional<Outcome> foreseenOutcome() {
        return foreseen().map(said -> said == settles() ? Outcome.RIGHT : Outcome.WRONG);
    }

    /**
     * The steady values to find. None is asked until the learner has said that there is a steady state. A test then
     * asks even if there is none, so as to give nothing away.
     */
    public QuestionList answers() {
        return foreseen().orElse(false) && (settles() || context.isTest())
                ? answers
                : new QuestionList(context, List.of());
    }

    @Override
    public Feedback judge(Action action) {
        if (!(action instanceof Action.Foresee forecast)) {
            return answers().judge(action);
        } else if (forecast.settles() == settles()) {
            return Feedback.right(fate());
        }
        return settles()
                ? Feedback.wrong("steady-state-overlooked", Phrase.of("steady.overlooked"))
                : Feedback.wrong("steady-state-assumed", fate());
    }

    private Phrase fate() {
        if (settles()) {
            return Phrase.of("steady.settles");
        }
        Phrase why = simulation.stop().map(Diagnostic::message).orElseGet(this::drift);
        return Phrase.of("steady.none").then(why);
    }

    /** Why a run that reaches its end would never come to rest. */
    private Phrase drift() {
        Dynamics dynamics = context.dynamics();
        for (ProcessUnit unit : dynamics.flowsheet().units()) {
            if (Vessels.isVessel(unit)) {
                for (TransientBalance balance : dynamics.holdupsOf(unit)) {
                    if (dynamics.basesOf(balance.net()).isEmpty()
                            && !new ConstantStates(simulation).cancels(List.of(balance))) {
                        return Phrase.of(
                                        simulation.at(0).value(balance.net()) > 0
                                                ? "steady.keeps-rising"
                                                : "steady.keeps-falling")
                                .with("symbol", requireNonNull(balance.held()));
                    }
                }
            }
        }
        return Phrase.of("steady.never-rests");
    }

    @Override
    public void apply(Action action, Feedback feedback) {
        if (action instanceof Action.Foresee forecast) {
            foreseen = forecast.settles();
        } else {
            answers.apply(action, feedback);
        }
    }

    private boolean isForeseen() {
        return foreseenOutcome().equals(Optional.of(Outcome.RIGHT));
    }

    @Override
    public boolean isComplete() {
        return isForeseen() && answers().open().isEmpty();
    }

    @Override
    public TutorMove next(String where) {
        return isForeseen()
                ? answers.next(Stage.STEADY.theory())
                : new TutorMove(
                        Phrase.of("steady.hint.where"),
                        Phrase.of("steady.hint"),
                        fate(),
                        Stage.STEADY.theory(),
                        List.of(new Action.Foresee(settles())));
    }

    @Override
    public TaskCount tally() {
        int right = isForeseen()
                ? 1 + answers().questions().size() - answers().open().size()
                : 0;
        return new TaskCount(right, 1 + (settles() ? answers.questions().size() : 0));
    }
}
