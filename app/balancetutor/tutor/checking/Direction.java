package balancetutor.tutor.checking;

import balancetutor.algebra.Symbol;
import java.util.Map;

/** What an equation pins down: its gradient as a unit vector, and how far off that may be. */
public record Direction(Map<Symbol, Double> slopes, double error) {
    public static final Direction NONE = new Direction(Map.of(), 0);
}
