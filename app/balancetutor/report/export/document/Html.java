package balancetutor.report.export.document;

import balancetutor.basics.Resources;
import balancetutor.report.export.picture.Svg;
import balancetutor.report.export.picture.XmlText;
import balancetutor.text.MathBox;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A document as one HTML page that fetches nothing, and its parts as fragments that need no style sheet. */
public final class Html {
    /** So many columns of figures fit a printed page beside their headings. */
    private static final int COLUMNS = 9;

    /** HTML cannot tell how much of a page is left. */
    private static final int LINES_TO_A_PAGE_END = 8;

    private Html() {}

    public static String page(Document document) {
        return page(List.of(document), false);
    }

    /** Each is printed from a new page, or if {@code twoSided} from a new leaf. */
    public static String page(List<Document> documents, boolean twoSided) {
        Document document = documents.get(0);
        String title = XmlText.escape(document.title());
        String label = XmlText.escape(document.label());
        return """
                <!DOCTYPE html>
                <html lang="%s">
                <head>
                <meta charset="utf-8"/>
                <meta name="viewport" content="width=device-width, initial-scale=1"/>
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'"/>
                <title>%s · %s</title>
                <style>
                body { font-family: %s; }
                .math { font-family: %s; }
                %s</style>
                </head>
                <body>
                <main%s>
                %s</main>
                </body>
                </html>
                """.formatted(
                        XmlText.escape(document.language()),
                        title,
                        label,
                        Svg.SANS,
                        Svg.SERIF,
                        Resources.text(Html.class, "handout.css"),
                        twoSided ? " class=\"two-sided\"" : "",
                        documents.stream().map(Html::article).collect(Collectors.joining()));
    }

    private static String article(Document document) {
        return "<article>\n<header><p>%s</p><h1>%s</h1></header>\n%s</article>\n"
                .formatted(
                        XmlText.escape(document.label()),
                        XmlText.escape(document.title()),
                        elements(document.elements()));
    }

    public static String elements(List<DocumentElement> elements) {
        return elements.stream().map(element -> element(element) + "\n").collect(Collectors.joining());
    }

    private static String element(DocumentElement element) {
        if (element instanceof DocumentElement.Heading heading) {
            return tag("h" + (heading.level() + 1), "", runs(heading.runs()));
        } else if (element instanceof DocumentElement.Paragraph paragraph) {
            return tag("p", classOf(paragraph.role()), runs(paragraph.runs()));
        } else if (element instanceof DocumentElement.Item item) {
            return tag(
                    "div",
                    " class=\"item\" style=\"display:flex;align-items:baseline\"",
                    tag(
                                    "span",
                                    " style=\"min-width:1.5em;padding-right:.3em;flex:none\"",
                                    XmlText.escape(item.marker()))
                            + tag("div", "", elements(item.content())));
        } else if (element instanceof DocumentElement.Figure figure) {
            return tag(
                    "figure",
                    "",
                    Svg.of(figure.picture(), figure.description()) + tag("figcaption", "", runs(figure.caption())));
        } else if (element instanceof DocumentElement.Illustration shown) {
            return tag(
                    "p",
                    " style=\"text-align:center\"",
                    "<img src=\"" + shown.picture().address() + "\" alt=\"" + XmlText.escape(shown.description())
                            + "\" width=\"" + Math.max(1, Math.round(shown.width() / 0.75))
                            + "\" style=\"max-width:100%;height:auto\"/>");
        } else if (element instanceof DocumentElement.PageEnd end) {
            return tag(
                    "div",
                    " class=\"page-end\"",
                    end.ruled() ? element(new DocumentElement.Room(LINES_TO_A_PAGE_END)) : "");
        } else if (element instanceof DocumentElement.Room room) {
            return tag("div", " class=\"room\"", "<div></div>".repeat(room.lines()));
        }
        return ((DocumentTable) element)
                .split(COLUMNS).stream().map(Html::table).collect(Collectors.joining("\n"));
    }

    private static String table(DocumentTable grid) {
        StringBuilder table = new StringBuilder();
        if (grid.kind() == DocumentTable.Kind.EQUATIONS) {
            for (double share : grid.shares()) {
                table.append("<col style=\"width:")
                        .append(Math.round(100 * share))
                        .append("%\"/>");
            }
        }
        if (!grid.header().isEmpty()) {
            table.append("<thead><tr>");
            grid.header()
                    .forEach(cell ->
                            table.append(cell.isEmpty() ? "<td></td>" : tag("th", " scope=\"col\"", runs(cell))));
            table.append("</tr></thead>");
        }
        table.append("<tbody>\n");
        String span = " colspan=\"" + grid.columns() + "\"";
        for (DocumentTable.Line line : grid.lines()) {
            table.append("<tr").append(classOf(line.rule())).append('>');
            table.append(tag(
                    "th",
                    line.cells().size() == 1 ? span : " scope=\"row\"",
                    runs(line.cells().get(0))));
            line.cells().stream().skip(1).forEach(cell -> table.append(tag("td", "", runs(cell))));
            table.append("</tr>\n");
        }
        return tag(
                "div",
                " class=\"table\"",
                tag("table", classOf(grid.kind()) + " cellpadding=\"5\"", table + "</tbody>"));
    }

    public static String runs(List<Inline> runs) {
        StringBuilder html = new StringBuilder();
        for (Inline run : runs) {
            if (run instanceof Inline.Text text) {
                html.append(styled(text.style(), XmlText.escape(text.text()).replace("\n", "<br/>")));
            } else {
                Inline.Maths maths = (Inline.Maths) run;
                html.append(styled(
                        maths.style(),
                        maths.pieces().stream()
                                .map(piece -> tag("span", " class=\"math\"", math(piece)))
                                .collect(Collectors.joining("<wbr/>"))));
            }
        }
        return html.toString();
    }

    private static String styled(Inline.Style style, String html) {
        return switch (style) {
            case PLAIN -> html;
            case STRONG -> tag("strong", "", html);
            case EMPHASIS -> tag("em", "", html);
            case SOFT, RESULT -> tag("span", classOf(style), html);
        };
    }

    private static String math(MathBox box) {
        if (box instanceof MathBox.Glyphs glyphs) {
            return glyphs.italic() ? tag("i", "", XmlText.escape(glyphs.text())) : XmlText.escape(glyphs.text());
        } else if (box instanceof MathBox.Sign sign) {
            return tag("span", " style=\"margin:0 " + sign.space() + "em\"", XmlText.escape(sign.text()));
        } else if (box instanceof MathBox.Row row) {
            return row.items().stream().map(Html::math).collect(Collectors.joining());
        } else if (box instanceof MathBox.Script script) {
            return math(script.base()) + tag(script.raised() ? "sup" : "sub", "", math(script.script()));
        } else if (box instanceof MathBox.Fraction fraction) {
            return tag(
                    "span",
                    " style=\"display:inline-grid;vertical-align:middle;text-align:center;margin:.1em .12em\"",
                    tag("span", " style=\"border-bottom:1px solid;padding:0 .15em .12em\"", math(fraction.numerator()))
                            + tag("span", "", math(fraction.denominator())));
        } else if (box instanceof MathBox.Limits limits) {
            return tag("span", " style=\"font-size:1.8em;vertical-align:middle\"", "∫")
                    + tag(
                            "span",
                            " style=\"display:inline-grid;vertical-align:middle;font-size:.72em;row-gap:.7em;margin-right:.2em\"",
                            tag("span", "", math(limits.upper())) + tag("span", "", math(limits.lower())));
        } else if (box instanceof MathBox.Accent accent) {
            String place = "position:absolute;left:.08em;width:100%;text-align:center;top:-" + accent.lift() + "em";
            return tag(
                    "span",
                    " style=\"display:inline-block;position:relative\"",
                    math(accent.base()) + tag("span", " style=\"" + place + "\"", accent.mark().alone));
        } else if (box instanceof MathBox.Root root) {
            return stretched("√", root.radicand())
                    + tag("span", " style=\"display:inline-block;border-top:1px solid\"", math(root.radicand()));
        } else if (box instanceof MathBox.Brackets brackets) {
            return stretched("(", brackets.content()) + math(brackets.content()) + stretched(")", brackets.content());
        }
        return math(((MathBox.Part) box).content());
    }

    private static String stretched(String sign, MathBox content) {
        return isTall(content) ? tag("span", " style=\"display:inline-block;transform:scale(1.2,2.3)\"", sign) : sign;
    }

    private static boolean isTall(MathBox box) {
        return box instanceof MathBox.Fraction
                || (box instanceof MathBox.Row row && row.items().stream().anyMatch(Html::isTall))
                || (box instanceof MathBox.Brackets brackets && isTall(brackets.content()))
                || (box instanceof MathBox.Part part && isTall(part.content()));
    }

    private static String classOf(Enum<?> kind) {
        return " class=\"" + kind.name().toLowerCase(Locale.ROOT) + "\"";
    }

    private static String tag(String name, String attributes, String html) {
        return "<" + name + attributes + ">" + html + "</" + name + ">";
    }
}
