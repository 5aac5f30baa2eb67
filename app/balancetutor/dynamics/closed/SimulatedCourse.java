package balancetutor.dynamics.closed;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** What the simulation gives for one variable at the places of a stretch, in working units. */
public record SimulatedCourse(List<Double> places, List<Double> values) {
    /** The integrator keeps a curve well within this share of its size. */
    private static final double INTEGRATED = 3e-6;

    SimulatedCourse(double[] places, double[] values) {
        this(
                Arrays.stream(places).boxed().toList(),
                Arrays.stream(values).boxed().toList());
    }

    /** From its lowest value to its highest. Errors are judged against this, so that a rise of 2 K is not lost in 300 K. */
    public double range() {
        return Collections.max(values) - Collections.min(values);
    }

    public double size() {
        return Math.max(Math.abs(Collections.max(values)), Math.abs(Collections.min(values)));
    }

    /** How far the simulation itself may be off. */
    public double noise() {
        return INTEGRATED * size();
    }

    public boolean isLevel() {
        return range() <= noise();
    }
}
