package balancetutor.dynamics;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.DiagnosticCode;
import balancetutor.numerics.Partition;
import balancetutor.numerics.Trajectory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The result of one integration: how the vessels change in time, a plug-flow reactor along its volume, or a parcel of
 * fluid with its age.
 */
public final class Profile {
    /** A piece on which a law is smooth is looked at in this many parts, in each of which it turns at most once. */
    private static final int PARTS = 8;
    /** A vessel that is empty within this share of a time is empty at that time. */
    private static final double ON_TIME = 1e-6;

    private static final double ROUND_OFF = 1e-14;

    private final Integration integration;
    private final Trajectory trajectory;
    private final double span;
    private final @Nullable Emptying emptying;

    Profile(Integration integration, Trajectory trajectory, double span) {
        this.integration = integration;
        this.trajectory = trajectory;
        this.span = span;
        emptying = integration
                .stopOf(trajectory)
                .filter(stop -> stop.error().code() == DiagnosticCode.RUNS_DRY)
                .flatMap(stop -> Emptying.of(curve(stop.quantity()), trajectory.end()))
                .orElse(null);
    }

    public Symbol along() {
        return integration.along();
    }

    /** The length that the integration was meant to cover, from 0. */
    public double span() {
        return span;
    }

    /** How far the integration got. */
    public double end() {
        return Math.min(span, emptying == null ? trajectory.end() : emptying.time());
    }

    public boolean isWhole() {
        return reaches(span);
    }

    private boolean reaches(double place) {
        return place <= trajectory.end() || (emptying != null && place <= (1 + ON_TIME) * emptying.time());
    }

    /** Its end, or when the vessel that ended it is quite empty. */
    double lastMoment() {
        return emptying == null ? end() : emptying.time();
    }

    /** The part of it in which every rate is as its law says, or the whole if a reactant is gone from the start. */
    public Profile beforeDepletion() {
        double until = integration.firstDepletion();
        return !isAtTheStart(until) && until < end()
                ? new Profile(integration, trajectory, (1 - ON_TIME) * until)
                : this;
    }

    boolean isAtTheStart(double place) {
        return place <= 1e-4 * end();
    }

    /** Points from 0 to the end, which crowd where the curves turn. */
    public double[] knots() {
        return DoubleStream.concat(
                        Arrays.stream(trajectory.knots()).filter(knot -> knot < end()), DoubleStream.of(end()))
                .toArray();
    }

    /** The same with points wherever the expression has a pulse or a switch of its own, which the states need not show. */
    public double[] knots(Expr expr) {
        return withTurnsOf(integration.program(List.of(expr)), knots(), PARTS);
    }

    /** @param parts into how many to divide the pieces between the turns */
    private double[] withTurnsOf(CompiledExpressions compiled, double[] knots, int parts) {
        LawBounds laws = compiled.lawsOfTime();
        LawBounds ofState = compiled.lawsOfState();
        if (laws.isEmpty() && ofState.isEmpty()) {
            return knots;
        }
        double last = knots[knots.length - 1];
        Partition ofTime = new Partition(laws::isSmooth, 0, last, integration.mostKnots());
        DoubleStream.Builder more = DoubleStream.builder();
        divide(ofTime.among(new double[] {0, last}), parts, more);
        if (!ofState.isEmpty()) {
            double[] floors = integration.sizes().floors();
            for (Trajectory.Piece step : trajectory.steps()) {
                double[] ends = {step.from(), step.from() + step.length()};
                divide(ofState.within(step, floors, integration.mostKnots()).among(ends), parts, more);
            }
        }
        return ofTime.among(DoubleStream.concat(Arrays.stream(knots), more.build())
                .filter(place -> place <= last)
                .sorted()
                .distinct()
                .toArray());
    }

    /** Nothing, if there are only the two ends. */
    private static void divide(double[] turns, int parts, DoubleStream.Builder places) {
        for (int i = 1; i < turns.length && turns.length > 2; i++) {
            double length = turns[i] - turns[i - 1];
            for (int part = 0; part < parts; part++) {
                places.add(turns[i - 1] + length * part / parts);
            }
            if (parts > 1) {
                // The near side of a jump.
                places.add(turns[i] - Math.min(length / parts, 1e-11 * turns[i]));
            }
        }
    }

    /** The bases that change along it. */
    public Map<Symbol, Double> at(double place) {
        return integration.point(place, trajectory.at(place));
    }

    /** An expression that changes along this profile alone, as a function of the place. */
    public DoubleUnaryOperator curve(Expr expr) {
        return curve(integration.program(List.of(expr)));
    }

    private DoubleUnaryOperator curve(CompiledExpressions compiled) {
        DoubleUnaryOperator curve = place -> compiled.at(place, trajectory.at(place))[0];
        if (emptying == null || !emptying.takesAlong(curve)) {
            return curve;
        }
        double empty = (1 - ROUND_OFF) * emptying.time();
        return place -> place >= empty ? 0 : curve.applyAsDouble(place);
    }

    /** Not a number if it did not get that far. */
    double valueAt(Expr expr, double place) {
        DoubleUnaryOperator curve = curve(expr);
        if (place > span || !reaches(place)) {
            return Double.NaN;
        }
        return vanishesBy(place, curve) ? 0 : curve.applyAsDouble(place);
    }

    /** Whether the expression has come to 0 at the end, with the contents of a vessel that is empty just then. */
    boolean endsEmpty(Expr expr) {
        return emptying != null && vanishesBy(span, curve(expr));
    }

    private boolean vanishesBy(double place, DoubleUnaryOperator curve) {
        return emptying != null && place >= trajectory.end() && emptying.takesAlong(curve);
    }

    /** The integral of an expression from 0 to this place. */
    public double integral(Expr expr, double until) {
        return integrals(List.of(expr), until)[0];
    }

    /** Several at once, since they share most of the work at each point. */
    double[] integrals(List<Expr> integrands, double until) {
        CompiledExpressions compiled = integration.program(integrands);
        double last = Math.min(until, trajectory.end());
        double[] steps = Arrays.stream(trajectory.knots())
                .map(knot -> Math.min(knot, last))
                .distinct()
                .toArray();
        double[] knots = withTurnsOf(compiled, steps, 1);
        return new Quadrature(place -> compiled.at(place, trajectory.at(place)), integrands.size()).over(knots);
    }

    /** The place of the highest value. */
    public double peak(Expr expr) {
        CompiledExpressions compiled = integration.program(List.of(expr));
        return Curves.peak(curve(compiled), withTurnsOf(compiled, knots(), PARTS));
    }

    /** The first place where the expression changes sign, or comes to 0 as a used-up reactant or an emptied vessel does. */
    public OptionalDouble zero(Expr expr) {
        CompiledExpressions compiled = integration.program(List.of(expr));
        OptionalDouble zero = Curves.zero(curve(compiled), withTurnsOf(compiled, knots(), PARTS));
        if (zero.isEmpty() && emptying != null && emptying.takesAlong(curve(compiled))) {
            return OptionalDouble.of(emptying.time());
        }
        return zero;
    }
}
