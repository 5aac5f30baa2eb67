package balancetutor.checking;

import balancetutor.algebra.Symbol;
import java.util.Map;

/** What an equation pins down: its gradient as a unit vector, and how far off that may be. */
public record UnitGradient(Map<Symbol, Double> slopes, double error) {
    public static final UnitGradient NONE = new UnitGradient(Map.of(), 0);
}
