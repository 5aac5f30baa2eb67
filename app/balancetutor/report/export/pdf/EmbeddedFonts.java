package balancetutor.report.export.pdf;

import balancetutor.report.export.picture.Typeface;
import java.io.IOException;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The faces that one PDF uses. PDFBox embeds each with only the characters that were encoded. */
final class EmbeddedFonts {
    private final PDDocument pdf;
    private final Map<Typeface, PDType0Font> fonts = new EnumMap<>(Typeface.class);

    EmbeddedFonts(PDDocument pdf) {
        this.pdf = pdf;
    }

    /** The text as a hexadecimal string of PDF, for the font whose name among the resources is that of the face. */
    String encode(Typeface face, String text) throws IOException {
        PDType0Font font = fonts.get(face);
        if (font == null) {
            font = PDType0Font.load(pdf, face.font(), true);
            fonts.put(face, font);
        }
        text.codePoints().forEach(font::addToSubset);
        return "<" + HexFormat.of().formatHex(font.encode(text)) + ">";
    }

    void embedIn(PDResources resources) throws IOException {
        for (Map.Entry<Typeface, PDType0Font> font : fonts.entrySet()) {
            font.getValue().subset();
            resources.put(COSName.getPDFName(font.getKey().name()), font.getValue());
        }
    }
}
