package balancetutor.lesson.read;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;

/** Brings a result into the unit that is asked for, where it is plain what kind of quantity it is. */
final class ResultUnits {
    private ResultUnits() {}

    /** A symbol that tells the expression's kind: it is that symbol, or a sum or difference of its like. */
    static Optional<Symbol> kindOf(Expr expression) {
        List<Expr> terms = expression instanceof Expr.Sum sum ? sum.terms() : List.of(expression);
        List<Symbol> symbols = terms.stream()
                .map(term -> term instanceof Expr.Negation ? term.negated() : term)
                .filter(term ->
                        term instanceof Symbol symbol && !symbol.indices().isEmpty())
                .map(Symbol.class::cast)
                .toList();
        boolean alike = symbols.size() == terms.size()
                && symbols.stream().map(Symbol::name).distinct().count() == 1;
        return alike ? Optional.of(symbols.get(0)) : Optional.empty();
    }

    /**
     * @param toOwn turns a number in the wanted unit into the lesson's own
     * @return empty if the wanted unit is of another kind
     */
    static Optional<Expr> converted(Expr expression, DoubleFunction<OptionalDouble> toOwn) {
        OptionalDouble zero = toOwn.apply(0);
        if (zero.isEmpty()) {
            return Optional.empty();
        }
        // Rounded, so that the size of a unit with an offset is exactly 1.
        double size = new BigDecimal(toOwn.apply(1).orElseThrow() - zero.getAsDouble())
                .round(new MathContext(12))
                .doubleValue();
        // A difference of temperatures has no offset.
        Expr counted = expression instanceof Symbol ? expression.minus(Expr.of(zero.getAsDouble())) : expression;
        return Optional.of(size < 1 ? Expr.of(1 / size).times(counted) : counted.over(Expr.of(size)));
    }
}
