package balancetutor.algebra;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An immutable expression tree. Sums and products hold any number of operands, so that long ones stay shallow. */
public sealed interface Expr
        permits Symbol,
                Expr.Num,
                Expr.Constant,
                Expr.Sum,
                Expr.Negation,
                Expr.Product,
                Expr.Quotient,
                Expr.Power,
                Expr.Call,
                Expr.Apply {
    Num ZERO = new Num(0, "");
    Num ONE = new Num(1, "");

    /** A number. {@code text} is how a person wrote it ({@code 92 %}), or empty if it was computed. */
    record Num(double value, String text) implements Expr {}

    /**
     * A named number, such as a stated conversion. It evaluates and prints as its value, but the checker can find it by
     * name and vary it.
     *
     * @param stated the ratio that its author wrote for it, such as 45/55, which is what people are shown
     */
    record Constant(String name, double value, @Nullable Quotient stated) implements Expr {
        public Constant(String name, double value) {
            this(name, value, null);
        }
    }

    /** Terms added up; a subtracted one is a {@link Negation}. */
    record Sum(List<Expr> terms) implements Expr {}

    record Negation(Expr operand) implements Expr {}

    record Product(List<Expr> factors) implements Expr {}

    record Quotient(Expr numerator, Expr denominator) implements Expr {}

    record Power(Expr base, Expr exponent) implements Expr {}

    record Call(NamedFunction function, Expr argument) implements Expr {}

    /** A correlation at its arguments, written as {@code dh[CO2](T[3])}. The label is its name, and no variable. */
    record Apply(Symbol label, Correlation correlation, List<Expr> arguments) implements Expr {
        public double[] argumentsAt(ToDoubleFunction<Symbol> values) {
            double[] point = new double[arguments.size()];
            for (int i = 0; i < point.length; i++) {
                point[i] = arguments.get(i).evaluate(values);
            }
            return point;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Apply that && label.equals(that.label) && arguments.equals(that.arguments);
        }

        @Override
        public int hashCode() {
            return 31 * label.hashCode() + arguments.hashCode();
        }
    }

    static Num of(double value) {
        return new Num(value, "");
    }

    /** The sum, with zeros dropped and nested sums flattened. */
    static Expr sum(List<? extends Expr> terms) {
        List<Expr> kept = new ArrayList<>(terms.size());
        for (Expr term : terms) {
            if (term instanceof Sum inner) {
                kept.addAll(inner.terms());
            } else if (!term.isNumber(0)) {
                kept.add(term);
            }
        }
        if (kept.isEmpty()) {
            return ZERO;
        }
        return kept.size() == 1 ? kept.get(0) : new Sum(List.copyOf(kept));
    }

    /** The product, with ones dropped and nested products flattened. */
    static Expr product(List<? extends Expr> factors) {
        List<Expr> kept = new ArrayList<>(factors.size());
        for (Expr factor : factors) {
            if (factor.isNumber(0)) {
                return ZERO;
            } else if (factor instanceof Product inner) {
                kept.addAll(inner.factors());
            } else if (!factor.isNumber(1)) {
                kept.add(factor);
            }
        }
        if (kept.isEmpty()) {
            return ONE;
        }
        return kept.size() == 1 ? kept.get(0) : new Product(List.copyOf(kept));
    }

    default Expr plus(Expr other) {
        return sum(List.of(this, other));
    }

    default Expr minus(Expr other) {
        return plus(other.negated());
    }

    default Expr times(Expr other) {
        return product(List.of(this, other));
    }

    default Expr over(Expr other) {
        return other.isNumber(1) || isNumber(0) ? this : new Quotient(this, other);
    }

    default Expr negated() {
        if (this instanceof Negation negation) {
            return negation.operand();
        }
        return isNumber(0) ? this : new Negation(this);
    }

    default boolean isNumber(double value) {
        return this instanceof Num number && number.value() == value;
    }

    default List<Expr> operands() {
        if (this instanceof Sum sum) {
            return sum.terms();
        } else if (this instanceof Product product) {
            return product.factors();
        } else if (this instanceof Negation negation) {
            return List.of(negation.operand());
        } else if (this instanceof Quotient quotient) {
            return List.of(quotient.numerator(), quotient.denominator());
        } else if (this instanceof Power power) {
            return List.of(power.base(), power.exponent());
        } else if (this instanceof Apply apply) {
            return apply.arguments();
        }
        return this instanceof Call call ? List.of(call.argument()) : List.of();
    }

    default double evaluate(ToDoubleFunction<Symbol> values) {
        if (this instanceof Symbol symbol) {
            return values.applyAsDouble(symbol);
        } else if (this instanceof Num number) {
            return number.value();
        } else if (this instanceof Constant constant) {
            return constant.value();
        } else if (this instanceof Sum sum) {
            List<Expr> terms = sum.terms();
            double total = 0;
            for (int i = 0, count = terms.size(); i < count; i++) {
                total += terms.get(i).evaluate(values);
            }
            return total;
        } else if (this instanceof Product product) {
            List<Expr> factors = product.factors();
            double total = 1;
            for (int i = 0, count = factors.size(); i < count; i++) {
                total *= factors.get(i).evaluate(values);
            }
            return total;
        } else if (this instanceof Negation negation) {
            return -negation.operand().evaluate(values);
        } else if (this instanceof Quotient quotient) {
            return quotient.numerator().evaluate(values)
                    / quotient.denominator().evaluate(values);
        } else if (this instanceof Power power) {
            return Math.pow(power.base().evaluate(values), power.exponent().evaluate(values));
        } else if (this instanceof Apply apply) {
            return apply.correlation().value(apply.argumentsAt(values));
        }
        Call call = (Call) this;
        return call.function().apply(call.argument().evaluate(values));
    }

    /**
     * The size that the value would have if no terms cancelled: 7 for {@code 4 - 3}. Round-off is judged against it.
     */
    default double magnitude(ToDoubleFunction<Symbol> values) {
        if (this instanceof Symbol symbol) {
            return Math.abs(values.applyAsDouble(symbol));
        } else if (this instanceof Sum || this instanceof Negation) {
            double total = 0;
            for (Expr term : operands()) {
                total += term.magnitude(values);
            }
            return total;
        } else if (this instanceof Product product) {
            double total = 1;
            for (Expr factor : product.factors()) {
                total *= factor.magnitude(values);
            }
            return total;
        } else if (this instanceof Quotient quotient) {
            return quotient.numerator().magnitude(values)
                    / Math.abs(quotient.denominator().evaluate(values));
        } else if (this instanceof Power power && power.exponent().evaluate(values) >= 1) {
            return Math.pow(power.base().magnitude(values), power.exponent().evaluate(values));
        } else if (this instanceof Call call && call.function().isLogarithm()) {
            // The logarithm of something near 1 is small, but its round-off is not.
            return Math.abs(evaluate(values)) + 1;
        } else if (this instanceof Apply apply) {
            return apply.correlation().magnitude(apply.argumentsAt(values));
        }
        return Math.abs(evaluate(values));
    }

    /** 0 if it is constant in the symbols that vary, 1 if it is linear in them, and 2 for anything else. */
    default int degreeIn(Predicate<Symbol> varies) {
        if (this instanceof Symbol symbol) {
            return varies.test(symbol) ? 1 : 0;
        } else if (this instanceof Quotient quotient) {
            return quotient.denominator().degreeIn(varies) > 0
                    ? 2
                    : quotient.numerator().degreeIn(varies);
        }
        int degree = 0;
        for (Expr operand : operands()) {
            int inner = operand.degreeIn(varies);
            degree = this instanceof Product ? degree + inner : Math.max(degree, inner);
        }
        return Math.min(
                2, this instanceof Power || this instanceof Call || this instanceof Apply ? 2 * degree : degree);
    }

    /** Visits this node and all below it, parents first, left to right. */
    default void walk(Consumer<Expr> visitor) {
        visitor.accept(this);
        for (Expr operand : operands()) {
            operand.walk(visitor);
        }
    }

    /** Every node, in the order of {@link #walk}. */
    default List<Expr> nodes() {
        List<Expr> nodes = new ArrayList<>();
        walk(nodes::add);
        return nodes;
    }

    /** The symbols in reading order. */
    default Set<Symbol> symbols() {
        Set<Symbol> found = new LinkedHashSet<>();
        addSymbolsTo(found);
        return found;
    }

    default void addSymbolsTo(Set<Symbol> found) {
        if (this instanceof Symbol symbol) {
            found.add(symbol);
            return;
        }
        List<Expr> operands = operands();
        for (int i = 0, count = operands.size(); i < count; i++) {
            operands.get(i).addSymbolsTo(found);
        }
    }

    /**
     * Applies {@code rule} to each node, parents first. Where the rule returns another object, that replaces the whole
     * subtree. Unchanged subtrees stay the same objects.
     */
    default Expr rewrite(UnaryOperator<Expr> rule) {
        Expr replaced = rule.apply(this);
        if (replaced != this || this instanceof Symbol) {
            return replaced;
        }
        List<Expr> operands = operands();
        List<Expr> parts = null;
        for (int i = 0, count = operands.size(); i < count; i++) {
            Expr operand = operands.get(i);
            Expr part = operand.rewrite(rule);
            if (part != operand) {
                parts = parts == null ? new ArrayList<>(operands) : parts;
                parts.set(i, part);
            }
        }
        return parts == null ? this : withOperands(parts);
    }

    /** With each figure that was stated as a ratio written as that ratio. */
    default Expr asStated() {
        return rewrite(
                node -> node instanceof Constant constant && constant.stated() != null ? constant.stated() : node);
    }

    default Expr substitute(Function<Symbol, Expr> replacement) {
        return rewrite(node -> node instanceof Symbol symbol ? replacement.apply(symbol) : node);
    }

    private Expr withOperands(List<Expr> parts) {
        if (this instanceof Sum) {
            return sum(parts);
        } else if (this instanceof Product) {
            return product(parts);
        } else if (this instanceof Negation) {
            return parts.get(0).negated();
        } else if (this instanceof Quotient) {
            return parts.get(0).over(parts.get(1));
        } else if (this instanceof Power) {
            return new Power(parts.get(0), parts.get(1));
        } else if (this instanceof Apply apply) {
            return new Apply(apply.label(), apply.correlation(), List.copyOf(parts));
        }
        return new Call(((Call) this).function(), parts.get(0));
    }
}
