package balancetutor.report.export.document;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Datum;
import balancetutor.process.Problem;
import balancetutor.report.Table;
import balancetutor.report.answers.FoundResult;
import balancetutor.text.MarkdownLine;
import balancetutor.text.MathBox;
import balancetutor.text.SentencePart;
import balancetutor.text.Typesetter;
import balancetutor.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Builds up a document's elements from phrases and tables, in one language. */
public final class DocumentBuilder {
    private static final int FEWEST_FIGURES = 3;

    /** A table with more columns than this is turned, if that leaves it fewer. */
    private static final int WIDE = 10;

    private final Words words;
    private final boolean brief;
    private final List<DocumentElement> elements = new ArrayList<>();
    private int sections;

    /** For a handout. */
    public DocumentBuilder(Words words) {
        this(words, false);
    }

    private DocumentBuilder(Words words, boolean brief) {
        this.words = words;
        this.brief = brief;
    }

    /** For a terminal: without explanations or numbered sections, and with figures that are not padded with zeros. */
    public static DocumentBuilder brief(Words words) {
        return new DocumentBuilder(words, true);
    }

    public boolean isBrief() {
        return brief;
    }

    private Typesetter typesetter() {
        return new Typesetter(words);
    }

    public Words words() {
        return words;
    }

    public List<DocumentElement> elements() {
        return List.copyOf(elements);
    }

    public Document document(String title, Mention label) {
        return new Document(title, words.plain(label), words.language(), elements());
    }

    public void add(DocumentElement element) {
        elements.add(element);
    }

    public void markdown(String text) {
        elements.addAll(new Markdown(typesetter()).read(text));
    }

    /** Words of any length, such as a question, with its tables and pictures as blocks and with these runs at its end. */
    public List<DocumentElement> passage(DocumentElement.Role role, Mention text, List<Inline> end) {
        List<DocumentElement> blocks = new ArrayList<>();
        List<Inline> last = new ArrayList<>();
        if (text instanceof Mention.Marked marked && !MarkdownLine.holds(marked.markdown())) {
            blocks.addAll(new Markdown(typesetter()).read(marked.markdown()));
            if (!blocks.isEmpty()
                    && blocks.get(blocks.size() - 1) instanceof DocumentElement.Paragraph closing
                    && closing.role() == DocumentElement.Role.BODY) {
                blocks.remove(blocks.size() - 1);
                last.addAll(closing.runs());
            }
        } else {
            last.addAll(runs(text));
        }
        last.addAll(end);
        if (!last.isEmpty()) {
            blocks.add(new DocumentElement.Paragraph(role, last));
        }
        return blocks;
    }

    /** A question and then its answer: on one line if both fit there. */
    public List<DocumentElement> answered(Mention question, List<Inline> afterQuestion, Mention answer) {
        List<Inline> end = new ArrayList<>(afterQuestion);
        boolean apart = answer instanceof Mention.Marked marked && !MarkdownLine.holds(marked.markdown());
        if (!apart) {
            end.add(afterQuestion.isEmpty() ? new Inline.Text(" ", Inline.Style.PLAIN) : Inline.BREAK);
            end.addAll(runs(answer, Inline.Style.RESULT));
        }
        List<DocumentElement> blocks = passage(DocumentElement.Role.BODY, question, end);
        if (apart) {
            blocks.addAll(passage(DocumentElement.Role.BODY, answer, List.of()));
        }
        return blocks;
    }

    public void section(String key) {
        Phrase numbered =
                Phrase.of("export.numbered").with("number", ++sections).with("title", Phrase.of(key));
        add(new DocumentElement.Heading(1, runs(brief ? Phrase.of(key) : numbered)));
    }

    public void subsection(Mention title) {
        add(new DocumentElement.Heading(2, runs(title)));
    }

    public void lead(Mention text) {
        paragraph(DocumentElement.Role.LEAD, text);
    }

    /** Adds a paragraph that explains the method and holds no result. A brief document leaves it out. */
    public void explain(Mention text) {
        if (!brief) {
            lead(text);
        }
    }

    /** Ruled lines to write on. */
    public void room(int lines) {
        add(new DocumentElement.Room(lines));
    }

    /** The results that the lesson names, in one box. In brief, each has its id too. */
    public void results(List<FoundResult> results) {
        List<List<Inline>> lines = new ArrayList<>();
        for (FoundResult result : results) {
            List<Inline> line = runs(Phrase.of(brief ? "export.found-with-id" : "export.found")
                    .with("label", result.label())
                    .with("id", result.id())
                    .with("value", ""));
            if (result.value() instanceof Mention.Amount amount) {
                line.addAll(amount(figureOf(amount), amount.unit(), Inline.Style.RESULT));
            } else {
                line.addAll(runs(result.value(), Inline.Style.RESULT));
            }
            lines.add(line);
        }
        callout(lines);
    }

    public void paragraph(DocumentElement.Role role, Mention text) {
        add(new DocumentElement.Paragraph(role, runs(text)));
    }

    /** Findings in one box, a line to each. */
    public void callout(List<List<Inline>> lines) {
        if (!lines.isEmpty()) {
            add(new DocumentElement.Paragraph(DocumentElement.Role.CALLOUT, joined(lines, Inline.BREAK)));
        }
    }

    public void bullet(List<Inline> runs) {
        item("•", runs);
    }

    public void item(String marker, List<Inline> runs) {
        add(new DocumentElement.Item(marker, List.of(new DocumentElement.Paragraph(DocumentElement.Role.BODY, runs))));
    }

    public List<Inline> runs(String key) {
        return runs(Phrase.of(key));
    }

    public List<Inline> runs(Mention mention) {
        return runs(mention, Inline.Style.PLAIN);
    }

    public List<Inline> runs(Mention mention, Inline.Style style) {
        List<Inline> runs = new ArrayList<>();
        for (SentencePart piece : words.pieces(mention)) {
            if (piece instanceof SentencePart.Term term) {
                runs.add(new Inline.Maths(
                        words.plain(new Mention.OfExpr(term.expr())),
                        () -> typesetter().pieces(term.expr()),
                        style));
            } else if (piece instanceof SentencePart.Statement statement) {
                runs.add(new Inline.Maths(
                        words.plain(new Mention.OfEquation(statement.equation())),
                        () -> typesetter().pieces(statement.equation()),
                        style));
            } else if (piece instanceof SentencePart.Formula set) {
                runs.add(new Inline.Maths(set.unstyled(), set.formula()::pieces, style));
            } else if (piece instanceof SentencePart.Stressed stressed) {
                runs.add(new Inline.Text(
                        stressed.text(), stressed.strong() ? Inline.Style.STRONG : Inline.Style.EMPHASIS));
            } else {
                runs.add(new Inline.Text(piece.unstyled(), style));
            }
        }
        return runs;
    }

    /** Such as <i>m</i>₂ = 102.7 kg/h. */
    public List<Inline> value(Symbol symbol, double value, Problem problem, Inline.Style style) {
        Mention.Amount amount = problem.amount(symbol, value);
        return valued(symbol, figureOf(amount), amount.unit(), style);
    }

    /** As {@link #value}, with the digits that the lesson gives. */
    public List<Inline> datum(Datum datum, Problem problem) {
        Mention.Amount amount = problem.amount(datum.symbol(), datum.value());
        return valued(datum.symbol(), exactly(amount), amount.unit(), Inline.Style.PLAIN);
    }

    /** A datum's figure, or the ratio that it was stated as. */
    public String exactly(Mention.Amount amount) {
        return amount.stated().isEmpty() ? exactly(amount.value()) : words.plain(amount.bare());
    }

    private String figureOf(Mention.Amount amount) {
        return words.plain(new Mention.Amount(amount.value(), "", amount.figures()));
    }

    /** With enough figures for a number that someone has typed; one such as 1/7 is cut. */
    public String exactly(double value) {
        return words.figures().of(value, 7);
    }

    /** A number with its unit, which may be empty. */
    public static List<Inline> amount(String figure, String unit, Inline.Style style) {
        return maths(
                (figure + " " + unit).strip(),
                () -> new MathBox.Row(List.of(Typesetter.number(figure), unitAfter(unit))),
                style);
    }

    /** A symbol equal to a number with its unit, which may be empty. */
    public List<Inline> valued(Symbol symbol, String figure, String unit, Inline.Style style) {
        return maths(
                (symbol + " = " + figure + " " + unit).strip(),
                () -> new MathBox.Row(List.of(
                        typesetter().set(symbol),
                        new MathBox.Sign("=", 0.28),
                        Typesetter.number(figure),
                        unitAfter(unit))),
                style);
    }

    private static MathBox unitAfter(String unit) {
        return new MathBox.Glyphs(unit.isEmpty() ? "" : "\u00a0" + unit, false);
    }

    /** Mathematics that stays on one line. */
    public static List<Inline> maths(String typed, Supplier<MathBox> typeset, Inline.Style style) {
        return List.of(new Inline.Maths(typed, () -> List.of(typeset.get()), style));
    }

    public List<Inline> symbols(List<? extends Expr> symbols) {
        return joined(
                symbols.stream().map(symbol -> runs(new Mention.OfExpr(symbol))).toList(),
                new Inline.Text(", ", Inline.Style.PLAIN));
    }

    public static List<Inline> joined(List<List<Inline>> items, Inline separator) {
        List<Inline> runs = new ArrayList<>();
        for (List<Inline> item : items) {
            if (!runs.isEmpty()) {
                runs.add(separator);
            }
            runs.addAll(item);
        }
        return runs;
    }

    public static List<Inline> figure(String number, Inline.Style style) {
        return maths(number, () -> Typesetter.number(number), style);
    }

    /** Amounts in one table share their number of decimals, so that they line up. */
    public DocumentTable figures(Table table) {
        return figures(table, 5);
    }

    /** With this many figures in the largest. */
    public DocumentTable figures(Table table, int significant) {
        double largest = table.rows().stream()
                .flatMap(List::stream)
                .mapToDouble(cell -> cell instanceof Mention.Amount amount ? Math.abs(amount.value()) : 0)
                .max()
                .orElse(0);
        int decimals =
                (int) Math.max(0, Math.min(4, significant - 1 - Math.floor(Math.log10(Math.max(largest, 1e-9)))));
        return grid(table, DocumentTable.Kind.FIGURES, cell -> cell(cell, decimals));
    }

    public List<Inline> cell(Mention cell, int decimals) {
        if (brief) {
            return runs(cell);
        } else if (cell instanceof Mention.Count count) {
            return figure(Integer.toString(count.count()), Inline.Style.PLAIN);
        } else if (cell instanceof Mention.Amount amount) {
            double value = amount.value();
            if (value == 0 || !(Math.abs(value) >= 1e-4 && Math.abs(value) < 1e7)) {
                return figure(words.figures().of(value), Inline.Style.PLAIN);
            }
            // A trace gets the decimals that it needs.
            int needed = FEWEST_FIGURES - 1 - (int) Math.floor(Math.log10(Math.abs(value)) + 1e-9);
            BigDecimal rounded = BigDecimal.valueOf(value)
                    .round(new MathContext(12))
                    .setScale(Math.max(decimals, needed), RoundingMode.HALF_UP);
            rounded = rounded.setScale(
                    Math.max(decimals, rounded.stripTrailingZeros().scale()), RoundingMode.UNNECESSARY);
            return figure(words.figures().localised(rounded.toPlainString()), Inline.Style.PLAIN);
        }
        return cell.equals(Table.BLANK) ? List.of(new Inline.Text("–", Inline.Style.SOFT)) : runs(cell);
    }

    /** For a table whose cells are of different sizes and units, and so cannot share their decimals. */
    public DocumentTable mixedFigures(Table table, int significant) {
        return grid(table, DocumentTable.Kind.FIGURES, cell -> {
            if (cell instanceof Mention.Amount amount) {
                int figures = Math.max(significant, amount.figures());
                return figure(
                        words.plain(new Mention.Amount(amount.value(), amount.unit(), figures)), Inline.Style.PLAIN);
            }
            return cell(cell, 0);
        });
    }

    /** A row of empty boxes after each of the headings. */
    public DocumentTable form(List<Mention> header, List<Mention> headings) {
        return form(new Table(
                header,
                headings.stream()
                        .map(heading -> Collections.nCopies(header.size(), heading))
                        .toList()));
    }

    /** The table's headings, with empty boxes for its cells. */
    public DocumentTable form(Table table) {
        return grid(table, DocumentTable.Kind.FORM, cell -> List.of());
    }

    public DocumentTable grid(Table table, DocumentTable.Kind kind, Function<Mention, List<Inline>> setCell) {
        List<DocumentTable.Line> lines = new ArrayList<>();
        for (List<Mention> row : table.rows()) {
            List<List<Inline>> cells = new ArrayList<>(List.of(runs(row.get(0))));
            row.stream().skip(1).map(setCell).forEach(cells::add);
            lines.add(new DocumentTable.Line(DocumentTable.Rule.LIGHT, cells));
        }
        return new DocumentTable(kind, table.header().stream().map(this::runs).toList(), lines);
    }

    /** Adds a table either way up, whichever suits the page. */
    public void addTurnable(DocumentTable grid) {
        add(grid.columns() > WIDE && grid.lines().size() + 1 < grid.columns() ? grid.turned() : grid);
    }

    public static DocumentTable withTotalLast(DocumentTable grid) {
        List<DocumentTable.Line> lines = new ArrayList<>(grid.lines());
        lines.add(new DocumentTable.Line(
                DocumentTable.Rule.HEAVY, lines.remove(lines.size() - 1).cells()));
        return new DocumentTable(grid.kind(), grid.header(), lines);
    }
}
