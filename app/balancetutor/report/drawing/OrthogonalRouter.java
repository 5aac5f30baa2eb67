package balancetutor.report.drawing;

import static java.util.Objects.requireNonNull;

import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Routes streams at right angles between units that may be anywhere. Each stream in turn takes the cheapest of a few
 * dozen simple shapes: short, with few bends, and clear of what is already drawn.
 */
final class OrthogonalRouter {
    private static final double STUB = 22;
    private static final double BEND = 45;
    private static final double BLOCKED = 2000;
    private static final double CROSSING = 70;
    private static final double UPSIDE_DOWN = 25;
    private static final double NEARBY = 260;
    private static final double[] SHIFTS = {0, 13, -13};
    private static final double[] LANES = {34, 62, 90, 118};
    private static final double[] LENGTHS = {44, 100, 190};

    /** Left, top, bottom and right. */
    private static final List<Point> OUTWARDS =
            List.of(new Point(-1, 0), new Point(0, -1), new Point(0, 1), new Point(1, 0));

    private final Map<String, UnitShape> bodies;
    private final Function<Stream, TextSize> labels;
    private final RouteCache memory;
    private final Map<Surroundings, Way> ways = new HashMap<>();
    private final List<Box> solids = new ArrayList<>();
    private final List<Box> pipes = new ArrayList<>();
    private final Map<String, int[]> used = new HashMap<>();
    private List<Box> nearSolids = List.of();
    private List<Box> nearPipes = List.of();

    private record Port(UnitShape body, int side, Point at, double cost) {
        Point out(double distance) {
            return new Point(
                    at.x() + OUTWARDS.get(side).x() * distance,
                    at.y() + OUTWARDS.get(side).y() * distance);
        }
    }

    /** Everything that the route between two units depends on. It is the key of the cache of routes. */
    private record Surroundings(List<Port> ports, List<Box> solids, List<Box> pipes) {
        @Override
        public int hashCode() {
            // The first two ports tell nearly all keys apart, and are quick to hash.
            return Objects.hash(ports.get(0).at(), ports.get(1).at());
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Surroundings that
                    && ports.equals(that.ports)
                    && solids.equals(that.solids)
                    && pipes.equals(that.pipes);
        }
    }

    private record Way(List<Point> points, List<Port> ends) {}

    /**
     * A cache of the last drawing's routes. An edit changes the surroundings of few streams, so the rest need no new
     * search.
     */
    static final class RouteCache {
        private Map<Surroundings, Way> ways = Map.of();
    }

    OrthogonalRouter(Map<String, UnitShape> bodies, Function<Stream, TextSize> labels, RouteCache memory) {
        this.labels = labels;
        this.memory = memory;
        this.bodies = bodies;
        bodies.values().forEach(body -> solids.add(body.box()));
    }

    /** The routes in the order of the streams, leaving out streams that are attached to no unit. */
    List<StreamRoute> route(List<Stream> streams) {
        Map<String, StreamRoute> routes = new HashMap<>();
        List<Stream> links = new ArrayList<>(streams.stream()
                .filter(stream -> stream.from() != null && stream.to() != null)
                .toList());
        links.sort(Comparator.comparingDouble(stream -> {
            Point from = body(stream.from()).box().centre();
            Point to = body(stream.to()).box().centre();
            return from.distanceTo(to) + (to.x() > from.x() ? 0 : 1);
        }));
        for (Stream link : links) {
            lookAround(body(link.from()).box().union(body(link.to()).box()));
            List<Point> points = join(body(link.from()), body(link.to()));
            routes.put(link.id(), keep(labelled(link, points)));
        }
        Map<String, List<Stream>> outlets = streams.stream()
                .filter(stream -> stream.from() != null)
                .collect(Collectors.groupingBy(stream -> requireNonNull(stream.from())));
        for (Stream stream : streams) {
            if ((stream.from() == null) != (stream.to() == null)) {
                int lightness = StreamSides.lightness(stream, outlets.getOrDefault(stream.from(), List.of()));
                routes.put(stream.id(), keep(loose(stream, lightness)));
            }
        }
        memory.ways = ways;
        return streams.stream()
                .filter(stream -> routes.containsKey(stream.id()))
                .map(stream -> requireNonNull(routes.get(stream.id())))
                .toList();
    }

    private List<Point> join(UnitShape from, UnitShape to) {
        List<Port> ports = new ArrayList<>();
        for (int side = 0; side < OUTWARDS.size(); side++) {
            ports.addAll(List.of(port(from, side), port(to, side)));
        }
        Surroundings surroundings = new Surroundings(ports, nearSolids, nearPipes);
        Way way = memory.ways.get(surroundings);
        if (way == null) {
            way = search(from, to);
        }
        ways.put(surroundings, way);
        way.ends().forEach(this::take);
        return way.points();
    }

    private Way search(UnitShape from, UnitShape to) {
        Box both = from.box().union(to.box());
        List<Point> best = List.of();
        List<Port> ends = List.of();
        double least = Double.POSITIVE_INFINITY;
        for (int out = 3; out >= 0; out--) {
            for (int in = 0; in < 4; in++) {
                Port start = port(from, out);
                Port end = port(to, in);
                double apart = Math.abs(start.at().x() - end.at().x())
                        + Math.abs(start.at().y() - end.at().y());
                if (apart == 0 || apart + start.cost() + end.cost() >= least) {
                    continue;
                }
                for (List<Point> points : shapes(start, end, both)) {
                    double cost = start.cost() + end.cost() + plainCost(points);
                    cost += cost < least ? obstruction(points) : 0;
                    if (cost < least) {
                        least = cost;
                        best = points;
                        ends = List.of(start, end);
                    }
                }
            }
        }
        return new Way(best, ends);
    }

    private static List<List<Point>> shapes(Port start, Port end, Box both) {
        double stub = Math.min(STUB, start.at().distanceTo(end.at()) / 2);
        Point a = start.out(stub);
        Point b = end.out(stub);
        // Lanes below come first, so that a recycle runs under its row where either way would do.
        List<Double> levels = new ArrayList<>(List.of(a.y(), b.y()));
        List<Double> uprights = new ArrayList<>(List.of(Math.rint((a.x() + b.x()) / 2), a.x(), b.x()));
        levels.add(0, Math.rint((a.y() + b.y()) / 2));
        for (double lane : LANES) {
            levels.addAll(List.of(both.bottom() + lane, both.top() - lane));
            uprights.addAll(List.of(both.right() + lane, both.left() - lane));
        }
        List<List<Point>> shapes = new ArrayList<>();
        uprights.forEach(
                x -> shapes.add(corners(start.at(), a, new Point(x, a.y()), new Point(x, b.y()), b, end.at())));
        levels.forEach(y -> shapes.add(corners(start.at(), a, new Point(a.x(), y), new Point(b.x(), y), b, end.at())));
        return shapes;
    }

    /**
     * The points without those that lie on a straight run. A point where the line doubles back is kept, so that it adds
     * to the cost.
     */
    private static List<Point> corners(Point... points) {
        List<Point> corners = new ArrayList<>();
        for (Point point : points) {
            int size = corners.size();
            if (size > 1 && turn(corners.get(size - 2), corners.get(size - 1), point) > 0) {
                corners.set(size - 1, point);
            } else if (size == 0 || corners.get(size - 1).distanceTo(point) > 0) {
                corners.add(point);
            }
        }
        return corners;
    }

    /** Positive if the line goes straight on at the point, negative if it doubles back, and 0 at a corner. */
    private static double turn(Point from, Point at, Point to) {
        return (at.x() - from.x()) * (to.x() - at.x()) + (at.y() - from.y()) * (to.y() - at.y());
    }

    private static double plainCost(List<Point> points) {
        double cost = 0;
        for (int i = 1; i < points.size(); i++) {
            double length = points.get(i - 1).distanceTo(points.get(i));
            cost += length + (length < 30 && points.size() > 2 ? BEND : 0);
            if (i >= 2) {
                cost += turn(points.get(i - 2), points.get(i - 1), points.get(i)) < 0 ? 5 * BLOCKED : BEND;
            }
        }
        return cost;
    }

    private double obstruction(List<Point> points) {
        double cost = 0;
        for (int i = 1; i < points.size(); i++) {
            Box stretch = Box.between(points.get(i - 1), points.get(i));
            Box wide = stretch.grown(5);
            // A pipe meets a rounded unit a little inside its box.
            Box clear = i == 1 || i == points.size() - 1
                    ? Box.between(
                            points.get(i - 1).step(points.get(i), 7),
                            points.get(i).step(points.get(i - 1), 7))
                    : wide;
            for (Box solid : nearSolids) {
                cost += solid.overlaps(clear) ? BLOCKED : 0;
            }
            for (Box pipe : nearPipes) {
                if (pipe.overlaps(wide)) {
                    cost += (pipe.height() == 0) == (stretch.height() == 0) ? BLOCKED / 2 : CROSSING;
                }
            }
        }
        return cost;
    }

    /** Routes a feed or a product, with its label at the free end. */
    private StreamRoute loose(Stream stream, int lightness) {
        boolean feed = stream.from() == null;
        UnitShape body = body(feed ? stream.to() : stream.from());
        lookAround(body.box());
        TextSize size = labels.apply(stream);
        StreamRoute best = null;
        Port taken = null;
        double least = Double.POSITIVE_INFINITY;
        for (int rank = 0; rank < 4; rank++) {
            int mirrored = rank == 0 || rank == 3 ? 3 - rank : rank;
            Port port = port(body, feed ? rank : mirrored);
            Point way = OUTWARDS.get(port.side());
            for (double length : LENGTHS) {
                Point tip = port.out(way.x() == 0 ? length - 10 : length);
                Box label = box(
                        new Point(
                                tip.x() + way.x() * (size.width() / 2 + (feed ? 0 : 3)),
                                tip.y() + way.y() * (size.height() / 2 + (feed ? 0 : 3))),
                        size);
                List<Point> points = feed ? List.of(tip, port.at()) : List.of(port.at(), tip);
                double cost = port.cost() + length + (rank == 3 ? 150 : 10 * rank);
                // What is light goes up, and what is heavy down.
                cost += UPSIDE_DOWN * way.y() * lightness;
                cost += cost < least ? obstruction(points) + covering(label) : 0;
                if (cost < least) {
                    least = cost;
                    best = new StreamRoute(stream, points, label, tip, List.of());
                    taken = port;
                }
            }
        }
        take(requireNonNull(taken));
        return requireNonNull(best);
    }

    private StreamRoute labelled(Stream stream, List<Point> points) {
        TextSize size = labels.apply(stream);
        StreamRoute best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < points.size(); i++) {
            Box stretch = Box.between(points.get(i - 1), points.get(i));
            for (double share : new double[] {0.5, 0.25, 0.75}) {
                Point anchor = points.get(i - 1).towards(points.get(i), share);
                for (int side : new int[] {0, -1, 1}) {
                    boolean level = stretch.height() == 0;
                    double room = level ? stretch.width() - size.width() : stretch.height() - size.height();
                    Box label = box(
                            level
                                    ? new Point(anchor.x(), anchor.y() + side * (size.height() / 2 + 7))
                                    : new Point(anchor.x() + side * (size.width() / 2 + 7), anchor.y()),
                            size);
                    int cramped = room < 150 ? 500 : 0;
                    double cost = covering(label)
                            + 200 * Math.abs(share - 0.5)
                            - Math.min(room, 150) / 10
                            + (side != 0 ? 20 + side : cramped);
                    if (cost < least) {
                        least = cost;
                        best = new StreamRoute(stream, points, label, anchor, List.of());
                    }
                }
            }
        }
        return requireNonNull(best);
    }

    private double covering(Box label) {
        Box wide = label.grown(2);
        double cost = 0;
        for (Box solid : nearSolids) {
            cost += solid.overlaps(wide) ? BLOCKED : 0;
        }
        for (Box pipe : nearPipes) {
            cost += pipe.overlaps(wide) ? BLOCKED / 4 : 0;
        }
        return cost;
    }

    /** The next free place on a side; the middle is the first. */
    private Port port(UnitShape body, int side) {
        int count = used.computeIfAbsent(body.unit().id(), id -> new int[4])[side];
        double shift = SHIFTS[count % SHIFTS.length];
        Box box = body.box();
        Point way = OUTWARDS.get(side);
        boolean junction = body.appearance().body().isJunction();
        int inset = junction && shift != 0 ? 5 : 0;
        Point at = way.x() == 0
                ? new Point(
                        box.centre().x() + shift,
                        box.centre().y()
                                + way.y() * Math.rint(body.reach(box.centre().x() + shift)))
                : new Point(
                        box.centre().x() + way.x() * (box.width() / 2 - inset),
                        box.centre().y() + shift);
        return new Port(body, side, at, count * 130 + (side == 1 ? 1 : 0));
    }

    private void take(Port port) {
        requireNonNull(used.get(port.body().unit().id()))[port.side()]++;
    }

    private StreamRoute keep(StreamRoute route) {
        pipes.addAll(route.segments());
        solids.add(route.label());
        return route;
    }

    private void lookAround(Box area) {
        Box wide = area.grown(NEARBY);
        nearSolids = solids.stream().filter(wide::overlaps).toList();
        nearPipes = pipes.stream().filter(wide::overlaps).toList();
    }

    private UnitShape body(@Nullable String unit) {
        return requireNonNull(bodies.get(unit));
    }

    private static Box box(Point centre, TextSize size) {
        return new Box(
                centre.x() - size.width() / 2,
                centre.y() - size.height() / 2,
                centre.x() + size.width() / 2,
                centre.y() + size.height() / 2);
    }
}
