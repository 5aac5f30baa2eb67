package balancetutor.checking.steady;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.List;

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
        return new Equation(Expr.product(left), Expr.product(right));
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
