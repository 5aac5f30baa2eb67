package balancetutor.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks for further roots along the curve on which every row of a block but one holds, as one plots the heat generated in a
 * stirred tank against the heat removed. The curve is followed both ways from a known root until something would turn
 * negative (predictor-corrector continuation; Allgower and Georg, <i>Numerical Continuation Methods</i>).
 */
final class CurveScan {
    private static final int MOST_STEPS = 250;
    private static final int BISECTIONS = 12;

    /** Steps are shares of each unknown's size. They start short, since the next root may be close. */
    private static final double FIRST_STEP = 1e-6;

    private static final double LONGEST_STEP = 0.05;
    private static final double SHORTEST_STEP = 1e-13;
    private static final double FARTHEST = 1e3;

    private final EquationSystem system;
    private final int row;
    private final int[] columns;
    private final Newton others;
    private final List<double[]> starts = new ArrayList<>();

    /** A point of the curve, the direction there in usual sizes, and the residual of the row left out. */
    private record Point(double[] x, double[] tangent, double residual) {}

    private CurveScan(EquationSystem system, int[] rows, int row, int[] columns) {
        this.system = system;
        this.row = row;
        this.columns = columns;
        others = new Newton(
                system, Arrays.stream(rows).filter(each -> each != row).toArray(), columns);
    }

    /** Points from which Newton's method is likely to reach another root: where {@code row} changes sign, or nearly does. */
    static List<double[]> starts(EquationSystem system, int[] rows, int row, int[] columns, double[] root) {
        CurveScan scan = new CurveScan(system, rows, row, columns);
        Point first = scan.onCurve(root.clone(), new double[columns.length]);
        if (first != null) {
            scan.follow(new Point(first.x(), first.tangent(), 0));
            scan.follow(new Point(
                    first.x(), Arrays.stream(first.tangent()).map(each -> -each).toArray(), 0));
        }
        return scan.starts;
    }

    private void follow(Point root) {
        Point before = root;
        Point here = root;
        double step = FIRST_STEP;
        for (int taken = 0; taken < MOST_STEPS && isNear(here); taken++) {
            step = Math.min(step, room(here));
            if (step < SHORTEST_STEP) {
                // A root may lie just where something runs out, as when a culture is washed out.
                starts.add(here.x());
                return;
            }
            Point next = advance(here, step);
            if (next == null) {
                step /= 4;
                continue;
            }
            double gap = Math.abs(here.residual());
            if (here.residual() * next.residual() < 0 || next.residual() == 0) {
                starts.add(crossing(here, step));
            } else if (gap < Math.abs(before.residual())
                    && gap < Math.abs(next.residual())
                    && before.residual() * here.residual() > 0) {
                // Two roots within one step leave the sign as it was.
                starts.add(before.x());
                starts.add(next.x());
            }
            before = here;
            here = next;
            step = Math.min(3 * step, LONGEST_STEP);
        }
    }

    private double[] crossing(Point from, double step) {
        Point near = from;
        double rest = step;
        for (int i = 0; i < BISECTIONS; i++) {
            rest /= 2;
            Point middle = advance(near, rest);
            near = middle != null && middle.residual() * from.residual() > 0 ? middle : near;
        }
        return near.x();
    }

    /** The step that at most halves whatever must not turn negative, so that a root at a trace is not stepped over. */
    private double room(Point point) {
        double room = Double.POSITIVE_INFINITY;
        for (int j = 0; j < columns.length; j++) {
            Unknown unknown = system.unknown(columns[j]);
            if (unknown.range() != Unknown.Range.ANY && point.tangent()[j] < 0) {
                room = Math.min(room, point.x()[columns[j]] / unknown.typical() / -point.tangent()[j] / 2);
            }
        }
        return room;
    }

    private boolean isNear(Point point) {
        return Arrays.stream(columns)
                .allMatch(column -> Math.abs(point.x()[column])
                        < FARTHEST * system.unknown(column).typical());
    }

    private @Nullable Point advance(Point from, double step) {
        double[] x = from.x().clone();
        for (int j = 0; j < columns.length; j++) {
            x[columns[j]] +=
                    step * from.tangent()[j] * system.unknown(columns[j]).typical();
        }
        return onCurve(x, from.tangent());
    }

    private @Nullable Point onCurve(double[] x, double[] heading) {
        SparseLu factors = others.polish(x);
        if (factors == null || factors.rank() != columns.length - 1) {
            return null;
        }
        double[] free = new double[columns.length];
        free[factors.freeColumns()[0]] = 1;
        double[] tangent = factors.nullVector(free);
        double longest = 0;
        double along = 0;
        for (int j = 0; j < tangent.length; j++) {
            double size = Math.abs(x[columns[j]]) / system.unknown(columns[j]).typical();
            longest = Math.max(longest, Math.abs(tangent[j]) / Math.max(1, size));
            along += tangent[j] * heading[j];
        }
        for (int j = 0; j < tangent.length; j++) {
            tangent[j] /= along < 0 ? -longest : longest;
        }
        double residual = system.residual(row, x);
        return Double.isFinite(residual) ? new Point(x, tangent, residual) : null;
    }
}
