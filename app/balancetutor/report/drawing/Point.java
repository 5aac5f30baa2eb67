package balancetutor.report.drawing;

/** A place in a drawing; y grows downwards. */
public record Point(double x, double y) {
    public double distanceTo(Point other) {
        return Math.hypot(other.x - x, other.y - y);
    }

    /** The point this share of the way to another. */
    public Point towards(Point other, double share) {
        return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
    }

    /** The point this far along the line to another. */
    public Point step(Point other, double distance) {
        double whole = distanceTo(other);
        return whole == 0 ? this : towards(other, distance / whole);
    }
}
