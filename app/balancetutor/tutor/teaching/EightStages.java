package balancetutor.tutor.teaching;

import balancetutor.dynamics.Dynamics;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonKind;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.read.LessonReader;
import balancetutor.method.DiscardRule;
import balancetutor.method.SparingTheRoute;
import balancetutor.model.Model;
import balancetutor.solver.route.Routes;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.TeachingMethod;
import balancetutor.tutor.stages.EarlierAnswers;
import balancetutor.tutor.stages.SummaryWork;
import balancetutor.tutor.stages.count.CountWork;
import balancetutor.tutor.stages.count.SpecifyWork;
import balancetutor.tutor.stages.drawing.DrawWork;
import balancetutor.tutor.stages.network.NetworkWork;
import balancetutor.tutor.stages.steady.CalculateWork;
import balancetutor.tutor.stages.steady.DiscardWork;
import balancetutor.tutor.stages.steady.EquationsWork;
import balancetutor.tutor.stages.steady.FigureWork;
import balancetutor.tutor.stages.steady.FreedomWork;
import balancetutor.tutor.stages.steady.ItineraryWork;
import balancetutor.tutor.stages.steady.ResultsWork;
import balancetutor.tutor.stages.steady.VariablesWork;
import balancetutor.tutor.stages.time.BalancesWork;
import balancetutor.tutor.stages.time.InitialWork;
import balancetutor.tutor.stages.time.StatesWork;
import balancetutor.tutor.stages.time.SteadyWork;
import balancetutor.tutor.stages.time.TermsWork;
import balancetutor.tutor.stages.time.ValuesWork;
import balancetutor.tutor.stages.working.QuestionsWork;
import balancetutor.tutor.stages.working.SheetWork;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** From the data table to the results in eight stages. A lesson in time or in counting has stages of its own that stand for them. */
class EightStages implements TeachingMethod {
    private static final List<Stage> EIGHT = List.of(
            Stage.DATA,
            Stage.VARIABLES,
            Stage.DISCARD,
            Stage.EQUATIONS,
            Stage.FREEDOM,
            Stage.ITINERARY,
            Stage.CALCULATE,
            Stage.RESULTS);

    @Override
    public String name() {
        return "eight-stages";
    }

    @Override
    public int version() {
        return 2;
    }

    @Override
    public Lesson read(LessonSource source, Map<String, Double> parameters, String language)
            throws InvalidLessonException {
        return LessonReader.read(source, parameters, language).counting(false);
    }

    @Override
    public List<Stage> mainStages() {
        return EIGHT;
    }

    @Override
    public List<Stage> stages(Lesson lesson) {
        List<Stage> stages = new ArrayList<>();
        if (lesson.tutorsNetwork()) {
            stages.add(Stage.NETWORK);
        }
        stages.addAll(lesson.kind()
                .match(
                        this::mainStages,
                        scope -> List.of(Stage.COUNT, Stage.SPECIFY, Stage.COUNTED),
                        EightStages::inTime));
        if (asksQuestions(lesson)) {
            stages.add(stages.size() - 1, Stage.QUESTIONS);
        }
        return List.copyOf(stages);
    }

    boolean asksQuestions(Lesson lesson) {
        return QuestionsWork.isAsked(lesson);
    }

    private static List<Stage> inTime(Dynamics dynamics) {
        List<Stage> stages = new ArrayList<>(List.of(Stage.TERMS, Stage.STATES, Stage.BALANCES));
        if (InitialWork.isAsked(dynamics)) {
            stages.add(Stage.INITIAL);
        }
        if (SteadyWork.isAsked(dynamics)) {
            stages.add(Stage.STEADY);
        }
        if (ValuesWork.isAsked(dynamics)) {
            stages.add(Stage.VALUES);
        }
        stages.add(Stage.CURVES);
        return stages;
    }

    @Override
    public StageWork start(Stage stage, AttemptContext context, EarlierWork earlier) {
        return switch (stage) {
            case DATA -> new FigureWork(context);
            case VARIABLES -> new VariablesWork(context, true);
            case DISCARD -> new DiscardWork(context);
            case EQUATIONS -> new EquationsWork(context, true);
            case FREEDOM -> new FreedomWork(context);
            case ITINERARY ->
                new ItineraryWork(context, earlier.work(EquationsWork.class).own());
            case CALCULATE -> new CalculateWork(context, earlier.work(ItineraryWork.class));
            // The closing check shows the flows, so it is not for one who has skipped calculating them.
            case RESULTS ->
                new ResultsWork(
                        context,
                        context.isTest() || earlier.work(CalculateWork.class).isComplete());
            case WORKING -> new SheetWork(context);
            case QUESTIONS ->
                new QuestionsWork(
                        context,
                        context.lesson().kind() instanceof LessonKind.Steady
                                ? earlier.work(CalculateWork.class)
                                : EarlierAnswers.NONE);
            case NETWORK -> new NetworkWork(context);
            case DRAW -> new DrawWork(context);
            case COUNT -> new CountWork(context);
            case SPECIFY -> new SpecifyWork(context);
            case TERMS -> new TermsWork(context);
            case STATES -> new StatesWork(context);
            case BALANCES -> new BalancesWork(context);
            case INITIAL -> new InitialWork(context, earlier.work(StatesWork.class));
            case STEADY -> new SteadyWork(context);
            case VALUES -> new ValuesWork(context);
            case COUNTED, CURVES -> new SummaryWork();
        };
    }

    @Override
    public DiscardRule discardRule(Model model, Optional<Routes> routes) {
        return new SparingTheRoute(model.flowsheet(), routes.map(Routes::used).orElse(Set.of()));
    }

    @Override
    public String toString() {
        return id();
    }
}
