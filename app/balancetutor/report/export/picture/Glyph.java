package balancetutor.report.export.picture;

import java.awt.Shape;

/** One character of one font, in thousandths of an em with y growing upwards. */
public record Glyph(String font, int codePoint, int advance, Shape outline) {
    public static final int EM = 1000;
}
