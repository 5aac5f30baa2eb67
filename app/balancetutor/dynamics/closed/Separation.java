package balancetutor.dynamics.closed;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Derivative;
import balancetutor.algebra.Expr;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Solves dx/dt = f(x)·g(t) by separating the variables, where f is a constant, linear, a power, quadratic, a constant less a root, or one over
 * a sum of powers. */
final class Separation {
    private final RateEquation equation;
    private final HandAlgebra algebra;
    private final TimeSide time;
    private final Symbol x;
    private final Expr first;
    private final List<IntegrationLine> lines = new ArrayList<>();

    private Separation(RateEquation equation, TimeSide time) {
        this.equation = equation;
        this.time = time;
        algebra = equation.algebra();
        x = equation.variable();
        first = equation.first();
    }

    /** @param starts gives each variable's value at the start */
    static Optional<SolvedBalance> of(RateEquation equation, Function<Symbol, TermSum> starts) {
        HandAlgebra algebra = equation.algebra();
        Map<Map<Expr, Double>, TermSum> byTime =
                equation.rate().collected(atom -> !algebra.isConstant(atom) && !equation.hasVariable(atom));
        Map<Map<Expr, Double>, TermSum> byVariable = equation.rate().collected(equation::hasVariable);
        if (byTime.size() != 1 && byVariable.size() != 1) {
            return Optional.empty();
        }
        boolean oneFunction = byTime.size() == 1;
        Map.Entry<Map<Expr, Double>, TermSum> only =
                (oneFunction ? byTime : byVariable).entrySet().iterator().next();
        TermSum shared = TermSum.term(1, only.getKey());
        TermSum ofVariable = oneFunction ? only.getValue() : shared;
        boolean apart = ofVariable.symbols().stream()
                .allMatch(symbol -> symbol.equals(equation.variable()) || algebra.isConstant(symbol));
        return TimeSide.of(oneFunction ? shared : only.getValue(), equation, starts)
                .filter(time -> apart)
                .flatMap(time -> new Separation(equation, time).solve(ofVariable));
    }

    private Optional<SolvedBalance> solve(TermSum function) {
        Map<Double, TermSum> powers = equation.byPower(function).orElse(null);
        if (powers == null) {
            return ofBracket(function).or(() -> ofReciprocal(function));
        }
        TermSum constant = powers.getOrDefault(0.0, TermSum.ZERO);
        TermSum linear = powers.getOrDefault(1.0, TermSum.ZERO);
        if (powers.keySet().equals(Set.of(0.0))) {
            return Optional.of(direct(constant));
        } else if (Set.of(0.0, 1.0).containsAll(powers.keySet())) {
            return Optional.of(constant.isZero() ? proportional(linear) : linear(constant, linear.times(-1)));
        } else if (powers.size() == 1) {
            double order = powers.keySet().iterator().next();
            return Optional.of(power(TermSum.ZERO, order, requireNonNull(powers.get(order))));
        } else if (powers.keySet().equals(Set.of(0.0, 0.5)) && time.isPlain()) {
            return Optional.of(
                    fedOrifice(constant, requireNonNull(powers.get(0.5)).times(-1)));
        }
        return Set.of(0.0, 1.0, 2.0).containsAll(powers.keySet())
                ? quadratic(requireNonNull(powers.get(2.0)), algebra.value(linear), algebra.value(constant))
                : Optional.empty();
    }

    private void line(String step, Expr left, Expr right) {
        lines.add(IntegrationLine.of(step, left, right));
    }

    private void separate(Expr function, TermSum constant) {
        line(
                time.ratio() == null ? "separate" : "separate-holdup",
                equation.overVariable(Expr.ONE.over(function)),
                time.before(constant));
    }

    private String method(String usual) {
        return time.ratio() == null ? usual : "holdup";
    }

    private static Expr ln(Expr argument) {
        return new Expr.Call(NamedFunction.LN, argument);
    }

    private SolvedBalance direct(TermSum constant) {
        separate(Expr.ONE, constant);
        line("integrate", x.minus(first), time.after(constant));
        if (!first.isNumber(0)) {
            line("solve", x, first.plus(time.after(constant)));
        }
        ExponentialSum integral = time.inTime();
        return new SolvedBalance(
                time.isPlain() ? "constant" : "direct",
                lines,
                integral == null ? null : integral.times(constant).plus(equation.start()));
    }

    private SolvedBalance proportional(TermSum growth) {
        separate(x, growth);
        line("integrate", ln(x.over(first)), time.after(growth));
        line("solve", x, first.times(time.grown(growth)));
        return new SolvedBalance(
                method("proportional"),
                lines,
                time.isPlain() ? ExponentialSum.decay(algebra, equation.start(), growth.times(-1)) : null);
    }

    /** dx/dt = (gain − loss·x)·g. */
    private SolvedBalance linear(TermSum gain, TermSum loss) {
        TermSum level = algebra.over(gain, loss);
        boolean settles = algebra.value(loss) > 0;
        TermSum named = level;
        TermSum pace = loss;
        if (settles && !algebra.expr(level).operands().isEmpty()) {
            named = name("level", ClosedForms.levelOf(x), level);
        }
        if (settles && time.isPlain() && algebra.expr(algebra.factored(loss)) instanceof Expr.Quotient) {
            // With two indices it is no residence time.
            Symbol tau = Symbol.of("tau", x.index(0), x.indices().size() > 1 ? x.index(1) : x.name());
            pace = algebra.power(name("time-constant", tau, algebra.power(loss, -1)), -1);
        }
        Expr end = algebra.expr(named);
        if (!lines.isEmpty() && time.isPlain()) {
            line("standard", new Derivative(x, equation.along()).expr(), algebra.scaled(pace, end.minus(x)));
        }
        // The difference is written the way round in which it is positive.
        boolean below = algebra.value(level) > algebra.value(equation.start());
        UnaryOperator<Expr> gap = value -> below ? end.minus(value) : value.minus(end);
        separate(gap.apply(x), pace.times(below ? 1 : -1));
        line("integrate", ln(gap.apply(x).over(gap.apply(first))), time.after(pace.times(-1)));
        Expr left = time.grown(pace.times(-1));
        Expr distance = gap.apply(first).times(left);
        Expr approach = end.plus(below ? distance.negated() : distance);
        line("solve", x, first.isNumber(0) ? end.times(Expr.ONE.minus(left)) : approach);
        ExponentialSum inTime = ExponentialSum.decay(algebra, equation.start().minus(level), loss);
        return new SolvedBalance(
                method(time.isPlain() ? "linear" : "separable"), lines, time.isPlain() ? inTime.plus(level) : null);
    }

    private TermSum name(String step, Symbol symbol, TermSum meaning) {
        line(step, symbol, algebra.expr(meaning));
        return algebra.constant(symbol, algebra.value(meaning));
    }

    /** A root or a power of x − b, as over a weir. */
    private Optional<SolvedBalance> ofBracket(TermSum function) {
        Map<Map<Expr, Double>, TermSum> groups = function.collected(equation::hasVariable);
        Map<Expr, Double> atoms = groups.keySet().iterator().next();
        Expr bracket = atoms.keySet().stream().findFirst().orElse(x);
        if (groups.size() != 1 || atoms.size() != 1 || !(bracket instanceof Expr.Sum)) {
            return Optional.empty();
        }
        double order = requireNonNull(atoms.get(bracket));
        return algebra.inside(bracket)
                .flatMap(equation::byPower)
                .filter(powers -> powers.keySet().equals(Set.of(0.0, 1.0)) && order != 1)
                .map(powers -> {
                    TermSum slope = requireNonNull(powers.get(1.0));
                    TermSum rest =
                            algebra.over(requireNonNull(powers.get(0.0)), slope).times(-1);
                    TermSum size = algebra.power(slope.times(Math.signum(algebra.value(slope))), order);
                    return power(rest, order, requireNonNull(groups.get(atoms)).times(size));
                });
    }

    /** dx/dt = constant·|x − rest|ⁿ·g, for any order but the first. */
    private SolvedBalance power(TermSum rest, double order, TermSum constant) {
        Expr end = algebra.expr(rest);
        double distance = algebra.value(equation.start()) - algebra.value(rest);
        boolean below = distance < 0;
        Expr u = below ? end.minus(x) : x.minus(end);
        Expr u0 = below ? end.minus(first) : first.minus(end);
        double m = 1 - order;
        TermSum pace = constant.times(below ? -m : m);
        separate(Folding.raised(u, order), constant);
        Expr solved;
        if (m < 0) {
            line("integrate", inverse(u, -m).minus(inverse(u0, -m)), time.after(pace));
            TermSum start =
                    algebra.power(algebra.factored(equation.start().minus(rest).times(below ? -1 : 1)), -m);
            solved = u0.over(Folding.raised(
                    Expr.ONE.plus(time.after(algebra.factored(pace).times(start))), -1 / m));
        } else {
            line("integrate", Folding.raised(u, m).minus(Folding.raised(u0, m)), time.after(pace));
            solved = Folding.raised(Folding.raised(u0, m).plus(time.after(pace)), 1 / m);
        }
        line("solve", x, end.plus(below ? solved.negated() : solved));
        double lasts = -Math.pow(Math.abs(distance), m) / algebra.value(pace);
        return new SolvedBalance(
                method("power"),
                lines,
                lines.get(lines.size() - 1).equation(),
                null,
                time.isPlain() && m > 0 && lasts > 0 ? lasts : Double.POSITIVE_INFINITY);
    }

    private static Expr inverse(Expr base, double exponent) {
        return Expr.ONE.over(Folding.raised(base, exponent));
    }

    /** dx/dt = gain − loss·√x, by the substitution u = gain − loss·√x. It gives the time for each x. */
    private SolvedBalance fedOrifice(TermSum gain, TermSum loss) {
        UnaryOperator<Expr> net = value -> algebra.expr(gain).minus(algebra.scaled(loss, Folding.raised(value, 0.5)));
        TermSum twice = algebra.over(TermSum.of(2), loss);
        Expr roots = algebra.scaled(twice, Folding.raised(first, 0.5).minus(Folding.raised(x, 0.5)));
        Expr logarithm = algebra.scaled(
                twice.times(algebra.over(gain, loss)), ln(net.apply(first).over(net.apply(x))));
        separate(net.apply(x), TermSum.ONE);
        line("substitute", roots.plus(logarithm), time.after(TermSum.ONE));
        return new SolvedBalance("implicit", lines, null);
    }

    /** By partial fractions, if the rate has real roots. They are given as figures. */
    private Optional<SolvedBalance> quadratic(TermSum leading, double linear, double constant) {
        double a = algebra.value(leading);
        double discriminant = linear * linear - 4 * a * constant;
        if (Math.abs(discriminant) <= TermSum.ROUND_OFF * linear * linear) {
            return Optional.of(power(TermSum.of(-linear / (2 * a)), 2, leading));
        } else if (!(discriminant > 0)) {
            return Optional.empty();
        }
        // This way neither root is a small difference of large numbers.
        double half = -(linear + Math.copySign(Math.sqrt(discriminant), linear)) / 2;
        boolean halfIsStable = a * (half / a - constant / half) < 0;
        double stable = halfIsStable ? half / a : constant / half;
        double other = halfIsStable ? constant / half : half / a;
        double start = algebra.value(equation.start());
        Expr near = x.minus(Folding.number(stable));
        Expr far = x.minus(Folding.number(other));
        TermSum pace = leading.times(stable - other);
        double share = (start - stable) / (start - other);
        if (time.isPlain()) {
            line("factor", new Derivative(x, equation.along()).expr(), algebra.scaled(leading, near.times(far)));
        }
        separate(near.times(far), leading);
        line(
                "partial-fractions",
                ln(Folding.folded(near.over(Folding.number(share).times(far)))),
                time.after(pace));
        Expr left = time.grown(pace);
        Expr above = Folding.number(stable).minus(Folding.number(other * share).times(left));
        line(
                "solve",
                x,
                Folding.folded(above.over(Expr.ONE.minus(Folding.number(share).times(left)))));
        return Optional.of(new SolvedBalance(method("quadratic"), lines, null));
    }

    /** A power of x over a sum of such, as in saturation kinetics. It gives the time for each x, and not the reverse. */
    private Optional<SolvedBalance> ofReciprocal(TermSum function) {
        Map<Map<Expr, Double>, TermSum> groups = function.collected(equation::hasVariable);
        Map<Expr, Double> atoms = groups.keySet().iterator().next();
        TermSum reciprocal = TermSum.ONE;
        for (Map.Entry<Expr, Double> power : atoms.entrySet()) {
            Expr atom = power.getKey();
            TermSum base = atom instanceof Expr.Sum ? algebra.inside(atom).orElseThrow() : TermSum.of(atom);
            reciprocal = reciprocal.times(algebra.power(base, -power.getValue()));
        }
        Map<Double, TermSum> powers = equation.byPower(reciprocal).orElse(null);
        if (groups.size() != 1 || powers == null || !time.isPlain()) {
            return Optional.empty();
        }
        TermSum constant = requireNonNull(groups.get(atoms));
        List<Expr> terms = new ArrayList<>();
        new TreeMap<>(powers).forEach((exponent, size) -> {
            double m = exponent + 1;
            terms.add(
                    m == 0
                            ? algebra.scaled(size, ln(x.over(first)))
                            : algebra.scaled(
                                    size.times(1 / m), Folding.raised(x, m).minus(Folding.raised(first, m))));
        });
        line("separate", equation.overVariable(algebra.expr(reciprocal)), time.before(constant));
        line("integrate", Expr.sum(terms), time.after(constant));
        return Optional.of(new SolvedBalance("implicit", lines, null));
    }
}
