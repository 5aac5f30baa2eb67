package balancetutor.report.drawing;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.TreeMap;

/**
 * The height of what has been placed so far at each position along a line, so that the next thing can be stacked on it.
 */
final class Skyline {
    private final TreeMap<Double, Double> steps = new TreeMap<>(Map.of(Double.NEGATIVE_INFINITY, 0.0));

    double over(double from, double to) {
        double most = at(from);
        for (double height : steps.subMap(from, to).values()) {
            most = Math.max(most, height);
        }
        return most;
    }

    /** Sets an interval to one height: the one given, or the interval's highest point if that is more. */
    void raise(double from, double to, double height) {
        double level = Math.max(height, over(from, to));
        double after = at(to);
        steps.subMap(from, to).clear();
        steps.put(from, level);
        steps.put(to, after);
    }

    private double at(double place) {
        return requireNonNull(steps.floorEntry(place)).getValue();
    }
}
