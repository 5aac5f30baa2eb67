package balancetutor.checking.numbers;

import balancetutor.checking.sampling.GramSchmidt;
import balancetutor.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Looks for one value for each rounded number, within its range, that makes an equation hold at all its sample points at once, so
 * that rounding cannot hide a missing term. It takes Gauss-Newton steps, each a bounded least-squares problem solved by active
 * sets (Stark and Parker, 1995).
 */
final class RoundingFit {
    private static final int MOST_STEPS = 8;
    /** The weight of staying put, beside the misfits: it settles numbers that could stand in for each other. */
    private static final double DAMPING = 1e-8;

    private final List<Range> ranges;
    private final Misfits misfits;

    /** How far an equation is from holding at each point, as a share of its terms. */
    interface Misfits {
        double[] at(double[] numbers);

        /** For each number, how the misfits change as it crosses its whole range. */
        default double[][] slopes(double[] numbers, double[] here, List<Range> ranges) {
            double[][] slopes = new double[numbers.length][here.length];
            for (int i = 0; i < numbers.length; i++) {
                if (ranges.get(i).width() > 0) {
                    double[] moved = numbers.clone();
                    moved[i] += 0.01 * ranges.get(i).width();
                    double[] there = at(moved);
                    Arrays.setAll(slopes[i], point -> (there[point] - here[point]) / 0.01);
                }
            }
            return slopes;
        }
    }

    RoundingFit(List<Range> ranges, Misfits misfits) {
        this.ranges = ranges;
        this.misfits = misfits;
    }

    /** The values, if any bring every misfit within the tolerance. They are refined beyond it while that is easy. */
    Optional<double[]> solve(double tolerance) {
        double[] numbers = ranges.stream().mapToDouble(Range::nearest).toArray();
        double[] here = misfits.at(numbers);
        for (int step = 0; step < MOST_STEPS && worst(here) > 1e-15 && worst(here) < 1; step++) {
            double[] next = moved(numbers, here);
            double[] there = Arrays.equals(next, numbers) ? here : misfits.at(next);
            boolean halved = Vectors.length(there) < Vectors.length(here) / 2;
            if (Vectors.length(there) < Vectors.length(here)) {
                numbers = next;
                here = there;
            }
            if (!halved) {
                break;
            }
        }
        return worst(here) <= tolerance ? Optional.of(numbers) : Optional.empty();
    }

    private static double worst(double[] misfits) {
        return Arrays.stream(misfits).map(Math::abs).max().orElse(0);
    }

    private double[] moved(double[] numbers, double[] here) {
        int count = numbers.length;
        double[][] slopes = misfits.slopes(numbers, here, ranges);
        double[] low = new double[count];
        double[] high = new double[count];
        for (int i = 0; i < count; i++) {
            Range range = ranges.get(i);
            boolean acts = range.width() > 0 && Vectors.length(slopes[i]) > 1e-14;
            // A hair beyond the range, for a value that lies just on its edge.
            low[i] = acts ? (range.low() - numbers[i]) / range.width() - 1e-6 : 0;
            high[i] = acts ? (range.high() - numbers[i]) / range.width() + 1e-6 : 0;
        }
        double[] shares = boundedLeastSquares(slopes, here, low, high);
        double[] next = new double[count];
        Arrays.setAll(next, i -> numbers[i] + shares[i] * ranges.get(i).width());
        return next;
    }

    /** The shares, each between its bounds, that bring {@code misfit + Σ share · slope} nearest to zero. */
    private static double[] boundedLeastSquares(double[][] slopes, double[] misfit, double[] low, double[] high) {
        int count = slopes.length;
        double[] shares = new double[count];
        boolean[] held = new boolean[count];
        for (int i = 0; i < count; i++) {
            held[i] = low[i] >= high[i];
        }
        for (int round = 0; round < 3 * count + 2; round++) {
            double[] step = freeStep(slopes, left(slopes, misfit, shares), held);
            double reach = 1;
            int blocking = -1;
            for (int i = 0; i < count; i++) {
                double room = step[i] > 0 ? high[i] - shares[i] : low[i] - shares[i];
                if (step[i] != 0 && room / step[i] < reach) {
                    reach = Math.max(0, room / step[i]);
                    blocking = i;
                }
            }
            Vectors.addTo(shares, reach, step);
            if (blocking >= 0) {
                held[blocking] = true;
                continue;
            }
            int freed = mostHindered(slopes, left(slopes, misfit, shares), shares, held, low, high);
            if (freed < 0) {
                break;
            }
            held[freed] = false;
        }
        return shares;
    }

    private static double[] left(double[][] slopes, double[] misfit, double[] shares) {
        double[] left = misfit.clone();
        for (int i = 0; i < shares.length; i++) {
            Vectors.addTo(left, shares[i], slopes[i]);
        }
        return left;
    }

    /** The damped least-squares step of the shares that are not held. */
    private static double[] freeStep(double[][] slopes, double[] left, boolean[] held) {
        int rows = left.length + slopes.length;
        double largest =
                Arrays.stream(slopes).mapToDouble(Vectors::length).max().orElse(0);
        GramSchmidt span = new GramSchmidt();
        List<Integer> free = new ArrayList<>();
        for (int i = 0; i < slopes.length; i++) {
            double[] column = Arrays.copyOf(slopes[i], rows);
            column[left.length + i] = DAMPING * largest;
            if (!held[i] && span.add(column, 0)) {
                free.add(i);
            }
        }
        double[] weights = span.split(Arrays.copyOf(left, rows)).weights();
        double[] step = new double[slopes.length];
        for (int k = 0; k < free.size(); k++) {
            step[free.get(k)] = -weights[k];
        }
        return step;
    }

    /** The held share that would gain most by leaving its bound, or -1. */
    private static int mostHindered(
            double[][] slopes, double[] left, double[] shares, boolean[] held, double[] low, double[] high) {
        int found = -1;
        double most = 1e-9 * Vectors.length(left) + 1e-16;
        for (int i = 0; i < shares.length; i++) {
            if (held[i] && low[i] < high[i]) {
                double pull = -Vectors.dot(slopes[i], left) / Vectors.length(slopes[i]);
                double inwards = shares[i] - low[i] < high[i] - shares[i] ? pull : -pull;
                if (inwards > most) {
                    most = inwards;
                    found = i;
                }
            }
        }
        return found;
    }
}
