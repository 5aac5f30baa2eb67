package balancetutor.tutor.attempt;

import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.TeachingMethod;
import java.util.ArrayList;
import java.util.List;

/** The state of an attempt: the stages that have been reached, and the work in each. */
public final class AttemptState implements TeachingMethod.EarlierWork {
    private final AttemptContext context;
    private final List<Stage> stages;
    private final List<StageWork> works = new ArrayList<>();

    AttemptState(AttemptContext context) {
        this.context = context;
        stages = context.method().stages(context.lesson());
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
    @Override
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
        return context.method().start(stage, context, this);
    }
}
