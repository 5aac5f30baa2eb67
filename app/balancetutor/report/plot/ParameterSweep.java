package balancetutor.report.plot;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;

/** The results of a lesson at several values of one parameter: round ones, and then more where the curves bend. */
final class ParameterSweep {
    private final Function<Double, double[]> solve;
    private final NavigableMap<Double, double[]> points = new TreeMap<>();

    /** @param solve each curve's value for a value of the parameter */
    ParameterSweep(Function<Double, double[]> solve) {
        this.solve = solve;
    }

    /** Adds a point, replacing any whose position differs only by round-off. */
    void add(double place, double[] values) {
        points.subMap(place - 1e-9 * Math.abs(place), true, place + 1e-9 * Math.abs(place), true)
                .clear();
        points.put(place, values);
    }

    /** Solves the lesson about twice this many times at most. */
    void fill(double from, double to, int count) {
        for (double place : PlotScale.stops(from, to, count)) {
            add(place, solve.apply(place));
        }
        for (int i = 0; i < count; i++) {
            OptionalDouble place = sharpestBend();
            if (place.isEmpty()) {
                return;
            }
            add(place.getAsDouble(), solve.apply(place.getAsDouble()));
        }
    }

    /**
     * Where to add the next point: beside the point that lies furthest off the line between its neighbours. Empty if no
     * bend is visible.
     */
    private OptionalDouble sharpestBend() {
        var range = points.values().stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        double most = 0.002 * (range.getMax() - range.getMin());
        OptionalDouble found = OptionalDouble.empty();
        double[] x = places();
        List<double[]> y = List.copyOf(points.values());
        for (int i = 1; i < x.length - 1; i++) {
            for (int k = 0; k < y.get(i).length; k++) {
                double share = (x[i] - x[i - 1]) / (x[i + 1] - x[i - 1]);
                double off = Math.abs(y.get(i)[k] - (1 - share) * y.get(i - 1)[k] - share * y.get(i + 1)[k]);
                if (off > most) {
                    most = off;
                    found = OptionalDouble.of((x[i] + x[share > 0.499 ? i - 1 : i + 1]) / 2);
                }
            }
        }
        return found;
    }

    double[] places() {
        return points.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    }

    double[] values(int curve) {
        return points.values().stream().mapToDouble(values -> values[curve]).toArray();
    }
}
