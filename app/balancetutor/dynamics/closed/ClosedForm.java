package balancetutor.dynamics.closed;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.message.Phrase;
import balancetutor.units.Unit;
import java.util.List;
import java.util.Set;

/**
 * One balance, integrated. It has been verified against the simulation all through its stretch. Its symbols stand for their figures in
 * the units that people see.
 *
 * @param balance the name of the one that it comes from
 * @param method the way that it is solved, in a sentence
 * @param lines from the balance to its solution in symbols
 * @param result the solution with the numbers put in and rounded; its caption gives them
 * @param exact the same, unrounded. Its left side is the variable, unless it cannot be solved for that.
 * @param uses the other variables whose closed forms go into it
 */
public record ClosedForm(
        Symbol variable,
        Stretch stretch,
        Phrase balance,
        Phrase method,
        List<IntegrationLine> lines,
        IntegrationLine result,
        Equation exact,
        Set<Symbol> uses) {

    public boolean isExplicit() {
        return exact.left().equals(variable);
    }

    public Phrase title() {
        return Phrase.of(stretch.from() > 0 ? "integration.heading-later" : "integration.heading")
                .with("variable", variable)
                .with("balance", balance);
    }

    /** The units of its figures, and where it holds. */
    public Phrase validity(Dynamics dynamics) {
        String unit = Unit.printed(dynamics.unitOf(variable));
        Phrase range = stretch.range(dynamics);
        return unit.isEmpty()
                ? range
                : Phrase.of("integration.unit")
                        .with("variable", variable)
                        .with("unit", unit)
                        .then(range);
    }

    ClosedForm until(double place, Stretch.Ending why) {
        return new ClosedForm(variable, stretch.until(place, why), balance, method, lines, result, exact, uses);
    }
}
