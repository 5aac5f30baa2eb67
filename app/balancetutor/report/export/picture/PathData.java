package balancetutor.report.export.picture;

import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts between Java2D shapes and SVG path data. */
public final class PathData {
    private static final Pattern COMMAND = Pattern.compile("([MLQAZ])([^MLQAZ]*)");

    private PathData() {}

    /** Receives a shape's pieces: {@code M}, {@code L}, {@code C} or {@code Z}, with the x and y of each of its points. */
    public interface Tracer {
        void piece(char command, double... coordinates);
    }

    /** Quadratic curves are raised to cubic ones, which is all that PDF and its fonts know. */
    public static void trace(Shape shape, Tracer tracer) {
        double[] p = new double[6];
        double x = 0;
        double y = 0;
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(p);
            switch (kind) {
                case PathIterator.SEG_MOVETO -> tracer.piece('M', p[0], p[1]);
                case PathIterator.SEG_LINETO -> tracer.piece('L', p[0], p[1]);
                case PathIterator.SEG_QUADTO ->
                    tracer.piece(
                            'C',
                            (x + 2 * p[0]) / 3,
                            (y + 2 * p[1]) / 3,
                            (p[2] + 2 * p[0]) / 3,
                            (p[3] + 2 * p[1]) / 3,
                            p[2],
                            p[3]);
                case PathIterator.SEG_CUBICTO -> tracer.piece('C', p);
                default -> tracer.piece('Z');
            }
            int end = switch (kind) {
                case PathIterator.SEG_CUBICTO -> 4;
                case PathIterator.SEG_QUADTO -> 2;
                default -> 0;
            };
            x = p[end];
            y = p[end + 1];
        }
    }

    /** A length to a hundredth, with no exponent. */
    public static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Reads the commands that drawings use: absolute moves, lines, quadratic curves and short upright arcs. */
    static Shape read(String data) {
        Path2D path = new Path2D.Double();
        for (Matcher command = COMMAND.matcher(data); command.find(); ) {
            double[] n = Arrays.stream(command.group(2).split(" "))
                    .filter(word -> !word.isEmpty())
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            switch (command.group(1)) {
                case "M" -> path.moveTo(n[0], n[1]);
                case "L" -> path.lineTo(n[0], n[1]);
                case "Q" -> path.quadTo(n[0], n[1], n[2], n[3]);
                case "A" -> arc(path, n[0], n[1], n[4] == 1, n[5], n[6]);
                default -> path.closePath();
            }
        }
        return path;
    }

    /** Finds the centre where the ellipse is a unit circle, as appendix B of the SVG specification does. */
    private static void arc(Path2D path, double rx, double ry, boolean clockwise, double x, double y) {
        Point2D from = path.getCurrentPoint();
        double u = (x - from.getX()) / (2 * rx);
        double v = (y - from.getY()) / (2 * ry);
        double half = Math.hypot(u, v);
        if (!(half > 0) || Double.isInfinite(half)) {
            path.lineTo(x, y);
            return;
        }
        int turn = clockwise ? 1 : -1;
        double offset = turn * Math.sqrt(Math.max(0, 1 - half * half)) / half;
        double cx = u - offset * v;
        double cy = v + offset * u;
        path.append(
                new Arc2D.Double(
                        from.getX() + (cx - 1) * rx,
                        from.getY() + (cy - 1) * ry,
                        2 * rx,
                        2 * ry,
                        Math.toDegrees(Math.atan2(cy, -cx)),
                        -turn * Math.toDegrees(2 * Math.asin(Math.min(1, half))),
                        Arc2D.OPEN),
                true);
    }
}
