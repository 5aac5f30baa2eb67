package balancetutor.units;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Cancels what a conversion and its reverse leave behind, such as the numbers in {@code 1.8*(T + 459.67)/1.8 - 459.67}. */
public final class ConversionFactors {
    private static final double ROUND_OFF = 1e-9;

    /** Stands for the constant among the coefficients of a linear expression. */
    private static final Expr CONSTANT = Expr.ONE;

    private ConversionFactors() {}

    /** An expression with the same value, and no more numbers than it needs. */
    public static Expr cancelled(Expr expr) {
        Map<Expr, Double> linear = coefficients(expr);
        if (linear != null && count(written(linear)) < count(expr)) {
            return written(linear);
        } else if (expr instanceof Expr.Product product) {
            return product(
                    product.factors().stream().map(ConversionFactors::cancelled).toList());
        }
        return expr.rewrite(node -> node == expr ? node : cancelled(node));
    }

    /** With a number moved into a bracket whose numbers it cancels: {@code (1.8*a - 1.8*b)/1.8} is {@code a - b}. */
    private static Expr product(List<Expr> factors) {
        List<Expr> rest = new ArrayList<>(factors);
        Expr number =
                factors.stream().filter(Expr.Num.class::isInstance).findFirst().orElse(Expr.ONE);
        rest.remove(number);
        if (number instanceof Expr.Num plain && Math.abs(plain.value() - 1) < ROUND_OFF) {
            return Expr.product(rest);
        }
        for (int i = 0; i < rest.size(); i++) {
            Map<Expr, Double> linear = coefficients(number.times(rest.get(i)));
            if (linear != null && count(written(linear)) <= count(rest.get(i))) {
                rest.set(i, written(linear));
                return Expr.product(rest);
            }
        }
        return Expr.product(factors);
    }

    private static long count(Expr expr) {
        return expr.nodes().stream().filter(Expr.Num.class::isInstance).count();
    }

    /** Of each symbol, and of {@link #CONSTANT}; null unless the expression is linear in its symbols. */
    private static @Nullable Map<Expr, Double> coefficients(Expr expr) {
        Map<Expr, Double> sum = new LinkedHashMap<>();
        return !expr.symbols().isEmpty() && gather(expr, 1, sum) ? sum : null;
    }

    private static boolean gather(Expr expr, double factor, Map<Expr, Double> sum) {
        if (expr instanceof Symbol) {
            sum.merge(expr, factor, ConversionFactors::added);
            return true;
        } else if (expr instanceof Expr.Num number) {
            sum.merge(CONSTANT, factor * number.value(), ConversionFactors::added);
            return true;
        } else if (expr instanceof Expr.Negation negation) {
            return gather(negation.operand(), -factor, sum);
        } else if (expr instanceof Expr.Sum) {
            return expr.operands().stream().allMatch(term -> gather(term, factor, sum));
        } else if (expr instanceof Expr.Quotient quotient && quotient.denominator() instanceof Expr.Num below) {
            return gather(quotient.numerator(), factor / below.value(), sum);
        } else if (expr instanceof Expr.Product product) {
            List<Expr> others = new ArrayList<>();
            double numbers = factor;
            for (Expr each : product.factors()) {
                if (each instanceof Expr.Num number) {
                    numbers *= number.value();
                } else {
                    others.add(each);
                }
            }
            return others.size() <= 1 && gather(Expr.product(others), numbers, sum);
        }
        return false;
    }

    private static double added(double one, double other) {
        return Math.abs(one + other) < ROUND_OFF * Math.abs(one) ? 0 : one + other;
    }

    private static Expr written(Map<Expr, Double> coefficients) {
        List<Expr> terms = new ArrayList<>();
        coefficients.forEach((symbol, coefficient) -> {
            double size = Math.abs(coefficient);
            Expr term = Expr.of(Math.abs(size - 1) < ROUND_OFF ? 1 : size).times(symbol);
            terms.add(coefficient < 0 ? term.negated() : term);
        });
        return Expr.sum(terms);
    }
}
