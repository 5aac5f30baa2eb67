package balancetutor.report.drawing;

import java.util.List;

/** Writes SVG path data, which JavaFX reads too. */
public final class PathBuilder {
    private final StringBuilder data = new StringBuilder();

    public static String polygon(List<Point> corners) {
        PathBuilder pen = new PathBuilder().move(corners.get(0));
        for (Point corner : corners.subList(1, corners.size())) {
            pen.line(corner);
        }
        return pen.close().toString();
    }

    public PathBuilder move(double x, double y) {
        return write("M", x, y);
    }

    public PathBuilder move(Point to) {
        return move(to.x(), to.y());
    }

    public PathBuilder line(double x, double y) {
        return write("L", x, y);
    }

    public PathBuilder line(Point to) {
        return line(to.x(), to.y());
    }

    PathBuilder arc(double rx, double ry, boolean clockwise, double x, double y) {
        return write("A", rx, ry).write(clockwise ? "0 0 1 " : "0 0 0 ", x, y);
    }

    public PathBuilder circle(double x, double y, double radius) {
        return move(x - radius, y).arc(radius, radius, true, x + radius, y).arc(radius, radius, true, x - radius, y);
    }

    /** Goes round a corner, on the way from one point to another. */
    PathBuilder bend(Point from, Point corner, Point to, double radius) {
        double room = Math.min(radius, Math.min(corner.distanceTo(from), corner.distanceTo(to)) / 2);
        Point start = corner.step(from, room);
        Point end = corner.step(to, room);
        return write(data.isEmpty() ? "M" : "L", start.x(), start.y())
                .write("Q", corner.x(), corner.y())
                .write("", end.x(), end.y());
    }

    PathBuilder close() {
        data.append("Z ");
        return this;
    }

    private PathBuilder write(String command, double x, double y) {
        data.append(command)
                .append(Math.round(x * 100) / 100.0)
                .append(' ')
                .append(Math.round(y * 100) / 100.0)
                .append(' ');
        return this;
    }

    @Override
    public String toString() {
        return data.toString();
    }
}
