package balancetutor.checking.time;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.checking.numbers.RoundedEquation;
import balancetutor.dynamics.StatePoint;
import balancetutor.dynamics.closed.HandVariables;
import balancetutor.dynamics.closed.SimulatedCourse;
import balancetutor.dynamics.closed.Stretch;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;

/**
 * Tries equations on the simulated course of one variable through one stretch. A misfit is how far the variable would have to move for
 * the equation to hold, so it is the same for every way of writing one relation.
 */
final class CurveTrial {
    private static final int TELLING = 9;

    /** Of the range: the step that gives a slope. */
    private static final double NUDGE = 1e-4;

    /** Where the variable has all but come to rest, an equation may be this far off. */
    private static final double AT_REST = 2e-3;

    final HandVariables variables;
    final Symbol variable;
    final Stretch stretch;
    final SimulatedCourse course;
    private final List<Sample> all = new ArrayList<>();
    private final List<Sample> telling = new ArrayList<>();

    private record Sample(double place, double value, StatePoint point, StatePoint below, StatePoint above) {}

    CurveTrial(HandVariables variables, Symbol variable, Stretch stretch) {
        this.variables = variables;
        this.variable = variable;
        this.stretch = stretch;
        course = variables.course(variable, stretch);
        List<Double> values = course.values();
        double[] travelled = new double[values.size()];
        for (int i = 0; i < values.size(); i++) {
            travelled[i] = i == 0 ? 0 : travelled[i - 1] + Math.abs(values.get(i) - values.get(i - 1));
            all.add(sample(course.places().get(i)));
        }
        // These are spread over the way that the variable goes, since a fast change is over early in a long run.
        int i = 1;
        for (int k = 0; k < TELLING; k++) {
            double target = travelled[travelled.length - 1] * (0.07 + 0.82 * k / (TELLING - 1));
            while (i < travelled.length - 1 && travelled[i] < target) {
                i++;
            }
            double share = (target - travelled[i - 1]) / (travelled[i] - travelled[i - 1] + Double.MIN_NORMAL);
            double before = course.places().get(i - 1);
            telling.add(sample(before + share * (course.places().get(i) - before)));
        }
    }

    private Sample sample(double place) {
        StatePoint point = variables.at(place);
        double value = point.value(variable);
        double nudge = NUDGE * course.range();
        return new Sample(
                place,
                value,
                point,
                variables.moved(point, variable, value - nudge),
                variables.moved(point, variable, value + nudge));
    }

    /** Places where the variable is on the move. */
    List<Double> places() {
        return telling.stream().map(Sample::place).toList();
    }

    /** Whether the variable has a say in the equation. */
    boolean matters(Equation equation) {
        Expr residual = equation.residual();
        boolean mentioned = variables.mayDependOn(residual, variable);
        return mentioned
                && telling.stream()
                        .anyMatch(sample -> !(Math.abs(sample.above.value(residual) - sample.below.value(residual))
                                <= 1e-11 * residual.magnitude(sample.point::value)));
    }

    private double misfit(Expr residual, Sample sample) {
        double slope = (sample.above.value(residual) - sample.below.value(residual)) / (2 * NUDGE);
        return sample.point.value(residual) / slope;
    }

    /** @param share of the variable's range, beyond the error of the simulation */
    boolean holds(RoundedEquation claim, double share) {
        double tolerance = share + course.noise() / course.range();
        return claim.fit(
                        equation -> telling.stream()
                                .mapToDouble(sample -> misfit(equation.residual(), sample))
                                .toArray(),
                        tolerance)
                .map(Equation::residual)
                .filter(residual -> telling.stream().allMatch(sample -> crosses(residual, sample, 2 * tolerance)))
                // A logarithm may have no value where the variable has come to rest.
                .filter(residual -> all.stream()
                        .noneMatch(sample -> Math.abs(misfit(residual, sample)) > Math.max(AT_REST, tolerance)))
                .isPresent();
    }

    /** A steep function has a small misfit even where it has no root. */
    private boolean crosses(Expr residual, Sample sample, double share) {
        double reach = share * course.range();
        return Math.signum(variables
                                .moved(sample.point, variable, sample.value - reach)
                                .value(residual))
                        * Math.signum(variables
                                .moved(sample.point, variable, sample.value + reach)
                                .value(residual))
                < 0;
    }

    /** The value that the equation gives the variable at a place, the nearest to the true one; not a number if there is none. */
    double solved(Equation equation, double place) {
        StatePoint point = variables.at(place);
        double right = point.value(variable);
        DoubleUnaryOperator gap =
                value -> variables.moved(point, variable, value).value(equation.residual());
        TreeSet<Double> tried = new TreeSet<>(List.of(right));
        for (int power = -24; power <= 24; power++) {
            double step = Math.scalb(course.range(), power);
            tried.addAll(List.of(right - step, right + step, step, -step));
        }
        double best = Double.NaN;
        double low = tried.first();
        double atLow = Double.NaN;
        for (double high : tried) {
            double atHigh = gap.applyAsDouble(high);
            double root = Math.signum(atLow) * Math.signum(atHigh) <= 0 ? bisected(gap, low, high) : Double.NaN;
            // A pole changes sign too.
            boolean real = !Double.isNaN(root)
                    && Math.abs(gap.applyAsDouble(root)) <= 1e-6 * Math.max(Math.abs(atLow), Math.abs(atHigh));
            if (real && !(Math.abs(root - right) >= Math.abs(best - right))) {
                best = root;
            }
            low = high;
            atLow = atHigh;
        }
        return best;
    }

    private static double bisected(DoubleUnaryOperator gap, double from, double to) {
        double low = from;
        double high = to;
        double sign = Math.signum(gap.applyAsDouble(from));
        for (int halving = 0; halving < 45 && sign != 0; halving++) {
            double middle = (low + high) / 2;
            boolean same = Math.signum(gap.applyAsDouble(middle)) == sign;
            low = same ? middle : low;
            high = same ? high : middle;
        }
        return low;
    }
}
