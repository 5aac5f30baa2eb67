package balancetutor.algebra;

import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** Two expressions said to be equal. */
public record Equation(Expr left, Expr right) {
    /** Left minus right. */
    public Expr residual() {
        return left.minus(right);
    }

    public Set<Symbol> symbols() {
        Set<Symbol> symbols = left.symbols();
        right.addSymbolsTo(symbols);
        return symbols;
    }

    public Equation map(UnaryOperator<Expr> change) {
        return new Equation(change.apply(left), change.apply(right));
    }

    public Equation substitute(Function<Symbol, Expr> replacement) {
        return new Equation(left.substitute(replacement), right.substitute(replacement));
    }

    /** Whether the sides agree to within {@code tolerance} of the size of their terms. */
    public boolean holds(ToDoubleFunction<Symbol> values, double tolerance) {
        double leftValue = left.evaluate(values);
        double gap = Math.abs(leftValue - right.evaluate(values));
        if (Double.isFinite(gap) && gap <= tolerance * Math.abs(leftValue)) {
            // Terms are never smaller than their sum, so there is no need to size them.
            return true;
        }
        return Double.isFinite(gap) && gap <= tolerance * (left.magnitude(values) + right.magnitude(values));
    }

    @Override
    public String toString() {
        return Printer.print(this);
    }
}
