package balancetutor.report.export;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.method.Names;
import balancetutor.process.Datum;
import balancetutor.process.Mention;
import balancetutor.process.Phrase;
import balancetutor.process.Problem;
import balancetutor.report.Table;
import balancetutor.report.export.document.Document;
import balancetutor.report.export.document.Element;
import balancetutor.report.export.document.Grid;
import balancetutor.report.export.document.Markdown;
import balancetutor.report.export.document.Run;
import balancetutor.text.MathBox;
import balancetutor.text.Piece;
import balancetutor.text.Typesetter;
import balancetutor.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Builds up a document's elements from phrases and tables, in one language. */
final class Compositor {
    private static final int FEWEST_FIGURES = 3;

    /** A table with more columns than this is turned, if that leaves it fewer. */
    private static final int WIDE = 10;

    private final Words words;
    private final Typesetter typesetter;
    private final List<Element> elements = new ArrayList<>();
    private int sections;

    Compositor(Words words) {
        this.words = words;
        typesetter = new Typesetter(words.figures());
    }

    Words words() {
        return words;
    }

    List<Element> elements() {
        return List.copyOf(elements);
    }

    Document document(String title, Mention label) {
        return new Document(title, words.plain(label), words.language(), elements());
    }

    void add(Element element) {
        elements.add(element);
    }

    void markdown(String text) {
        elements.addAll(new Markdown(typesetter).read(text));
    }

    void section(String key) {
        add(new Element.Heading(
                1, runs(Phrase.of("export.numbered").with("number", ++sections).with("title", Phrase.of(key)))));
    }

    void subsection(Mention title) {
        add(new Element.Heading(2, runs(title)));
    }

    void lead(Mention text) {
        paragraph(Element.Role.LEAD, text);
    }

    void paragraph(Element.Role role, Mention text) {
        add(new Element.Paragraph(role, runs(text)));
    }

    /** Findings in one box, a line to each. */
    void callout(List<List<Run>> lines) {
        if (!lines.isEmpty()) {
            add(new Element.Paragraph(Element.Role.CALLOUT, joined(lines, Run.BREAK)));
        }
    }

    void bullet(List<Run> runs) {
        add(new Element.Item("•", List.of(new Element.Paragraph(Element.Role.BODY, runs))));
    }

    List<Run> runs(String key) {
        return runs(Phrase.of(key));
    }

    List<Run> runs(Mention mention) {
        return runs(mention, Run.Style.PLAIN);
    }

    List<Run> runs(Mention mention, Run.Style style) {
        List<Run> runs = new ArrayList<>();
        for (Piece piece : words.pieces(mention)) {
            if (piece instanceof Piece.Term term) {
                runs.add(new Run.Maths(typesetter.pieces(term.expr()), style));
            } else if (piece instanceof Piece.Statement statement) {
                runs.add(new Run.Maths(typesetter.pieces(statement.equation()), style));
            } else {
                runs.add(new Run.Text(((Piece.Prose) piece).text(), style));
            }
        }
        return runs;
    }

    /** Such as <i>m</i>₂ = 102.7 kg/h. */
    List<Run> value(Symbol symbol, double value, Problem problem, Run.Style style) {
        return valued(symbol, words.figures().of(value), Names.amount(symbol, value, problem), style);
    }

    /** As {@link #value}, with the digits that the lesson gives. */
    List<Run> datum(Datum datum, Problem problem) {
        return valued(
                datum.symbol(),
                exactly(datum.value()),
                Names.amount(datum.symbol(), datum.value(), problem),
                Run.Style.PLAIN);
    }

    String exactly(double value) {
        return words.figures().of(value, 7);
    }

    /** A number with its unit, which may be empty. */
    static List<Run> amount(String figure, String unit, Run.Style style) {
        MathBox after = new MathBox.Glyphs(unit.isEmpty() ? "" : "\u00a0" + unit, false);
        return List.of(new Run.Maths(List.of(new MathBox.Row(List.of(Typesetter.number(figure), after))), style));
    }

    /** With the unit of the {@code amount}. */
    List<Run> valued(Symbol symbol, String figure, Mention amount, Run.Style style) {
        String unit =
                amount instanceof Mention.Amount measured && !measured.unit().isEmpty()
                        ? "\u00a0" + measured.unit()
                        : "";
        MathBox whole = new MathBox.Row(List.of(
                typesetter.set(symbol),
                new MathBox.Sign("=", 0.28),
                Typesetter.number(figure),
                new MathBox.Glyphs(unit, false)));
        return List.of(new Run.Maths(List.of(whole), style));
    }

    List<Run> symbols(List<? extends Expr> symbols) {
        return joined(
                symbols.stream().map(symbol -> runs(new Mention.OfExpr(symbol))).toList(),
                new Run.Text(", ", Run.Style.PLAIN));
    }

    static List<Run> joined(List<List<Run>> items, Run separator) {
        List<Run> runs = new ArrayList<>();
        for (List<Run> item : items) {
            runs.addAll(runs.isEmpty() ? List.of() : List.of(separator));
            runs.addAll(item);
        }
        return runs;
    }

    static List<Run> figure(String number, Run.Style style) {
        return List.of(new Run.Maths(List.of(Typesetter.number(number)), style));
    }

    /** Amounts in one table share their number of decimals, so that they line up. */
    Grid figures(Table table) {
        return figures(table, 5);
    }

    /** With this many figures in the largest. */
    Grid figures(Table table, int significant) {
        double largest = table.rows().stream()
                .flatMap(List::stream)
                .mapToDouble(cell -> cell instanceof Mention.Amount amount ? Math.abs(amount.value()) : 0)
                .max()
                .orElse(0);
        int decimals =
                (int) Math.max(0, Math.min(4, significant - 1 - Math.floor(Math.log10(Math.max(largest, 1e-9)))));
        return grid(table, Grid.Kind.FIGURES, cell -> cell(cell, decimals));
    }

    List<Run> cell(Mention cell, int decimals) {
        if (cell instanceof Mention.Count count) {
            return figure(Integer.toString(count.count()), Run.Style.PLAIN);
        } else if (cell instanceof Mention.Amount amount) {
            double value = amount.value();
            if (value == 0 || !(Math.abs(value) >= 1e-4 && Math.abs(value) < 1e7)) {
                return figure(words.figures().of(value), Run.Style.PLAIN);
            }
            // A trace gets the decimals that it needs.
            int needed = FEWEST_FIGURES - 1 - (int) Math.floor(Math.log10(Math.abs(value)) + 1e-9);
            BigDecimal rounded = BigDecimal.valueOf(value)
                    .round(new MathContext(12))
                    .setScale(Math.max(decimals, needed), RoundingMode.HALF_UP);
            rounded = rounded.setScale(
                    Math.max(decimals, rounded.stripTrailingZeros().scale()), RoundingMode.UNNECESSARY);
            return figure(words.figures().localised(rounded.toPlainString()), Run.Style.PLAIN);
        }
        return cell.equals(Table.BLANK) ? List.of(new Run.Text("–", Run.Style.SOFT)) : runs(cell);
    }

    /** The table's headings, with empty boxes for its cells. */
    Grid form(Table table) {
        return grid(table, Grid.Kind.FORM, cell -> List.of());
    }

    Grid grid(Table table, Grid.Kind kind, Function<Mention, List<Run>> setCell) {
        List<Grid.Line> lines = new ArrayList<>();
        for (List<Mention> row : table.rows()) {
            List<List<Run>> cells = new ArrayList<>(List.of(runs(row.get(0))));
            row.stream().skip(1).map(setCell).forEach(cells::add);
            lines.add(new Grid.Line(Grid.Rule.LIGHT, cells));
        }
        return new Grid(kind, table.header().stream().map(this::runs).toList(), lines);
    }

    /** Adds a table either way up, whichever suits the page. */
    void addTurnable(Grid grid) {
        add(grid.columns() > WIDE && grid.lines().size() + 1 < grid.columns() ? grid.turned() : grid);
    }

    static Grid withTotalLast(Grid grid) {
        List<Grid.Line> lines = new ArrayList<>(grid.lines());
        lines.add(new Grid.Line(Grid.Rule.HEAVY, lines.remove(lines.size() - 1).cells()));
        return new Grid(grid.kind(), grid.header(), lines);
    }
}
