package balancetutor.checking.numbers;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.notation.TypedDigits;
import balancetutor.notation.TypedEquation;
import balancetutor.notation.TypedNumber;
import java.util.List;
import java.util.Map;

/** Takes out of an equation what says nothing, such as {@code + 0} and {@code × 1}, so that it cannot change a verdict. */
public final class Padding {
    /** 460 for 459.67, or 101 for 101.325. */
    private static final double OFFSET_ROUNDING = 0.004;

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
            return Expr.sum(operands.stream()
                    .filter(term -> !isZero(term) && !isSpentOffset(term, operands))
                    .toList());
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

    /** The 460 of {@code 80 °F + 460}, or the 14.7 of {@code 30 psig + 14.7}: the unit has added it already. */
    private boolean isSpentOffset(Expr term, List<Expr> terms) {
        TypedNumber added = numerals.get(term);
        if (terms.size() != 2 || term != terms.get(1) || added == null || added.offset() != 0) {
            return false;
        }
        TypedNumber reading = numerals.get(terms.get(0));
        if (reading == null || reading.offset() == 0 || !(terms.get(0) instanceof Expr.Num number)) {
            return false;
        }
        double figure = TypedDigits.figureOf(number.text()).orElse(0);
        double size = added.dimension() != null || figure == 0 ? 1 : (number.value() - reading.offset()) / figure;
        return Math.abs(size * term.evaluate(none -> Double.NaN) / reading.offset() - 1) <= OFFSET_ROUNDING;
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
