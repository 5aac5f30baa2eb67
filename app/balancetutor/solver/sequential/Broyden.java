package balancetutor.solver.sequential;

import balancetutor.numerics.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * Broyden's first method (1965), which learns how the flows depend on each other. The inverse Jacobian is kept as the
 * identity plus one outer product a pass, so that a pass costs in proportion to the number of flows.
 */
final class Broyden implements TearUpdate {
    private static final int MEMORY = 400;

    private final List<Update> updates = new ArrayList<>();
    private double[] lastGuessed = {};
    private double[] lastGap = {};

    private record Update(double[] column, double[] row) {}

    @Override
    public double[] next(double[] guessed, double[] calculated) {
        double[] gap = plus(calculated, -1, guessed);
        if (lastGuessed.length > 0) {
            learn(plus(guessed, -1, lastGuessed), plus(gap, -1, lastGap));
        }
        lastGuessed = guessed;
        lastGap = gap;
        return plus(guessed, 1, applied(gap, false));
    }

    private void learn(double[] step, double[] change) {
        if (updates.size() == MEMORY) {
            updates.clear();
        }
        double[] predicted = applied(change, false);
        double overlap = Vectors.dot(step, predicted);
        if (Math.abs(overlap) > 1e-11 * Vectors.dot(step, step)) {
            double[] column = plus(new double[step.length], -1 / overlap, plus(step, 1, predicted));
            updates.add(new Update(column, applied(step, true)));
        }
    }

    private double[] applied(double[] vector, boolean transposed) {
        double[] result = vector.clone();
        for (Update update : updates) {
            double multiple = Vectors.dot(transposed ? update.column : update.row, vector);
            Vectors.addTo(result, multiple, transposed ? update.row : update.column);
        }
        return result;
    }

    private static double[] plus(double[] a, double multiple, double[] b) {
        return Vectors.addTo(a.clone(), multiple, b);
    }
}
