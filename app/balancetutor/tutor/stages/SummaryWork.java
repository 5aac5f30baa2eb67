package balancetutor.tutor.stages;

import balancetutor.tutor.Action;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Move;
import balancetutor.tutor.Tally;
import balancetutor.tutor.Work;

/** A closing stage that only shows what was done. */
public final class SummaryWork implements Work {
    @Override
    public Feedback judge(Action action) {
        return Work.notNow();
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
    public Move next(String where) {
        throw new IllegalStateException("A summary has no move");
    }

    @Override
    public Tally tally() {
        return new Tally(0, 0);
    }
}
