package balancetutor.report.export.plate;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A box of marks with its origin at the left end of its baseline. A picture or a page hangs below that line. */
public record Plate(double width, double ascent, double descent, List<Mark> marks) {
    private static final Pattern UNSEEN = Pattern.compile("[\\p{Cf}\\p{Cs}\\ufe00-\\ufe0f\\ufffe\\uffff]");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    public static Plate text(String text, Face face, double size, int colour) {
        String shown = Normalizer.normalize(
                UNSEEN.matcher(CONTROL.matcher(text).replaceAll(" ")).replaceAll(""), Normalizer.Form.NFC);
        return new Plate(
                face.width(shown, size),
                0.72 * size,
                0.22 * size,
                shown.isEmpty() ? List.of() : List.of(new Mark.Letters(shown, 0, 0, face, size, colour)));
    }

    public static Plate space(double width) {
        return new Plate(width, 0, 0, List.of());
    }

    /** Side by side on one baseline. */
    public static Plate row(List<Plate> plates) {
        Builder row = new Builder();
        double x = 0;
        double ascent = 0;
        double descent = 0;
        for (Plate plate : plates) {
            row.add(plate, x, 0);
            x += plate.width;
            ascent = Math.max(ascent, plate.ascent);
            descent = Math.max(descent, plate.descent);
        }
        return row.build(x, ascent, descent);
    }

    public double height() {
        return ascent + descent;
    }

    public Plate scaled(double scale) {
        return new Plate(
                width * scale,
                ascent * scale,
                descent * scale,
                marks.stream().map(mark -> mark.placed(0, 0, scale)).toList());
    }

    /** Shrunk, if it is wider than this. */
    public Plate within(double room) {
        return width <= room ? this : scaled(room / width);
    }

    /** Collects marks; later ones cover earlier ones. */
    public static final class Builder {
        private final List<Mark> marks = new ArrayList<>();

        public Builder add(Plate plate, double x, double y) {
            plate.marks.forEach(mark -> marks.add(mark.placed(x, y, 1)));
            return this;
        }

        public Builder shape(Shape shape, int fill, int stroke, double thickness) {
            marks.add(new Mark.Outline(shape, fill, stroke, thickness));
            return this;
        }

        public Builder line(double x1, double y1, double x2, double y2, int colour, double thickness) {
            return shape(new Line2D.Double(x1, y1, x2, y2), Colours.NONE, colour, thickness);
        }

        public Plate build(double width, double ascent, double descent) {
            return new Plate(width, ascent, descent, List.copyOf(marks));
        }
    }
}
