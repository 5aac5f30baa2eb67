package balancetutor.report.export.picture;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The window's typefaces, as outlines. A character that a face lacks comes from another bundled face, else from the
 * computer's fonts, else it is an empty box.
 */
public enum Typeface {
    SANS("Inter-Regular"),
    BOLD("Inter-Bold"),
    ITALIC("Inter-Italic"),
    MATH("STIXGeneral-Regular"),
    MATH_ITALIC("STIXGeneral-Italic");

    private static final String FALLBACK = "Fallback";

    private final String file;
    private final Map<Integer, Glyph> glyphs = new ConcurrentHashMap<>();
    private @Nullable OpenTypeFont font;

    Typeface(String file) {
        this.file = file;
    }

    public Glyph glyph(int codePoint) {
        return glyphs.computeIfAbsent(codePoint, this::find);
    }

    public double width(String text, double size) {
        return text.codePoints().map(each -> glyph(each).advance()).sum() * size / Glyph.EM;
    }

    private Glyph find(int codePoint) {
        for (Typeface face : List.of(this, isMath() ? MATH : SANS, isMath() ? SANS : MATH)) {
            Glyph glyph = face.own(codePoint);
            if (glyph != null) {
                return glyph;
            }
        }
        return borrowed(codePoint).orElseGet(() -> emptyBox(codePoint));
    }

    boolean isMath() {
        return this == MATH || this == MATH_ITALIC;
    }

    private synchronized @Nullable Glyph own(int codePoint) {
        try {
            if (font == null) {
                HeadlessSetup.prepare();
                try (InputStream bytes =
                        Typeface.class.getResourceAsStream("/balancetutor/ui/kit/fonts/" + file + ".otf")) {
                    font = new OTFParser()
                            .parse(new RandomAccessReadBuffer(
                                    requireNonNull(bytes, file).readAllBytes()));
                }
            }
            int id = font.getUnicodeCmapLookup().getGlyphId(codePoint);
            double scale = (double) Glyph.EM / font.getUnitsPerEm();
            return id == 0
                    ? null
                    : new Glyph(
                            file,
                            codePoint,
                            (int) Math.round(font.getAdvanceWidth(id) * scale),
                            AffineTransform.getScaleInstance(scale, scale)
                                    .createTransformedShape(font.getCFF()
                                            .getFont()
                                            .getType2CharString(id)
                                            .getPath()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<Glyph> borrowed(int codePoint) {
        try {
            Font system = new Font(Font.SANS_SERIF, Font.PLAIN, Glyph.EM);
            if (!system.canDisplay(codePoint)) {
                return Optional.empty();
            }
            GlyphVector vector =
                    system.createGlyphVector(new FontRenderContext(null, true, true), Character.toString(codePoint));
            return Optional.of(new Glyph(
                    FALLBACK,
                    codePoint,
                    Math.round(vector.getGlyphMetrics(0).getAdvance()),
                    AffineTransform.getScaleInstance(1, -1).createTransformedShape(vector.getOutline())));
        } catch (RuntimeException | LinkageError | InternalError noSystemFonts) {
            // A server may have no fonts or no fontconfig, and Java reports that in each of these ways.
            return Optional.empty();
        }
    }

    private static Glyph emptyBox(int codePoint) {
        Area box = new Area(new Rectangle2D.Double(80, 0, 500, 700));
        box.subtract(new Area(new Rectangle2D.Double(130, 50, 400, 600)));
        return new Glyph(FALLBACK, codePoint, 660, box);
    }
}
