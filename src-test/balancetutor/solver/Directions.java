package balancetutor.solver;

import balancetutor.solver.Facts.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/** The directions, among some entries of a state, that measures have fixed: Gram and Schmidt on finite differences. */
final class Directions {
    private final double[] state;
    private final int[] entries;
    private final List<RealVector> span = new ArrayList<>();

    Directions(double[] state, IntStream entries) {
        this.state = state;
        this.entries = entries.filter(j -> state[j] > 0).toArray();
    }

    boolean isComplete() {
        return span.size() == entries.length;
    }

    /** Takes all these measures if at least the share {@code least} of each one's direction is new, and else none. */
    boolean extend(List<Measure> measures, double least) {
        int before = span.size();
        for (Measure measure : measures) {
            RealVector slope = slope(measure);
            double size = slope.getNorm();
            for (RealVector earlier : span) {
                slope.combineToSelf(1, -slope.dotProduct(earlier), earlier);
            }
            if (!(size > 1e-11 && slope.getNorm() > least * size)) {
                span.subList(before, span.size()).clear();
                return false;
            }
            span.add(slope.unitVector());
        }
        return true;
    }

    private RealVector slope(Measure measure) {
        RealVector slope = new ArrayRealVector(entries.length);
        double[] moved = state.clone();
        for (int k = 0; k < entries.length; k++) {
            int j = entries[k];
            moved[j] = state[j] * (1 + 1e-5);
            double above = measure.of(moved);
            moved[j] = state[j] * (1 - 1e-5);
            slope.setEntry(k, above - measure.of(moved));
            moved[j] = state[j];
        }
        return slope;
    }
}
