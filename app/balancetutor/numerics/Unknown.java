package balancetutor.numerics;

import balancetutor.algebra.Symbol;
import java.util.Random;

/** A variable of a system, with its usual size and the values that make sense for it. */
public record Unknown(Symbol symbol, double typical, Range range) {
    public enum Range {
        ANY,
        NOT_NEGATIVE,
        /**
         * May be zero, but such a root is suspect: clearing this denominator from an equation adds false roots at zero.
         */
        USUALLY_POSITIVE,
        /** From 0 to 1. */
        SHARE,
        /** Above zero and never far from its usual size, as an absolute temperature. */
        LEVEL
    }

    /** A pseudo-random value for a first guess; flows are {@code spread} times their usual size. */
    double guess(Random random, double spread) {
        double chance = random.nextDouble();
        return switch (range) {
            case SHARE -> 0.05 + 0.9 * chance;
            case ANY, LEVEL -> typical * (0.5 + chance);
            case NOT_NEGATIVE, USUALLY_POSITIVE -> spread * typical * (0.5 + chance);
        };
    }
}
