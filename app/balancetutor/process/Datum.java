package balancetutor.process;

import balancetutor.algebra.Symbol;

/** A given value, in the lesson's units. */
public record Datum(Symbol symbol, double value) {
    /** Up to this share of its value, a datum that disagrees with the others only repeats them, rounded. */
    public static final double ROUNDING = 0.005;
}
