package balancetutor.report.export.pdf;

import balancetutor.report.export.document.Document;
import balancetutor.report.export.picture.Colours;
import balancetutor.report.export.picture.Glyph;
import balancetutor.report.export.picture.HeadlessSetup;
import balancetutor.report.export.picture.PathData;
import balancetutor.report.export.picture.Picture;
import balancetutor.report.export.picture.Primitive;
import balancetutor.report.export.picture.Typeface;
import balancetutor.text.markup.EmbeddedPicture;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;

/** A document as a PDF file, with its fonts inside and a bookmark for each section. */
public final class Pdf {
    private final EmbeddedFonts fonts;
    private final PaperSize paper;
    private final IntConsumer unprintable;

    /** Each is stored once, however many pages show it, under the name of its place here. */
    private final List<EmbeddedPicture> pictures = new ArrayList<>();

    private Pdf(PDDocument pdf, PaperSize paper, IntConsumer unprintable) {
        this.unprintable = unprintable;
        fonts = new EmbeddedFonts(pdf);
        this.paper = paper;
    }

    public static byte[] of(Document document, PaperSize paper) {
        return of(List.of(document), paper, false, any -> {}, () -> {});
    }

    /**
     * Several documents in one file, each with its own page numbers.
     *
     * @param twoSided whether each is to start on a new leaf when the file is printed on both sides
     * @param unprintable is told of each character that does not come out as it should
     * @param printed is run after each document, and may stop the work by throwing
     */
    public static byte[] of(
            List<Document> documents, PaperSize paper, boolean twoSided, IntConsumer unprintable, Runnable printed) {
        HeadlessSetup.prepare();
        try (PDDocument pdf = new PDDocument()) {
            new Pdf(pdf, paper, unprintable).fill(pdf, documents, twoSided, printed);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            pdf.save(bytes, CompressParameters.NO_COMPRESSION);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void fill(PDDocument pdf, List<Document> documents, boolean twoSided, Runnable printed) throws IOException {
        PDResources resources = new PDResources();
        PDDocumentOutline outline = new PDDocumentOutline();
        // The id would otherwise come from the clock, and the same export would differ from run to run.
        long id = 0;
        for (Document document : documents) {

            List<PdfPage> pages = PdfPage.of(document, paper, twoSided);
            for (int i = 0; i < pages.size(); i++) {
                PdfPage page = pages.get(i);
                PDPage sheet = new PDPage(new PDRectangle((float) paper.width, (float) paper.height));
                String content = content(page.picture());
                id = 31 * id + content.hashCode();
                sheet.setResources(resources);
                sheet.setContents(new PDStream(
                        pdf,
                        new ByteArrayInputStream(content.getBytes(StandardCharsets.US_ASCII)),
                        COSName.FLATE_DECODE));
                pdf.addPage(sheet);
                Map<String, Double> marks = documents.size() == 1 ? page.bookmarks() : Map.of(document.label(), 0.0);
                if (documents.size() == 1 || i == 0) {
                    marks.forEach((name, y) -> outline.addLast(bookmark(name, sheet, y)));
                }
            }
            printed.run();
        }
        Document document = documents.get(0);
        fonts.embedIn(resources);
        for (int i = 0; i < pictures.size(); i++) {
            resources.put(
                    COSName.getPDFName("Picture" + i),
                    PDImageXObject.createFromByteArray(pdf, pictures.get(i).bytes(), ""));
        }
        pdf.setDocumentId(id);
        pdf.getDocumentInformation().setTitle(documents.size() == 1 ? document.name() : document.title());
        pdf.getDocumentInformation().setCreator("Balance Tutor");
        pdf.getDocumentCatalog().setLanguage(document.language());
        pdf.getDocumentCatalog().setDocumentOutline(outline);
    }

    private PDOutlineItem bookmark(String name, PDPage sheet, double y) {
        PDPageXYZDestination place = new PDPageXYZDestination();
        place.setPage(sheet);
        place.setTop((int) (paper.height - y) + 8);
        PDOutlineItem item = new PDOutlineItem();
        item.setTitle(name);
        item.setDestination(place);
        return item;
    }

    private String content(Picture page) throws IOException {
        StringBuilder content = new StringBuilder("1 j\n");
        for (Primitive primitive : page.marks()) {
            if (primitive instanceof Primitive.Letters letters) {
                write(letters, content);
            } else if (primitive instanceof Primitive.Bitmap bitmap) {
                write(bitmap, content);
            } else {
                write((Primitive.Outline) primitive, content);
            }
        }
        return content.toString();
    }

    private void write(Primitive.Bitmap bitmap, StringBuilder content) {
        if (!pictures.contains(bitmap.picture())) {
            pictures.add(bitmap.picture());
        }
        content.append("q " + PathData.number(bitmap.width()) + " 0 0 " + PathData.number(bitmap.height()) + " "
                + point(bitmap.x(), bitmap.y() + bitmap.height()) + "cm /Picture" + pictures.indexOf(bitmap.picture())
                + " Do Q\n");
    }

    /** Each run of characters that come from one face is one piece of text. */
    private void write(Primitive.Letters letters, StringBuilder content) throws IOException {
        List<Glyph> glyphs =
                letters.text().codePoints().mapToObj(letters.face()::glyph).toList();
        glyphs.stream().filter(Glyph::isUnprintable).mapToInt(Glyph::codePoint).forEach(unprintable);
        content.append(rgb(letters.colour())).append("rg ");
        double x = letters.x();
        int next = 0;
        while (next < glyphs.size()) {
            Glyph first = glyphs.get(next);
            Typeface face = first.face();
            StringBuilder run = new StringBuilder();
            int width = 0;
            do {
                run.appendCodePoint(glyphs.get(next).codePoint());
                width += glyphs.get(next++).advance();
            } while (face != null && next < glyphs.size() && glyphs.get(next).face() == face);
            if (face == null) {
                draw(first, x, letters, content);
            } else {
                show(face, run.toString(), x, letters, content);
            }
            x += width * letters.size() / Glyph.EM;
        }
    }

    private void show(Typeface face, String text, double x, Primitive.Letters letters, StringBuilder content)
            throws IOException {
        content.append("BT /" + face.name() + " " + PathData.number(letters.size()) + " Tf " + point(x, letters.y())
                        + "Td ")
                .append(fonts.encode(face, text))
                .append(" Tj ET\n");
    }

    /** A character that no bundled face has is a shape, over a space of its width that is searched and copied as that character. */
    private void draw(Glyph glyph, double x, Primitive.Letters letters, StringBuilder content) throws IOException {
        byte[] character = Character.toString(glyph.codePoint()).getBytes(StandardCharsets.UTF_16);
        double stretch = 100.0 * glyph.advance() / Typeface.SANS.glyph(' ').advance();
        content.append("/Span <</ActualText <" + HexFormat.of().formatHex(character) + ">>> BDC "
                + PathData.number(stretch) + " Tz ");
        show(Typeface.SANS, " ", x, letters, content);
        content.append("100 Tz EMC\n");
        double scale = letters.size() / Glyph.EM;
        Shape shape = new AffineTransform(scale, 0, 0, -scale, x, letters.y()).createTransformedShape(glyph.outline());
        write(new Primitive.Outline(shape, letters.colour(), Colours.NONE, 0), content);
    }

    private void write(Primitive.Outline outline, StringBuilder content) {
        if (outline.shape().getPathIterator(null).isDone()) {
            return;
        }
        boolean filled = outline.fill() != Colours.NONE;
        boolean stroked = outline.stroke() != Colours.NONE;
        content.append(filled ? rgb(outline.fill()) + "rg " : "")
                .append(stroked ? rgb(outline.stroke()) + "RG " + PathData.number(outline.thickness()) + " w " : "");
        PathData.trace(outline.shape(), (command, coordinates) -> {
            for (int i = 0; i < coordinates.length; i += 2) {
                content.append(point(coordinates[i], coordinates[i + 1]));
            }
            content.append(command == 'Z' ? 'h' : Character.toLowerCase(command))
                    .append(' ');
        });
        if (filled) {
            content.append(stroked ? "B\n" : "f\n");
        } else {
            content.append("S\n");
        }
    }

    private String point(double x, double y) {
        return PathData.number(x) + " " + PathData.number(paper.height - y) + " ";
    }

    private static String rgb(int colour) {
        return PathData.number((colour >> 16) / 255.0) + " " + PathData.number((colour >> 8 & 0xff) / 255.0) + " "
                + PathData.number((colour & 0xff) / 255.0) + " ";
    }
}
