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
import java.util.stream.IntStream;

/** How the vessels change in time, a plug-flow reactor along its volume, or a parcel of fluid with its age. */
public final class Profile {
    private static final double[] GAUSS_NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
    private static final double[] GAUSS_WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};
    private static final int REFINEMENTS = 60;
    private static final int MOST_HALVINGS = 8;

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
        Program program = integration.program(List.of(expr));
        return place -> program.at(place, trajectory.at(place))[0];
    }

    /** From 0 to this place, by Gauss's rule on each step, and on its halves where the expression turns faster than the states. */
    public double integral(Expr expr, double until) {
        Program program = integration.program(List.of(expr));
        DoubleUnaryOperator curve = place -> program.at(place, trajectory.at(place))[0];
        double last = Math.min(until, trajectory.end());
        double[] knots = DoubleStream.concat(
                        Arrays.stream(trajectory.knots()), integration.switchingTimes(program, 0, last))
                .map(knot -> Math.min(knot, last))
                .sorted()
                .distinct()
                .toArray();
        double[] pieces = new double[knots.length - 1];
        Arrays.setAll(pieces, i -> gauss(curve, knots[i], knots[i + 1]));
        double tolerance = 1e-9 * Arrays.stream(pieces).map(Math::abs).sum();
        return IntStream.range(0, pieces.length)
                .mapToDouble(i -> refine(curve, knots[i], knots[i + 1], pieces[i], tolerance, MOST_HALVINGS))
                .sum();
    }

    private static double refine(
            DoubleUnaryOperator curve, double from, double to, double whole, double tolerance, int halvings) {
        double middle = (from + to) / 2;
        double left = gauss(curve, from, middle);
        double right = gauss(curve, middle, to);
        return halvings > 0 && Math.abs(left + right - whole) > tolerance
                ? refine(curve, from, middle, left, tolerance, halvings - 1)
                        + refine(curve, middle, to, right, tolerance, halvings - 1)
                : left + right;
    }

    private static double gauss(DoubleUnaryOperator curve, double from, double to) {
        double sum = 0;
        for (int k = 0; k < GAUSS_NODES.length; k++) {
            sum += GAUSS_WEIGHTS[k] * curve.applyAsDouble(from + (to - from) * GAUSS_NODES[k]);
        }
        return sum * (to - from);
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
