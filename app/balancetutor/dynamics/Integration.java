package balancetutor.dynamics;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.ControlVolume;
import balancetutor.numerics.Radau;
import balancetutor.numerics.Trajectory;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Integrates the balances of some units that change together, and stops where the result would make no sense. */
final class Integration {
    /** Below this share of its usual size an amount is round-off. */
    private static final double TRACE = 1e-7;
    /** A vessel with this share of the most that it has held is dry. */
    private static final double DRY = 1e-9;
    /** No step is longer than the span over this, so that none jumps over a brief event. */
    private static final int LEAST_STEPS = 20;

    /** Keeps the curves within a millionth; a tenth of it would take nearly twice the steps. */
    private static final double TOLERANCE = 1e-7;

    /** A stirred tank's start-up is never shown. It has only to lead to the right steady state, whose error is not that of the way there. */
    private static final double START_UP_TOLERANCE = 1e-5;

    private static final int MOST_DECADES = 12;

    private final Dynamics dynamics;
    private final StatePoint fixed;
    private final Symbol along;
    private final List<Symbol> states = new ArrayList<>();
    private final CompiledExpressions rates;
    private final List<Watch> watches = new ArrayList<>();
    private final CompiledExpressions watched;
    private final double[] start;
    private final double span;
    private final double tolerance;
    private final StateScales sizes;
    private final double[] largest;

    /** Something that must stay above 0, stay at least 0 or stay 0, and what to say if it does not. */
    private record Watch(DiagnosticCode code, String owner, Expr expr) {}

    Integration(
            Dynamics dynamics,
            StatePoint fixed,
            List<ProcessUnit> units,
            ToDoubleFunction<Symbol> initial,
            double span) {
        this.dynamics = dynamics;
        this.fixed = fixed;
        this.span = span;
        along = units.isEmpty() ? Letter.TIME : Vessels.along(units.get(0));
        tolerance = units.stream().anyMatch(unit -> unit.model() == ProcessUnit.Model.CSTR)
                ? START_UP_TOLERANCE
                : TOLERANCE;
        List<Expr> changes = new ArrayList<>();
        for (ProcessUnit unit : units) {
            states.addAll(dynamics.vessels().statesOf(unit));
            changes.addAll(dynamics.ratesOf(unit));
            watch(unit);
        }
        rates = program(changes);
        watched = program(watches.stream().map(Watch::expr).toList());
        largest = new double[watches.size()];
        start = states.stream().mapToDouble(initial).toArray();
        for (int i = 0; i < start.length; i++) {
            // An empty tank has no concentration, so it starts with a drop.
            start[i] = start[i] == 0 && Letter.VOLUME.names(states.get(i)) ? StateScales.DROP : start[i];
        }
        sizes = new StateScales(states, start, rates.at(0, start), span);
    }

    private void watch(ProcessUnit unit) {
        String id = unit.id();
        boolean gas = dynamics.description().isGas();
        if (Vessels.isVessel(unit)) {
            watches.add(new Watch(DiagnosticCode.RUNS_DRY, id, (gas ? Letter.HOLDUP : Letter.VOLUME).at(id)));
        }
        if (dynamics.vessels().hasEnergyBalance(unit)) {
            watches.add(new Watch(DiagnosticCode.IMPOSSIBLE_CONDITION, id, Letter.TEMPERATURE.at(id)));
        }
        for (Stream stream : ControlVolume.of(dynamics.flowsheet(), unit).streams()) {
            // A stream stated as an amount alone may be a transfer, which can go either way.
            if (dynamics.vessels().takesRoom(stream) || gas) {
                watches.add(new Watch(
                        DiagnosticCode.NEGATIVE_FLOW,
                        stream.id(),
                        (gas ? dynamics.measures().flow() : Letter.VOLUME_FLOW).at(stream.id())));
            }
        }
        if (!gas && Vessels.isVessel(unit) && !dynamics.vessels().hasChangingVolume(unit)) {
            watches.add(new Watch(DiagnosticCode.CONFLICTING_DATA, id, dynamics.netVolumeFlow(unit)));
        }
    }

    Symbol along() {
        return along;
    }

    List<Symbol> states() {
        return states;
    }

    CompiledExpressions program(List<? extends Expr> expressions) {
        return new CompiledExpressions(dynamics, fixed, along, states, expressions);
    }

    /** Over the span. */
    Trajectory run() {
        return through(IntStream.rangeClosed(0, LEAST_STEPS)
                .mapToDouble(i -> i == LEAST_STEPS ? span : span * i / LEAST_STEPS)
                .toArray());
    }

    /** From the start, landing on each of these times, of which the first is 0. */
    Trajectory through(double[] times) {
        return run(start, times);
    }

    /** From the first of these times to the last, and also stopping wherever a switch is thrown on the way. */
    private Trajectory run(double[] from, double... times) {
        double[] stops = DoubleStream.concat(
                        Arrays.stream(times), switchingTimes(rates, times[0], times[times.length - 1]))
                .sorted()
                .distinct()
                .toArray();
        boolean allowed = objection(times[0], from) == null;
        return new Radau(rates::at, sizes.floors(), tolerance)
                .solve(from, allowed ? stops : new double[] {times[0]}, (time, y) -> objection(time, y) == null);
    }

    /** Where, between two times, the switches of a program are thrown that depend on the time alone. */
    DoubleStream switchingTimes(CompiledExpressions program, double from, double to) {
        return program.switches().stream()
                .filter(argument -> dynamics.basesOf(argument).equals(Set.of(along)))
                .flatMapToDouble(argument -> {
                    CompiledExpressions law = program(List.of(argument));
                    return ZeroCrossings.of(time -> law.at(time, start)[0], from, to);
                });
    }

    /** Where the states come to rest if the run goes on; empty if they do not. */
    Optional<Map<Symbol, Double>> settle(Trajectory run) {
        Trajectory leg = run;
        for (int decade = 0; decade < MOST_DECADES && trouble(leg).isEmpty(); decade++) {
            double[] before = leg.last();
            leg = run(before, leg.end(), 10 * leg.end());
            double[] after = leg.last();
            boolean rests = IntStream.range(0, after.length)
                    .allMatch(i ->
                            Math.abs(after[i] - before[i]) <= 1e-9 * (Math.abs(after[i]) + 1e-2 * sizes.reached(i)));
            double end = leg.end();
            if (rests
                    && trouble(leg).isEmpty()
                    && switchingTimes(rates, end, Math.pow(10, MOST_DECADES) * span)
                            .findAny()
                            .isEmpty()) {
                Map<Symbol, Double> point = point(end, after);
                states.forEach(state -> point.computeIfPresent(
                        state, (key, value) -> value <= 1e-11 * sizes.reached(states.indexOf(key)) ? 0 : value));
                return Optional.of(point);
            }
        }
        return Optional.empty();
    }

    Map<Symbol, Double> point(double time, double[] y) {
        Map<Symbol, Double> point = new HashMap<>(Map.of(along, time));
        for (int i = 0; i < y.length; i++) {
            point.put(states.get(i), Math.max(0, y[i]));
        }
        return point;
    }

    private @Nullable Watch objection(double time, double[] y) {
        sizes.note(y);
        double[] values = watched.at(time, y);
        double flow = 0;
        for (int i = 0; i < values.length; i++) {
            largest[i] = Double.isFinite(values[i]) ? Math.max(largest[i], Math.abs(values[i])) : largest[i];
            flow = watches.get(i).code() == DiagnosticCode.NEGATIVE_FLOW ? Math.max(flow, largest[i]) : flow;
        }
        for (int i = 0; i < values.length; i++) {
            boolean objects = switch (watches.get(i).code()) {
                case NEGATIVE_FLOW -> values[i] < -TRACE * flow;
                case CONFLICTING_DATA -> Math.abs(values[i]) > TRACE * flow;
                default -> values[i] <= DRY * largest[i] && time > 0;
            };
            if (objects) {
                return watches.get(i);
            }
        }
        for (int i = 0; i < y.length; i++) {
            if (y[i] < -TRACE * sizes.reached(i)) {
                return new Watch(DiagnosticCode.RUNS_OUT, states.get(i).index(0), states.get(i));
            }
        }
        return null;
    }

    /** Why the run ended early, if it did. */
    Optional<Diagnostic> trouble(Trajectory run) {
        double[] last = run.last();
        Watch watch = objection(run.end(), last);
        if (watch == null && run.ending() == Trajectory.Ending.FINISHED) {
            return Optional.empty();
        } else if (watch == null) {
            watch = failure(run, last);
        }
        Phrase message = Phrase.of("time.stop." + watch.code().printed())
                .with("symbol", watch.expr())
                .with(
                        "owner",
                        dynamics.flowsheet().hasUnit(watch.owner())
                                ? new Mention.OfVolume(watch.owner())
                                : new Mention.OfStream(watch.owner()))
                .with("along", along)
                .with("moment", new Mention.Amount(run.end(), dynamics.unitOf(along)));
        return Optional.of(Diagnostic.error(
                watch.code(),
                message,
                List.of(watch.expr() instanceof Symbol ? watch.expr().toString() : watch.owner())));
    }

    /** The integrator gave up: on a state that runs away, on a vessel that is all but dry, or on a law with no value. */
    private Watch failure(Trajectory run, double[] last) {
        double[] values = watched.at(run.end(), last);
        for (int i = 0; i < values.length; i++) {
            if (watches.get(i).code() == DiagnosticCode.RUNS_DRY && values[i] < 1e3 * DRY * largest[i]) {
                return watches.get(i);
            }
        }
        double[] slopes = rates.at(run.end(), last);
        int fastest = IntStream.range(0, last.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(slopes[i]) / sizes.usual(i)))
                .orElseThrow();
        boolean grows = last[fastest] > 1e3 * sizes.usual(fastest)
                || (run.end() > 0 && Math.abs(slopes[fastest]) * span > 1e9 * sizes.usual(fastest));
        return new Watch(
                grows ? DiagnosticCode.BLOWS_UP : DiagnosticCode.NOT_CONVERGED,
                states.get(fastest).index(0),
                states.get(fastest));
    }
}
