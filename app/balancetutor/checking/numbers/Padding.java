package balancetutor.checking.numbers;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.notation.TypedEquation;
import balancetutor.notation.TypedNumber;
import java.util.List;
import java.util.Map;

/** Takes out of an equation what says nothing, such as {@code + 0} and {@code × 1}, so that it cannot change a verdict. */
public final class Padding {
    private final Map<Expr, TypedNumber> numerals;

    private Padding(Map<Expr, TypedNumber> numerals) {
        this.numerals = numerals;
    }

    /** What is left keeps its identity. */
    public static Equation removedFrom(TypedEquation typed) {
        return typed.equation().map(new Padding(typed.numerals())::removedFrom);
    }

    private Expr removedFrom(Expr expr) {
        List<Expr> operands = expr.operands().stream().map(this::removedFrom).toList();
        if (expr instanceof Expr.Sum) {
            return Expr.sum(operands.stream().filter(term -> !isZero(term)).toList());
        } else if (expr instanceof Expr.Product) {
            List<Expr> factors =
                    operands.stream().filter(factor -> !isOne(factor)).toList();
            if (factors.size() < 2) {
                return factors.isEmpty() ? operands.get(0) : factors.get(0);
            }
            return new Expr.Product(factors);
        } else if (expr instanceof Expr.Quotient) {
            return isOne(operands.get(1)) ? operands.get(0) : new Expr.Quotient(operands.get(0), operands.get(1));
        } else if (expr instanceof Expr.Power) {
            return isOne(operands.get(1)) ? operands.get(0) : new Expr.Power(operands.get(0), operands.get(1));
        }
        return expr instanceof Expr.Negation ? operands.get(0).negated() : expr;
    }

    private static boolean isZero(Expr term) {
        return term.isNumber(0)
                || ((term instanceof Expr.Negation || term instanceof Expr.Product)
                        && term.operands().stream().anyMatch(Padding::isZero));
    }

    /** A 1 with a unit or with decimals is a figure like any other. */
    private boolean isOne(Expr factor) {
        TypedNumber numeral = numerals.get(factor);
        return factor.isNumber(1) && (numeral == null || (numeral.whole() && numeral.dimension() == null));
    }

    /** The terms of a sum, at any depth of brackets, without their signs. */
    static List<Expr> termsOf(Expr expr) {
        if (expr instanceof Expr.Sum || expr instanceof Expr.Negation) {
            return expr.operands().stream()
                    .flatMap(term -> termsOf(term).stream())
                    .toList();
        }
        return List.of(expr);
    }
}
