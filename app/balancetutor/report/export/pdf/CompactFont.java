package balancetutor.report.export.pdf;

import balancetutor.report.export.picture.Glyph;
import balancetutor.report.export.picture.PathData;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Up to 255 glyphs as a font program in the Compact Font Format (Adobe Technical Notes 5176 and 5177), coded from 1 in
 * their order. PDFBox can only subset TrueType outlines, and the bundled fonts have none.
 */
final class CompactFont {
    private static final int FIRST_OWN_STRING = 391;
    private static final int BOUNDING_BOX = 5;
    private static final int CHARSET = 15;
    private static final int ENCODING = 16;
    private static final int CHAR_STRINGS = 17;
    private static final int PRIVATE = 18;
    private static final int LINE = 5;
    private static final int CURVE = 8;
    private static final int END = 14;
    private static final int MOVE = 21;
    private static final int SHORT_NUMBER = 28;
    private static final int LONG_NUMBER = 29;

    /** Says only that the default width is 0. */
    private static final byte[] PRIVATE_DICTIONARY = {(byte) 139, 20};

    static final int[] BOUNDS = {-1000, -500, 2500, 1200};

    private CompactFont() {}

    static String nameOf(Glyph glyph) {
        return (glyph.codePoint() > 0xffff ? "u%X" : "uni%04X").formatted(glyph.codePoint());
    }

    static byte[] of(String name, List<Glyph> glyphs) {
        ByteBuffer encoding =
                ByteBuffer.allocate(2 + glyphs.size()).put((byte) 0).put((byte) glyphs.size());
        ByteBuffer charset = ByteBuffer.allocate(1 + 2 * glyphs.size()).put((byte) 0);
        List<byte[]> programs = new ArrayList<>(List.of(new byte[] {END}));
        for (int i = 0; i < glyphs.size(); i++) {
            encoding.put((byte) (i + 1));
            charset.putShort((short) (FIRST_OWN_STRING + i));
            programs.add(program(glyphs.get(i)));
        }
        byte[] start = joined(new byte[] {1, 0, 4, 4}, index(List.of(ascii(name))));
        byte[] strings =
                joined(index(glyphs.stream().map(glyph -> ascii(nameOf(glyph))).toList()), index(List.of()));
        byte[] outlines = index(programs);
        int encodingAt = start.length + topDictionary(0, 0, 0, 0).length + strings.length;
        int charsetAt = encodingAt + encoding.capacity();
        int outlinesAt = charsetAt + charset.capacity();
        return joined(
                start,
                topDictionary(encodingAt, charsetAt, outlinesAt, outlinesAt + outlines.length),
                strings,
                encoding.array(),
                charset.array(),
                outlines,
                PRIVATE_DICTIONARY);
    }

    /** Its length does not depend on the offsets. */
    private static byte[] topDictionary(int encoding, int charset, int outlines, int own) {
        return index(List.of(joined(
                entry(BOUNDING_BOX, BOUNDS),
                entry(CHARSET, charset),
                entry(ENCODING, encoding),
                entry(CHAR_STRINGS, outlines),
                entry(PRIVATE, PRIVATE_DICTIONARY.length, own))));
    }

    private static byte[] entry(int key, int... operands) {
        ByteBuffer entry = ByteBuffer.allocate(5 * operands.length + 1);
        for (int operand : operands) {
            entry.put((byte) LONG_NUMBER).putInt(operand);
        }
        return entry.put((byte) key).array();
    }

    private static byte[] program(Glyph glyph) {
        ByteArrayOutputStream program = new ByteArrayOutputStream();
        push(glyph.advance(), program);
        int[] pen = new int[2];
        PathData.trace(glyph.outline(), (command, coordinates) -> {
            for (int i = 0; i < coordinates.length; i++) {
                int rounded = (int) Math.round(coordinates[i]);
                push(rounded - pen[i % 2], program);
                pen[i % 2] = rounded;
            }
            if (command != 'Z') {
                program.write(
                        switch (command) {
                            case 'M' -> MOVE;
                            case 'L' -> LINE;
                            default -> CURVE;
                        });
            }
        });
        program.write(END);
        return program.toByteArray();
    }

    private static void push(int number, ByteArrayOutputStream program) {
        program.writeBytes(new byte[] {SHORT_NUMBER, (byte) (number >> 8), (byte) number});
    }

    private static byte[] index(List<byte[]> items) {
        if (items.isEmpty()) {
            return new byte[2];
        }
        ByteBuffer offsets = ByteBuffer.allocate(7 + 4 * items.size())
                .putShort((short) items.size())
                .put((byte) 4)
                .putInt(1);
        int offset = 1;
        for (byte[] item : items) {
            offset += item.length;
            offsets.putInt(offset);
        }
        return joined(offsets.array(), joined(items.toArray(byte[][]::new)));
    }

    private static byte[] joined(byte[]... parts) {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(whole::writeBytes);
        return whole.toByteArray();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
