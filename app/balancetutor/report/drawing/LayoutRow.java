package balancetutor.report.drawing;

import balancetutor.process.ProcessUnit;
import balancetutor.report.drawing.StreamLink.Kind;
import balancetutor.report.drawing.StreamLink.LabelPlace;
import balancetutor.report.drawing.StreamLink.Side;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;

/**
 * Lays out one row of units on a centre line at y = 0. Streams are stacked outwards on a {@link Skyline} on each side,
 * in this order: labels of straight streams, loops, arcs from short to long, then feeds and products. Each is placed
 * beyond what came before, so nothing overlaps.
 */
final class LayoutRow {
    private static final double CLEAR = Spacing.CLEAR;
    private static final double TRACK = 18;

    /** Only a row of at most this many units has the width to turn its feeds and products sideways. */
    private static final int SHORT = 2;

    final List<StreamLink> links;
    final List<UnitShape> bodies;
    final double length;
    private final Spacing spacing;
    private final List<Skyline> skylines = List.of(new Skyline(), new Skyline());
    private final List<TreeSet<Double>> uprights = List.of(new TreeSet<>(), new TreeSet<>());

    /** A row that is {@code alone} has nothing after its last unit, so that products may turn to the right there. */
    LayoutRow(List<ProcessUnit> units, List<StreamLink> links, LabelSpace room, boolean low, boolean alone) {
        this.links = links;
        StreamSides.choose(units, links);
        spacing = new Spacing(units, links, room, low, low && alone && units.size() <= SHORT);
        bodies = spacing.bodies;
        length = spacing.length;
        for (UnitShape body : bodies) {
            occupy(body.box().left(), body.box().right(), body.box().bottom() + 8);
        }
        boolean openEnd = alone;
        for (StreamLink link : links) {
            if (link.side != Side.AXIS && link.kind != Kind.STRAIGHT) {
                uprights.get(link.side.ordinal()).add(fromX(link));
                uprights.get(link.side.ordinal()).add(toX(link));
            }
            openEnd &= !(link.side == Side.AXIS && link.kind == Kind.PRODUCT && link.from == bodies.size() - 1);
        }
        List<StreamLink> ordered = new ArrayList<>(links);
        ordered.sort(Comparator.comparingInt(LayoutRow::stage).thenComparingDouble(this::turn));
        for (StreamLink link : ordered) {
            if (link.kind == Kind.STRAIGHT) {
                straight(link);
            } else if (link.side == Side.AXIS) {
                level(link);
            } else if (link.kind == Kind.ARC) {
                arc(link);
            } else if (link.labelAt == LabelPlace.TURNED
                    || (openEnd
                            && link.kind == Kind.PRODUCT
                            && link.labelAt == LabelPlace.END
                            && link.from == bodies.size() - 1)) {
                turned(link);
            } else {
                upright(link);
            }
        }
    }

    /** How far the row reaches on one side of its centre line. */
    double depth(Side side) {
        return skylines.get(side.ordinal()).over(-1, Double.MAX_VALUE);
    }

    private static int stage(StreamLink link) {
        if (link.kind == Kind.STRAIGHT || link.side == Side.AXIS) {
            return 0;
        }
        if (link.kind == Kind.LOOP || link.kind == Kind.ENERGY) {
            return 1;
        }
        return link.kind == Kind.ARC ? 2 : 3;
    }

    /**
     * The sort key for stacking links of one kind: short arcs first, and neighbouring labels as a staircase with the
     * outermost lowest.
     */
    private double turn(StreamLink link) {
        if (link.kind == Kind.ARC) {
            return Math.abs(toX(link) - fromX(link));
        }
        if (link.labelAt == LabelPlace.TURNED) {
            return Double.NEGATIVE_INFINITY;
        }
        return link.labelAt == LabelPlace.LEFT ? link.fromOffset : -link.fromOffset;
    }

    private void straight(StreamLink link) {
        double start = link.from < 0 ? 0 : bodies.get(link.from).box().right();
        double end =
                link.to == bodies.size() ? length : bodies.get(link.to).box().left();
        double middle = (start + spacing.marginBefore(link) + end - spacing.marginAfter(link)) / 2;
        link.points = List.of(new Point(start, 0), new Point(end, 0));
        link.anchor = new Point(middle, 0);
        label(link, middle - link.size.width() / 2, CLEAR);
        // Another stream's label keeps its distance, or it would seem to belong to this one.
        skylines.get(link.side.opposite().ordinal()).raise(start, end, 8);
    }

    private void level(StreamLink link) {
        Box body = bodies.get(link.from).box();
        boolean feed = link.kind == Kind.FEED;
        Point inner = new Point(feed ? body.left() : body.right(), 0);
        Point outer = new Point(inner.x() + (feed ? -1 : 1) * spacing.stub(link), 0);
        double left = feed ? outer.x() - 3 - link.size.width() : outer.x() + 3;
        link.points = feed ? List.of(outer, inner) : List.of(inner, outer);
        link.anchor = outer;
        link.label = new Box(left, -link.size.height() / 2, left + link.size.width(), link.size.height() / 2);
        double depth = Math.max(4, link.label.bottom());
        if (spacing.stub(link) > Spacing.STUB) {
            occupy(Math.min(outer.x(), inner.x()), Math.max(outer.x(), inner.x()), 4);
            occupy(left, link.label.right(), depth);
        } else {
            occupy(Math.min(left, inner.x()), Math.max(link.label.right(), inner.x()), depth);
        }
    }

    private void arc(StreamLink link) {
        Skyline skyline = skylines.get(link.side.ordinal());
        double start = fromX(link);
        double end = toX(link);
        double low = Math.min(start, end);
        double high = Math.max(start, end);
        double middle = labelPlace(link, low, high);
        double half = link.size.width() / 2;
        double depth = skyline.over(low - CLEAR, high + CLEAR) + TRACK;
        if (half > 0) {
            depth = Math.max(
                    depth, skyline.over(middle - half - CLEAR, middle + half + CLEAR) + 8 + link.size.height() + CLEAR);
        }
        double y = link.side.y(depth);
        List<Point> points = new ArrayList<>();
        if (isUnit(link.from)) {
            points.add(port(link.from, start, link.side));
        }
        points.add(new Point(start, y));
        points.add(new Point(end, y));
        if (link.elbow) {
            points.add(new Point(end, 0));
            points.add(new Point(end + Spacing.ELBOW, 0));
        } else if (isUnit(link.to)) {
            points.add(port(link.to, end, link.side));
        }
        link.points = points;
        link.anchor = new Point(middle, y);
        label(link, middle - half, depth - CLEAR - link.size.height());
        skyline.raise(low - 1, high + 1, depth);
    }

    /** The middle of an arc's label: between upright pipes, where the skyline is low, and else near the arc's middle. */
    private double labelPlace(StreamLink link, double low, double high) {
        Skyline skyline = skylines.get(link.side.ordinal());
        double half = link.size.width() / 2 + CLEAR;
        double best = (low + high) / 2;
        double least = Double.POSITIVE_INFINITY;
        double before = low;
        for (double after : uprights.get(link.side.ordinal()).subSet(low, false, high, true)) {
            double room = after - before - 2 * half - 2 * CLEAR;
            int steps = 2 * (int) Math.min(30, room / 12) + 2;
            for (int i = 0; room >= 0 && i <= steps; i++) {
                double x = before + half + CLEAR + room * i / steps;
                double cost = skyline.over(x - half, x + half) + Math.abs(x - (low + high) / 2) / 30;
                best = cost < least ? x : best;
                least = Math.min(least, cost);
            }
            before = after;
        }
        return best;
    }

    private void upright(StreamLink link) {
        Skyline skyline = skylines.get(link.side.ordinal());
        double x = fromX(link);
        double width = link.size.width();
        double left;
        if (link.labelAt == LabelPlace.END) {
            left = x - width / 2;
        } else if (link.labelAt == LabelPlace.LEFT) {
            left = x - CLEAR - width;
        } else {
            left = x + CLEAR;
        }
        double low = Math.min(left, toX(link));
        double high = Math.max(left + width, x);
        double floor = skyline.over(low - CLEAR, high + CLEAR);
        double tip = link.labelAt == LabelPlace.END
                ? floor + 21
                : floor + 10 + Math.max(16, Math.min(30, link.size.height()));
        Point inner = port(link.from, x, link.side);
        Point outer = new Point(x, link.side.y(tip));
        link.points = switch (link.kind) {
            case FEED, ENERGY -> List.of(outer, inner);
            case LOOP -> List.of(inner, outer, new Point(toX(link), outer.y()), port(link.to, toX(link), link.side));
            default -> List.of(inner, outer);
        };
        link.anchor = link.labelAt == LabelPlace.END ? outer : new Point(x, link.side.y(floor + 17));
        label(link, left, link.labelAt == LabelPlace.END ? tip + 3 : floor + 10);
        skyline.raise(low - 1, high + 1, tip);
    }

    /**
     * Routes a feed that comes from the left, or a product that leaves to the right, and bends to meet its unit
     * vertically.
     */
    private void turned(StreamLink link) {
        Skyline skyline = skylines.get(link.side.ordinal());
        boolean feed = link.kind == Kind.FEED;
        Box body = bodies.get(link.from).box();
        double x = fromX(link);
        double end = feed ? body.left() - Spacing.STUB : body.right() + Spacing.STUB;
        double left = feed ? end - 3 - link.size.width() : end + 3;
        double half = link.size.height() / 2;
        double depth = Math.max(
                skyline.over(Math.min(x - CLEAR, end), Math.max(x + CLEAR, end)) + 14,
                skyline.over(left - 3, left + link.size.width() + 3) + half + CLEAR);
        link.anchor = new Point(end, link.side.y(depth));
        Point port = port(link.from, x, link.side);
        Point corner = new Point(x, link.anchor.y());
        link.points = feed ? List.of(link.anchor, corner, port) : List.of(port, corner, link.anchor);
        label(link, left, depth - half);
        skyline.raise(Math.min(x - 1, end), Math.max(x + 1, end), depth);
    }

    private void label(StreamLink link, double left, double depth) {
        double far = depth + link.size.height();
        link.label =
                Box.between(new Point(left, link.side.y(depth)), new Point(left + link.size.width(), link.side.y(far)));
        if (link.size.width() > 0) {
            skylines.get(link.side.ordinal()).raise(left, link.label.right(), far);
        }
    }

    private void occupy(double left, double right, double depth) {
        for (Skyline skyline : skylines) {
            skyline.raise(left, right, depth);
        }
    }

    private boolean isUnit(int place) {
        return place >= 0 && place < bodies.size();
    }

    private double fromX(StreamLink link) {
        return x(link.from, link.fromOffset);
    }

    private double toX(StreamLink link) {
        return link.elbow ? bodies.get(link.to).box().left() - Spacing.ELBOW : x(link.to, link.toOffset);
    }

    private double x(int place, double offset) {
        if (isUnit(place)) {
            return bodies.get(place).box().centre().x() + offset;
        }
        return place < 0 ? 0 : length;
    }

    private Point port(int place, double x, Side side) {
        return new Point(x, side.y(bodies.get(place).reach(x)));
    }
}
