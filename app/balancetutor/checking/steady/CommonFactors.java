package balancetutor.checking.steady;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Cancels a factor that a learner multiplied both sides by. Otherwise the equation would also hold, trivially, wherever
 * that factor is zero.
 */
final class CommonFactors {
    private CommonFactors() {}

    static Equation cancelled(Equation equation) {
        List<Expr> left = factorsOf(equation.left());
        List<Expr> right = factorsOf(equation.right());
        for (Expr factor : List.copyOf(left)) {
            if (isTotalFlow(factor) && right.contains(factor)) {
                left.remove(left.lastIndexOf(factor));
                right.remove(right.lastIndexOf(factor));
            }
        }
        return inFractions(new Equation(Expr.product(left), Expr.product(right)));
    }

    /** A proportion between flows of one stream, as in {@code n[2,A] = 3*n[2,B]}, has the total as a hidden factor. */
    private static Equation inFractions(Equation equation) {
        List<Symbol> flows = equation.symbols().stream()
                .filter(symbol -> !Quantity.isConstant(symbol))
                .toList();
        if (flows.size() != 2 || !isProportion(equation, flows.get(0), flows.get(1))) {
            return equation;
        }
        Quantity fraction = Quantity.MASS_FLOW.names(flows.get(0)) ? Quantity.MASS_FRACTION : Quantity.MOLE_FRACTION;
        return equation.substitute(
                symbol -> flows.contains(symbol) ? new Symbol(fraction.letter(), symbol.indices()) : symbol);
    }

    private static boolean isProportion(Equation equation, Symbol first, Symbol second) {
        boolean ofOneStream = (Quantity.MASS_FLOW.names(first) || Quantity.MOLAR_FLOW.names(first))
                && first.name().equals(second.name())
                && first.indices().size() == 2
                && second.indices().size() == 2
                && first.index(0).equals(second.index(0));
        return ofOneStream
                && Math.abs(quotientAt(equation, first, second, 2) / quotientAt(equation, first, second, 1) - 1)
                        < 1e-12;
    }

    /** One side over the other, at some values of the two flows times {@code scale}. */
    private static double quotientAt(Equation equation, Symbol first, Symbol second, double scale) {
        Map<Symbol, Double> values = Map.of(first, scale * Math.PI, second, scale * Math.E);
        return equation.left().over(equation.right()).evaluate(symbol -> values.getOrDefault(symbol, 1.0));
    }

    private static boolean isTotalFlow(Expr factor) {
        return factor instanceof Symbol symbol
                && Quantity.streamOf(symbol) != null
                && symbol.indices().size() == 1;
    }

    private static List<Expr> factorsOf(Expr side) {
        return new ArrayList<>(side instanceof Expr.Product ? side.operands() : List.of(side));
    }
}
