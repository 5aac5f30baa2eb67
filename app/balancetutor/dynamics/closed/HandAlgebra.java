package balancetutor.dynamics.closed;

import balancetutor.algebra.Expr;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The algebra of one derivation. It knows the figure of each constant, so it can tell which terms cancel for this lesson's data,
 * and turn each bracket so that it is positive, as a teacher would.
 */
final class HandAlgebra {
    private static final int HIGHEST_EXPANDED = 3;

    private final Map<Symbol, Double> figures = new HashMap<>();
    private final Map<TermSum, Expr> brackets = new HashMap<>();
    private final Map<Expr, TermSum> contents = new HashMap<>();

    /** Makes the symbol a constant with this figure. One that is 0 drops out. */
    TermSum constant(Symbol symbol, double figure) {
        figures.put(symbol, figure);
        return figure == 0 ? TermSum.ZERO : TermSum.of(symbol);
    }

    boolean isConstant(Expr expr) {
        return figures.keySet().containsAll(expr.symbols());
    }

    boolean isConstant(TermSum sum) {
        return figures.keySet().containsAll(sum.symbols());
    }

    double value(Expr expr) {
        return expr.evaluate(symbol -> figures.getOrDefault(symbol, Double.NaN));
    }

    double value(TermSum sum) {
        return sum.split().stream().mapToDouble(this::valueOfTerm).sum();
    }

    private double valueOfTerm(TermSum term) {
        double value = term.number();
        for (Map.Entry<Expr, Double> power : term.powers().entrySet()) {
            value *= Math.pow(value(power.getKey()), power.getValue());
        }
        return value;
    }

    /** Whether a constant is 0 for this lesson's data. */
    boolean cancels(TermSum sum) {
        double size = sum.split().stream()
                .mapToDouble(term -> Math.abs(valueOfTerm(term)))
                .sum();
        return Math.abs(value(sum)) <= 10 * TermSum.ROUND_OFF * size;
    }

    /** The constant that multiplies each product of what varies, unless it cancels. */
    Map<Map<Expr, Double>, TermSum> byVarying(TermSum sum) {
        Map<Map<Expr, Double>, TermSum> groups = sum.collected(atom -> !isConstant(atom));
        groups.values().removeIf(this::cancels);
        return groups;
    }

    /** Without the terms that cancel. */
    TermSum pruned(TermSum sum) {
        return regrouped(sum, constant -> constant);
    }

    /** With a number for each constant. */
    TermSum inFigures(TermSum sum) {
        return regrouped(sum, constant -> TermSum.of(value(constant)));
    }

    private TermSum regrouped(TermSum sum, UnaryOperator<TermSum> change) {
        return byVarying(sum).entrySet().stream()
                .map(group -> change.apply(group.getValue()).times(TermSum.term(1, group.getKey())))
                .reduce(TermSum.ZERO, TermSum::plus);
    }

    /** As one term: what its terms share, times a bracket. */
    TermSum factored(TermSum sum) {
        if (sum.terms().size() < 2) {
            return sum;
        }
        double size = Math.abs(sum.number());
        boolean shared = sum.terms().values().stream()
                .allMatch(number -> Math.abs(Math.abs(number) / size - 1) < TermSum.ROUND_OFF);
        boolean negative =
                isConstant(sum) ? value(sum) < 0 : sum.terms().values().stream().allMatch(number -> number < 0);
        TermSum common = TermSum.term((negative ? -1 : 1) * (shared ? size : 1), sum.commonPowers());
        TermSum inside = sum.times(power(common, -1)).split().stream()
                .map(term -> TermSum.term(Folding.clean(term.number()), term.powers()))
                .reduce(TermSum.ZERO, TermSum::plus);
        Expr bracket = brackets.containsKey(inside) ? brackets.get(inside) : expr(inside);
        brackets.put(inside, bracket);
        contents.put(bracket, inside);
        return common.times(TermSum.of(bracket));
    }

    TermSum over(TermSum above, TermSum below) {
        return factored(above).times(power(below, -1));
    }

    TermSum power(TermSum base, double exponent) {
        boolean whole = exponent == Math.rint(exponent);
        if (base.terms().size() > 1 && whole && exponent >= 0 && exponent <= HIGHEST_EXPANDED) {
            return exponent == 0 ? TermSum.ONE : base.times(power(base, exponent - 1));
        }
        TermSum term = factored(base);
        Map<Expr, Double> powers = new LinkedHashMap<>();
        double number = Math.pow(term.number(), exponent);
        if (!Double.isFinite(number)) {
            throw new TooInvolvedException();
        } else if (!whole && !Folding.isShort(number) && Folding.isShort(term.number())) {
            // The 2 of √(2 g h) stays under the root.
            powers.put(Expr.of(term.number()), exponent);
            number = 1;
        }
        term.powers().forEach((atom, own) -> powers.merge(atom, own * exponent, Double::sum));
        return TermSum.term(number, powers);
    }

    TermSum call(NamedFunction function, TermSum argument) {
        if (argument.isZero() && Double.isFinite(function.apply(0))) {
            return TermSum.of(function.apply(0));
        }
        Expr atom = new Expr.Call(function, expr(argument));
        contents.put(atom, argument);
        return TermSum.of(atom);
    }

    /** What stands within a bracket or a function; nothing for any other atom. */
    Optional<TermSum> inside(Expr atom) {
        return Optional.ofNullable(contents.get(atom));
    }

    /** With something else for a symbol, except within brackets and functions. */
    TermSum replaced(TermSum sum, Symbol symbol, TermSum by) {
        return sum.collected(symbol::equals).entrySet().stream()
                .map(group -> group.getValue().times(power(by, group.getKey().getOrDefault(symbol, 0.0))))
                .reduce(TermSum.ZERO, TermSum::plus);
    }

    /** As it is written: collected by what varies, and beginning with a positive term if there is one. */
    Expr expr(TermSum sum) {
        List<Expr> terms = new ArrayList<>();
        sum.collected(atom -> !isConstant(atom)).forEach((varying, constant) -> {
            if (varying.isEmpty()) {
                constant.split().forEach(term -> terms.add(product(term)));
            } else {
                terms.add(scaled(constant, product(TermSum.term(1, varying))));
            }
        });
        return Folding.positiveFirst(terms);
    }

    /** A constant times anything: k·t, (q/V)·t or t/τ. */
    Expr scaled(TermSum constant, Expr varying) {
        Expr factor = product(factored(constant));
        boolean negative = (factor instanceof Expr.Negation) != (varying instanceof Expr.Negation);
        Expr size = Folding.unsigned(factor);
        Expr rest = Folding.unsigned(varying);
        Expr whole;
        if (rest instanceof Expr.Quotient inverse && inverse.numerator().isNumber(1)) {
            whole = size instanceof Expr.Quotient own
                    ? own.numerator().over(own.denominator().times(inverse.denominator()))
                    : size.over(inverse.denominator());
        } else if (size instanceof Expr.Quotient own && own.numerator().isNumber(1)) {
            whole = rest.over(own.denominator());
        } else {
            whole = size.times(rest);
        }
        return negative ? whole.negated() : whole;
    }

    private static Expr product(TermSum term) {
        double size = Folding.clean(Math.abs(term.number()));
        // A third has no short decimal.
        double inverse = Folding.clean(1 / size);
        boolean divides = !term.powers().isEmpty() && inverse == 3;
        List<Expr> above = new ArrayList<>(List.of(divides ? Expr.ONE : Expr.of(size)));
        List<Expr> below = new ArrayList<>(List.of(divides ? Expr.of(inverse) : Expr.ONE));
        List<Expr> rootAbove = new ArrayList<>();
        List<Expr> rootBelow = new ArrayList<>();
        term.powers().forEach((atom, exponent) -> {
            if (Math.abs(exponent) == 0.5) {
                (exponent > 0 ? rootAbove : rootBelow).add(atom);
            } else {
                (exponent > 0 ? above : below).add(Folding.raised(atom, Math.abs(exponent)));
            }
        });
        if (!rootAbove.isEmpty()) {
            above.add(Folding.raised(Expr.product(rootAbove).over(Expr.product(rootBelow)), 0.5));
        } else if (!rootBelow.isEmpty()) {
            below.add(Folding.raised(Expr.product(rootBelow), 0.5));
        }
        Expr whole = Expr.product(above).over(Expr.product(below));
        return term.number() < 0 ? whole.negated() : whole;
    }

    /** With the figures put in and worked together. */
    Expr inFigures(Expr expr) {
        return Folding.folded(expr.substitute(symbol -> figures.containsKey(symbol) ? Expr.of(value(symbol)) : symbol));
    }
}
