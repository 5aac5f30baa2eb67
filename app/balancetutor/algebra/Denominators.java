package balancetutor.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Multiplies an equation through by its denominators, which makes {@code a/b = 0.3} linear. */
public final class Denominators {
    private Denominators() {}

    /** A fraction as the factors of its numerator and of its denominator, with common factors cancelled. */
    private record Fraction(List<Expr> above, List<Expr> below) {
        Fraction times(List<Expr> moreAbove, List<Expr> moreBelow) {
            List<Expr> top = new ArrayList<>(above);
            top.addAll(moreAbove);
            List<Expr> bottom = new ArrayList<>();
            for (List<Expr> factors : List.of(below, moreBelow)) {
                for (Expr factor : factors) {
                    if (!top.remove(factor)) {
                        bottom.add(factor);
                    }
                }
            }
            return new Fraction(top, bottom);
        }
    }

    /**
     * The equation with every denominator that holds a varying symbol multiplied out. That can add false roots, where a
     * denominator is 0.
     */
    public static Equation clear(Equation equation, Predicate<Symbol> varies) {
        if (!hasQuotient(equation.left()) && !hasQuotient(equation.right())) {
            return equation;
        }
        List<Expr> sides = new ArrayList<>();
        overCommonDenominator(List.of(equation.left(), equation.right()), varies, sides);
        return new Equation(sides.get(0), sides.get(1));
    }

    private static boolean hasQuotient(Expr expr) {
        for (Expr operand : expr.operands()) {
            if (hasQuotient(operand)) {
                return true;
            }
        }
        return expr instanceof Expr.Quotient;
    }

    private static List<Expr> overCommonDenominator(List<Expr> terms, Predicate<Symbol> varies, List<Expr> numerators) {
        List<Fraction> fractions = new ArrayList<>();
        List<Expr> common = new ArrayList<>();
        for (Expr term : terms) {
            Fraction fraction = fraction(term, varies);
            fractions.add(fraction);
            List<Expr> lacking = new ArrayList<>(fraction.below());
            common.forEach(lacking::remove);
            common.addAll(lacking);
        }
        for (Fraction fraction : fractions) {
            List<Expr> rest = new ArrayList<>(common);
            fraction.below().forEach(rest::remove);
            rest.addAll(0, fraction.above());
            numerators.add(Expr.product(rest));
        }
        return common;
    }

    private static Fraction fraction(Expr expr, Predicate<Symbol> varies) {
        if (expr instanceof Expr.Sum sum) {
            List<Expr> numerators = new ArrayList<>();
            List<Expr> common = overCommonDenominator(sum.terms(), varies, numerators);
            return new Fraction(List.of(Expr.sum(numerators)), common);
        } else if (expr instanceof Expr.Negation negation) {
            Fraction inner = fraction(negation.operand(), varies);
            return new Fraction(List.of(Expr.product(inner.above()).negated()), inner.below());
        } else if (expr instanceof Expr.Product product) {
            Fraction whole = new Fraction(List.of(), List.of());
            for (Expr factor : product.factors()) {
                Fraction part = fraction(factor, varies);
                whole = whole.times(part.above(), part.below());
            }
            return whole;
        } else if (expr instanceof Expr.Quotient quotient) {
            Fraction top = fraction(quotient.numerator(), varies);
            if (quotient.denominator().symbols().stream().noneMatch(varies)) {
                return new Fraction(List.of(Expr.product(top.above()).over(quotient.denominator())), top.below());
            }
            Fraction bottom = fraction(quotient.denominator(), varies);
            return top.times(bottom.below(), bottom.above());
        }
        return new Fraction(List.of(expr), List.of());
    }
}
