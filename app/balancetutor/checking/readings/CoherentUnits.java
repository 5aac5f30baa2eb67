package balancetutor.checking.readings;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.notation.TypedNumber;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.units.Dimension;
import balancetutor.units.QuantityKind;
import balancetutor.units.Unit;
import balancetutor.units.UnitSystem;
import java.util.List;

/** A law of mechanics is written with no factors, and holds in kilograms, metres, seconds and joules. */
final class CoherentUnits {

    private CoherentUnits() {}

    /** With every symbol, and every number that has a unit, in those units. Bare numbers are taken to be in them already. */
    static List<Reading> of(Reading reading, Problem problem) {
        if (!problem.conditions().hasMotion()) {
            return List.of();
        }
        UnitSystem own = problem.units().working();
        UnitSystem coherent = UnitSystem.coherent(problem.flowUnit().isRate());
        Equation equation = reading.equation()
                .map(side -> side.rewrite(node -> {
                    TypedNumber numeral = reading.numerals().get(node);
                    QuantityKind kind = numeral == null ? null : numeral.kind();
                    if (node instanceof Symbol symbol) {
                        kind = Quantity.kindOf(symbol);
                    }
                    Dimension dimension = numeral == null ? null : numeral.dimension();
                    if (kind != null) {
                        return Expr.of(sizeOf(own.of(kind), coherent)).times(node);
                    }
                    return dimension == null
                            ? node
                            : Expr.of(sizeOf(own.of(dimension), coherent)).times(node);
                }));
        return List.of(reading.as(equation));
    }

    private static double sizeOf(Unit unit, UnitSystem coherent) {
        // The coherent amount is the kilomole, in which a molar mass keeps its figure.
        return unit.in(coherent.of(unit.dimension()));
    }
}
