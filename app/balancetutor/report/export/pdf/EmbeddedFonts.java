package balancetutor.report.export.pdf;

import balancetutor.report.export.picture.Glyph;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;

/** The glyphs that one PDF uses, gathered into small fonts whose text can be searched and copied. */
final class EmbeddedFonts {
    private static final int FULL = 255;
    private static final int SYMBOLIC = 4;

    private final List<List<Glyph>> subsets = new ArrayList<>();
    private final Map<String, Integer> open = new HashMap<>();
    private final Map<Glyph, Code> codes = new IdentityHashMap<>();
    private final Map<String, Code> byName = new HashMap<>();

    /** The name of a font among the page's resources, and a character's code in it as two hexadecimal digits. */
    record Code(String font, String hex) {}

    Code codeOf(Glyph glyph) {
        // Two faces may borrow the same character of a third, and a font can hold it only once.
        return codes.computeIfAbsent(
                glyph, unseen -> byName.computeIfAbsent(glyph.font() + "/" + glyph.codePoint(), name -> add(glyph)));
    }

    private Code add(Glyph glyph) {
        Integer subset = open.get(glyph.font());
        if (subset == null || subsets.get(subset).size() == FULL) {
            subset = subsets.size();
            subsets.add(new ArrayList<>());
            open.put(glyph.font(), subset);
        }
        subsets.get(subset).add(glyph);
        return new Code("F" + subset, HexFormat.of().toHexDigits((byte)
                subsets.get(subset).size()));
    }

    COSDictionary embedIn(PDDocument pdf) throws IOException {
        COSDictionary fonts = new COSDictionary();
        for (int i = 0; i < subsets.size(); i++) {
            fonts.setItem("F" + i, font(subsets.get(i), pdf));
        }
        return fonts;
    }

    private static COSDictionary font(List<Glyph> glyphs, PDDocument pdf) throws IOException {
        // Six letters that differ between subsets let a program merge handouts without mixing up their fonts.
        String name = new Random(glyphs.stream().map(Glyph::codePoint).toList().hashCode())
                        .ints(6, 'A', 'Z' + 1)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining())
                + "+" + glyphs.get(0).font();
        COSStream program = stream(CompactFont.of(name, glyphs), pdf);
        program.setName(COSName.SUBTYPE, "Type1C");
        COSDictionary descriptor = new COSDictionary();
        descriptor.setItem(COSName.TYPE, COSName.FONT_DESC);
        descriptor.setName(COSName.FONT_NAME, name);
        descriptor.setInt(COSName.FLAGS, SYMBOLIC);
        descriptor.setItem(COSName.FONT_BBOX, integers(Arrays.stream(CompactFont.BOUNDS)));
        descriptor.setInt(COSName.ITALIC_ANGLE, 0);
        descriptor.setInt(COSName.ASCENT, 900);
        descriptor.setInt(COSName.DESCENT, -240);
        descriptor.setInt(COSName.CAP_HEIGHT, 700);
        descriptor.setInt(COSName.STEM_V, 80);
        descriptor.setItem(COSName.FONT_FILE3, program);
        COSArray names = integers(IntStream.of(1));
        glyphs.forEach(glyph -> names.add(COSName.getPDFName(CompactFont.nameOf(glyph))));
        COSDictionary encoding = new COSDictionary();
        encoding.setItem(COSName.DIFFERENCES, names);
        COSDictionary font = new COSDictionary();
        font.setItem(COSName.TYPE, COSName.FONT);
        font.setItem(COSName.SUBTYPE, COSName.TYPE1);
        font.setName(COSName.BASE_FONT, name);
        font.setInt(COSName.FIRST_CHAR, 1);
        font.setInt(COSName.LAST_CHAR, glyphs.size());
        font.setItem(COSName.WIDTHS, integers(glyphs.stream().mapToInt(Glyph::advance)));
        font.setItem(COSName.ENCODING, encoding);
        font.setItem(COSName.FONT_DESC, descriptor);
        font.setItem(COSName.TO_UNICODE, stream(unicodeMap(glyphs).getBytes(StandardCharsets.US_ASCII), pdf));
        return font;
    }

    private static String unicodeMap(List<Glyph> glyphs) {
        StringBuilder map = new StringBuilder("""
                /CIDInit /ProcSet findresource begin 12 dict begin begincmap
                /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
                /CMapName /Adobe-Identity-UCS def /CMapType 2 def
                1 begincodespacerange <00> <ff> endcodespacerange
                """);
        for (int i = 0; i < glyphs.size(); i++) {
            byte[] character = Character.toString(glyphs.get(i).codePoint()).getBytes(StandardCharsets.UTF_16BE);
            map.append("1 beginbfchar <%02x> <%s> endbfchar\n"
                    .formatted(i + 1, HexFormat.of().formatHex(character)));
        }
        return map.append("endcmap CMapName currentdict /CMap defineresource pop end end\n")
                .toString();
    }

    private static COSArray integers(IntStream numbers) {
        COSArray array = new COSArray();
        numbers.forEach(number -> array.add(COSInteger.get(number)));
        return array;
    }

    static COSStream stream(byte[] content, PDDocument pdf) throws IOException {
        COSStream stream = pdf.getDocument().createCOSStream();
        try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
            out.write(content);
        }
        return stream;
    }
}
