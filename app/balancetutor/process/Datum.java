package balancetutor.process;

import balancetutor.algebra.Symbol;

/** A given value, in the lesson's units. */
public record Datum(Symbol symbol, double value) {
    /**
     * A redundant datum that is off by no more than this share of its value is taken as rounded, not as contradictory.
     */
    public static final double ROUNDING = 0.005;
}
