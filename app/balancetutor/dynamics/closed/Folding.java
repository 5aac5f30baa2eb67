package balancetutor.dynamics.closed;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.NamedFunction;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Works the numbers in an expression together, and leaves its shape as it is otherwise. */
final class Folding {
    private static final int USUAL_FIGURES = 4;
    private static final int MOST_FIGURES = 8;

    private Folding() {}

    static Expr folded(Expr expr) {
        if (expr.symbols().isEmpty()) {
            return number(expr.evaluate(symbol -> Double.NaN));
        } else if (expr instanceof Expr.Sum sum) {
            return foldedSum(sum);
        } else if (expr instanceof Expr.Product || expr instanceof Expr.Quotient || expr instanceof Expr.Negation) {
            Factors factors = new Factors();
            factors.take(expr, true);
            return factors.expr();
        } else if (expr instanceof Expr.Power power
                && power.exponent().symbols().isEmpty()) {
            return raised(folded(power.base()), power.exponent().evaluate(symbol -> Double.NaN));
        }
        return expr.rewrite(node -> node == expr ? node : folded(node));
    }

    private static Expr foldedSum(Expr.Sum sum) {
        List<Expr> terms = new ArrayList<>();
        double total = 0;
        int place = -1;
        for (Expr operand : sum.terms()) {
            Expr part = folded(operand);
            List<Expr> parts = part instanceof Expr.Sum inner ? inner.terms() : List.of(part);
            for (Expr term : parts) {
                if (term.symbols().isEmpty()) {
                    total = Gradient.add(total, term.evaluate(symbol -> Double.NaN));
                    place = place < 0 ? terms.size() : place;
                } else {
                    terms.add(term);
                }
            }
        }
        terms.add(Math.max(0, place), number(total));
        return positiveFirst(terms);
    }

    /** A product taken apart, with its numbers in one. */
    private static final class Factors {
        private final List<Expr> above = new ArrayList<>();
        private final List<Expr> below = new ArrayList<>();
        private double multiplier = 1;
        private double divisor = 1;
        private boolean negative;

        void take(Expr expr, boolean up) {
            if (expr instanceof Expr.Negation negation) {
                negative = !negative;
                take(negation.operand(), up);
            } else if (expr instanceof Expr.Product product) {
                product.factors().forEach(factor -> take(factor, up));
            } else if (expr instanceof Expr.Quotient quotient) {
                take(quotient.numerator(), up);
                take(quotient.denominator(), !up);
            } else if (expr.symbols().isEmpty()) {
                double value = expr.evaluate(symbol -> Double.NaN);
                negative ^= value < 0;
                multiplier *= up ? Math.abs(value) : 1;
                divisor *= up ? 1 : Math.abs(value);
            } else {
                (up ? above : below).add(folded(expr));
            }
        }

        Expr expr() {
            // t/198.1 stays a quotient, in which the time constant can be seen.
            boolean divides = multiplier == 1 && divisor > 1 && !above.isEmpty();
            (divides ? below : above).add(0, number(divides ? divisor : multiplier / divisor));
            Expr whole = Expr.product(above).over(Expr.product(below));
            return negative ? whole.negated() : whole;
        }
    }

    static Expr number(double value) {
        Expr size = Expr.of(clean(Math.abs(value)));
        return value < 0 ? size.negated() : size;
    }

    /** Rid of round-off, so that 1 is 1. */
    static double clean(double value) {
        return rounded(value, 11);
    }

    static boolean isShort(double value) {
        return rounded(value, USUAL_FIGURES) == clean(value);
    }

    static double rounded(double value, int figures) {
        return Double.isFinite(value) ? new BigDecimal(value, new MathContext(figures)).doubleValue() : value;
    }

    static Expr raised(Expr base, double exponent) {
        double power = clean(exponent);
        if (power == 1 || power == 0 || base.isNumber(1)) {
            return power == 1 ? base : Expr.ONE;
        } else if (base.isNumber(0) && power > 0) {
            return base;
        }
        return power == 0.5 ? new Expr.Call(NamedFunction.SQRT, base) : new Expr.Power(base, number(power));
    }

    static Expr unsigned(Expr expr) {
        return expr instanceof Expr.Negation negation ? negation.operand() : expr;
    }

    static Expr positiveFirst(List<Expr> terms) {
        List<Expr> ordered = new ArrayList<>(terms);
        ordered.removeIf(term -> term.isNumber(0));
        ordered.stream()
                .filter(term -> !(term instanceof Expr.Negation))
                .findFirst()
                .ifPresent(first -> {
                    ordered.remove(first);
                    ordered.add(0, first);
                });
        return Expr.sum(ordered);
    }

    /** With numbers of the fewest figures, from four on, that are good enough. */
    static Equation written(Equation exact, Predicate<Equation> isGoodEnough) {
        return IntStream.range(USUAL_FIGURES, MOST_FIGURES)
                .mapToObj(figures -> exact.map(side -> written(side, figures)))
                .filter(isGoodEnough)
                .findFirst()
                .orElseGet(() -> exact.map(side -> written(side, MOST_FIGURES)));
    }

    private static Expr written(Expr expr, int figures) {
        return expr.rewrite(node -> node instanceof Expr.Num number && Double.isFinite(number.value())
                ? written(number.value(), figures)
                : node);
    }

    private static Expr written(double value, int figures) {
        BigDecimal digits = BigDecimal.ZERO;
        // A figure of one or two digits is taken to be exact, so 0.0020002 is not cut to 0.002.
        for (int kept = figures; kept <= Math.max(figures, 6); kept++) {
            digits = new BigDecimal(value, new MathContext(kept)).stripTrailingZeros();
            if (digits.precision() > 2) {
                break;
            }
        }
        // Up to four figures, a number is written in the usual way.
        return new Expr.Num(digits.doubleValue(), digits.precision() > USUAL_FIGURES ? digits.toPlainString() : "");
    }
}
