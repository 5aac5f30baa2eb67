package balancetutor.numerics;

import balancetutor.algebra.Gradient;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method on some rows and columns of a system, of any shape and rank. Columns that the rows leave free keep their
 * values; rows that depend on others are left out, and may stay unmet. It stops on the residuals, never on a small step.
 */
final class Newton {
    static final double CONVERGED = 1e-14;
    static final double ACCEPTABLE = 1e-11;

    private static final int MAX_ITERATIONS = 50;
    private static final int MAX_HALVINGS = 12;

    /**
     * A flow this many times its typical size has diverged: the feeds vanish in its round-off, so it would look like a
     * root.
     */
    private static final double RUNAWAY = 1e10;

    private static final double STEEP = 1e6;

    private final EquationSystem system;
    private final int[] rows;
    private final int[] columns;
    private final boolean linear;

    Newton(EquationSystem system, int[] rows, int[] columns) {
        this.system = system;
        this.rows = rows;
        this.columns = columns;
        IntPredicate varies = column -> Arrays.binarySearch(columns, column) >= 0;
        boolean all = true;
        for (int i = 0; all && i < rows.length; i++) {
            all = system.isLinear(rows[i], varies);
        }
        linear = all;
    }

    boolean isLinear() {
        return linear;
    }

    /** Moves {@code x} to a root of the independent rows, and returns the factors there; null if it finds none. */
    @Nullable
    SparseLu solve(double[] x) {
        SparseLu factors = factor(x);
        for (int j = 0; linear && j < columns.length; j++) {
            // Start from zero, so that a trace amount is not computed as the difference of two large numbers.
            x[columns[j]] = factors.isFree(j) ? x[columns[j]] : 0;
        }
        return iterate(x, factors, new double[columns.length]);
    }

    /** As {@link #solve}, for a point that is close to a root already. Its values may be of any size. */
    @Nullable
    SparseLu polish(double[] x) {
        double[] sizes = new double[columns.length];
        for (int j = 0; j < sizes.length; j++) {
            sizes[j] = Math.abs(x[columns[j]]);
        }
        return iterate(x, factor(x), sizes);
    }

    private @Nullable SparseLu iterate(double[] x, SparseLu first, double[] sizes) {
        SparseLu factors = first;
        double before = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < (linear ? 4 : MAX_ITERATIONS); iteration++) {
            double[] residuals = residuals(x);
            double error = error(residuals, factors, x);
            if (error <= CONVERGED || (error <= ACCEPTABLE && error > before / 4)) {
                return hasRunAway(x, sizes) ? null : factors;
            }
            before = error;
            if (!step(x, factors.solve(residuals))) {
                return null;
            }
            factors = linear ? factors : factor(x);
        }
        return error(residuals(x), factors, x) <= ACCEPTABLE && !hasRunAway(x, sizes) ? factors : null;
    }

    /**
     * Sets to exactly 0 each value that is no larger than its own round-off, as {@code 0.3 - 0.1 - 0.2} is. The round-off is
     * estimated by solving for a random disturbance of each row's last digits. Says whether anything changed.
     */
    boolean snap(double[] x, SparseLu factors) {
        Random random = new Random(1);
        double[] roundOff = residuals(x);
        for (int i = 0; i < rows.length; i++) {
            roundOff[i] = Math.abs(roundOff[i]) + Math.ulp(1.0) * system.magnitude(rows[i], x);
        }
        boolean changed = false;
        for (int trial = 0; trial < 2; trial++) {
            double[] disturbance = new double[rows.length];
            for (int i = 0; i < rows.length; i++) {
                disturbance[i] = roundOff[i] * (random.nextBoolean() ? 1 : -1) * (1 + random.nextDouble());
            }
            double[] noise = factors.solve(disturbance);
            for (int j = 0; j < columns.length; j++) {
                double value =
                        Math.abs(x[columns[j]]) / system.unknown(columns[j]).typical();
                if (value > 0 && value <= Math.min(1e-9, 50 * Math.abs(noise[j]))) {
                    x[columns[j]] = 0;
                    changed = true;
                }
            }
        }
        return (system.hasTraces() && Traces.mend(system, rows, columns, x)) || changed;
    }

    SparseLu factor(double[] x) {
        List<SparseRow> jacobian = system.jacobian(rows, columns, x);
        return new SparseLu(jacobian, columns.length, i -> sizeOf(rows[i], jacobian.get(i), x));
    }

    /**
     * The rate law {@code extent = 1e12·n} must be the pivot for its trace n, or two such laws would cancel and seem to be one.
     * It wins that pivot when it is measured by its terms and not by its steepest slope.
     */
    private double sizeOf(int row, SparseRow slopes, double[] x) {
        double steepest = slopes.largest();
        double terms = system.isWinding(row) ? system.magnitude(row, x) : steepest;
        return terms > 0 && terms < steepest / STEEP ? terms : steepest;
    }

    private double[] residuals(double[] x) {
        double[] residuals = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            residuals[i] = system.residual(rows[i], x);
        }
        return residuals;
    }

    /** The worst residual of an independent row, against the size of that row's terms. */
    private double error(double[] residuals, SparseLu factors, double[] x) {
        double worst = 0;
        for (int i = 0; i < rows.length; i++) {
            if (!Double.isFinite(residuals[i])) {
                return Double.POSITIVE_INFINITY;
            } else if (residuals[i] != 0 && !factors.isDependent(i)) {
                // The floor lets a row whose terms all tend to 0 converge.
                double floor =
                        1e-15 * system.unknown(system.columnsOf(rows[i])[0]).typical();
                worst = Math.max(worst, Math.abs(residuals[i]) / (system.magnitude(rows[i], x) + floor));
            }
        }
        return worst;
    }

    /** Takes the full step if it stays where the residuals are defined, and else a part of it. */
    private boolean step(double[] x, double[] change) {
        double[] start = new double[columns.length];
        for (int j = 0; j < columns.length; j++) {
            start[j] = x[columns[j]];
        }
        double length = 1;
        for (int halving = 0; halving < MAX_HALVINGS; halving++) {
            for (int j = 0; j < columns.length; j++) {
                x[columns[j]] = Gradient.add(
                        start[j],
                        -length * change[j] * system.unknown(columns[j]).typical());
            }
            if (linear || Arrays.stream(residuals(x)).allMatch(Double::isFinite)) {
                return true;
            }
            length /= 2;
        }
        return false;
    }

    /** Whether a search has ended far beyond the usual sizes. */
    boolean hasRunAway(double[] x) {
        return hasRunAway(x, new double[columns.length]);
    }

    /** @param sizes values that are known to be no runaway */
    private boolean hasRunAway(double[] x, double[] sizes) {
        for (int j = 0; !linear && j < columns.length; j++) {
            if (Math.abs(x[columns[j]])
                    > Math.max(
                            2 * sizes[j], RUNAWAY * system.unknown(columns[j]).typical())) {
                return true;
            }
        }
        return false;
    }
}
