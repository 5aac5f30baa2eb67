package balancetutor.units;

import balancetutor.algebra.Correlation;
import balancetutor.algebra.Derivative;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites an equation for symbols that are in other units, as a person would. From kelvins to °F, {@code T2 = T1 + 10} becomes
 * {@code T2 = T1 + 18}, and the gas law gets another R and {@code T + 459.67}. The two hold at just the same states.
 */
public final class UnitChange {
    private static final String CONVERSION = "conversion of units";

    private final UnitSystem from;
    private final UnitSystem to;
    private final Function<Expr, @Nullable QuantityKind> kinds;
    private final Renumbering renumbering;

    /** Makes the node for a number that is multiplied by {@code factor} and then moved by {@code shift}. */
    public interface Renumbering {
        Expr of(Expr number, double factor, double shift);
    }

    /**
     * A part of the equation, rewritten: the old one's value is {@code scale} times this one's.
     *
     * @param dimension counting its plain numbers as pure; null if it is all plain numbers, or cannot be told
     */
    private record Part(Expr expr, double scale, @Nullable Dimension dimension) {}

    /** @param kinds what a symbol is, and a number if that is known; null for a plain number or a parameter */
    public UnitChange(
            UnitSystem from, UnitSystem to, Function<Expr, @Nullable QuantityKind> kinds, Renumbering renumbering) {
        this.from = from;
        this.to = to;
        this.kinds = kinds;
        this.renumbering = renumbering;
    }

    /** From a lesson's working units to the ones that people see. */
    public static UnitChange toShown(LessonUnits units, Function<Symbol, @Nullable QuantityKind> kinds) {
        return new UnitChange(
                units.working(),
                units.shown(),
                node -> node instanceof Symbol symbol ? kinds.apply(symbol) : null,
                (number, factor, shift) -> {
                    double value = valueOf(number) * factor + shift;
                    // An offset that cancels leaves no speck of round-off.
                    return Expr.of(Math.abs(value) < 1e-12 * Math.abs(shift) ? 0 : value);
                });
    }

    /**
     * The factor that brings the symbol after it from its working unit to the one that a formula wants. A change of units changes
     * that factor alone, so that the formula keeps its own numbers.
     */
    public static Expr conversion(double factor) {
        return new Expr.Constant(CONVERSION, factor);
    }

    /** Whether anything in it is in another unit. If not, it comes back as the same object. */
    public boolean affects(Expr expr) {
        if (from == to) {
            return false;
        }
        for (Expr node : expr.nodes()) {
            QuantityKind kind = kinds.apply(node instanceof Expr.Apply apply ? apply.label() : node);
            if (kind != null && !from.of(kind).isSameAs(to.of(kind))) {
                return true;
            }
        }
        return false;
    }

    public Equation of(Equation equation) {
        if (!affects(equation.residual())) {
            return equation;
        }
        List<Expr> left = termsOf(equation.left());
        List<Expr> all = new ArrayList<>(left);
        termsOf(equation.right()).forEach(term -> all.add(term.negated()));
        List<Expr> terms = new Terms(all, null).rewritten;
        return new Equation(
                Expr.sum(terms.subList(0, left.size())),
                Expr.sum(terms.subList(left.size(), terms.size()).stream()
                        .map(Expr::negated)
                        .toList()));
    }

    /** An expression whose value is of this kind, and is to be in the other unit too. */
    public Expr of(Expr expr, QuantityKind kind) {
        if (!affects(expr) && from.of(kind).isSameAs(to.of(kind))) {
            return expr;
        }
        List<Expr> terms = new ArrayList<>(termsOf(expr));
        double zero = to.of(kind).convert(0, from.of(kind));
        Terms sum = new Terms(
                terms,
                new Part(Expr.ONE, to.of(kind).in(from.of(kind)), to.of(kind).dimension()),
                -zero);
        return Expr.sum(sum.rewritten);
    }

    private static List<Expr> termsOf(Expr expr) {
        return expr instanceof Expr.Sum sum ? sum.terms() : List.of(expr);
    }

    /** Terms brought to one scale. Offsets that cancel, as in T2 − T1, leave no trace. */
    private final class Terms {
        final List<Expr> rewritten = new ArrayList<>();
        final Part common;

        Terms(List<Expr> terms, @Nullable Part target) {
            this(terms, target, 0);
        }

        /** @param added a constant, in the old units, that the sum is to gain */
        Terms(List<Expr> terms, @Nullable Part target, double added) {
            double offset = added;
            double offsets = Math.abs(added);
            int number = -1;
            for (int i = 0; i < terms.size(); i++) {
                double own = zeroOf(unsigned(terms.get(i)));
                offset += signOf(terms.get(i)) * own;
                offsets += Math.abs(own);
                number = isPlainNumber(unsigned(terms.get(i))) && !terms.get(i).isNumber(0) ? i : number;
            }
            offset = Math.abs(offset) <= 1e-12 * offsets ? 0 : offset;
            boolean settled = offset == 0 || number >= 0 || target != null;
            List<Part> parts = terms.stream()
                    .map(UnitChange::unsigned)
                    .map(term -> settled && hasKind(term) ? relative(term) : part(term))
                    .toList();
            common = target == null ? commonOf(parts) : target;
            for (int i = 0; i < terms.size(); i++) {
                double sign = signOf(terms.get(i));
                Expr fitted = i == number
                        ? renumbered(unsigned(terms.get(i)), 1 / common.scale, sign * offset / common.scale)
                        : fit(unsigned(terms.get(i)), parts.get(i), common);
                rewritten.add(sign < 0 ? fitted.negated() : fitted);
            }
            if (target != null && number < 0) {
                rewritten.add(constant(offset / common.scale));
            }
        }
    }

    /** The scale of most terms among those of the sum's dimension, which the terms with no number in them show. */
    private Part commonOf(List<Part> parts) {
        List<Part> known = parts.stream().filter(part -> part.dimension != null).toList();
        Part first = known.stream()
                .filter(part -> absorberIn(part.expr) == null
                        && part.expr.operands().stream().noneMatch(this::isPlainNumber))
                .findFirst()
                .orElse(known.isEmpty() ? new Part(Expr.ONE, 1, null) : known.get(0));
        Part common = first;
        long most = 0;
        for (Part part : known) {
            long alike = known.stream()
                    .filter(other ->
                            isOne(other.scale / part.scale) && Objects.equals(other.dimension, first.dimension))
                    .count();
            if (alike > most && Objects.equals(part.dimension, first.dimension)) {
                common = part;
                most = alike;
            }
        }
        return common;
    }

    /** The term on the common scale. A number that carries a dimension takes the change; otherwise a factor shows it. */
    private Expr fit(Expr old, Part part, Part common) {
        double factor = part.scale / common.scale;
        if (isOne(factor) || old.isNumber(0)) {
            return part.expr;
        } else if (part.dimension != null
                && part.dimension.equals(common.dimension)
                && !isConversion(absorberIn(part.expr))) {
            return scaled(factor, part.expr);
        }
        Expr absorber = absorberIn(part.expr);
        int power = 1;
        if (absorber == null && part.expr instanceof Expr.Quotient quotient && isPlainNumber(quotient.denominator())) {
            absorber = quotient.denominator();
            power = -1;
        }
        if (absorber == null) {
            // As in an equilibrium law, which wants its pressures in bar.
            return isOne(common.scale) && kinds.apply(old) == null ? inOldUnits(old) : scaled(factor, part.expr);
        }
        double own = factor;
        Dimension density = to.of(QuantityKind.DENSITY).dimension();
        if (part.dimension != null
                && common.dimension != null
                && common.dimension.per(part.dimension).equals(density.power(power))) {
            // A density stays the figure that the learner was given.
            own = Math.pow(from.of(QuantityKind.DENSITY).in(to.of(QuantityKind.DENSITY)), power);
        }
        Expr changed = renumbered(absorber, Math.pow(own, power), 0);
        return scaled(
                factor / own,
                power < 0
                        ? new Expr.Quotient(part.expr.operands().get(0), changed)
                        : replacedOnce(part.expr, absorber, changed));
    }

    /** A number with no end of digits that nobody typed is a factor for units already, and can take in another. */
    private static boolean isConversion(@Nullable Expr number) {
        return number instanceof Expr.Num plain
                && plain.text().isEmpty()
                && BigDecimal.valueOf(plain.value()).precision() > 12;
    }

    /** A plain number that multiplies the whole; one with decimals by choice, since 2 or 100 is more likely a count. */
    private @Nullable Expr absorberIn(Expr expr) {
        if (expr instanceof Expr.Product) {
            return expr.operands().stream()
                    .map(this::absorberIn)
                    .filter(Objects::nonNull)
                    .min(Comparator.comparing(number -> valueOf(number) == Math.rint(valueOf(number))))
                    .orElse(null);
        } else if (expr instanceof Expr.Quotient || expr instanceof Expr.Negation) {
            return absorberIn(expr.operands().get(0));
        }
        return isPlainNumber(expr) ? expr : null;
    }

    private static Expr replacedOnce(Expr expr, Expr old, Expr fresh) {
        if (expr == old) {
            return fresh;
        } else if (expr instanceof Expr.Quotient quotient) {
            return new Expr.Quotient(replacedOnce(quotient.numerator(), old, fresh), quotient.denominator());
        } else if (expr instanceof Expr.Negation negation) {
            return new Expr.Negation(replacedOnce(negation.operand(), old, fresh));
        } else if (expr instanceof Expr.Product product) {
            List<Expr> factors = new ArrayList<>(product.factors());
            for (int i = 0; i < factors.size(); i++) {
                Expr replaced = replacedOnce(factors.get(i), old, fresh);
                if (replaced.nodes().stream().anyMatch(node -> node == fresh)) {
                    factors.set(i, replaced);
                    return new Expr.Product(List.copyOf(factors));
                }
            }
        }
        return expr;
    }

    /** A correlation counts only if its unit has an offset, as a saturation temperature in °C has. */
    private boolean hasKind(Expr expr) {
        return kinds.apply(expr) != null || zeroOf(expr) != 0;
    }

    private Part part(Expr expr) {
        if (hasKind(expr)) {
            Part relative = relative(expr);
            return new Part(
                    relative.expr.plus(constant(zeroOf(expr) / relative.scale)), relative.scale, relative.dimension);
        } else if (expr instanceof Expr.Sum sum) {
            Terms terms = new Terms(sum.terms(), null);
            return new Part(Expr.sum(terms.rewritten), terms.common.scale, terms.common.dimension);
        } else if (expr instanceof Expr.Negation negation) {
            Part inner = part(negation.operand());
            return new Part(inner.expr.negated(), inner.scale, inner.dimension);
        } else if (expr instanceof Expr.Product product) {
            return product(partsOf(product.factors()));
        } else if (expr instanceof Expr.Quotient quotient) {
            Part above = part(quotient.numerator());
            Part below = part(quotient.denominator());
            return new Part(
                    new Expr.Quotient(above.expr, below.expr),
                    above.scale / below.scale,
                    times(above.dimension, below.dimension, -1));
        } else if (expr instanceof Expr.Power power
                && power.exponent() instanceof Expr.Num exponent
                && exponent.value() == (int) exponent.value()) {
            Part base = part(power.base());
            return new Part(
                    new Expr.Power(base.expr, exponent),
                    Math.pow(base.scale, exponent.value()),
                    times(null, base.dimension, (int) exponent.value()));
        } else if (expr instanceof Expr.Power power) {
            return new Part(new Expr.Power(pure(power.base()), pure(power.exponent())), 1, null);
        } else if (expr instanceof Expr.Call call) {
            return new Part(new Expr.Call(call.function(), pure(call.argument())), 1, Dimension.NONE);
        }
        return expr instanceof Expr.Apply apply ? applied(apply) : new Part(expr, 1, null);
    }

    private List<Part> partsOf(List<Expr> factors) {
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < factors.size(); i++) {
            Part part = part(factors.get(i));
            if (i > 0
                    && factors.get(i - 1) instanceof Expr.Constant before
                    && before.name().equals(CONVERSION)
                    && hasKind(factors.get(i))) {
                double factor = before.value() * part.scale;
                parts.set(
                        parts.size() - 1,
                        new Part(isOne(factor) ? part.expr : conversion(factor).times(part.expr), 1, null));
            } else {
                parts.add(part);
            }
        }
        return parts;
    }

    private static Part product(List<Part> factors) {
        double scale = 1;
        Dimension dimension = null;
        for (Part factor : factors) {
            scale *= factor.scale;
            dimension = times(dimension, factor.dimension, 1);
        }
        return new Part(Expr.product(factors.stream().map(Part::expr).toList()), scale, dimension);
    }

    private static @Nullable Dimension times(@Nullable Dimension one, @Nullable Dimension other, int power) {
        return other == null
                ? one
                : Objects.requireNonNullElse(one, Dimension.NONE).times(other.power(power));
    }

    /** An argument of a function keeps its value. */
    private Expr pure(Expr expr) {
        return affects(expr)
                ? Expr.sum(new Terms(termsOf(expr), new Part(Expr.ONE, 1, Dimension.NONE)).rewritten)
                : expr;
    }

    /** A derivative, or a correlation, which takes and gives values in the new units. */
    private Part applied(Expr.Apply apply) {
        Derivative derivative = Derivative.in(apply);
        if (derivative != null) {
            Part of = kinds.apply(derivative.of()) != null ? relative(derivative.of()) : part(derivative.of());
            Part along = relative(derivative.along());
            return new Part(
                    new Derivative(of.expr, derivative.along()).expr(),
                    of.scale / along.scale,
                    times(of.dimension, along.dimension, -1));
        }
        List<Expr> old = apply.arguments();
        QuantityKind kind = Objects.requireNonNullElse(kinds.apply(apply.label()), QuantityKind.PURE);
        double scale = to.of(kind).in(from.of(kind));
        double[] scales = old.stream()
                .mapToDouble(each -> each instanceof Symbol ? relative(each).scale : 1)
                .toArray();
        double[] zeros = old.stream()
                .mapToDouble(each -> each instanceof Symbol ? zeroOf(each) : 0)
                .toArray();
        double zero = zeroOf(apply);
        Correlation correlation = point -> {
            double[] before = new double[point.length];
            Arrays.setAll(before, i -> scales[i] * point[i] + zeros[i]);
            return (apply.correlation().value(before) - zero) / scale;
        };
        List<Expr> arguments = old.stream()
                .map(each -> each instanceof Symbol ? each : pure(each))
                .toList();
        return new Part(
                new Expr.Apply(apply.label(), correlation, arguments),
                scale,
                to.of(kind).dimension());
    }

    /** A symbol, or a number of a known kind, in its new unit and with its offset left out. */
    private Part relative(Expr leaf) {
        if (leaf instanceof Expr.Apply apply && kinds.apply(leaf) == null) {
            return applied(apply);
        }
        QuantityKind kind = Objects.requireNonNullElse(kinds.apply(leaf), QuantityKind.PURE);
        double scale = to.of(kind).in(from.of(kind));
        Expr expr = leaf instanceof Symbol ? leaf : renumbered(leaf, 1 / scale, -zeroOf(leaf) / scale);
        return new Part(expr, scale, to.of(kind).dimension());
    }

    /** Where the new unit's zero lies in the old one. */
    private double zeroOf(Expr leaf) {
        QuantityKind kind = kinds.apply(leaf instanceof Expr.Apply apply ? apply.label() : leaf);
        return kind == null ? 0 : to.of(kind).convert(0, from.of(kind));
    }

    /** With each symbol brought back to its old unit where it stands. */
    private Expr inOldUnits(Expr expr) {
        return expr.rewrite(node -> {
            if (kinds.apply(node) == null && !(node instanceof Expr.Apply)) {
                return node;
            }
            Part part = part(node);
            return scaled(part.scale, part.expr);
        });
    }

    private Expr renumbered(Expr number, double factor, double shift) {
        if (isOne(factor) && shift == 0) {
            return number;
        }
        Expr changed = renumbering.of(number, factor, shift);
        return changed instanceof Expr.Num plain
                        && plain.value() < 0
                        && plain.text().isEmpty()
                ? constant(plain.value())
                : changed;
    }

    private static Expr scaled(double factor, Expr expr) {
        if (isOne(factor)) {
            return expr;
        }
        return factor < 1
                ? new Expr.Quotient(expr, constant(1 / factor))
                : constant(factor).times(expr);
    }

    /** Rounded, so that an offset of 459.67 does not print as 459.6699999. */
    private static Expr constant(double value) {
        Expr size = Expr.of(new BigDecimal(Math.abs(value), new MathContext(14)).doubleValue());
        return value < 0 ? size.negated() : size;
    }

    private boolean isPlainNumber(Expr expr) {
        return (expr instanceof Expr.Num || expr instanceof Expr.Constant) && kinds.apply(expr) == null;
    }

    private static double valueOf(Expr number) {
        return number.evaluate(symbol -> Double.NaN);
    }

    private static boolean isOne(double factor) {
        return Math.abs(factor - 1) < 1e-12;
    }

    private static Expr unsigned(Expr term) {
        return term instanceof Expr.Negation negation ? negation.operand() : term;
    }

    private static double signOf(Expr term) {
        return term instanceof Expr.Negation ? -1 : 1;
    }
}
