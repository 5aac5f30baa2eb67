package balancetutor.report.drawing;

import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A stream as it is drawn. Paths are SVG path data.
 *
 * @param points its corners, in the direction of flow
 * @param anchor the point on the line that the label belongs to
 * @param hops where one of its horizontal segments crosses a vertical one
 */
public record StreamRoute(Stream stream, List<Point> points, Box label, Point anchor, List<Point> hops) {
    private static final double ARROW = 9;
    private static final double HOP = 4.5;

    public List<Box> segments() {
        List<Box> segments = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            segments.add(Box.between(points.get(i - 1), points.get(i)));
        }
        return segments;
    }

    /** The line, with rounded corners and hops, as far as the arrowhead. */
    public String path() {
        PathBuilder pen = new PathBuilder().move(points.get(0));
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            Box stretch = Box.between(from, to);
            List<Point> here = new ArrayList<>();
            for (Point hop : hops) {
                if (stretch.height() == 0 && stretch.contains(hop)) {
                    here.add(hop);
                }
            }
            if (here.size() > 1) {
                here.sort(Comparator.comparingDouble(from::distanceTo));
            }
            for (Point hop : here) {
                pen.line(hop.step(from, HOP))
                        .arc(HOP, HOP, to.x() > from.x(), hop.step(to, HOP).x(), hop.y());
            }
            if (i + 1 < points.size()) {
                pen.bend(from, to, points.get(i + 1), 7);
            } else {
                pen.line(to.step(from, ARROW - 2));
            }
        }
        return pen.toString();
    }

    public String arrowhead() {
        Point tip = points.get(points.size() - 1);
        Point base = tip.step(points.get(points.size() - 2), ARROW);
        double dx = (tip.y() - base.y()) * 0.45;
        double dy = (tip.x() - base.x()) * 0.45;
        return PathBuilder.polygon(
                List.of(tip, new Point(base.x() + dx, base.y() - dy), new Point(base.x() - dx, base.y() + dy)));
    }
}
