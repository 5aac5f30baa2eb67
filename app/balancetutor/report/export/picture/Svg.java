package balancetutor.report.export.picture;

import java.util.Arrays;
import java.util.StringJoiner;

/** A picture as an SVG element. Its text stays text, held to its measured width whatever font shows it. */
public final class Svg {
    public static final String SANS = "Inter,'Segoe UI','Helvetica Neue',Arial,sans-serif";
    public static final String SERIF = "STIXGeneral,'STIX Two Text','Times New Roman','Liberation Serif',Times,serif";

    private Svg() {}

    public static String of(Picture picture, String title) {
        String width = PathData.number(picture.width());
        String height = PathData.number(picture.height());
        StringBuilder svg = new StringBuilder(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"" + width + "\" height=\"" + height
                        + "\" viewBox=\"0 0 " + width + " " + height + "\" font-family=\"" + SANS
                        + "\" stroke-linejoin=\"round\">\n<title>" + XmlText.escape(title)
                        + "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
        for (Primitive primitive : picture.marks()) {
            if (primitive instanceof Primitive.Letters letters) {
                write(letters, svg);
            } else {
                write((Primitive.Outline) primitive, svg);
            }
        }
        return svg.append("</svg>\n").toString();
    }

    private static void write(Primitive.Letters letters, StringBuilder svg) {
        Typeface face = letters.face();
        svg.append("<text");
        attribute("x", PathData.number(letters.x()), svg);
        attribute("y", PathData.number(letters.y()), svg);
        attribute("font-size", PathData.number(letters.size()), svg);
        attribute("fill", Colours.css(letters.colour()), svg);
        attribute("textLength", PathData.number(face.width(letters.text(), letters.size())), svg);
        attribute("lengthAdjust", "spacingAndGlyphs", svg);
        if (face.isMath()) {
            attribute("font-family", SERIF, svg);
        }
        String style = switch (face) {
            case BOLD -> " font-weight=\"bold\"";
            case ITALIC, MATH_ITALIC -> " font-style=\"italic\"";
            default -> "";
        };
        svg.append(style).append('>').append(XmlText.escape(letters.text())).append("</text>\n");
    }

    private static void write(Primitive.Outline outline, StringBuilder svg) {
        StringJoiner data = new StringJoiner(" ");
        PathData.trace(outline.shape(), (command, coordinates) -> {
            data.add(String.valueOf(command));
            Arrays.stream(coordinates).forEach(each -> data.add(PathData.number(each)));
        });
        svg.append("<path");
        attribute("d", data.toString(), svg);
        attribute("fill", Colours.css(outline.fill()), svg);
        attribute("stroke", Colours.css(outline.stroke()), svg);
        attribute("stroke-width", PathData.number(outline.thickness()), svg);
        svg.append("/>\n");
    }

    private static void attribute(String name, String value, StringBuilder svg) {
        svg.append(' ').append(name).append("=\"").append(value).append('"');
    }
}
