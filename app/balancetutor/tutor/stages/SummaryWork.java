package balancetutor.tutor.stages;

import balancetutor.tutor.Action;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.TaskCount;
import balancetutor.tutor.TutorMove;

/** A closing stage that only shows what was done. */
public final class SummaryWork implements StageWork {
    @Override
    public Feedback judge(Action action) {
        return StageWork.notNow();
    }

    @Override
    public void apply(Action action, Feedback feedback) {
        throw new IllegalStateException("A summary takes no action");
    }

    @Override
    public boolean isComplete() {
        return true;
    }

    @Override
    public TutorMove next(String where) {
        throw new IllegalStateException("A summary has no move");
    }

    @Override
    public TaskCount tally() {
        return new TaskCount(0, 0);
    }
}
