package balancetutor.model;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.process.Flowsheet;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.List;

/**
 * Whether a generation is written as a magnitude or with a sign. The engine works in magnitudes, and this translates
 * what learners type and see.
 */
public enum SignConvention {
    /** Every generation is positive, and the balance carries the sign. */
    MAGNITUDES,
    /** A generation is negative for what is used up: out − in = G. */
    SIGNED;

    public SignConvention other() {
        return this == SIGNED ? MAGNITUDES : SIGNED;
    }

    /** What turns the symbol's magnitude into its value by this convention, and back. */
    public int signOf(Symbol symbol, Flowsheet flowsheet) {
        return this == SIGNED
                        && Quantity.GENERATION.names(symbol)
                        && flowsheet.reaction(symbol.index(0)).coefficient(symbol.index(1)) < 0
                ? -1
                : 1;
    }

    /** Rewrites an equation in magnitudes by this convention, or the reverse. */
    public Equation translate(Equation equation, Flowsheet flowsheet) {
        if (this == MAGNITUDES) {
            return equation;
        }
        Equation signed = equation.map(side -> translate(side, flowsheet));
        return signed.left() instanceof Expr.Negation && signed.right() instanceof Expr.Negation
                ? signed.map(Expr::negated)
                : signed;
    }

    /** The signs are drawn out of products and quotients, so that two of them cancel. */
    private Expr translate(Expr expr, Flowsheet flowsheet) {
        return expr.rewrite(node -> {
            if (node instanceof Symbol symbol) {
                return signOf(symbol, flowsheet) < 0 ? symbol.negated() : symbol;
            } else if (node instanceof Expr.Product || node instanceof Expr.Quotient) {
                List<Expr> parts = new ArrayList<>();
                boolean negative = false;
                for (Expr operand : node.operands()) {
                    Expr part = translate(operand, flowsheet);
                    negative ^= part instanceof Expr.Negation;
                    parts.add(part instanceof Expr.Negation ? part.negated() : part);
                }
                Expr whole = node instanceof Expr.Product
                        ? Expr.product(parts)
                        : parts.get(0).over(parts.get(1));
                return negative ? whole.negated() : whole;
            }
            return node;
        });
    }
}
