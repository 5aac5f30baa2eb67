package balancetutor.dynamics;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.numerics.Trajectory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** How the vessels change in time, a plug-flow reactor along its volume, or a parcel of fluid with its age. */
public final class Profile {
    private static final int REFINEMENTS = 60;

    private final Integration integration;
    private final Trajectory trajectory;
    private final double span;

    Profile(Integration integration, Trajectory trajectory, double span) {
        this.integration = integration;
        this.trajectory = trajectory;
        this.span = span;
    }

    public Symbol along() {
        return integration.along();
    }

    /** How far it was meant to go; it starts at 0. */
    public double span() {
        return span;
    }

    /** How far it went. */
    public double end() {
        return Math.min(span, trajectory.end());
    }

    public boolean isWhole() {
        return trajectory.end() >= span;
    }

    /** Points from 0 to the end, which crowd where the curves turn. */
    public double[] knots() {
        return DoubleStream.concat(
                        Arrays.stream(trajectory.knots()).filter(knot -> knot < end()), DoubleStream.of(end()))
                .toArray();
    }

    /** The bases that change along it. */
    public Map<Symbol, Double> at(double place) {
        return integration.point(place, trajectory.at(place));
    }

    /** An expression that changes along this profile alone, as a function of the place. */
    public DoubleUnaryOperator curve(Expr expr) {
        CompiledExpressions program = integration.program(List.of(expr));
        return place -> program.at(place, trajectory.at(place))[0];
    }

    /** From 0 to this place. */
    public double integral(Expr expr, double until) {
        return integrals(List.of(expr), until)[0];
    }

    /** Several at once, since they share most of the work at each point. */
    double[] integrals(List<Expr> integrands, double until) {
        CompiledExpressions program = integration.program(integrands);
        double last = Math.min(until, trajectory.end());
        double[] knots = DoubleStream.concat(
                        Arrays.stream(trajectory.knots()), integration.switchingTimes(program, 0, last))
                .map(knot -> Math.min(knot, last))
                .sorted()
                .distinct()
                .toArray();
        return new Quadrature(place -> program.at(place, trajectory.at(place)), integrands.size()).over(knots);
    }

    /** The place of the highest value. */
    public double peak(Expr expr) {
        DoubleUnaryOperator curve = curve(expr);
        double[] knots = knots();
        int best = 0;
        for (int i = 1; i < knots.length; i++) {
            best = curve.applyAsDouble(knots[i]) > curve.applyAsDouble(knots[best]) ? i : best;
        }
        double low = knots[Math.max(0, best - 1)];
        double high = knots[Math.min(knots.length - 1, best + 1)];
        for (int i = 0; i < REFINEMENTS; i++) {
            double third = (high - low) / 3;
            if (curve.applyAsDouble(low + third) < curve.applyAsDouble(high - third)) {
                low += third;
            } else {
                high -= third;
            }
        }
        return curve.applyAsDouble(low) > curve.applyAsDouble(knots[best]) ? low : knots[best];
    }

    /** The first place where the expression has another sign than at the start. */
    public OptionalDouble zero(Expr expr) {
        DoubleUnaryOperator curve = curve(expr);
        double[] knots = knots();
        double sign = Math.signum(curve.applyAsDouble(0));
        for (int i = 0; i < knots.length; i++) {
            if (sign * curve.applyAsDouble(knots[i]) <= 0) {
                double low = knots[Math.max(0, i - 1)];
                double high = knots[i];
                for (int k = 0; k < REFINEMENTS; k++) {
                    double middle = (low + high) / 2;
                    low = sign * curve.applyAsDouble(middle) > 0 ? middle : low;
                    high = low == middle ? high : middle;
                }
                return OptionalDouble.of(high);
            }
        }
        return OptionalDouble.empty();
    }
}
