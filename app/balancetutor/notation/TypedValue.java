package balancetutor.notation;

/** A typed value in the lesson's units, and the size of one unit of its last digit: 0 if it was typed as arithmetic. */
public record TypedValue(double value, double lastDigit) {}
