package balancetutor.checking.time;

import balancetutor.algebra.Denominators;
import balancetutor.algebra.Derivative;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.checking.numbers.RoundedEquation;
import balancetutor.checking.sampling.GramSchmidt;
import balancetutor.chemistry.Reaction;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.StatePoint;
import balancetutor.dynamics.Vessels;
import balancetutor.numerics.Vectors;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Tests in which sense an equation holds: always, along the solution, as a combination of balances, and so on. Each
 * test returns the equation with the values that its rounded numbers stand for.
 */
final class ValidityChecks {
    static final double EXACT = 1e-9;

    private final Dynamics dynamics;
    private final ProcessUnit unit;
    private final SampledStates samples;

    /** How fast each base changes at each point. */
    interface Rates {
        double of(StatePoint point, Symbol base);
    }

    ValidityChecks(Dynamics dynamics, ProcessUnit unit, SampledStates samples) {
        this.dynamics = dynamics;
        this.unit = unit;
        this.samples = samples;
    }

    static List<Derivative> derivativesIn(Expr expr) {
        return expr.nodes().stream()
                .map(Derivative::in)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Tests whether it holds for any state and any rates of change. */
    Optional<Equation> always(RoundedEquation claim) {
        return with(
                claim,
                samples.free,
                (point, base) -> dynamics.alongOf(base).isEmpty()
                                || dynamics.alongOf(base).contains(base)
                        ? point.rate(base)
                        : (samples.turnover(point, base) + samples.scale(base) / samples.scale(Vessels.along(unit)))
                                * Math.sin(base.hashCode() + (double) samples.free.indexOf(point)));
    }

    Optional<Equation> with(RoundedEquation claim, List<StatePoint> points, Rates rates) {
        // Most equations that are tried miss by more than any rounding, and need no fit.
        if (points.stream()
                .limit(3)
                .anyMatch(point -> Math.abs(misfit(claim.equation(), point, rates)) > 2 * claim.mostMisfit() + EXACT)) {
            return Optional.empty();
        }
        return claim.fit(
                equation -> points.stream()
                        .mapToDouble(point -> misfit(equation, point, rates))
                        .toArray(),
                EXACT);
    }

    private double misfit(Equation equation, StatePoint point, Rates rates) {
        Expr residual = equation.residual();
        double gap =
                point.withDerivatives(residual, base -> rates.of(point, base)).evaluate(point::value);
        return gap == 0 ? 0 : gap / size(residual, point, rates);
    }

    /** The size of the terms, with those that make up each derivative. */
    private double size(Expr residual, StatePoint point, Rates rates) {
        return residual.rewrite(node -> {
                    Derivative derivative = Derivative.in(node);
                    if (derivative == null) {
                        return node;
                    }
                    double value = point.withDerivatives(node, base -> rates.of(point, base))
                            .evaluate(point::value);
                    double terms = 0;
                    for (Map.Entry<Symbol, Double> slope :
                            point.gradient(derivative.of()).entrySet()) {
                        terms += derivative.along().indices().size() == 2
                                ? 0
                                : Math.abs(slope.getValue()) * samples.turnover(point, slope.getKey());
                    }
                    return new Expr.Sum(List.of(Expr.of(value), Expr.of(terms), Expr.of(-terms)));
                })
                .magnitude(point::value);
    }

    /**
     * Tests it at points that an integration gave, with a tolerance relative to the largest size that its terms reach.
     */
    Optional<Equation> on(RoundedEquation claim, List<StatePoint> points, double tolerance) {
        double size = points.stream()
                        .mapToDouble(point -> size(claim.equation().residual(), point, StatePoint::rate))
                        .max()
                        .orElse(0)
                + Double.MIN_NORMAL;
        return claim.fit(
                equation -> points.stream()
                        .mapToDouble(point -> point.value(equation.residual()) / size)
                        .toArray(),
                tolerance);
    }

    /** Whether it is a sum of multiples of these expressions, once it is rid of its denominators. */
    Optional<Equation> combining(RoundedEquation claim, List<Expr> nets, List<StatePoint> points) {
        for (Expr factor : factors()) {
            for (boolean cleared : new boolean[] {false, true}) {
                UnaryOperator<Equation> form = equation -> cleared
                        ? Denominators.clear(
                                equation, symbol -> !dynamics.basesOf(symbol).isEmpty())
                        : equation;
                Expr typed = form.apply(claim.equation()).residual().times(factor);
                if (cleared && typed.equals(claim.equation().residual().times(factor))) {
                    continue;
                }
                double[] sizes = points.stream()
                        .mapToDouble(point -> typed.magnitude(point::value) + Double.MIN_NORMAL)
                        .toArray();
                GramSchmidt span = new GramSchmidt();
                nets.stream()
                        .map(net -> values(net, points, sizes))
                        .forEach(vector -> span.add(vector, 1e-9 * Vectors.length(vector)));
                if (Vectors.length(span.beyond(values(typed, points, sizes)))
                        > (2 * claim.mostMisfit() + EXACT) * Math.sqrt(points.size())) {
                    continue;
                }
                Optional<Equation> found = claim.fit(
                                equation -> span.beyond(
                                        values(form.apply(equation).residual().times(factor), points, sizes)),
                                EXACT)
                        .filter(equation -> Vectors.length(
                                        values(form.apply(equation).residual().times(factor), points, sizes))
                                > 1e-7);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private static double[] values(Expr expr, List<StatePoint> points, double[] sizes) {
        return IntStream.range(0, sizes.length)
                .mapToDouble(i -> points.get(i).value(expr) / sizes[i])
                .toArray();
    }

    /** What a balance may have been multiplied by: a concentration, a rate, the volume, or what a rate law divides by. */
    private Set<Expr> factors() {
        Set<Expr> divisors = new LinkedHashSet<>(dynamics.vessels().statesOf(unit));
        for (Reaction reaction : unit.reactions()) {
            Symbol rate = Quantity.RATE.at(reaction.id());
            divisors.add(rate);
            dynamics.meaningOf(rate)
                    .walk(node -> divisors.addAll(
                            node instanceof Expr.Quotient quotient
                                            && !dynamics.basesOf(quotient.denominator())
                                                    .isEmpty()
                                    ? List.of(quotient.denominator())
                                    : List.of()));
        }
        Set<Expr> factors = new LinkedHashSet<>(List.of(Expr.ONE));
        divisors.forEach(divisor -> factors.addAll(List.of(divisor, Expr.ONE.over(divisor))));
        return factors;
    }

    /** Whether, all along the solution, it is out by less than this share of its derivatives, or else of its largest term. */
    boolean nearly(Equation equation, double share) {
        Expr residual = equation.residual();
        boolean differential = !derivativesIn(residual).isEmpty();
        double gap = 0;
        double size = 0;
        for (StatePoint point : samples.curve) {
            gap = Math.max(gap, Math.abs(point.value(residual)));
            for (Expr term : terms(equation)) {
                size = Math.max(size, differential && derivativesIn(term).isEmpty() ? 0 : Math.abs(point.value(term)));
            }
        }
        return gap <= share * size;
    }

    /** The terms of both sides, without their signs. */
    static List<Expr> terms(Equation equation) {
        List<Expr> terms = new ArrayList<>();
        Deque<Expr> open = new ArrayDeque<>(List.of(equation.left(), equation.right()));
        while (!open.isEmpty()) {
            Expr next = open.remove();
            if (next instanceof Expr.Sum || next instanceof Expr.Negation) {
                open.addAll(next.operands());
            } else {
                terms.add(next);
            }
        }
        return terms;
    }

    /**
     * The equation's gradient as a unit vector: by the rates of the states, or in a steady stirred tank by the states.
     */
    Map<Symbol, Double> direction(Equation equation) {
        Map<Symbol, Double> slopes = new LinkedHashMap<>();
        if (unit.model() == ProcessUnit.Model.CSTR) {
            slopes.putAll(samples.curve.get(0).gradient(equation.residual()));
            slopes.keySet().retainAll(dynamics.vessels().statesOf(unit));
        } else {
            slopes.putAll(byRates(equation, samples.conserving.get(0)));
        }
        slopes.replaceAll((base, slope) -> slope * samples.scale(base));
        double length = Vectors.length(
                slopes.values().stream().mapToDouble(Double::doubleValue).toArray());
        slopes.replaceAll((base, slope) -> slope / length);
        slopes.values().removeIf(slope -> !(Math.abs(slope) > 1e-11));
        return slopes;
    }

    /** The slopes of the residual by the rate of each state. */
    Map<Symbol, Double> byRates(Equation equation, StatePoint point) {
        Map<Symbol, Symbol> bases = new HashMap<>();
        Function<Expr, Expr> change = expr -> Expr.sum(point.gradient(expr).entrySet().stream()
                .map(slope -> {
                    Symbol rate = new Symbol(
                            slope.getKey().name() + "'", slope.getKey().indices());
                    bases.put(rate, slope.getKey());
                    return Expr.of(slope.getValue()).times(rate);
                })
                .toList());
        Expr opened = equation.residual().rewrite(node -> {
            Derivative derivative = Derivative.in(node);
            return derivative == null
                    ? node
                    : new Expr.Quotient(change.apply(derivative.of()), change.apply(derivative.along()));
        });
        Map<Symbol, Double> slopes = new LinkedHashMap<>();
        Gradient.of(opened, symbol -> bases.containsKey(symbol) ? point.rate(bases.get(symbol)) : point.value(symbol))
                .forEach((symbol, slope) -> {
                    Symbol base = bases.get(symbol);
                    if (base != null
                            && slope != 0
                            && !dynamics.alongOf(base).isEmpty()
                            && !dynamics.alongOf(base).contains(base)) {
                        slopes.put(base, slope);
                    }
                });
        return slopes;
    }

    /** The rates that the unit would have if these were its balances. */
    Rates ratesBy(List<Equation> balances) {
        List<Symbol> states = dynamics.vessels().statesOf(unit);
        Map<StatePoint, double[]> known = new IdentityHashMap<>();
        return (at, base) -> states.contains(base)
                ? known.computeIfAbsent(at, point -> ratesAt(point, balances, states))[states.indexOf(base)]
                : at.rate(base);
    }

    /** The rates of change that the balances give, by forward substitution. */
    private double[] ratesAt(StatePoint point, List<Equation> balances, List<Symbol> states) {
        List<Map<Symbol, Double>> rows =
                balances.stream().map(balance -> byRates(balance, point)).toList();
        double[] rates = new double[states.size()];
        // The volume comes first and the energy last, so a balance has no rate in it that comes after its own.
        for (int i = 0; i < rates.length; i++) {
            double rest = point.withDerivatives(
                            balances.get(i).residual(),
                            each -> states.contains(each) ? rates[states.indexOf(each)] : point.rate(each))
                    .evaluate(point::value);
            rates[i] = -rest / rows.get(i).getOrDefault(states.get(i), Double.NaN);
        }
        return rates;
    }

    /**
     * Tests a balance in which another state has been put in as its solution in time, as C_A = C_A0·e^(−kt) is in the balance of the
     * next species. It must hold when the states that it names are moved off the solution, and the others are not.
     */
    Optional<Equation> withOthersSolved(RoundedEquation claim) {
        Expr residual = claim.equation().residual();
        Set<Symbol> named = new HashSet<>(dynamics.basesOf(residual));
        named.remove(Vessels.along(unit));
        boolean explicit = residual.rewrite(node -> Derivative.in(node) == null ? node : Expr.ZERO)
                .symbols()
                .contains(Vessels.along(unit));
        boolean beside =
                !dynamics.basesOf(residual.rewrite(node -> Derivative.in(node) == null ? node : Expr.ZERO)).stream()
                        .allMatch(base -> !named.contains(base));
        List<StatePoint> points = IntStream.range(0, samples.curve.size())
                .mapToObj(i -> samples.curve
                        .get(i)
                        .with(named.stream().collect(Collectors.toMap(base -> base, samples.free.get(i)::value))))
                .toList();
        return explicit && beside
                ? claim.fit(
                        equation -> points.stream()
                                .mapToDouble(point -> misfit(equation, point, StatePoint::rate))
                                .toArray(),
                        2e-6)
                : Optional.empty();
    }
}
