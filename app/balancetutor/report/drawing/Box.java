package balancetutor.report.drawing;

import java.util.Collection;

/** An axis-aligned rectangle. A segment of a stream is a box with no thickness. */
public record Box(double left, double top, double right, double bottom) {
    public static Box between(Point one, Point other) {
        return new Box(
                Math.min(one.x(), other.x()),
                Math.min(one.y(), other.y()),
                Math.max(one.x(), other.x()),
                Math.max(one.y(), other.y()));
    }

    /** The smallest box that holds them all; an empty one at the origin if there are none. */
    public static Box around(Collection<Box> boxes) {
        Box all = null;
        for (Box box : boxes) {
            all = all == null ? box : all.union(box);
        }
        return all == null ? new Box(0, 0, 0, 0) : all;
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public Point centre() {
        return new Point((left + right) / 2, (top + bottom) / 2);
    }

    public Box grown(double margin) {
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }

    public Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    /** Boxes that only touch do not overlap. */
    public boolean overlaps(Box other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    public boolean contains(Point point) {
        return left <= point.x() && point.x() <= right && top <= point.y() && point.y() <= bottom;
    }

    public Point nearest(Point point) {
        return new Point(Math.max(left, Math.min(right, point.x())), Math.max(top, Math.min(bottom, point.y())));
    }
}
