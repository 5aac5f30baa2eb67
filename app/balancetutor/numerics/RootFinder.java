package balancetutor.numerics;

import balancetutor.numerics.BlockRoots.Flaw;
import balancetutor.numerics.DulmageMendelsohn.Part;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Solves a system that need not be square. It goes block by block, so that most blocks are linear and a poor guess does
 * little harm, and then factors the whole system once to find its rank. Where a block has several roots, each is
 * carried through the later blocks.
 */
public final class RootFinder {
    /** A row holds if its residual is within this share of its terms. */
    public static final double TOLERANCE = 1e-9;

    private static final int MOST_BRANCHES = 16;
    private static final int SMALL = 1500;
    private static final int MOST_ATTEMPTS = 6;

    private final EquationSystem system;
    private final int[] rows;
    private final int[] everyColumn;
    private final List<Root> roots = new ArrayList<>();
    private Flaw flaw = Flaw.NO_ROOT;
    private boolean nonlinear;

    private record Branch(double[] x, int nextPart) {}

    private RootFinder(EquationSystem system, int[] rows) {
        this.system = system;
        this.rows = rows;
        everyColumn = IntStream.range(0, system.width()).toArray();
    }

    /** The most plausible roots of these rows; none if the search fails. The same system always gets the same answer. */
    public static List<Root> find(EquationSystem system, int[] rows) {
        RootFinder best = new RootFinder(system, rows).search(0);

        for (int seed = 1; seed < MOST_ATTEMPTS && best.mayBeUnlucky(); seed++) {
            RootFinder other = new RootFinder(system, rows).search(seed);
            best = other.flaw.compareTo(best.flaw) < 0 ? other : best;
        }
        return best.roots;
    }

    /** As {@link #find}, but with one attempt only. */
    public static List<Root> findQuickly(EquationSystem system, int[] rows) {
        return new RootFinder(system, rows).search(0).roots;
    }

    /** Solves these rows for these columns (in rising order) with the rest of {@code x} fixed, and says whether it could. */
    public static boolean solveFor(EquationSystem system, int[] rows, int[] columns, double[] x) {
        List<double[]> found = BlockRoots.find(system, rows, columns, x, false, 0);
        for (int j = 0; j < columns.length && !found.isEmpty(); j++) {
            x[columns[j]] = found.get(0)[j];
        }
        return !found.isEmpty();
    }

    /** Whether these rows have more than one plausible root in these columns; {@code x} is left as it was. */
    public static boolean hasSeveralRoots(EquationSystem system, int[] rows, int[] columns, double[] x) {
        return !new Newton(system, rows, columns).isLinear()
                && BlockRoots.find(system, rows, columns, x.clone(), true, 0).size() > 1;
    }

    /**
     * Whether to try again from other guesses, since the flaw may come from them and not from the data. Unmet rows are
     * no reason to, if there are more rows than unknowns.
     */
    private boolean mayBeUnlucky() {
        return flaw != Flaw.NONE
                && nonlinear
                && system.width() <= SMALL
                && (rows.length <= system.width() || flaw.compareTo(Flaw.UNMET_ROWS) < 0);
    }

    private RootFinder search(int seed) {
        Random random = new Random(seed);
        double[] start = new double[system.width()];
        for (int j = 0; j < start.length; j++) {
            start[j] = system.unknown(j).guess(random, 1);
        }
        List<Part> parts = parts(start);
        Deque<Branch> branches = new ArrayDeque<>(List.of(new Branch(start.clone(), 0)));
        for (int tried = 0; tried < MOST_BRANCHES && !branches.isEmpty(); tried++) {
            follow(branches.removeFirst(), parts, branches, seed);
        }
        if (flaw.compareTo(Flaw.UNMET_ROWS) >= 0 && start.length <= SMALL) {
            // A block that is singular at its root may have a freedom that only a later block takes away.
            new LevenbergMarquardt(system, rows, everyColumn).approach(start, true);
            if (!new Newton(system, rows, everyColumn).hasRunAway(start)) {
                finish(start);
            }
        }
        nonlinear = flaw != Flaw.NONE
                && parts.stream().anyMatch(part -> !new Newton(system, part.rows(), part.columns()).isLinear());
        return this;
    }

    private void follow(Branch branch, List<Part> parts, Deque<Branch> branches, int seed) {
        double[] x = branch.x();
        for (int p = branch.nextPart(); p < parts.size(); p++) {
            int[] columns = parts.get(p).columns();
            List<double[]> found = BlockRoots.find(system, parts.get(p).rows(), columns, x, x.length <= SMALL, seed);
            if (found.isEmpty()) {
                return;
            }
            for (int r = found.size() - 1; r >= 0; r--) {
                for (int j = 0; j < columns.length; j++) {
                    x[columns[j]] = found.get(r)[j];
                }
                if (r > 0) {
                    branches.addLast(new Branch(x.clone(), p + 1));
                }
            }
        }
        finish(x);
    }

    private void finish(double[] x) {
        Newton whole = new Newton(system, rows, everyColumn);
        SparseLu factors = whole.polish(x);
        if (factors == null) {
            return;
        }
        factors = whole.snap(x, factors) ? whole.factor(x) : factors;
        Flaw found = Flaw.of(system, rows, everyColumn, x);
        // A stream may be empty in every root, so such roots are compared by how many streams are empty.
        int order = found != flaw || found != Flaw.EMPTY_STREAM
                ? found.compareTo(flaw)
                : Long.compare(zeros(x), zeros(roots.get(0).x()));
        if (order < 0) {
            flaw = found;
            roots.clear();
        }
        if (order < 0 || (order == 0 && found.compareTo(Flaw.NEGATIVE) < 0)) {
            roots.add(new Root(system, rows, x, factors));
        }
    }

    private long zeros(double[] x) {
        return Arrays.stream(everyColumn)
                .filter(j -> x[j] == 0 && system.unknown(j).range() == Unknown.Range.USUALLY_POSITIVE)
                .count();
    }

    /** Solves at once what follows one linear row at a time, and returns the blocks of the rest in order. */
    private List<Part> parts(double[] x) {
        int[][] incidence = new int[rows.length][];
        int[] open = new int[rows.length];
        IntList ready = new IntList();
        for (int i = 0; i < rows.length; i++) {
            incidence[i] = system.columnsOf(rows[i]);
            open[i] = incidence[i].length;
            if (open[i] == 1) {
                ready.add(i);
            }
        }
        int[][] rowsOfColumn = DulmageMendelsohn.transpose(incidence, x.length);
        BitSet fixed = new BitSet();
        for (int next = 0; next < ready.size(); next++) {
            int i = ready.get(next);
            int column = open[i] == 1 ? unfixed(incidence[i], fixed)[0] : -1;
            if (column >= 0 && solveAlone(rows[i], column, x)) {
                fixed.set(column);
                for (int other : rowsOfColumn[column]) {
                    if (--open[other] == 1) {
                        ready.add(other);
                    }
                }
            }
        }
        for (int i = 0; i < rows.length; i++) {
            incidence[i] = unfixed(incidence[i], fixed);
        }
        DulmageMendelsohn structure = DulmageMendelsohn.of(incidence, x.length);
        List<Part> parts = new ArrayList<>(List.of(structure.overdetermined()));
        parts.addAll(structure.blocks());
        parts.add(structure.underdetermined());
        List<Part> inSystem = new ArrayList<>();
        for (Part part : parts) {
            int[] own = Arrays.stream(part.rows())
                    .filter(i -> open[i] > 0)
                    .map(i -> rows[i])
                    .toArray();
            if (own.length > 0) {
                inSystem.add(new Part(own, unfixed(part.columns(), fixed)));
            }
        }
        return inSystem;
    }

    private static int[] unfixed(int[] columns, BitSet fixed) {
        IntList left = new IntList();
        for (int column : columns) {
            if (!fixed.get(column)) {
                left.add(column);
            }
        }
        return left.toArray();
    }

    private boolean solveAlone(int row, int column, double[] x) {
        if (!system.isLinear(row, other -> other == column)) {
            return false;
        }
        double[] slope = system.jacobian(new int[] {row}, new int[] {column}, x).get(0).values;
        if (slope.length == 0) {
            return false;
        }
        x[column] = 0;
        double residual = system.residual(row, x);
        if (Math.abs(residual) > Newton.CONVERGED * system.magnitude(row, x)) {
            x[column] = -residual / (slope[0] / system.unknown(column).typical());
        }
        return true;
    }
}
