package balancetutor.dynamics;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.balance.ControlVolume;
import balancetutor.numerics.Partition;
import balancetutor.numerics.Radau;
import balancetutor.numerics.Trajectory;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    /** No step is longer than the span over this, so that a curve has points all along. */
    private static final int LEAST_STEPS = 20;

    /** Keeps the curves within a millionth; a tenth of it would take nearly twice the steps. */
    private static final double TOLERANCE = 1e-7;

    /** A stirred tank's start-up is never shown. It has only to lead to the right steady state, whose error is not that of the way there. */
    private static final double START_UP_TOLERANCE = 1e-5;

    private static final int MOST_STEPS = 200_000;
    /** A step costs more the more states there are, so a run of many states may take only this many over their number. */
    private static final int MOST_STATE_STEPS = 600_000;
    /** Each knot of a law takes at least about this many steps. */
    private static final int STEPS_A_KNOT = 4;

    private final Dynamics dynamics;
    private final StatePoint fixed;
    private final Symbol along;
    private final List<Symbol> states = new ArrayList<>();
    private final CompiledExpressions rates;
    private final List<Watch> watches = new ArrayList<>();
    private final CompiledExpressions watched;
    private final List<LawBounds> lawsOfTime;
    private final LawBounds lawsOfState;
    private final double[] start;
    private final double span;
    private final double tolerance;
    private final Partition turns;
    private final StateScales sizes;
    private final double[] largest;

    /** Something that must stay above 0, stay at least 0 or stay 0, and what to say if it does not. */
    private record Watch(DiagnosticCode code, String owner, Expr expr) {}

    /** Why a run ended early: the error, and the quantity that it is about. */
    record Stop(Diagnostic error, Expr quantity) {}

    Integration(
            Dynamics dynamics,
            StatePoint fixed,
            List<ProcessUnit> units,
            ToDoubleFunction<Symbol> initial,
            double span) {
        this.dynamics = dynamics;
        this.fixed = fixed;
        this.span = span;
        along = units.isEmpty() ? TimeSymbols.TIME : Vessels.along(units.get(0));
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
        lawsOfTime = List.of(rates.lawsOfTime(), watched.lawsOfTime());
        lawsOfState = rates.lawsOfState();
        largest = new double[watches.size()];
        start = states.stream().mapToDouble(initial).toArray();
        for (int i = 0; i < start.length; i++) {
            // An empty tank has no concentration, so it starts with a drop.
            start[i] = start[i] == 0 && Quantity.VOLUME.names(states.get(i)) ? StateScales.DROP : start[i];
        }
        turns = partition(0, span, mostKnots());
        sizes = new StateScales(states, start, usualSlopes(), span);
    }

    /** Those at the start. Where a law has yet to begin, as before a pulse, they are a thousandth of its mean instead. */
    private double[] usualSlopes() {
        double[] slopes = rates.at(0, start);
        double[] means = new double[slopes.length];
        double[] knots = turns.among(new double[] {0, turns.reach()});
        for (int k = 1; k < knots.length && knots.length > 2; k++) {
            double[] there = rates.at((knots[k - 1] + knots[k]) / 2, start);
            for (int i = 0; i < means.length; i++) {
                means[i] += Double.isFinite(there[i]) ? Math.abs(there[i]) * (knots[k] - knots[k - 1]) / span : 0;
            }
        }
        for (int i = 0; i < slopes.length; i++) {
            double slope = Math.abs(slopes[i]) >= 1e-3 * means[i] ? slopes[i] : 1e-3 * means[i];
            // The far tail of a pulse is no measure of anything.
            slopes[i] = Math.abs(slope) < 1e-100 ? 0 : slope;
        }
        return slopes;
    }

    private void watch(ProcessUnit unit) {
        String id = unit.id();
        boolean gas = dynamics.description().isGas();
        if (Vessels.isVessel(unit) && (gas || dynamics.hasVolume(unit))) {
            watches.add(new Watch(DiagnosticCode.RUNS_DRY, id, (gas ? Quantity.HOLDUP : Quantity.VOLUME).at(id)));
        }
        if (dynamics.vessels().hasEnergyBalance(unit)) {
            watches.add(new Watch(DiagnosticCode.IMPOSSIBLE_CONDITION, id, Quantity.TEMPERATURE.at(id)));
        }
        for (Stream stream : ControlVolume.of(dynamics.flowsheet(), unit).streams()) {
            // A stream stated as an amount alone may be a transfer, which can go either way.
            if (dynamics.vessels().takesRoom(stream) || gas) {
                watches.add(new Watch(
                        DiagnosticCode.NEGATIVE_FLOW,
                        stream.id(),
                        (gas ? dynamics.description().flow() : Quantity.VOLUME_FLOW_IN_TIME).at(stream.id())));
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

    StateScales sizes() {
        return sizes;
    }

    int mostSteps() {
        return Math.min(MOST_STEPS, MOST_STATE_STEPS / Math.max(1, states.size()));
    }

    int mostKnots() {
        return mostSteps() / STEPS_A_KNOT;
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

    /** From the start, landing on each of these times, of which the first is 0, and wherever a law turns or switches. */
    Trajectory through(double[] times) {
        double last = times[times.length - 1];
        Partition laws = last == span ? turns : partition(0, last, mostKnots());
        if (laws.reach() >= last) {
            return run(start, laws.among(times));
        }
        DoubleStream reached = Arrays.stream(times).filter(time -> time < laws.reach());
        Trajectory part = run(
                start,
                laws.among(DoubleStream.concat(reached, DoubleStream.of(laws.reach()))
                        .toArray()));
        return part.ending() == Trajectory.Ending.FINISHED ? part.ended(Trajectory.Ending.TOO_MANY_STOPS) : part;
    }

    /** From these states at the first of the stops. */
    Trajectory run(double[] from, double[] stops) {
        double[] floors = sizes.floors();
        Radau.Guard guard = new Radau.Guard() {
            @Override
            public boolean allows(double time, double[] y) {
                return objection(time, y) == null;
            }

            @Override
            public double trusts(Trajectory.Piece step) {
                return lawsOfState.isEmpty() ? step.length() : untilAPulse(step, floors);
            }
        };
        return new Radau(rates::at, floors, tolerance, mostSteps())
                .solve(from, guard.allows(stops[0], from) ? stops : new double[] {stops[0]}, guard);
    }

    /** The integrator sees one switch in a step by itself. Between two there may be a pulse, so the step is to end there. */
    private double untilAPulse(Trajectory.Piece step, double[] floors) {
        double[] knots = lawsOfState.within(step, floors, 2).knots();
        double length = knots.length < 2 ? step.length() : (knots[0] + knots[1]) / 2 - step.from();
        return length > 1e-10 * step.from() ? length : step.length();
    }

    /** Into pieces on which the laws of time in the balances are smooth. */
    Partition partition(double from, double to, int mostKnots) {
        return new Partition(
                (one, other) -> lawsOfTime.get(0).isSmooth(one, other)
                        && lawsOfTime.get(1).isSmooth(one, other),
                from,
                to,
                mostKnots);
    }

    /** How far from the start of a leg the laws go on with nothing new, while the states rest as they are at its end. */
    double uneventfulUntil(Trajectory leg, double horizon) {
        double until = lawsOfState.uneventfulUntil(leg, horizon);
        for (LawBounds laws : lawsOfTime) {
            until = laws.uneventfulUntil(leg, until);
        }
        return until;
    }

    Map<Symbol, Double> point(double time, double[] y) {
        Map<Symbol, Double> point = new HashMap<>(Map.of(along, time));
        for (int i = 0; i < y.length; i++) {
            point.put(states.get(i), Math.max(0, y[i]));
        }
        for (Depletion each : dynamics.depletionsOf(states)) {
            point.put(each.share(), each.shareAt(y[states.indexOf(each.state())]));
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
    Optional<Stop> stopOf(Trajectory run) {
        double[] last = run.last();
        Watch watch = objection(run.end(), last);
        if (watch == null && run.ending() == Trajectory.Ending.FINISHED) {
            return Optional.empty();
        } else if (watch == null) {
            watch = failure(run, last);
        }
        String key = run.ending() == Trajectory.Ending.TOO_MANY_STOPS
                ? "too-many-turns"
                : watch.code().printed();
        Phrase message = Phrase.of("time.stop." + key)
                .with("symbol", watch.expr())
                .with(
                        "owner",
                        dynamics.flowsheet().hasUnit(watch.owner())
                                ? new Mention.OfVolume(watch.owner())
                                : new Mention.OfStream(watch.owner()))
                .with("along", along)
                .with("moment", dynamics.shown().amount(along, run.end()));
        if (watch.code() == DiagnosticCode.TOO_MANY_STEPS) {
            message = message.with("steps", mostSteps())
                    .with("stretch", Radau.MOST_STEPS_TO_A_STOP)
                    .with("turns", mostKnots());
        }
        String subject = watch.expr() instanceof Symbol ? watch.expr().toString() : watch.owner();
        return Optional.of(new Stop(Diagnostic.error(watch.code(), message, List.of(subject)), watch.expr()));
    }

    /** Where the first reactant is gone; infinite if none is. */
    double firstDepletion() {
        return dynamics.depletionsOf(states).stream()
                .mapToDouble(Depletion::place)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The reactant that stopped the run by running out, if its reactions have not yet been made to stop with it. */
    Optional<Depletion> depletionIn(Trajectory run) {
        Watch watch = objection(run.end(), run.last());
        if (watch == null || watch.code() != DiagnosticCode.RUNS_OUT || !(watch.expr() instanceof Symbol state)) {
            return Optional.empty();
        }
        boolean reacts = state.indices().size() == 2
                && dynamics.flowsheet().unit(watch.owner()).reactions().stream()
                        .anyMatch(reaction -> reaction.coefficient(state.index(1)) != 0);
        if (!reacts || !dynamics.depletionsOf(List.of(state)).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Depletion(state, sizes.reached(states.indexOf(state)), run.end()));
    }

    /** The integrator gave up: on a state that runs away, on a vessel that is all but dry, on a law with no value, or at its limit. */
    private Watch failure(Trajectory run, double[] last) {
        double[] values = watched.at(run.end(), last);
        for (int i = 0; i < values.length; i++) {
            if (watches.get(i).code() == DiagnosticCode.RUNS_DRY && values[i] < 1e3 * DRY * largest[i]) {
                return watches.get(i);
            }
        }
        if (run.ending() == Trajectory.Ending.TOO_MANY_STOPS) {
            return new Watch(DiagnosticCode.TOO_MANY_STEPS, "", along);
        }
        double[] slopes = rates.at(run.end(), last);
        int fastest = IntStream.range(0, last.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(slopes[i]) / sizes.usual(i)))
                .orElseThrow();
        Symbol state = states.get(fastest);
        boolean grows = last[fastest] > 1e3 * sizes.usual(fastest)
                || (run.end() > 0 && Math.abs(slopes[fastest]) * span > 1e9 * sizes.usual(fastest));
        if (run.ending() == Trajectory.Ending.SINGULAR) {
            return new Watch(grows ? DiagnosticCode.BLOWS_UP : DiagnosticCode.NOT_CONVERGED, state.index(0), state);
        }
        double[] knots = run.knots();
        boolean stalls = run.end() - knots[Math.max(0, knots.length - 100)] < 1e-4 * span;
        boolean chatters = stalls && rates.switchesWithAState();
        return new Watch(
                chatters ? DiagnosticCode.NOT_CONVERGED : DiagnosticCode.TOO_MANY_STEPS, state.index(0), state);
    }
}
