package balancetutor.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds the roots of one block of equations from several seeded starting points, and keeps those with the least serious
 * {@link Flaw}.
 */
final class BlockRoots {
    private static final double[] SPREADS = {1, 1, 5, 0.2, 30, 1, 0.03, 200};

    /** A block with more unknowns than this gets few starting points, to keep large plants fast. */
    private static final int LARGE = 400;

    /** The largest block, and the most rows of it, that are scanned for further roots. */
    private static final int SCANNED = 80;

    private static final int MOST_SCANS = 3;

    private final EquationSystem system;
    private final int[] rows;
    private final int[] columns;
    private final Newton newton;
    private final List<double[]> roots = new ArrayList<>();
    private Flaw flaw = Flaw.NO_ROOT;
    private boolean isolated;

    /** What is wrong with a root, from least to most serious. */
    enum Flaw {
        NONE,
        EMPTY_STREAM,
        NEGATIVE,
        UNMET_ROWS,
        NO_ROOT;

        static Flaw of(EquationSystem system, int[] rows, int[] columns, double[] x) {
            for (int row : rows) {
                if (!system.holds(row, x, RootFinder.TOLERANCE)) {
                    return UNMET_ROWS;
                }
            }
            Flaw flaw = NONE;
            for (int column : columns) {
                Unknown.Range range = system.unknown(column).range();
                if (x[column] < 0 && range != Unknown.Range.ANY) {
                    return NEGATIVE;
                }
                flaw = x[column] == 0 && range == Unknown.Range.USUALLY_POSITIVE ? EMPTY_STREAM : flaw;
            }
            return flaw;
        }
    }

    private BlockRoots(EquationSystem system, int[] rows, int[] columns) {
        this.system = system;
        this.rows = rows;
        this.columns = columns;
        newton = new Newton(system, rows, columns);
    }

    /**
     * The values of {@code columns} at each root, with the rest of {@code x} fixed. A {@code thorough} search goes on after a
     * good root, to see whether there is another.
     */
    static List<double[]> find(
            EquationSystem system, int[] rows, int[] columns, double[] x, boolean thorough, int seed) {
        BlockRoots search = new BlockRoots(system, rows, columns);
        if (search.newton.isLinear()) {
            search.tryFrom(x);
            return search.roots;
        }
        Random random = new Random(columns.length + 1_000_003L * seed);
        int starts = columns.length > LARGE ? 2 : SPREADS.length;
        for (int start = 0; start < starts && (search.flaw != Flaw.NONE || (thorough && search.isolated)); start++) {
            search.guess(x, random, SPREADS[start]);
            search.tryFrom(x);
        }
        // If the roots are not isolated, Newton's method stops at any of them. Damped steps stop at a generic one.
        for (int start = 0;
                start < starts && search.flaw != Flaw.NONE && (columns.length <= LARGE || search.roots.isEmpty());
                start++) {
            search.guess(x, random, SPREADS[start]);
            new LevenbergMarquardt(system, rows, columns).approach(x, start < starts - 1);
            search.tryFrom(x);
        }
        if (thorough && search.isolated && search.flaw.compareTo(Flaw.NEGATIVE) < 0 && columns.length <= SCANNED) {
            search.scan(x);
        }
        return search.roots;
    }

    /** Starts miss roots with a narrow basin, such as a tank's middle steady state, so it looks between those found. */
    private void scan(double[] x) {
        IntPredicate varies = column -> Arrays.binarySearch(columns, column) >= 0;
        int[] curved = Arrays.stream(rows)
                .filter(row -> system.isWinding(row) && !system.isLinear(row, varies))
                .limit(MOST_SCANS)
                .toArray();
        for (int row : curved) {
            for (int j = 0; j < columns.length; j++) {
                x[columns[j]] = roots.get(0)[j];
            }
            CurveScan.starts(system, rows, row, columns, x).forEach(start -> tryFrom(start.clone()));
        }
    }

    private void guess(double[] x, Random random, double spread) {
        for (int column : columns) {
            x[column] = system.unknown(column).guess(random, spread);
        }
    }

    private void tryFrom(double[] x) {
        SparseLu factors = newton.solve(x);
        if (factors == null) {
            return;
        }
        newton.snap(x, factors);
        double[] root = new double[columns.length];
        for (int j = 0; j < root.length; j++) {
            root[j] = x[columns[j]];
        }
        Flaw found = newton.isLinear() ? Flaw.NONE : Flaw.of(system, rows, columns, x);
        boolean alone = factors.rank() == columns.length;
        if (found.compareTo(flaw) < 0) {
            flaw = found;
            isolated = alone;
            roots.clear();
            roots.add(root);
        } else if (found == flaw
                && found != Flaw.UNMET_ROWS
                && isolated
                && alone
                && roots.stream().noneMatch(other -> isSame(root, other))) {
            roots.add(root);
        }
    }

    private boolean isSame(double[] a, double[] b) {
        // Loose, because a double root is only found to the square root of the tolerance.
        return IntStream.range(0, a.length)
                .allMatch(j -> Math.abs(a[j] - b[j])
                        <= 1e-5
                                * Math.max(
                                        Math.abs(a[j]),
                                        system.unknown(columns[j]).typical()));
    }
}
