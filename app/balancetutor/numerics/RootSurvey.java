package balancetutor.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Looks for roots of a system of which nothing is known, not even the sizes or the signs of its unknowns. It starts from seeded
 * points of both signs and many sizes, so it may miss a root. Where roots are not isolated, it gives a sample of them.
 */
public final class RootSurvey {
    private static final double[] SIZES = {1, 100, 0.1, 10, 1000, 0.003, 3e4};
    private static final int STARTS = 8 * SIZES.length;

    /** Damped steps are slow, and seldom succeed from a later start if they fail from these. */
    private static final int DAMPED_STARTS = 2 * SIZES.length;

    /** A linear system has the same form everywhere, and a second root shows all that is free in it. */
    private static final int LINEAR_STARTS = 2;

    /** Loose, because a double root is only found to the square root of the tolerance. */
    private static final double SAME = 1e-5;

    private final EquationSystem system;
    private final int[] rows;
    private final int[] columns;
    private final Newton newton;
    private final Predicate<double[]> isValid;
    private final List<double[]> roots = new ArrayList<>();

    private RootSurvey(EquationSystem system, int[] rows, Predicate<double[]> isValid) {
        this.system = system;
        this.rows = rows;
        this.isValid = isValid;
        columns = IntStream.range(0, system.width()).toArray();
        newton = new Newton(system, rows, columns);
    }

    /**
     * Up to {@code most} different points that meet all these rows and are valid. The same system always gets the same answer.
     *
     * @throws CancellationException if the thread is interrupted
     */
    public static List<double[]> find(EquationSystem system, int[] rows, Predicate<double[]> isValid, int most) {
        RootSurvey survey = new RootSurvey(system, rows, isValid);
        survey.search(most);
        return List.copyOf(survey.roots.subList(0, Math.min(most, survey.roots.size())));
    }

    /** Whether two roots have the same value of an unknown. */
    public static boolean areSame(double one, double other) {
        return Math.abs(one - other) <= SAME * Math.max(Math.abs(one), Math.abs(other));
    }

    private void search(int most) {
        boolean linear = newton.isLinear();
        if (!linear) {
            RootFinder.findQuickly(system, rows).forEach(root -> tryFrom(root.x()));
        }
        Random random = new Random(1);
        for (int start = 0; start < (linear ? LINEAR_STARTS : STARTS) && roots.size() < most; start++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            double[] guess = guess(start, random);
            if (!tryFrom(guess.clone()) && !linear && roots.isEmpty() && start < DAMPED_STARTS) {
                new LevenbergMarquardt(system, rows, columns).approach(guess, false);
                tryFrom(guess);
            }
        }
    }

    /** The rounds take turns: positive values of one size, positive ones of mixed sizes, and twice with either sign. */
    private double[] guess(int start, Random random) {
        int round = start / SIZES.length % 4;
        double[] x = new double[columns.length];
        for (int j = 0; j < x.length; j++) {
            double size = SIZES[round % 2 == 0 ? start % SIZES.length : random.nextInt(SIZES.length)];
            x[j] = (round >= 2 && random.nextBoolean() ? -size : size) * (0.1 + 0.9 * random.nextDouble());
        }
        return x;
    }

    /** The x of x² + 1 = 1 is found as any number of about 1e-7. */
    private void zeroDoubleRoots(double[] x) {
        for (int j : columns) {
            double found = x[j];
            if (found != 0 && Math.abs(found) < SAME) {
                x[j] = 0;
                x[j] = Arrays.stream(rows).allMatch(row -> system.holds(row, x, Newton.ACCEPTABLE)) ? 0 : found;
            }
        }
    }

    private boolean tryFrom(double[] x) {
        SparseLu factors = newton.isLinear() ? newton.solve(x) : newton.polish(x);
        if (factors == null) {
            return false;
        }
        newton.snap(x, factors);
        if (!newton.isLinear()) {
            zeroDoubleRoots(x);
        }
        if (!Arrays.stream(rows).allMatch(row -> system.holds(row, x, RootFinder.TOLERANCE)) || !isValid.test(x)) {
            return false;
        }
        if (roots.stream().noneMatch(other -> Arrays.stream(columns).allMatch(j -> areSame(x[j], other[j])))) {
            roots.add(x);
        }
        return true;
    }
}
