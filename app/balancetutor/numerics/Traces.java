package balancetutor.numerics;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Solves again for amounts so small that the round-off of the rest would hide them, as at a one-sided equilibrium. */
final class Traces {
    private static final double TRACE = 1e-13;
    private static final int ROUNDS = 4;

    private Traces() {}

    /**
     * Solves the rows whose terms are all tiny. Changes {@code x} only if they all hold afterwards, and says whether it
     * did.
     */
    static boolean mend(EquationSystem system, int[] rows, int[] columns, double[] x) {
        IntPredicate holds = row -> system.holds(row, x, 1e-3 * RootFinder.TOLERANCE);
        int[] small = Arrays.stream(rows)
                .filter(row -> system.columnsOf(row).length > 0
                        && system.magnitude(row, x)
                                <= TRACE
                                        * system.unknown(system.columnsOf(row)[0])
                                                .typical())
                .toArray();
        if (Arrays.stream(small).allMatch(holds)) {
            return false;
        }
        int[] traces = Arrays.stream(columns)
                .filter(column ->
                        Math.abs(x[column]) <= TRACE * system.unknown(column).typical())
                .toArray();
        double[] before = x.clone();
        Arrays.stream(traces).forEach(column -> x[column] = 0);
        for (int round = 0; round < ROUNDS; round++) {
            double[] change = new SparseLu(system.jacobian(small, traces, x), traces.length)
                    .solve(Arrays.stream(small)
                            .mapToDouble(row -> system.residual(row, x))
                            .toArray());
            for (int j = 0; j < traces.length; j++) {
                x[traces[j]] -= change[j] * system.unknown(traces[j]).typical();
            }
            if (Arrays.stream(small).allMatch(holds)) {
                return true;
            }
        }
        System.arraycopy(before, 0, x, 0, x.length);
        return false;
    }
}
