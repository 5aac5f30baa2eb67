package balancetutor.checking.time;

import balancetutor.algebra.Expr;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Symbol;
import balancetutor.checking.sampling.GramSchmidt;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Profile;
import balancetutor.dynamics.Simulation;
import balancetutor.dynamics.StatePoint;
import balancetutor.dynamics.Vessels;
import balancetutor.numerics.Vectors;
import balancetutor.process.ProcessUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** The seeded states at which one unit's equations are tried. */
final class SampledStates {
    private static final int TRIES = 40;
    private static final double REACH = 0.6;

    private final Dynamics dynamics;
    private final Random random = new Random(8);
    private final Map<Symbol, Double> scales = new LinkedHashMap<>();
    private final List<Expr> switches = new ArrayList<>();
    private final Set<List<Boolean>> regimes = new HashSet<>();
    private final List<ProcessUnit> moving;
    private final Map<String, List<Expr>> rates = new HashMap<>();

    /** States on the solution. */
    final List<StatePoint> curve = new ArrayList<>();

    /** Arbitrary states. */
    final List<StatePoint> free = new ArrayList<>();

    /**
     * States off the solution that keep what the balances conserve, such as a constant volume or the sum of a
     * reaction's species.
     */
    final List<StatePoint> conserving = new ArrayList<>();

    SampledStates(Simulation simulation, ProcessUnit unit) {
        dynamics = simulation.dynamics();
        moving = Vessels.isVessel(unit)
                ? dynamics.flowsheet().units().stream()
                        .filter(Vessels::isVessel)
                        .toList()
                : List.of(unit);
        Symbol along = Vessels.along(unit);
        boolean steady = unit.model() == ProcessUnit.Model.CSTR;
        Profile profile = steady
                ? null
                : simulation.profile(along).map(Profile::beforeDepletion).orElse(null);
        int count = 16 + 2 * dynamics.holdupsOf(unit).size();
        double[] knots = profile == null ? new double[0] : profile.knots();
        // Equations are judged by the laws as they are written, which do not stop with their reactants.
        StatePoint middle = new StatePoint(dynamics, simulation.at(0.5).bases());
        for (int i = 0; i < count; i++) {
            double share = (i + 0.1 + 0.8 * random.nextDouble()) / count;
            // Half of them go by the integrator's steps, which crowd where a flow is switched or a curve turns.
            int knot = Math.max(1, (int) (share * knots.length));
            if (profile == null) {
                curve.add(middle);
            } else {
                double place =
                        i % 2 == 0 || knots.length < 2 ? share * profile.end() : (knots[knot - 1] + knots[knot]) / 2;
                curve.add(middle.with(profile.at(place)));
            }
        }
        // Equations are compared at the first point, so it is one from the middle of the run, where everything is under
        // way.
        Collections.swap(curve, 0, count / 4 * 2);
        if (!steady) {
            scales.put(along, profile == null ? 1 : profile.end());
        }
        moving.forEach(this::addScales);
        findSwitches();
        List<Symbol> bases = List.copyOf(scales.keySet());
        List<double[]> everyWay = IntStream.range(0, bases.size())
                .mapToObj(i -> IntStream.range(0, bases.size())
                        .mapToDouble(j -> i == j ? 1 : 0)
                        .toArray())
                .toList();
        curve.forEach(point -> free.add(moved(point, bases, everyWay)));
        List<double[]> ways = steady ? reactions(unit, bases) : changes(bases);
        curve.forEach(point -> conserving.add(moved(point, bases, ways)));
    }

    /** The typical size of a base variable during the run. */
    double scale(Symbol base) {
        return scales.getOrDefault(base, 1.0);
    }

    private void addScales(ProcessUnit unit) {
        List<Symbol> states = dynamics.vessels().statesOf(unit);
        states.forEach(state -> scales.put(
                state,
                curve.stream()
                        .mapToDouble(point -> Math.abs(point.value(state)))
                        .max()
                        .orElse(0)));
        double largest = states.stream()
                .filter(state -> state.indices().size() == 2)
                .mapToDouble(this::scale)
                .max()
                .orElse(0);
        double fallback = largest > 0 ? largest : 1;
        states.forEach(state -> scales.put(state, scale(state) > 0 ? scale(state) : fallback));
    }

    /**
     * Finds the laws that switch, as an orifice's does below the outside pressure, so that they are sampled only on the
     * sides that the run reaches.
     */
    private void findSwitches() {
        List<Expr> laws = new ArrayList<>(dynamics.description().given().values());
        dynamics.description().definitions().forEach(definition -> laws.add(definition.expression()));
        laws.forEach(law -> law.walk(node -> {
            if (node instanceof Expr.Call call
                    && (call.function() == NamedFunction.RAMP || call.function() == NamedFunction.STEP)) {
                switches.add(call.argument());
            }
        }));
        curve.forEach(point -> regimes.add(regime(point)));
    }

    private List<Boolean> regime(StatePoint point) {
        return switches.stream().map(argument -> point.value(argument) > 0).toList();
    }

    private List<double[]> reactions(ProcessUnit unit, List<Symbol> bases) {
        return spanning(unit.reactions().stream()
                .map(reaction -> bases.stream()
                        .mapToDouble(base -> reaction.coefficient(base.index(1)) / scale(base))
                        .toArray())
                .toList());
    }

    /** The ways in which the balances can move the state: those on the solution, and then those wherever that leads. */
    private List<double[]> changes(List<Symbol> bases) {
        List<StatePoint> points = new ArrayList<>(curve);
        for (int round = 0; round < 2; round++) {
            List<double[]> ways = changes(bases, points);
            curve.forEach(point -> points.add(moved(point, bases, ways)));
        }
        return changes(bases, points);
    }

    private List<double[]> changes(List<Symbol> bases, List<StatePoint> points) {
        // What is left of terms that always cancel is no change.
        List<Symbol> still = bases.stream()
                .filter(base ->
                        points.stream().allMatch(point -> Math.abs(point.rate(base)) <= 1e-8 * turnover(point, base)))
                .toList();
        return spanning(points.stream()
                .map(point -> bases.stream()
                        .mapToDouble(base -> still.contains(base) ? 0 : point.rate(base) / scale(base))
                        .toArray())
                .toList());
    }

    /** The rate that a base would have if none of its terms cancelled. */
    double turnover(StatePoint point, Symbol base) {
        for (ProcessUnit unit : moving) {
            int position = base.indices().isEmpty() || !base.index(0).equals(unit.id())
                    ? -1
                    : dynamics.vessels().statesOf(unit).indexOf(base);
            if (position >= 0) {
                return rates.computeIfAbsent(unit.id(), id -> dynamics.ratesOf(unit))
                        .get(position)
                        .magnitude(point::value);
            }
        }
        return 0;
    }

    /** An orthonormal basis of these vectors' span. */
    private static List<double[]> spanning(List<double[]> vectors) {
        GramSchmidt span = new GramSchmidt();
        List<double[]> usable =
                vectors.stream().filter(vector -> Vectors.length(vector) > 0).toList();
        // Pivoting: the vector furthest outside the span comes next, since a nearly dependent one would amplify
        // round-off.
        Comparator<double[]> byShareOutside =
                Comparator.comparingDouble(vector -> span.split(vector).rest() / Vectors.length(vector));
        boolean grows = !usable.isEmpty();
        while (grows) {
            double[] next = Collections.max(usable, byShareOutside);
            grows = span.add(next, 1e-9 * Vectors.length(next));
        }
        return span.units();
    }

    private StatePoint moved(StatePoint point, List<Symbol> bases, List<double[]> ways) {
        for (int tried = 0; tried < TRIES; tried++) {
            double[] step = new double[bases.size()];
            for (double[] way : ways) {
                double length = REACH * Math.pow(0.85, tried) * (2 * random.nextDouble() - 1);
                Arrays.setAll(step, i -> step[i] + length * way[i]);
            }
            Map<Symbol, Double> values = new HashMap<>();
            IntStream.range(0, step.length)
                    .forEach(i -> values.put(bases.get(i), point.value(bases.get(i)) + step[i] * scale(bases.get(i))));
            StatePoint there = point.with(values);
            if (values.values().stream().allMatch(value -> value >= 0)
                    && regimes.contains(regime(there))
                    && bases.stream().allMatch(base -> Double.isFinite(turnover(there, base)))) {
                return there;
            }
        }
        return point;
    }
}
