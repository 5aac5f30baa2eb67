package balancetutor.report.export.picture;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A box of {@link Primitive}s, with its origin at the left end of its baseline. A figure or a whole page lies entirely
 * below that line.
 */
public record Picture(double width, double ascent, double descent, List<Primitive> marks) {
    private static final Pattern UNSEEN = Pattern.compile("[\\p{Cf}\\p{Cs}\\ufe00-\\ufe0f\\ufffe\\uffff]");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    public static Picture text(String text, Typeface face, double size, int colour) {
        String shown = Normalizer.normalize(
                UNSEEN.matcher(CONTROL.matcher(text).replaceAll(" ")).replaceAll(""), Normalizer.Form.NFC);
        return new Picture(
                face.width(shown, size),
                0.72 * size,
                0.22 * size,
                shown.isEmpty() ? List.of() : List.of(new Primitive.Letters(shown, 0, 0, face, size, colour)));
    }

    public static Picture space(double width) {
        return new Picture(width, 0, 0, List.of());
    }

    /** Side by side on one baseline. */
    public static Picture row(List<Picture> pictures) {
        Builder row = new Builder();
        double x = 0;
        double ascent = 0;
        double descent = 0;
        for (Picture picture : pictures) {
            row.add(picture, x, 0);
            x += picture.width;
            ascent = Math.max(ascent, picture.ascent);
            descent = Math.max(descent, picture.descent);
        }
        return row.build(x, ascent, descent);
    }

    public double height() {
        return ascent + descent;
    }

    public Picture scaled(double scale) {
        return new Picture(
                width * scale,
                ascent * scale,
                descent * scale,
                marks.stream().map(mark -> mark.placed(0, 0, scale)).toList());
    }

    /** Shrunk, if it is wider than this. */
    public Picture within(double room) {
        return width <= room ? this : scaled(room / width);
    }

    /** Collects primitives; later ones cover earlier ones. */
    public static final class Builder {
        private final List<Primitive> marks = new ArrayList<>();

        public Builder add(Picture picture, double x, double y) {
            picture.marks.forEach(mark -> marks.add(mark.placed(x, y, 1)));
            return this;
        }

        public Builder shape(Shape shape, int fill, int stroke, double thickness) {
            marks.add(new Primitive.Outline(shape, fill, stroke, thickness));
            return this;
        }

        public Builder line(double x1, double y1, double x2, double y2, int colour, double thickness) {
            return shape(new Line2D.Double(x1, y1, x2, y2), Colours.NONE, colour, thickness);
        }

        public Picture build(double width, double ascent, double descent) {
            return new Picture(width, ascent, descent, List.copyOf(marks));
        }
    }
}
