package balancetutor.report.export.pdf;

import balancetutor.report.export.document.Document;
import balancetutor.report.export.document.Element;
import balancetutor.report.export.document.Grid;
import balancetutor.report.export.document.Run;
import balancetutor.report.export.plate.Colours;
import balancetutor.report.export.plate.Face;
import balancetutor.report.export.plate.Plate;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Sets a document's elements as one long column of strips. */
final class Galley {
    private static final double BODY = 9.8;
    private static final double INDENT = 16;
    private static final double BELOW_TABLE = 10;
    private static final double WRITING_LINE = 23;

    /** Points to a unit of a drawing, at which its labels are as large as a table's text. */
    private static final double LARGEST_FIGURE = 0.78;

    private final double width;
    private final double height;
    private final List<Strip> strips = new ArrayList<>();

    private Galley(double width, double height) {
        this.width = width;
        this.height = height;
    }

    static List<Strip> of(Document document, double width, double height) {
        Galley galley = new Galley(width, height);
        galley.text(new Passage(plain(document.label()), 9.5, Face.BOLD, Colours.ACCENT), 1.4, 0, true, 0);
        galley.text(new Passage(plain(document.title()), 21, Face.BOLD, Colours.INK), 1.2, 2, true, 0);
        galley.strips.add(new Strip(
                new Plate.Builder().line(0, 0, width, 0, Colours.ACCENT, 1.4).build(width, 0, 1), 6, true));
        Element above = null;
        for (Element element : document.elements()) {
            int first = galley.strips.size();
            galley.add(element);
            if (above instanceof Grid && first < galley.strips.size() && !isNote(element)) {
                Strip strip = galley.strips.get(first);
                galley.strips.set(first, strip.after(Math.max(strip.gap(), BELOW_TABLE)));
            }
            above = element;
        }
        return galley.strips;
    }

    private static boolean isNote(Element element) {
        return element instanceof Element.Paragraph paragraph && paragraph.role() == Element.Role.NOTE;
    }

    private static List<Run> plain(String text) {
        return List.of(new Run.Text(text, Run.Style.PLAIN));
    }

    private void add(Element element) {
        if (element instanceof Element.Heading heading) {
            heading(heading);
        } else if (element instanceof Element.Paragraph paragraph) {
            paragraph(paragraph);
        } else if (element instanceof Element.Item item) {
            item(item);
        } else if (element instanceof Element.Figure figure) {
            Plate picture = figure.picture();
            picture = picture.scaled(
                    Math.min(LARGEST_FIGURE, Math.min(width / picture.width(), 0.85 * height / picture.height())));
            strips.add(new Strip(hung(picture, (width - picture.width()) / 2), 12, true));
            text(new Passage(figure.caption(), 8.2, Face.SANS, Colours.SOFT), 1.4, 4, false, 0.5);
        } else if (element instanceof Element.Room room) {
            Plate line = new Plate.Builder()
                    .line(0, WRITING_LINE, width, WRITING_LINE, Colours.RULE, 0.4)
                    .build(width, 0, WRITING_LINE);
            for (int i = 0; i < room.lines(); i++) {
                strips.add(new Strip(line, 0, i < room.lines() - 1 && (i < 2 || i == room.lines() - 2)));
            }
        } else {
            strips.addAll(TableLayout.strips((Grid) element, width));
        }
    }

    private void heading(Element.Heading heading) {
        int first = strips.size();
        if (heading.level() > 1) {
            text(new Passage(heading.runs(), 10, Face.BOLD, Colours.INK), 1.35, 11, true, 0);
            return;
        }
        text(new Passage(heading.runs(), 13, Face.BOLD, Colours.ACCENT), 1.3, 18, true, 0);
        String name = heading.runs().stream()
                .map(run -> run instanceof Run.Text text ? text.text() : "")
                .collect(Collectors.joining());
        strips.set(first, new Strip(strips.get(first).plate(), strips.get(first).gap(), true, null, name));
    }

    private void paragraph(Element.Paragraph paragraph) {
        Element.Role role = paragraph.role();
        if (role == Element.Role.CALLOUT) {
            List<Plate> lines = new Passage(paragraph.runs(), BODY, Face.SANS, Colours.INK).lines(width - 22, 1.48);
            for (int i = 0; i < lines.size(); i++) {
                Plate line = lines.get(i);
                double above = i == 0 ? 6 : 0;
                double tall = above + line.height() + (i == lines.size() - 1 ? 6 : 0);
                // Bands overlap a little, or a viewer shows a hairline between them.
                Plate band = new Plate.Builder()
                        .shape(new Rectangle2D.Double(0, -0.4, width, tall + 0.4), Colours.TINT, Colours.NONE, 0)
                        .line(1, -0.4, 1, tall, Colours.ACCENT, 2)
                        .add(line, 12, above + line.ascent())
                        .build(width, 0, tall);
                strips.add(new Strip(band, i == 0 ? 9 : 0, i < lines.size() - 1));
            }
        } else {
            boolean note = role == Element.Role.NOTE;
            if (note && !strips.isEmpty()) {
                // Small print belongs to what is above it.
                strips.add(strips.remove(strips.size() - 1).holding());
            }
            text(
                    new Passage(paragraph.runs(), note ? 8.2 : BODY, Face.SANS, note ? Colours.SOFT : Colours.INK),
                    1.48,
                    6,
                    role == Element.Role.LEAD,
                    role == Element.Role.CENTRED ? 0.5 : 0);
        }
    }

    private void item(Element.Item item) {
        Galley inner = new Galley(width - INDENT, height);
        item.content().forEach(inner::add);
        Plate marker = Plate.text(item.marker(), Face.SANS, BODY, Colours.INK);
        for (int i = 0; i < inner.strips.size(); i++) {
            Strip strip = inner.strips.get(i);
            Plate.Builder plate = new Plate.Builder()
                    .add(i == 0 ? marker : Plate.space(0), INDENT - 5 - marker.width(), 1.06 * BODY)
                    .add(strip.plate(), INDENT, 0);
            Plate indented = plate.build(width, 0, strip.plate().height());
            strips.add(i == 0 ? new Strip(indented, 3, strip.held()) : strip.with(indented));
        }
    }

    /** No page starts or ends with a single line of a paragraph. */
    private void text(Passage passage, double leading, double gap, boolean held, double alignment) {
        List<Plate> lines = passage.lines(width, leading);
        for (int i = 0; i < lines.size(); i++) {
            Plate line = lines.get(i);
            strips.add(new Strip(
                    hung(line, alignment * (width - line.width())),
                    i == 0 ? gap : 0,
                    held || (i < lines.size() - 1 && (i == 0 || i == lines.size() - 2))));
        }
    }

    private Plate hung(Plate plate, double x) {
        return new Plate.Builder().add(plate, x, plate.ascent()).build(width, 0, plate.height());
    }
}
