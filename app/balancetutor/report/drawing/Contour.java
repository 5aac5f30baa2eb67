package balancetutor.report.drawing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/** Traces a right-angled outline that encloses some boxes and excludes others, by sweeping across vertical slabs. */
final class Contour {
    private Contour() {}

    static List<List<Point>> rings(List<Piece> pieces, Box frame) {
        List<Slab> slabs = slabs(pieces, frame);
        trim(slabs, frame.top(), -1);
        trim(slabs, frame.bottom(), 1);
        return trace(edges(slabs));
    }

    /** The slabs from left to right; the last is empty. */
    private static List<Slab> slabs(List<Piece> pieces, Box frame) {
        TreeSet<Double> cuts = new TreeSet<>();
        for (Piece piece : pieces) {
            cuts.add(piece.box().left());
            cuts.add(piece.box().right());
        }
        pieces.sort(Comparator.comparingDouble(piece -> piece.box().left()));
        List<Slab> slabs = new ArrayList<>();
        List<Piece> open = new ArrayList<>();
        int next = 0;
        for (double x : cuts) {
            while (next < pieces.size() && pieces.get(next).box().left() <= x) {
                open.add(pieces.get(next++));
            }
            open.removeIf(piece -> piece.box().right() <= x);
            open.sort(Comparator.comparingDouble(piece -> piece.box().top()));
            List<Box> own = open.stream().filter(Piece::own).map(Piece::box).toList();
            slabs.add(new Slab(x, Box.around(own), own.isEmpty() ? List.of() : covered(open, frame)));
        }
        return slabs;
    }

    /**
     * Pulls in the empty bulges that are left between notches along the frame's top ({@code side} -1) or bottom (1).
     */
    private static void trim(List<Slab> slabs, double edge, int side) {
        int start = 0;
        for (int end = 0; end < slabs.size(); end++) {
            if (slabs.get(end).reach(side) == edge * side) {
                continue;
            }
            double needed = Math.max(
                    slabs.get(end).reach(side),
                    start == 0 ? Double.NEGATIVE_INFINITY : slabs.get(start - 1).reach(side));
            for (Slab slab : slabs.subList(start, end)) {
                needed = Math.max(
                        needed, side < 0 ? -slab.own().top() : slab.own().bottom());
            }
            for (Slab slab : slabs.subList(start, end)) {
                slab.ends().set(side < 0 ? 0 : slab.ends().size() - 1, needed * side);
            }
            start = end + 1;
        }
    }

    /** The region's edges, clockwise, by their starting points. */
    private static Map<Point, Deque<Point>> edges(List<Slab> slabs) {
        Map<Point, Deque<Point>> edges =
                new TreeMap<>(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y));
        List<Double> before = List.of();
        // Where the horizontal edge at each height began.
        Map<Double, Double> since = new TreeMap<>();
        for (Slab slab : slabs) {
            double x = slab.left();
            List<Double> now = slab.ends();
            if (now.equals(before)) {
                continue;
            }
            TreeSet<Double> levels = new TreeSet<>(before);
            levels.addAll(now);
            int change = 0;
            double last = 0;
            for (double y : levels) {
                if (change != 0) {
                    edge(edges, x, change > 0 ? y : last, x, change > 0 ? last : y);
                }
                int was = step(before, y);
                int is = step(now, y);
                if (was != is) {
                    Double start = since.put(y, x);
                    if (was != 0 && start != null) {
                        edge(edges, was > 0 ? start : x, y, was > 0 ? x : start, y);
                    }
                }
                change += is - was;
                last = y;
            }
            before = now;
        }
        return edges;
    }

    /** 1 where a covered stretch starts, -1 where one ends. */
    private static int step(List<Double> ends, double y) {
        int index = Collections.binarySearch(ends, y);
        if (index < 0) {
            return 0;
        }
        return index % 2 == 0 ? 1 : -1;
    }

    /**
     * The ends of the slab's intervals that are inside the outline: all of it, except gaps that hold an excluded box.
     */
    private static List<Double> covered(List<Piece> open, Box frame) {
        List<Double> ends = new ArrayList<>();
        double start = frame.top();
        double reached = frame.top();
        double foreignReach = Double.NEGATIVE_INFINITY;
        for (int i = 0; i <= open.size(); i++) {
            Piece piece =
                    i < open.size() ? open.get(i) : new Piece(new Box(0, frame.bottom(), 0, frame.bottom()), true);
            if (!piece.own()) {
                foreignReach = Math.max(foreignReach, piece.box().bottom());
                continue;
            }
            if (piece.box().top() > reached && foreignReach > reached) {
                if (reached > start) {
                    Collections.addAll(ends, start, reached);
                }
                start = piece.box().top();
            }
            reached = Math.max(reached, piece.box().bottom());
        }
        if (reached > start) {
            Collections.addAll(ends, start, reached);
        }
        return ends;
    }

    private static void edge(Map<Point, Deque<Point>> edges, double x, double y, double toX, double toY) {
        edges.computeIfAbsent(new Point(x, y), start -> new ArrayDeque<>(2)).add(new Point(toX, toY));
    }

    private static List<List<Point>> trace(Map<Point, Deque<Point>> edges) {
        List<List<Point>> rings = new ArrayList<>();
        edges.forEach((start, onward) -> {
            List<Point> walk = new ArrayList<>();
            for (Point at = onward.poll();
                    at != null;
                    at = requireNonNull(edges.get(at)).poll()) {
                walk.add(at);
            }
            List<Point> corners = new ArrayList<>();
            for (int i = 0; i < walk.size(); i++) {
                Point before = walk.get(i);
                Point after = walk.get((i + 2) % walk.size());
                if (before.x() != after.x() && before.y() != after.y()) {
                    corners.add(walk.get((i + 1) % walk.size()));
                }
            }
            if (!corners.isEmpty()) {
                rings.add(List.copyOf(corners));
            }
        });
        return List.copyOf(rings);
    }

    record Piece(Box box, boolean own) {}

    /**
     * A vertical strip, with the extent of the boxes that it must enclose and the ends of its intervals inside the
     * outline.
     */
    private record Slab(double left, Box own, List<Double> ends) {
        double reach(int side) {
            if (ends.isEmpty()) {
                return Double.NEGATIVE_INFINITY;
            }
            return side * ends.get(side < 0 ? 0 : ends.size() - 1);
        }
    }
}
