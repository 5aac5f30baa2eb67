package balancetutor.numerics;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A residual expanded into a sum of coefficients times products of unknowns, as nearly every balance can be. It is
 * evaluated by column number, which is faster than by symbol.
 */
final class Polynomial implements Residual {
    /** A product of two sums is multiplied out only up to this many terms. */
    private static final int MOST_CROSS_TERMS = 64;

    private static final int[] NO_COLUMNS = {};

    private final Term[] terms;

    private record Term(double coefficient, int[] columns) {
        /** The term's value, leaving out the factor at position {@code skipped} if there is one. */
        double value(double[] x, int skipped) {
            double value = coefficient;
            for (int k = 0; k < columns.length; k++) {
                value *= k == skipped ? 1 : x[columns[k]];
            }
            return value;
        }

        Term times(Term other) {
            int[] both = Arrays.copyOf(columns, columns.length + other.columns.length);
            System.arraycopy(other.columns, 0, both, columns.length, other.columns.length);
            return new Term(coefficient * other.coefficient, both);
        }
    }

    private Polynomial(List<Term> terms) {
        this.terms = terms.toArray(new Term[0]);
    }

    /** Null if the expression is no polynomial, or too long a one. */
    static @Nullable Polynomial of(Expr expr, ToIntFunction<Symbol> columnOf) {
        List<Term> terms = new ArrayList<>();
        return gather(expr, 1, columnOf, terms) ? new Polynomial(terms) : null;
    }

    private static boolean gather(Expr expr, double weight, ToIntFunction<Symbol> columnOf, List<Term> terms) {
        if (expr instanceof Symbol symbol) {
            return terms.add(new Term(weight, new int[] {columnOf.applyAsInt(symbol)}));
        } else if (expr instanceof Expr.Num number) {
            return terms.add(new Term(weight * number.value(), NO_COLUMNS));
        } else if (expr instanceof Expr.Negation negation) {
            return gather(negation.operand(), -weight, columnOf, terms);
        } else if (expr instanceof Expr.Sum sum) {
            for (Expr term : sum.terms()) {
                if (!gather(term, weight, columnOf, terms)) {
                    return false;
                }
            }
            return true;
        } else if (expr instanceof Expr.Quotient quotient && quotient.denominator() instanceof Expr.Num number) {
            return gather(quotient.numerator(), weight / number.value(), columnOf, terms);
        }
        return expr instanceof Expr.Product product && multiplyOut(product, weight, columnOf, terms);
    }

    private static boolean multiplyOut(
            Expr.Product product, double weight, ToIntFunction<Symbol> columnOf, List<Term> terms) {
        List<Term> whole = List.of(new Term(weight, NO_COLUMNS));
        for (Expr factor : product.factors()) {
            List<Term> parts = new ArrayList<>(2);
            if (!gather(factor, 1, columnOf, parts)
                    || (whole.size() > 1 && parts.size() > 1 && whole.size() * parts.size() > MOST_CROSS_TERMS)) {
                return false;
            }
            List<Term> next = new ArrayList<>(whole.size() * parts.size());
            for (Term left : whole) {
                for (Term right : parts) {
                    next.add(left.times(right));
                }
            }
            whole = next;
        }
        terms.addAll(whole);
        return true;
    }

    @Override
    public double value(double[] x) {
        double sum = 0;
        for (Term term : terms) {
            sum += term.value(x, -1);
        }
        return sum;
    }

    @Override
    public double magnitude(double[] x) {
        double sum = 0;
        for (Term term : terms) {
            sum += Math.abs(term.value(x, -1));
        }
        return sum;
    }

    @Override
    public double[] slopes(int[] present, double[] x) {
        double[] slopes = new double[present.length];
        for (Term term : terms) {
            for (int f = 0; f < term.columns.length; f++) {
                int k = Arrays.binarySearch(present, term.columns[f]);
                slopes[k] = Gradient.add(slopes[k], term.value(x, f));
            }
        }
        return slopes;
    }

    @Override
    public boolean isLinear(IntPredicate varies) {
        for (Term term : terms) {
            int degree = 0;
            for (int f = 0; term.columns.length > 1 && f < term.columns.length; f++) {
                degree += varies.test(term.columns[f]) ? 1 : 0;
            }
            if (degree > 1) {
                return false;
            }
        }
        return true;
    }

    /** The columns that occur, in rising order. */
    int[] columns() {
        IntList all = new IntList();
        for (Term term : terms) {
            for (int column : term.columns) {
                all.add(column);
            }
        }
        int[] sorted = all.toArray();
        Arrays.sort(sorted);
        int distinct = 0;
        for (int column : sorted) {
            if (distinct == 0 || sorted[distinct - 1] != column) {
                sorted[distinct++] = column;
            }
        }
        return distinct == sorted.length ? sorted : Arrays.copyOf(sorted, distinct);
    }
}
