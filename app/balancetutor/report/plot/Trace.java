package balancetutor.report.plot;

import balancetutor.report.drawing.Point;
import java.util.List;

/** Lines as path data. Dashes are cut here, so that every medium draws them alike. */
final class Trace {
    private static final double[][] DASHES = {{}, {10, 4}, {3, 3}, {11, 3, 3, 3}};
    /** A point nearer than this to the last adds nothing that can be seen. */
    private static final double GRAIN = 0.3;

    private Trace() {}

    /** The lengths drawn and left out in turn for the curve at this position, so that colour is not all that tells it. */
    static double[] dashesOf(int curve) {
        return DASHES[curve % DASHES.length].clone();
    }

    /** A point that is not finite leaves a gap. */
    static String line(List<Point> points, double... dashes) {
        StringBuilder path = new StringBuilder();
        Point from = null;
        int dash = 0;
        double left = dashes.length == 0 ? Double.POSITIVE_INFINITY : dashes[0];
        for (Point to : points) {
            if (!Double.isFinite(to.x() + to.y())) {
                from = null;
            } else if (from == null) {
                path.append(command('M', to));
                from = to;
            } else if (Math.hypot(to.x() - from.x(), to.y() - from.y()) > GRAIN) {
                double length = Math.hypot(to.x() - from.x(), to.y() - from.y());
                double done = 0;
                while (length - done > left) {
                    done += left;
                    Point cut = new Point(
                            from.x() + (to.x() - from.x()) * done / length,
                            from.y() + (to.y() - from.y()) * done / length);
                    path.append(command(dash % 2 == 0 ? 'L' : 'M', cut));
                    left = dashes[++dash % dashes.length];
                }
                left -= length - done;
                path.append(dash % 2 == 0 ? command('L', to) : "");
                from = to;
            }
        }
        return path.toString();
    }

    static String line(double x, double y, double toX, double toY, double... dashes) {
        return line(List.of(new Point(x, y), new Point(toX, toY)), dashes);
    }

    static String dot(Point centre, double radius) {
        String arc = "A" + number(radius) + " " + number(radius) + " 0 0";
        Point west = new Point(centre.x() - radius, centre.y());
        return command('M', west) + arc + " 1" + command(' ', new Point(centre.x() + radius, centre.y())) + arc + " 1"
                + command(' ', west) + "Z";
    }

    static String cross(Point centre, double arm) {
        return line(centre.x() - arm, centre.y() - arm, centre.x() + arm, centre.y() + arm)
                + line(centre.x() - arm, centre.y() + arm, centre.x() + arm, centre.y() - arm);
    }

    private static String command(char letter, Point to) {
        return letter + number(to.x()) + " " + number(to.y()) + " ";
    }

    private static String number(double value) {
        return Double.toString(Math.round(value * 100) / 100.0);
    }
}
