package balancetutor.report.plot;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What a plot shows, in words and numbers.
 *
 * @param across the title of the horizontal axis, with its unit; {@code up} is that of the vertical one
 * @param unit that of the curves' values
 * @param present the place across that the lesson itself is at, if the plot sweeps a parameter
 * @param ghosts earlier curves, drawn faintly for comparison
 */
public record Plot(
        String id,
        String title,
        String across,
        String up,
        String unit,
        boolean logarithmic,
        List<Curve> curves,
        List<Level> levels,
        OptionalDouble present,
        List<Curve> ghosts,
        List<Note> notes) {
    private static final int STOPS = 100;

    /** A y for each of some rising x. One that is not finite leaves a gap. It is {@code stopped} if its run ended early. */
    public record Curve(String name, double[] x, double[] y, boolean stopped) {
        public Curve {
            if (x.length != y.length) {
                throw new IllegalArgumentException("A curve needs as many y values as x values");
            }
        }

        /** Between two points it runs straight; beyond its ends it has no value. */
        public double at(double place) {
            int found = Arrays.binarySearch(x, place);
            int next = -found - 1;
            if (found >= 0 || next == 0 || next == x.length) {
                return found >= 0 ? y[found] : Double.NaN;
            }
            return y[next - 1] + (y[next] - y[next - 1]) * (place - x[next - 1]) / (x[next] - x[next - 1]);
        }
    }

    /** A horizontal line, such as a limit or a steady value, which belongs to the curve at position {@code curve}. */
    public record Level(Kind kind, String name, double value, int curve) {}

    public enum Kind {
        LIMIT,
        AVERAGE,
        STEADY
    }

    /** A sentence to print under the picture. */
    public record Note(String text, Tone tone) {}

    public enum Tone {
        RIGHT,
        WRONG,
        NOTICE
    }

    /** A plot with only these curves, on a logarithmic axis. */
    public static Plot logarithmic(String across, String up, List<Curve> curves) {
        return new Plot("", "", across, up, "", true, curves, List.of(), OptionalDouble.empty(), List.of(), List.of());
    }

    /** This plot with the curves of {@code original} drawn faintly behind its own, for comparison. */
    public Plot against(Plot original) {
        return new Plot(id, title, across, up, unit, logarithmic, curves, levels, present, original.curves, notes);
    }

    /**
     * The x positions at which values can be read off: the points themselves if they are few, and otherwise round
     * numbers.
     */
    public double[] stops() {
        double[] places = curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.x()))
                .filter(Double::isFinite)
                .sorted()
                .distinct()
                .toArray();
        return places.length <= STOPS ? places : roundPlaces(places[0], places[places.length - 1]);
    }

    static double[] roundPlaces(double from, double to) {
        return PlotScale.stops(from, to, STOPS);
    }
}
