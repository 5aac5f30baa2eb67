package balancetutor.checking.readings;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.model.Definitions;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import java.util.List;
import java.util.function.Predicate;

/** Readings in which a letter means what it does in many books, and not what it does here. */
final class OtherLetters {
    private OtherLetters() {}

    /** x for a mole fraction. */
    static List<Reading> xForY(Reading reading, Problem problem) {
        // Where a liquid's x is its mole fraction already, what is left of that kind was typed as w.
        Predicate<Symbol> mayBeMoles = symbol ->
                Quantity.MASS_FRACTION.names(symbol) && !problem.liquidsInX().contains(symbol.index(0));
        if (problem.isByMass() || reading.equation().symbols().stream().noneMatch(mayBeMoles)) {
            return List.of();
        }
        return List.of(reading.renaming(symbol -> mayBeMoles.test(symbol)
                        ? new Symbol(Quantity.MOLE_FRACTION.letter(), symbol.indices())
                        : symbol)
                .noting(Phrase.of("check.x-for-y")));
    }

    /** H for Ĥ, where it is multiplied by a flow. */
    static List<Reading> specificEnthalpies(Reading reading, Definitions definitions) {
        boolean multiplied = reading.equation().residual().nodes().stream()
                .anyMatch(node -> node instanceof Expr.Product
                        && node.symbols().stream().anyMatch(Quantity.ENTHALPY_FLOW::names)
                        && node.symbols().stream().anyMatch(Quantity::isFlow));
        Reading specific = reading.renaming(symbol -> Quantity.ENTHALPY_FLOW.names(symbol)
                ? new Symbol(Quantity.ENTHALPY.letter(), symbol.indices())
                : symbol);
        return multiplied && specific.equation().symbols().stream().allMatch(definitions::isDefined)
                ? List.of(specific.noting(Phrase.of("check.h-for-enthalpy-flow")))
                : List.of();
    }

    /** The value of one species' Ĥ as a table gives it: counted from the species itself at 25 °C, and not from its elements. */
    static List<Reading> tabulatedEnthalpy(Reading reading, Definitions definitions) {
        if (!(reading.equation().left() instanceof Symbol symbol)
                || !Quantity.ENTHALPY.names(symbol)
                || symbol.indexCount() != 2
                || !reading.equation().right().symbols().isEmpty()) {
            return List.of();
        }
        Symbol change = new Symbol(Quantity.ENTHALPY_CHANGE.letter(), symbol.indices());
        return definitions.isDefined(change)
                ? List.of(reading.renaming(any -> change).noting(Phrase.of("check.h-from-species")))
                : List.of();
    }
}
