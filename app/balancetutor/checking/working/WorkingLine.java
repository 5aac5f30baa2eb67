package balancetutor.checking.working;

import balancetutor.algebra.Expr;
import balancetutor.notation.UnreadableException;
import balancetutor.process.Focus;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line of a working, read and judged.
 *
 * @param number from 1
 * @param label the words before its colon, or all its words if it has no mathematics
 * @param chains the terms of each statement, in the learner's own names
 * @param fault why it cannot be read
 * @param focus the streams and units that it is about
 */
public record WorkingLine(
        int number,
        String input,
        Kind kind,
        String label,
        List<List<Expr>> chains,
        LineFinding finding,
        @Nullable UnreadableException fault,
        Focus focus) {

    public enum Kind {
        WORDS,
        NAME,
        BASIS,
        EQUATION
    }

    static WorkingLine unreadable(int number, String input, UnreadableException fault, LineFinding finding) {
        return new WorkingLine(number, input, Kind.WORDS, "", List.of(), finding, fault, Focus.NONE);
    }

    public LineVerdict verdict() {
        return finding.verdict();
    }
}
