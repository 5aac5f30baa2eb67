package balancetutor.report.drawing;

import static java.util.Objects.requireNonNull;

import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** Puts units in columns by their longest path from a feed, and stacks each column in the order that its bands arrive. */
final class SankeyLayout {
    private static final double BAR = 10;
    private static final double GAP = 34;
    private static final double BEND = 8;
    private static final int SAMPLES = 20;

    /** A band that skips more columns than this keeps no lane through them, which bounds the work. */
    private static final int LONGEST_LANE = 16;

    private final Map<String, Stop> units = new LinkedHashMap<>();
    private final TreeMap<Integer, List<Stop>> columns = new TreeMap<>();
    private final List<StreamPath> courses = new ArrayList<>();
    private final Flowsheet flowsheet;
    private double scale;
    private double pitch;

    SankeyLayout(Flowsheet flowsheet, ToDoubleFunction<Stream> flows) {
        this.flowsheet = flowsheet;
        for (ProcessUnit unit : FlowOrder.of(flowsheet)) {
            int column = 1;
            for (Stream inlet : flowsheet.inlets(unit.id())) {
                Stop source = units.get(inlet.from());
                column = source == null ? column : Math.max(column, source.column + 1);
            }
            units.put(unit.id(), stop(column));
        }
        for (Stream stream : flowsheet.streams()) {
            Stop from = units.get(stream.from());
            Stop to = units.get(stream.to());
            if (from == null && to == null) {
                continue;
            }
            List<Stop> stops = new ArrayList<>();
            Stop first = from != null ? from : stop(requireNonNull(to).column - 1);
            Stop last = to != null ? to : stop(first.column + 1);
            stops.add(first);
            for (int column = first.column + 1;
                    column < last.column && last.column - first.column <= LONGEST_LANE;
                    column++) {
                stops.add(stop(column));
            }
            stops.add(last);
            double flow = flows.applyAsDouble(stream);
            StreamPath course = new StreamPath(
                    stream,
                    Double.isFinite(flow) ? Math.max(0, flow) : 0,
                    last.column <= first.column,
                    new ArrayList<>());
            for (int i = 1; i < stops.size(); i++) {
                Leg leg = new Leg(course, stops.get(i - 1), stops.get(i));
                course.legs().add(leg);
                leg.from.out.add(leg);
                leg.to.in.add(leg);
            }
            courses.add(course);
        }
    }

    Sankey draw(double width, double height) {
        List<StreamPath> recycles =
                new ArrayList<>(courses.stream().filter(StreamPath::recycle).toList());
        recycles.sort(Comparator.comparingInt(
                course -> course.legs().get(0).from.column - course.legs().get(0).to.column));
        Skyline flows = new Skyline();
        for (StreamPath course : recycles) {
            Leg leg = course.legs().get(0);
            flows.raise(
                    leg.to.column, leg.from.column + 1, flows.over(leg.to.column, leg.from.column + 1) + course.flow());
        }
        double returning = flows.over(0, Double.MAX_VALUE);
        scale = Double.POSITIVE_INFINITY;
        for (List<Stop> column : columns.values()) {
            double room = Math.max(height / 3, height - GAP * (column.size() - 1) - (recycles.isEmpty() ? 0 : GAP));
            scale = Math.min(
                    scale, room / (column.stream().mapToDouble(Stop::flow).sum() + returning));
        }
        int steps = columns.isEmpty() ? 1 : Math.max(1, columns.lastKey() - columns.firstKey());
        pitch = Math.max(70, (width - BAR) / steps);
        // Two recycles must have room to turn between a pair of columns.
        scale = Math.min(scale, pitch * 0.36 / returning);
        scale = Double.isFinite(scale) ? scale : 0;
        Skyline floor = new Skyline();
        columns.forEach((index, column) -> floor.raise(index - 1, index + 1, stack(column)));
        for (List<Stop> column : columns.values()) {
            column.forEach(stop -> seat(stop.out, stop.top, true));
        }
        Map<String, Sankey.Band> bands = new HashMap<>();
        for (StreamPath course : recycles) {
            bands.put(course.stream().id(), recycle(course, floor));
        }
        List<Box> extents = new ArrayList<>();
        List<Sankey.Band> ordered = new ArrayList<>();
        for (StreamPath course : courses) {
            Sankey.Band band =
                    course.recycle() ? requireNonNull(bands.get(course.stream().id())) : forward(course);
            ordered.add(band);
            for (int i = 0; i < band.upper().size(); i++) {
                extents.add(Box.between(band.upper().get(i), band.lower().get(i)));
            }
        }
        List<Sankey.Bar> bars = new ArrayList<>();
        units.forEach((id, stop) -> bars.add(new Sankey.Bar(
                flowsheet.unit(id),
                new Box(x(stop), stop.top, x(stop) + BAR, stop.top + Math.max(2, stop.flow() * scale)))));
        bars.forEach(bar -> extents.add(bar.box()));
        return new Sankey(List.copyOf(bars), List.copyOf(ordered), Box.around(extents));
    }

    /** Centres a column on y = 0 and returns its lower end. */
    private double stack(List<Stop> column) {
        column.sort(Comparator.comparingDouble(Stop::arrival));
        double y = -(column.stream().mapToDouble(Stop::flow).sum() * scale + GAP * (column.size() - 1)) / 2;
        for (Stop stop : column) {
            stop.top = y;
            seat(stop.in, y, false);
            double leaving = y;
            for (Leg leg : stop.out) {
                leg.start = leaving;
                leaving += leg.course.flow() * scale + 1e-6;
            }
            y += stop.flow() * scale + GAP;
        }
        return y - GAP;
    }

    /**
     * Stacks the bands on one side of a stop in the order of their other ends. Recycles come last, the longest first.
     */
    private void seat(List<Leg> legs, double top, boolean leaving) {
        legs.sort(Comparator.comparingDouble(leg -> {
            if (leg.course.recycle()) {
                return 1e9 - leg.from.column + leg.to.column;
            }
            return leaving ? leg.to.top : leg.start;
        }));
        double y = top;
        for (Leg leg : legs) {
            if (leaving) {
                leg.start = y;
            } else {
                leg.end = y;
            }
            y += leg.course.flow() * scale;
        }
    }

    private Sankey.Band forward(StreamPath course) {
        double width = course.flow() * scale;
        List<Point> upper = new ArrayList<>();
        for (Leg leg : course.legs()) {
            // Free ends stop short of their column, so that they do not seem to join it.
            double from = x(leg.from) + BAR + (course.stream().from() == null && leg.from.column > 0 ? pitch * 0.3 : 0);
            double to =
                    x(leg.to) - (course.stream().to() == null && leg.to.column < columns.lastKey() ? pitch * 0.3 : 0);
            for (int i = 0; i <= SAMPLES; i++) {
                double t = (double) i / SAMPLES;
                upper.add(new Point(from + (to - from) * t, leg.start + (leg.end - leg.start) * t * t * (3 - 2 * t)));
            }
        }
        List<Point> lower = upper.stream()
                .map(point -> new Point(point.x(), point.y() + width))
                .toList();
        int label;
        if (course.stream().from() == null) {
            label = 0;
        } else if (course.stream().to() == null) {
            label = upper.size() - 1;
        } else {
            label = upper.size() / 2;
        }
        return new Sankey.Band(
                course.stream(),
                width,
                List.copyOf(upper),
                lower,
                upper.get(label).towards(lower.get(label), 0.5));
    }

    private Sankey.Band recycle(StreamPath course, Skyline floor) {
        Leg leg = course.legs().get(0);
        double width = course.flow() * scale;
        double level = floor.over(leg.to.column - 0.5, leg.from.column + 0.5) + 2 * BEND + 4;
        floor.raise(leg.to.column - 0.5, leg.from.column + 0.5, level + width - BEND);
        double right = x(leg.from) + BAR;
        double left = x(leg.to);
        List<Point> centres = List.of(
                new Point(right, leg.start + width + BEND),
                new Point(right, level - BEND),
                new Point(left, level - BEND),
                new Point(left, leg.end + width + BEND));
        List<Point> upper = new ArrayList<>();
        List<Point> lower = new ArrayList<>();
        for (int quarter = 0; quarter < 4; quarter++) {
            Point centre = centres.get(quarter);
            for (int i = 0; i <= SAMPLES; i++) {
                double angle = (quarter - 1 + (double) i / SAMPLES) * Math.PI / 2;
                Point outwards = new Point(centre.x() + Math.cos(angle), centre.y() + Math.sin(angle));
                upper.add(centre.towards(outwards, BEND + width));
                lower.add(centre.towards(outwards, BEND));
            }
        }
        return new Sankey.Band(
                course.stream(),
                width,
                List.copyOf(upper),
                List.copyOf(lower),
                new Point((left + right) / 2, level + width / 2));
    }

    private double x(Stop stop) {
        return stop.column * pitch;
    }

    private Stop stop(int column) {
        Stop stop = new Stop(column);
        columns.computeIfAbsent(column, index -> new ArrayList<>()).add(stop);
        return stop;
    }

    private record StreamPath(Stream stream, double flow, boolean recycle, List<Leg> legs) {}

    /** A band from one column to the next; {@code start} and {@code end} are the heights of its upper edge. */
    private static final class Leg {
        final StreamPath course;
        final Stop from;
        final Stop to;
        double start;
        double end;

        Leg(StreamPath course, Stop from, Stop to) {
            this.course = course;
            this.from = from;
            this.to = to;
        }
    }

    /** A unit, a free end, or the place where a band passes through a column. */
    private static final class Stop {
        final int column;
        final List<Leg> in = new ArrayList<>();
        final List<Leg> out = new ArrayList<>();
        double top;

        Stop(int column) {
            this.column = column;
        }

        double flow() {
            return Math.max(
                    in.stream().mapToDouble(leg -> leg.course.flow()).sum(),
                    out.stream().mapToDouble(leg -> leg.course.flow()).sum());
        }

        /**
         * The sort key within a column: feeds go on top, and a unit that sends out a recycle goes below, where the
         * recycle runs.
         */
        double arrival() {
            double lowered = out.stream().anyMatch(leg -> leg.course.recycle()) ? 1e6 : 0;
            return lowered
                    + in.stream()
                            .filter(leg -> !leg.course.recycle())
                            .mapToDouble(leg -> leg.start)
                            .average()
                            .orElse(-1e9);
        }
    }
}
