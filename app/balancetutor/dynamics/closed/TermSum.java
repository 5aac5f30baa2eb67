package balancetutor.dynamics.closed;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * An expression multiplied out: a sum of terms, each a number times powers of <em>atoms</em>. An atom is a symbol, or a bracket or
 * a function that is not opened. Like terms are collected, so what cancels in a balance leaves no trace.
 *
 * @param terms the number in each term, by the exponents of its atoms
 */
record TermSum(Map<Map<Expr, Double>, Double> terms) {
    static final TermSum ZERO = new TermSum(Map.of());
    static final TermSum ONE = of(1);

    private static final int MOST_TERMS = 80;

    /** Conversions of units leave this share of two terms that cancel. */
    static final double ROUND_OFF = 1e-10;

    static TermSum of(double number) {
        return term(number, Map.of());
    }

    static TermSum of(Expr atom) {
        return term(1, Map.of(atom, 1.0));
    }

    static TermSum term(double number, Map<Expr, Double> powers) {
        Map<Expr, Double> kept = new LinkedHashMap<>();
        double factor = number;
        for (Map.Entry<Expr, Double> power : powers.entrySet()) {
            double exponent = power.getValue();
            exponent = Math.abs(exponent - Math.rint(exponent)) < ROUND_OFF ? Math.rint(exponent) : exponent;
            // A number is an atom only under a root.
            if (power.getKey() instanceof Expr.Num base && exponent == Math.rint(exponent)) {
                factor *= Math.pow(base.value(), exponent);
            } else if (exponent != 0) {
                kept.put(power.getKey(), exponent);
            }
        }
        return factor == 0 ? ZERO : new TermSum(Map.of(kept, factor));
    }

    boolean isZero() {
        return terms.isEmpty();
    }

    /** Each term by itself. */
    List<TermSum> split() {
        return terms.entrySet().stream()
                .map(term -> new TermSum(Map.of(term.getKey(), term.getValue())))
                .toList();
    }

    /** The number in its first term. */
    double number() {
        return isZero() ? 0 : terms.values().iterator().next();
    }

    /** The atoms of its first term, with their exponents. */
    Map<Expr, Double> powers() {
        return isZero() ? Map.of() : terms.keySet().iterator().next();
    }

    Set<Symbol> symbols() {
        Set<Symbol> symbols = new LinkedHashSet<>();
        terms.keySet().forEach(powers -> powers.keySet().forEach(atom -> symbols.addAll(atom.symbols())));
        return symbols;
    }

    TermSum plus(TermSum other) {
        Map<Map<Expr, Double>, Double> sum = new LinkedHashMap<>(terms);
        other.terms.forEach((powers, number) -> {
            double total = sum.getOrDefault(powers, 0.0) + number;
            if (Math.abs(total) <= ROUND_OFF * Math.abs(number)) {
                sum.remove(powers);
            } else {
                sum.put(powers, total);
            }
        });
        if (sum.size() > MOST_TERMS) {
            throw new TooInvolvedException();
        }
        return new TermSum(sum);
    }

    TermSum minus(TermSum other) {
        return plus(other.times(-1));
    }

    TermSum times(double number) {
        return times(of(number));
    }

    TermSum times(TermSum other) {
        TermSum product = ZERO;
        for (TermSum first : split()) {
            for (TermSum second : other.split()) {
                Map<Expr, Double> powers = new LinkedHashMap<>(first.powers());
                second.powers().forEach((atom, exponent) -> powers.merge(atom, exponent, Double::sum));
                product = product.plus(term(first.number() * second.number(), powers));
            }
        }
        return product;
    }

    /** What multiplies each product of the chosen atoms, in order of appearance. */
    Map<Map<Expr, Double>, TermSum> collected(Predicate<Expr> chosen) {
        Map<Map<Expr, Double>, TermSum> groups = new LinkedHashMap<>();
        terms.forEach((powers, number) -> {
            Map<Expr, Double> key = new LinkedHashMap<>();
            Map<Expr, Double> rest = new LinkedHashMap<>();
            powers.forEach((atom, exponent) -> (chosen.test(atom) ? key : rest).put(atom, exponent));
            groups.merge(key, term(number, rest), TermSum::plus);
        });
        return groups;
    }

    /** The powers that all its terms share, taken so that what is left has no denominator. */
    Map<Expr, Double> commonPowers() {
        Map<Expr, Double> common = new LinkedHashMap<>();
        terms.keySet().forEach(powers -> powers.keySet().forEach(atom -> common.put(atom, 0.0)));
        common.replaceAll((atom, unused) -> terms.keySet().stream()
                .mapToDouble(powers -> powers.getOrDefault(atom, 0.0))
                .min()
                .orElse(0));
        common.values().removeIf(exponent -> exponent == 0);
        return common;
    }
}
