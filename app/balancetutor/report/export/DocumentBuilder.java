package balancetutor.report.export;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.EquationNames;
import balancetutor.process.Datum;
import balancetutor.process.Problem;
import balancetutor.report.Table;
import balancetutor.report.export.document.Document;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.report.export.document.DocumentTable;
import balancetutor.report.export.document.Inline;
import balancetutor.report.export.document.Markdown;
import balancetutor.text.MathBox;
import balancetutor.text.SentencePart;
import balancetutor.text.Typesetter;
import balancetutor.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Builds up a document's elements from phrases and tables, in one language. */
final class DocumentBuilder {
    private static final int FEWEST_FIGURES = 3;

    /** A table with more columns than this is turned, if that leaves it fewer. */
    private static final int WIDE = 10;

    private final Words words;
    private final Typesetter typesetter;
    private final List<DocumentElement> elements = new ArrayList<>();
    private int sections;

    DocumentBuilder(Words words) {
        this.words = words;
        typesetter = new Typesetter(words.figures());
    }

    Words words() {
        return words;
    }

    List<DocumentElement> elements() {
        return List.copyOf(elements);
    }

    Document document(String title, Mention label) {
        return new Document(title, words.plain(label), words.language(), elements());
    }

    void add(DocumentElement element) {
        elements.add(element);
    }

    void markdown(String text) {
        elements.addAll(new Markdown(typesetter).read(text));
    }

    void section(String key) {
        add(new DocumentElement.Heading(
                1, runs(Phrase.of("export.numbered").with("number", ++sections).with("title", Phrase.of(key)))));
    }

    void subsection(Mention title) {
        add(new DocumentElement.Heading(2, runs(title)));
    }

    void lead(Mention text) {
        paragraph(DocumentElement.Role.LEAD, text);
    }

    void paragraph(DocumentElement.Role role, Mention text) {
        add(new DocumentElement.Paragraph(role, runs(text)));
    }

    /** Findings in one box, a line to each. */
    void callout(List<List<Inline>> lines) {
        if (!lines.isEmpty()) {
            add(new DocumentElement.Paragraph(DocumentElement.Role.CALLOUT, joined(lines, Inline.BREAK)));
        }
    }

    void bullet(List<Inline> runs) {
        add(new DocumentElement.Item("•", List.of(new DocumentElement.Paragraph(DocumentElement.Role.BODY, runs))));
    }

    List<Inline> runs(String key) {
        return runs(Phrase.of(key));
    }

    List<Inline> runs(Mention mention) {
        return runs(mention, Inline.Style.PLAIN);
    }

    List<Inline> runs(Mention mention, Inline.Style style) {
        List<Inline> runs = new ArrayList<>();
        for (SentencePart piece : words.pieces(mention)) {
            if (piece instanceof SentencePart.Term term) {
                runs.add(new Inline.Maths(typesetter.pieces(term.expr()), style));
            } else if (piece instanceof SentencePart.Statement statement) {
                runs.add(new Inline.Maths(typesetter.pieces(statement.equation()), style));
            } else {
                runs.add(new Inline.Text(((SentencePart.Prose) piece).text(), style));
            }
        }
        return runs;
    }

    /** Such as <i>m</i>₂ = 102.7 kg/h. */
    List<Inline> value(Symbol symbol, double value, Problem problem, Inline.Style style) {
        return valued(symbol, words.figures().of(value), EquationNames.amount(symbol, value, problem), style);
    }

    /** As {@link #value}, with the digits that the lesson gives. */
    List<Inline> datum(Datum datum, Problem problem) {
        return valued(
                datum.symbol(),
                exactly(datum.value()),
                EquationNames.amount(datum.symbol(), datum.value(), problem),
                Inline.Style.PLAIN);
    }

    String exactly(double value) {
        return words.figures().of(value, 7);
    }

    /** A number with its unit, which may be empty. */
    static List<Inline> amount(String figure, String unit, Inline.Style style) {
        MathBox after = new MathBox.Glyphs(unit.isEmpty() ? "" : "\u00a0" + unit, false);
        return List.of(new Inline.Maths(List.of(new MathBox.Row(List.of(Typesetter.number(figure), after))), style));
    }

    /** With the unit of the {@code amount}. */
    List<Inline> valued(Symbol symbol, String figure, Mention amount, Inline.Style style) {
        String unit =
                amount instanceof Mention.Amount measured && !measured.unit().isEmpty()
                        ? "\u00a0" + measured.unit()
                        : "";
        MathBox whole = new MathBox.Row(List.of(
                typesetter.set(symbol),
                new MathBox.Sign("=", 0.28),
                Typesetter.number(figure),
                new MathBox.Glyphs(unit, false)));
        return List.of(new Inline.Maths(List.of(whole), style));
    }

    List<Inline> symbols(List<? extends Expr> symbols) {
        return joined(
                symbols.stream().map(symbol -> runs(new Mention.OfExpr(symbol))).toList(),
                new Inline.Text(", ", Inline.Style.PLAIN));
    }

    static List<Inline> joined(List<List<Inline>> items, Inline separator) {
        List<Inline> runs = new ArrayList<>();
        for (List<Inline> item : items) {
            runs.addAll(runs.isEmpty() ? List.of() : List.of(separator));
            runs.addAll(item);
        }
        return runs;
    }

    static List<Inline> figure(String number, Inline.Style style) {
        return List.of(new Inline.Maths(List.of(Typesetter.number(number)), style));
    }

    /** Amounts in one table share their number of decimals, so that they line up. */
    DocumentTable figures(Table table) {
        return figures(table, 5);
    }

    /** With this many figures in the largest. */
    DocumentTable figures(Table table, int significant) {
        double largest = table.rows().stream()
                .flatMap(List::stream)
                .mapToDouble(cell -> cell instanceof Mention.Amount amount ? Math.abs(amount.value()) : 0)
                .max()
                .orElse(0);
        int decimals =
                (int) Math.max(0, Math.min(4, significant - 1 - Math.floor(Math.log10(Math.max(largest, 1e-9)))));
        return grid(table, DocumentTable.Kind.FIGURES, cell -> cell(cell, decimals));
    }

    List<Inline> cell(Mention cell, int decimals) {
        if (cell instanceof Mention.Count count) {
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

    /** The table's headings, with empty boxes for its cells. */
    DocumentTable form(Table table) {
        return grid(table, DocumentTable.Kind.FORM, cell -> List.of());
    }

    DocumentTable grid(Table table, DocumentTable.Kind kind, Function<Mention, List<Inline>> setCell) {
        List<DocumentTable.Line> lines = new ArrayList<>();
        for (List<Mention> row : table.rows()) {
            List<List<Inline>> cells = new ArrayList<>(List.of(runs(row.get(0))));
            row.stream().skip(1).map(setCell).forEach(cells::add);
            lines.add(new DocumentTable.Line(DocumentTable.Rule.LIGHT, cells));
        }
        return new DocumentTable(kind, table.header().stream().map(this::runs).toList(), lines);
    }

    /** Adds a table either way up, whichever suits the page. */
    void addTurnable(DocumentTable grid) {
        add(grid.columns() > WIDE && grid.lines().size() + 1 < grid.columns() ? grid.turned() : grid);
    }

    static DocumentTable withTotalLast(DocumentTable grid) {
        List<DocumentTable.Line> lines = new ArrayList<>(grid.lines());
        lines.add(new DocumentTable.Line(
                DocumentTable.Rule.HEAVY, lines.remove(lines.size() - 1).cells()));
        return new DocumentTable(grid.kind(), grid.header(), lines);
    }
}
