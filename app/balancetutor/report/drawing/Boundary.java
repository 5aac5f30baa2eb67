package balancetutor.report.drawing;

import static java.util.Objects.requireNonNull;

import balancetutor.report.drawing.Contour.Piece;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The outline of a control volume: the rectangle around its units and inner streams, notched wherever that would take in
 * anything else. It has several rings if the units lie apart or surround another.
 */
public record Boundary(List<List<Point>> rings) {
    private static final double BERTH = 14;
    private static final double SLIVER = 44;

    public static Boundary around(Set<String> units, Drawing drawing) {
        List<Box> own = new ArrayList<>();
        List<Box> foreign = new ArrayList<>();
        List<StreamRoute> outer = new ArrayList<>();
        Map<String, Box> bodies = new HashMap<>();
        for (UnitShape body : drawing.bodies()) {
            bodies.put(body.unit().id(), body.box());
            (units.contains(body.unit().id()) ? own : foreign).add(body.box().grown(11));
        }
        for (StreamRoute route : drawing.lines()) {
            String from = route.stream().from();
            String to = route.stream().to();
            if (from != null && to != null && units.contains(from) && units.contains(to)) {
                own.addAll(claim(route, List.of(requireNonNull(bodies.get(from)), requireNonNull(bodies.get(to)))));
            } else {
                outer.add(route);
            }
        }
        Box frame = Box.around(own);
        for (StreamRoute route : outer) {
            if (!leavesCleanly(route, units, frame)) {
                route.segments().forEach(segment -> foreign.add(segment.grown(1)));
            }
            if (route.label().width() > 0) {
                foreign.add(route.label());
            }
        }
        List<Piece> pieces = new ArrayList<>();
        for (Box box : own) {
            pieces.add(new Piece(box, true));
        }
        for (Box box : foreign) {
            if (box.overlaps(frame) && !own.isEmpty()) {
                // A notch near a corner takes the corner with it, rather than leave a thin spike.
                double left = box.left() - frame.left() < SLIVER ? frame.left() : box.left() - BERTH;
                double right = frame.right() - box.right() < SLIVER ? frame.right() : box.right() + BERTH;
                pieces.add(new Piece(new Box(left, box.top(), right, box.bottom()), false));
            }
        }
        return new Boundary(Contour.rings(pieces, frame));
    }

    /**
     * The boxes that an inner stream needs inside the boundary. A straight stream's box is as tall as its units, so
     * that the outline has no dent.
     */
    private static List<Box> claim(StreamRoute route, List<Box> ends) {
        List<Box> boxes = new ArrayList<>();
        route.segments().forEach(segment -> boxes.add(segment.grown(8)));
        if (route.label().width() > 0) {
            boxes.add(route.label().grown(4));
            for (int i = 0; i < 2 && route.points().size() == 2; i++) {
                Point anchor = route.anchor();
                double depth =
                        Math.min(ends.get(i).height() / 2 + 11, route.label().height() + 10);
                boxes.add(Box.between(
                        route.points().get(i),
                        new Point(
                                anchor.x(),
                                anchor.y() + Math.copySign(depth, route.label().top() - anchor.y()))));
            }
        }
        return boxes;
    }

    /** Whether a stream goes straight from a unit inside to well outside the rectangle, and so needs no notch. */
    private static boolean leavesCleanly(StreamRoute route, Set<String> units, Box frame) {
        List<Point> points = route.points();
        String from = route.stream().from();
        String to = route.stream().to();
        return points.size() == 2
                && ((from != null && units.contains(from) && !frame.grown(6).contains(points.get(1)))
                        || (to != null && units.contains(to) && !frame.grown(6).contains(points.get(0))));
    }

    public boolean contains(Point point) {
        boolean inside = false;
        for (List<Point> ring : rings) {
            Point before = ring.get(ring.size() - 1);
            for (Point corner : ring) {
                inside ^= corner.x() > point.x() && (corner.y() > point.y()) != (before.y() > point.y());
                before = corner;
            }
        }
        return inside;
    }

    /** SVG path data with rounded corners, to be filled by the even-odd rule. */
    public String path() {
        StringBuilder path = new StringBuilder();
        for (List<Point> ring : rings) {
            PathBuilder pen = new PathBuilder();
            for (int i = 0; i < ring.size(); i++) {
                pen.bend(ring.get(i), ring.get((i + 1) % ring.size()), ring.get((i + 2) % ring.size()), 10);
            }
            path.append(pen.close());
        }
        return path.toString();
    }
}
