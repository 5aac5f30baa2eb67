package balancetutor.tutor.attempt;

import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.stages.SummaryWork;
import balancetutor.tutor.stages.count.CountWork;
import balancetutor.tutor.stages.count.SpecifyWork;
import balancetutor.tutor.stages.network.NetworkWork;
import balancetutor.tutor.stages.steady.CalculateWork;
import balancetutor.tutor.stages.steady.DataWork;
import balancetutor.tutor.stages.steady.DiscardWork;
import balancetutor.tutor.stages.steady.EquationsWork;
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
import java.util.ArrayList;
import java.util.List;

/** The state of an attempt: the stages that have been reached, and the work in each. */
public final class AttemptState {
    private final AttemptContext context;
    private final List<Stage> stages;
    private final List<StageWork> works = new ArrayList<>();

    AttemptState(AttemptContext context) {
        this.context = context;
        stages = Stage.of(context.lesson());
        works.add(start(stages.get(0)));
    }

    public AttemptContext context() {
        return context;
    }

    /** All the stages of this lesson, in order. */
    public List<Stage> stages() {
        return stages;
    }

    /** The furthest stage reached, which is the one that takes actions. */
    public Stage stage() {
        return stages.get(works.size() - 1);
    }

    public boolean hasReached(Stage stage) {
        return stages.subList(0, works.size()).contains(stage);
    }

    public StageWork work() {
        return works.get(works.size() - 1);
    }

    /** The work in a stage that has been reached. */
    public StageWork work(Stage stage) {
        return works.get(stages.indexOf(stage));
    }

    /** The work of this type; its stage must have been reached. */
    public <W extends StageWork> W work(Class<W> type) {
        return works.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    void advance() {
        works.add(start(stages.get(works.size())));
    }

    private StageWork start(Stage stage) {
        return switch (stage) {
            case DATA -> new DataWork(context);
            case VARIABLES -> new VariablesWork(context);
            case DISCARD -> new DiscardWork(context);
            case EQUATIONS -> new EquationsWork(context);
            case FREEDOM -> new FreedomWork(context);
            case ITINERARY -> new ItineraryWork(context);
            case CALCULATE -> new CalculateWork(context, work(ItineraryWork.class));
            case RESULTS -> new ResultsWork(context);
            case NETWORK -> new NetworkWork(context);
            case COUNT -> new CountWork(context);
            case SPECIFY -> new SpecifyWork(context);
            case TERMS -> new TermsWork(context);
            case STATES -> new StatesWork(context);
            case BALANCES -> new BalancesWork(context);
            case INITIAL -> new InitialWork(context, work(StatesWork.class));
            case STEADY -> new SteadyWork(context);
            case VALUES -> new ValuesWork(context);
            case COUNTED, CURVES -> new SummaryWork();
        };
    }
}
