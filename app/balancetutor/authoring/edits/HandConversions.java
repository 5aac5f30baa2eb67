package balancetutor.authoring.edits;

import balancetutor.algebra.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Guesses what an expression was before its author converted it by hand: {@code T[2]} for {@code T[2] - 273.15}. */
final class HandConversions {
    private static final int MOST_NUMBERS = 6;

    private HandConversions() {}

    /** The expression without each choice of its numbers, the fewest first. */
    static List<Expr> undone(Expr written) {
        List<Expr> numbers = written.nodes().stream()
                .filter(Expr.Num.class::isInstance)
                .limit(MOST_NUMBERS)
                .toList();
        List<Expr> guesses = new ArrayList<>();
        IntStream.range(1, 1 << numbers.size())
                .boxed()
                .sorted(Comparator.comparingInt(Integer::bitCount))
                .forEach(choice -> {
                    // Two equal numbers are told apart by their place.
                    Set<Expr> dropped = Collections.newSetFromMap(new IdentityHashMap<>());
                    IntStream.range(0, numbers.size())
                            .filter(i -> (choice >> i & 1) == 1)
                            .forEach(i -> dropped.add(numbers.get(i)));
                    guesses.add(without(written, dropped));
                });
        return guesses;
    }

    private static Expr without(Expr expr, Set<Expr> dropped) {
        if (dropped.contains(expr)) {
            return Expr.ONE;
        } else if (expr instanceof Expr.Sum sum) {
            return Expr.sum(sum.terms().stream()
                    .filter(term -> !isOffset(term, dropped))
                    .map(term -> without(term, dropped))
                    .toList());
        } else if (expr instanceof Expr.Negation negation) {
            return without(negation.operand(), dropped).negated();
        } else if (expr instanceof Expr.Product product) {
            return Expr.product(product.factors().stream()
                    .map(factor -> without(factor, dropped))
                    .toList());
        } else if (expr instanceof Expr.Quotient quotient) {
            Expr above = without(quotient.numerator(), dropped);
            Expr below = without(quotient.denominator(), dropped);
            return below.isNumber(1) ? above : new Expr.Quotient(above, below);
        }
        return expr;
    }

    /** A term of 100 is no offset but the whole, as in {@code 100 - 100*x[1,A]}, and becomes 1. */
    private static boolean isOffset(Expr term, Set<Expr> dropped) {
        Expr number = term instanceof Expr.Negation negation ? negation.operand() : term;
        return dropped.contains(number) && !number.isNumber(100);
    }
}
