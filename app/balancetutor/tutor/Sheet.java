package balancetutor.tutor;

import balancetutor.tutor.stages.CalculateWork;
import balancetutor.tutor.stages.CountWork;
import balancetutor.tutor.stages.DataWork;
import balancetutor.tutor.stages.DiscardWork;
import balancetutor.tutor.stages.EquationsWork;
import balancetutor.tutor.stages.FreedomWork;
import balancetutor.tutor.stages.ItineraryWork;
import balancetutor.tutor.stages.NetworkWork;
import balancetutor.tutor.stages.ResultsWork;
import balancetutor.tutor.stages.SpecifyWork;
import balancetutor.tutor.stages.SummaryWork;
import balancetutor.tutor.stages.VariablesWork;
import balancetutor.tutor.stages.time.BalancesWork;
import balancetutor.tutor.stages.time.InitialWork;
import balancetutor.tutor.stages.time.StatesWork;
import balancetutor.tutor.stages.time.SteadyWork;
import balancetutor.tutor.stages.time.TermsWork;
import balancetutor.tutor.stages.time.ValuesWork;
import java.util.ArrayList;
import java.util.List;

/** The state of an attempt: the stages that have been reached, and the work in each. */
public final class Sheet {
    private final Setting setting;
    private final List<Stage> stages;
    private final List<Work> works = new ArrayList<>();

    Sheet(Setting setting) {
        this.setting = setting;
        stages = Stage.of(setting.lesson());
        works.add(start(stages.get(0)));
    }

    public Setting setting() {
        return setting;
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

    public Work work() {
        return works.get(works.size() - 1);
    }

    /** The work in a stage that has been reached. */
    public Work work(Stage stage) {
        return works.get(stages.indexOf(stage));
    }

    /** The work of this type; its stage must have been reached. */
    public <W extends Work> W work(Class<W> type) {
        return works.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    void advance() {
        works.add(start(stages.get(works.size())));
    }

    private Work start(Stage stage) {
        return switch (stage) {
            case DATA -> new DataWork(setting);
            case VARIABLES -> new VariablesWork(setting);
            case DISCARD -> new DiscardWork(setting);
            case EQUATIONS -> new EquationsWork(setting);
            case FREEDOM -> new FreedomWork(setting);
            case ITINERARY -> new ItineraryWork(setting);
            case CALCULATE -> new CalculateWork(setting, work(ItineraryWork.class));
            case RESULTS -> new ResultsWork(setting);
            case NETWORK -> new NetworkWork(setting);
            case COUNT -> new CountWork(setting);
            case SPECIFY -> new SpecifyWork(setting);
            case TERMS -> new TermsWork(setting);
            case STATES -> new StatesWork(setting);
            case BALANCES -> new BalancesWork(setting);
            case INITIAL -> new InitialWork(setting, work(StatesWork.class));
            case STEADY -> new SteadyWork(setting);
            case VALUES -> new ValuesWork(setting);
            case COUNTED, CURVES -> new SummaryWork();
        };
    }
}
