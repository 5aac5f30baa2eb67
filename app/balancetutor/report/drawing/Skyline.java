package balancetutor.report.drawing;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.TreeMap;

/** How far out from a line things already reach, along it. */
final class Skyline {
    private final TreeMap<Double, Double> steps = new TreeMap<>(Map.of(Double.NEGATIVE_INFINITY, 0.0));

    double over(double from, double to) {
        double most = at(from);
        for (double height : steps.subMap(from, to).values()) {
            most = Math.max(most, height);
        }
        return most;
    }

    /** Levels a stretch at a height, or at its highest point if that is more. */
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
