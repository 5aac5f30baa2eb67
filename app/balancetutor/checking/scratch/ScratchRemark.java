package balancetutor.checking.scratch;

import balancetutor.message.Phrase;
import java.util.List;

/**
 * Why an equation of a line does not count.
 *
 * @param others the numbers of the lines that it repeats or is at odds with
 */
public record ScratchRemark(int line, Kind kind, List<Integer> others, Phrase message) {
    public enum Kind {
        /** It holds wherever the others do. */
        REPEATS,
        /** It would repeat them, but for the rounding of its numbers. */
        ROUNDED,
        /** It rules out some solutions of the others, and fixes no further unknown. */
        NARROWS,
        /** It is proved that it cannot hold with the others. */
        CONTRADICTS,
        /** No solution was found with it, which proves nothing. */
        UNSOLVED;

        public boolean isTrouble() {
            return this == CONTRADICTS || this == UNSOLVED;
        }
    }
}
