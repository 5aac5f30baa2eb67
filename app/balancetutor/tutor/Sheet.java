package balancetutor.tutor;

import balancetutor.tutor.stages.CalculateWork;
import balancetutor.tutor.stages.DataWork;
import balancetutor.tutor.stages.DiscardWork;
import balancetutor.tutor.stages.EquationsWork;
import balancetutor.tutor.stages.FreedomWork;
import balancetutor.tutor.stages.ItineraryWork;
import balancetutor.tutor.stages.ResultsWork;
import balancetutor.tutor.stages.VariablesWork;
import java.util.ArrayList;
import java.util.List;

/** The state of an attempt: the stages that have been reached, and the work in each. */
public final class Sheet {
    private final Setting setting;
    private final List<Work> works = new ArrayList<>();

    Sheet(Setting setting) {
        this.setting = setting;
        works.add(new DataWork(setting));
    }

    public Setting setting() {
        return setting;
    }

    /** The furthest stage reached, which is the one that takes actions. */
    public Stage stage() {
        return Stage.values()[works.size() - 1];
    }

    public boolean hasReached(Stage stage) {
        return stage.ordinal() < works.size();
    }

    public Work work() {
        return works.get(works.size() - 1);
    }

    /** The work in a stage that has been reached. */
    public Work work(Stage stage) {
        return works.get(stage.ordinal());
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
        works.add(
                switch (stage()) {
                    case DATA -> new VariablesWork(setting);
                    case VARIABLES -> new DiscardWork(setting);
                    case DISCARD -> new EquationsWork(setting);
                    case EQUATIONS -> new FreedomWork(setting);
                    case FREEDOM -> new ItineraryWork(setting);
                    case ITINERARY -> new CalculateWork(setting, work(ItineraryWork.class));
                    case CALCULATE -> new ResultsWork(setting);
                    case RESULTS -> throw new IllegalStateException("There is no stage after the results");
                });
    }
}
