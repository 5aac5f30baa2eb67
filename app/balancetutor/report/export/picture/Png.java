package balancetutor.report.export.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A picture as a PNG image. Letters are filled from their outlines, so it needs neither a display nor installed fonts. */
public final class Png {
    private static final double MOST_PIXELS = 24e6;
    private static final double LONGEST_SIDE = 30_000;

    private Png() {}

    /** With this many pixels to a unit of the picture, or fewer if it is very large. */
    public static byte[] of(Picture picture, double pixels) {
        HeadlessSetup.prepare();
        double scale = Math.min(
                pixels,
                Math.min(
                        Math.sqrt(MOST_PIXELS / (picture.width() * picture.height())),
                        LONGEST_SIDE / Math.max(picture.width(), picture.height())));
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(picture.width() * scale),
                (int) Math.ceil(picture.height() * scale),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setBackground(Color.WHITE);
        graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(scale, scale);
        for (Primitive primitive : picture.marks()) {
            if (primitive instanceof Primitive.Letters letters) {
                paint(letters, graphics);
            } else {
                paint((Primitive.Outline) primitive, graphics);
            }
        }
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void paint(Primitive.Letters letters, Graphics2D graphics) {
        double scale = letters.size() / Glyph.EM;
        AffineTransform place = new AffineTransform(scale, 0, 0, -scale, letters.x(), letters.y());
        graphics.setColor(new Color(letters.colour()));
        letters.text().codePoints().mapToObj(letters.face()::glyph).forEach(glyph -> {
            graphics.fill(place.createTransformedShape(glyph.outline()));
            place.translate(glyph.advance(), 0);
        });
    }

    private static void paint(Primitive.Outline outline, Graphics2D graphics) {
        if (outline.fill() != Colours.NONE) {
            graphics.setColor(new Color(outline.fill()));
            graphics.fill(outline.shape());
        }
        if (outline.stroke() != Colours.NONE) {
            graphics.setColor(new Color(outline.stroke()));
            graphics.setStroke(
                    new BasicStroke((float) outline.thickness(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
            graphics.draw(outline.shape());
        }
    }
}
