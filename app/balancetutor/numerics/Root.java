package balancetutor.numerics;

import balancetutor.algebra.Symbol;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A point that meets the independent ones of some {@code rows} of a system, with the factors of their Jacobian there.
 * Columns of the factors are scaled by the unknowns' typical sizes.
 */
public record Root(EquationSystem system, int[] rows, double[] x, SparseLu factors) {
    public ToDoubleFunction<Symbol> values() {
        return system.at(x);
    }

    public boolean meetsEveryRow() {
        return Arrays.stream(rows).allMatch(row -> system.holds(row, x, RootFinder.TOLERANCE));
    }

    /** Whether the rows also hold on the way to another root. The two are then no separate solutions, but parts of one stretch. */
    public boolean runsInto(Root other) {
        // Not halfway, where a third root often lies in a problem with round numbers.
        double[] between = new double[x.length];
        Arrays.setAll(between, j -> x[j] + (other.x[j] - x[j]) / Math.E);
        return Arrays.stream(rows).allMatch(row -> system.holds(row, between, 3 * Newton.ACCEPTABLE));
    }

    /** The same point, with the Jacobian of other rows. */
    public Root withRows(int[] others) {
        return new Root(
                system,
                others,
                x,
                new Newton(system, others, IntStream.range(0, x.length).toArray()).factor(x));
    }

    /** A direction in which the point can move and stay a root, given how far each free column moves. */
    public double[] freedom(double[] free) {
        double[] direction = factors.nullVector(free);
        for (int j = 0; j < direction.length; j++) {
            direction[j] *= system.unknown(j).typical();
        }
        return direction;
    }

    /** The rows that are structurally overdetermined: together they have more equations than unknowns. */
    public BitSet overdeterminedRows() {
        return system.overdetermined(rows);
    }
}
