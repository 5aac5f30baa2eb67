package balancetutor.report.plot;

import balancetutor.report.drawing.PathBuilder;
import balancetutor.report.drawing.Point;
import java.util.List;

/** Writes curves as SVG path data. Dashes are cut here, so that the window and every export draw them alike. */
public final class CurvePaths {
    private static final double[][] DASHES = {{}, {10, 4}, {3, 3}, {11, 3, 3, 3}};
    /** A point nearer than this to the last adds nothing that can be seen. */
    private static final double GRAIN = 0.3;

    private CurvePaths() {}

    /**
     * The dash pattern (lengths drawn and skipped in turn) of the curve at this position, so that curves differ by more
     * than colour.
     */
    static double[] dashesOf(int curve) {
        return DASHES[curve % DASHES.length].clone();
    }

    /** A point that is not finite leaves a gap. */
    public static String line(List<Point> points, double... dashes) {
        PathBuilder pen = new PathBuilder();
        Point from = null;
        int dash = 0;
        double left = dashes.length == 0 ? Double.POSITIVE_INFINITY : dashes[0];
        for (Point to : points) {
            if (!Double.isFinite(to.x() + to.y())) {
                from = null;
            } else if (from == null) {
                pen.move(to);
                from = to;
            } else if (from.distanceTo(to) > GRAIN) {
                double length = from.distanceTo(to);
                double done = 0;
                while (length - done > left) {
                    done += left;
                    Point cut = from.step(to, done);
                    if (dash % 2 == 0) {
                        pen.line(cut);
                    } else {
                        pen.move(cut);
                    }
                    left = dashes[++dash % dashes.length];
                }
                left -= length - done;
                if (dash % 2 == 0) {
                    pen.line(to);
                }
                from = to;
            }
        }
        return pen.toString();
    }

    static String line(double x, double y, double toX, double toY, double... dashes) {
        return line(List.of(new Point(x, y), new Point(toX, toY)), dashes);
    }

    static String dot(Point centre, double radius) {
        return new PathBuilder().circle(centre.x(), centre.y(), radius) + "Z";
    }

    static String cross(Point centre, double arm) {
        return line(centre.x() - arm, centre.y() - arm, centre.x() + arm, centre.y() + arm)
                + line(centre.x() - arm, centre.y() + arm, centre.x() + arm, centre.y() - arm);
    }
}
