package balancetutor.process;

import balancetutor.algebra.Symbol;

/** A given value, in the lesson's units. */
public record Datum(Symbol symbol, double value) {}
