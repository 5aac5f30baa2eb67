import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.imageio.ImageIO;

/**
 * {@code java Icon.java FOLDER} draws the icon in every size and format: a unit with an equals sign in it, one stream in
 * and two out. The window's icon, {@code app/balancetutor/ui/icon.png}, is a copy of {@code 128.png}.
 */
public final class Icon {
    private static final Color BLUE = new Color(0x2b5fc4);
    private static final Color AMBER = new Color(0xffc857);

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        Map<Integer, byte[]> pictures = new LinkedHashMap<>();
        for (int size : new int[] {16, 32, 48, 64, 128, 256, 512}) {
            pictures.put(size, png(size));
            Files.write(folder.resolve(size + ".png"), pictures.get(size));
        }
        Files.write(folder.resolve("balance-tutor.ico"), ico(pictures, 16, 32, 48, 256));
        Files.write(folder.resolve("balance-tutor.icns"), icns(pictures));
    }

    /** Drawn on a grid of 64 by 64. */
    private static byte[] png(int size) throws IOException {
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.scale(size / 64.0, size / 64.0);
        pen.setPaint(new GradientPaint(0, 0, new Color(0x3d78e3), 0, 64, new Color(0x1f4699)));
        pen.fill(new RoundRectangle2D.Double(2, 2, 60, 60, 26, 26));
        pen.setColor(AMBER);
        stream(pen, 7, 20, 32);
        stream(pen, 43, 58, 24);
        stream(pen, 43, 58, 40);
        pen.setColor(Color.WHITE);
        pen.fill(new RoundRectangle2D.Double(20, 12, 24, 40, 18, 18));
        pen.setColor(BLUE);
        pen.fill(new RoundRectangle2D.Double(25, 26, 14, 4, 3, 3));
        pen.fill(new RoundRectangle2D.Double(25, 34, 14, 4, 3, 3));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }

    private static void stream(Graphics2D pen, int from, int to, int y) {
        pen.setStroke(new BasicStroke(4, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        pen.drawLine(from, y, to - 6, y);
        Path2D head = new Path2D.Double();
        head.moveTo(to - 7.5, y - 5.5);
        head.lineTo(to, y);
        head.lineTo(to - 7.5, y + 5.5);
        pen.fill(head);
    }

    /** A header, a directory of 16 bytes a picture, and the pictures. A size of 256 is written as 0. */
    private static byte[] ico(Map<Integer, byte[]> pictures, int... sizes) {
        ByteBuffer file = ByteBuffer.allocate(1 << 20).order(ByteOrder.LITTLE_ENDIAN);
        file.putShort((short) 0).putShort((short) 1).putShort((short) sizes.length);
        int offset = 6 + 16 * sizes.length;
        for (int size : sizes) {
            byte[] picture = pictures.get(size);
            file.put((byte) size)
                    .put((byte) size)
                    .putShort((short) 0)
                    .putShort((short) 1)
                    .putShort((short) 32);
            file.putInt(picture.length).putInt(offset).put(offset, picture);
            offset += picture.length;
        }
        return Arrays.copyOf(file.array(), offset);
    }

    /** Chunks of a type, a length and a picture, inside one chunk of the same form. */
    private static byte[] icns(Map<Integer, byte[]> pictures) {
        ByteArrayOutputStream chunks = new ByteArrayOutputStream();
        chunks.writeBytes(chunk("ic07", pictures.get(128)));
        chunks.writeBytes(chunk("ic08", pictures.get(256)));
        chunks.writeBytes(chunk("ic09", pictures.get(512)));
        return chunk("icns", chunks.toByteArray());
    }

    private static byte[] chunk(String type, byte[] body) {
        return ByteBuffer.allocate(8 + body.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .putInt(8 + body.length)
                .put(body)
                .array();
    }
}
