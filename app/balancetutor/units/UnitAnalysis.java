package balancetutor.units;

import balancetutor.algebra.Expr;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Dimensional analysis: works out the unit of an expression from those of its symbols. {@code Q[H]/m[1]} is in kJ/kg if Q is in
 * kJ/h and m in kg/h. A number is a pure factor, or takes the unit of what it is added to.
 */
public final class UnitAnalysis {
    /** A number at least this large, taken from a temperature, is a temperature too, as in {@code T[2] - 298.15}. */
    private static final double LEAST_KELVIN = 200;

    private final Function<Symbol, Optional<Measured>> symbols;
    private final Unit wanted;

    /**
     * An expression and the unit of its value.
     *
     * @param unit null for a plain number
     * @param level the sum of the coefficients of its temperatures, or of its pressures: 0 for a difference, and not a number if
     *     they are not constants
     */
    public record Measured(Expr expr, @Nullable Unit unit, double level) {
        public static Measured number(Expr expr) {
            return new Measured(expr, null, 0);
        }

        /** A value in this unit. One on a scale such as °F is moved to the absolute one. */
        public static Measured of(Expr expr, Unit unit, boolean isDifference) {
            boolean hasScale = unit.dimension().equals(Dimension.TEMPERATURE)
                    || unit.dimension().equals(Dimension.PRESSURE);
            return new Measured(
                    expr.plus(Expr.of(unit.convert(0, unit.difference()))),
                    unit.difference(),
                    hasScale && !isDifference ? 1 : 0);
        }

        public boolean isDifference() {
            return Math.abs(level) < 1e-12;
        }

        public Unit unitOrOne() {
            return unit == null ? Unit.ONE : unit;
        }

        /** The expression for the same value in a unit that it converts to. */
        public Expr in(Unit target) {
            Unit own = unitOrOne();
            Expr counted = isDifference() ? expr : expr.minus(Expr.of(target.convert(0, own)));
            return target.in(own) < 1 ? Expr.of(own.in(target)).times(counted) : counted.over(Expr.of(target.in(own)));
        }
    }

    private UnitAnalysis(Function<Symbol, Optional<Measured>> symbols, Unit wanted) {
        this.symbols = symbols;
        this.wanted = wanted;
    }

    /**
     * Empty if a symbol's unit is unknown, or if the expression adds things of different kinds.
     *
     * @param wanted the unit that it is asked for in, whose scale decides what counts as a difference
     */
    public static Optional<Measured> of(Expr expr, Function<Symbol, Optional<Measured>> symbols, Unit wanted) {
        return Optional.ofNullable(new UnitAnalysis(symbols, wanted).measure(expr));
    }

    private @Nullable Measured measure(Expr expr) {
        if (expr instanceof Symbol symbol) {
            return symbols.apply(symbol).map(this::onTheWantedScale).orElse(null);
        }
        List<Measured> parts = new ArrayList<>();
        for (Expr operand : expr.operands()) {
            Measured part = measure(operand);
            if (part == null) {
                return null;
            }
            parts.add(part);
        }
        if (parts.stream().allMatch(part -> part.unit == null)) {
            return Measured.number(expr);
        }
        Measured first = parts.get(0);
        if (expr instanceof Expr.Sum) {
            return sum(parts);
        } else if (expr instanceof Expr.Negation) {
            return new Measured(first.expr.negated(), first.unit, -first.level);
        } else if (expr instanceof Expr.Product) {
            return parts.stream().reduce(UnitAnalysis::product).orElseThrow();
        } else if (expr instanceof Expr.Quotient) {
            return quotient(first, parts.get(1));
        } else if (expr instanceof Expr.Power) {
            return raised(first, constant(parts.get(1)), base -> new Expr.Power(base, parts.get(1).expr));
        } else if (expr instanceof Expr.Call call) {
            double exponent = call.function() == NamedFunction.SQRT ? 0.5 : 0;
            return raised(first, exponent, argument -> new Expr.Call(call.function(), argument));
        }
        return null;
    }

    /** A pressure that scales a difference of temperatures leaves it a difference. */
    private Measured onTheWantedScale(Measured symbol) {
        boolean counts = Double.isNaN(symbol.level)
                || wanted == Unit.ONE
                || symbol.unitOrOne().converts(wanted);
        return counts ? symbol : new Measured(symbol.expr, symbol.unit, 0);
    }

    private @Nullable Measured sum(List<Measured> terms) {
        Unit unit = terms.stream()
                .map(Measured::unit)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        double level = terms.stream().mapToDouble(Measured::level).sum();
        List<Expr> converted = new ArrayList<>();
        for (Measured term : terms) {
            if (term.unit != null && !term.unit.dimension().isLike(unit.dimension())) {
                return null;
            } else if (term.unit == null && level == 1 && isLevel(-constant(term), unit)) {
                level = 0;
            }
            converted.add(
                    term.unit == null ? term.expr : Expr.of(term.unit.in(unit)).times(term.expr));
        }
        return new Measured(Expr.sum(converted), unit, level);
    }

    /** Whether the figure is a place on the scale, such as 298.15 K or the atmosphere's pressure, and not a step along it. */
    private boolean isLevel(double figure, Unit unit) {
        if (unit.dimension().equals(Dimension.TEMPERATURE)) {
            return figure * unit.in(UnitParser.unit("K")) >= LEAST_KELVIN;
        }
        return wanted.converts(unit) && Math.abs(figure / wanted.convert(0, unit) - 1) < 0.05;
    }

    private static Measured product(Measured left, Measured right) {
        Expr expr = left.expr.times(right.expr);
        if (left.unit == null && right.unit == null) {
            return Measured.number(expr);
        }
        double level = 0;
        if (!left.isDifference()) {
            level = left.level * constant(right);
        } else if (!right.isDifference()) {
            level = right.level * constant(left);
        }
        return new Measured(expr, left.unitOrOne().times(right.unitOrOne()), level);
    }

    private static Measured quotient(Measured above, Measured below) {
        double level = above.isDifference() && below.isDifference() ? 0 : above.level / constant(below);
        Unit unit = below.unit == null ? above.unit : above.unitOrOne().per(below.unit);
        return new Measured(above.expr.over(below.expr), unit, level);
    }

    private static @Nullable Measured raised(Measured base, double exponent, UnaryOperator<Expr> raise) {
        Unit unit = base.unitOrOne();
        double level = base.isDifference() ? 0 : Double.NaN;
        if (unit.dimension().equals(Dimension.NONE)) {
            return new Measured(raise.apply(base.in(Unit.ONE)), Unit.ONE, level);
        }
        for (int degree = 1; degree <= 3 && Math.abs(exponent) < 10; degree++) {
            if (Math.abs(exponent * degree - Math.rint(exponent * degree)) < 1e-9) {
                Unit power = unit.power((int) Math.rint(exponent * degree)).root(degree);
                return power == null ? null : new Measured(raise.apply(base.expr), power, level);
            }
        }
        return null;
    }

    /** Not a number unless the part is made of figures alone. */
    private static double constant(Measured part) {
        return part.unit == null ? part.expr.evaluate(symbol -> Double.NaN) : Double.NaN;
    }
}
