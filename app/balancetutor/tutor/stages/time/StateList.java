package balancetutor.tutor.stages.time;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.numerics.RowSpace;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.TaskCount;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The learner's list of quantities that together should fix the state of the process. Whether they do is decided by
 * rank.
 */
final class StateList<L extends StateList.Listed> {
    private final StateSpace space;
    private final RowSpace<Symbol, Expr> needless;
    private final List<L> rows = new ArrayList<>();

    /** A quantity on the list, with its verdict. */
    interface Listed {
        Expr quantity();

        Outcome outcome();
    }

    /** @param needless the span of what need not be listed */
    StateList(StateSpace space, RowSpace<Symbol, Expr> needless) {
        this.space = space;
        this.needless = needless;
    }

    /** The list itself, to be changed. */
    List<L> rows() {
        return rows;
    }

    /** The quantity's position in the list; negative if it is not listed. */
    int positionOf(Expr quantity) {
        return rows.stream().map(Listed::quantity).toList().indexOf(quantity);
    }

    /** The position of the first wrong entry; negative if there is none. */
    int firstWrong() {
        return rows.stream().map(Listed::outcome).toList().indexOf(Outcome.WRONG);
    }

    /** The span of these rows and of what need not be listed. */
    RowSpace<Symbol, Expr> span(Predicate<L> counts) {
        RowSpace<Symbol, Expr> span = needless.copy();
        rows.stream().filter(counts).forEach(row -> span.add(row.quantity(), space.slopes(row.quantity())));
        return span;
    }

    /** All that the list has fixed so far. */
    RowSpace<Symbol, Expr> fixed() {
        return span(row -> row.outcome() != Outcome.WRONG);
    }

    int needed() {
        return space.states().size() - needless.rank();
    }

    int missing() {
        return space.states().size() - fixed().rank();
    }

    boolean isComplete() {
        return missing() == 0 && firstWrong() < 0;
    }

    /** Listing everything must not earn full marks, so a wrong entry beyond those that are missing is one more task. */
    TaskCount tally() {
        int right = needed() - missing();
        int wrong = (int)
                rows.stream().filter(row -> row.outcome() == Outcome.WRONG).count();
        return new TaskCount(right, Math.max(needed(), right + wrong));
    }
}
