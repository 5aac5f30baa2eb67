package balancetutor.report.export.plate;

import java.awt.Shape;
import java.awt.geom.AffineTransform;

/** One thing on a {@link Plate}; y grows downwards. */
public sealed interface Mark {
    /** Scaled about the origin, then moved. */
    Mark placed(double x, double y, double scale);

    /** Text that starts at a point of its baseline. */
    record Letters(String text, double x, double y, Face face, double size, int colour) implements Mark {
        @Override
        public Mark placed(double dx, double dy, double scale) {
            return new Letters(text, dx + x * scale, dy + y * scale, face, size * scale, colour);
        }
    }

    /** Either colour may be {@link Colours#NONE}. */
    record Outline(Shape shape, int fill, int stroke, double thickness) implements Mark {
        @Override
        public Mark placed(double dx, double dy, double scale) {
            return new Outline(
                    new AffineTransform(scale, 0, 0, scale, dx, dy).createTransformedShape(shape),
                    fill,
                    stroke,
                    thickness * scale);
        }
    }
}
