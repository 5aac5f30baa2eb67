package balancetutor.checking;

import balancetutor.algebra.Symbol;
import java.util.Map;

/**
 * The direction in which an equation constrains the variables: its gradient as a unit vector, with a bound on its
 * error. Equations are independent if their directions are.
 */
public record UnitGradient(Map<Symbol, Double> slopes, double error) {
    public static final UnitGradient NONE = new UnitGradient(Map.of(), 0);
}
