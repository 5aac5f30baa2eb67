package balancetutor.text;

import balancetutor.algebra.BracketNotation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.SyntaxException;
import balancetutor.text.markup.FormulaNode;
import balancetutor.text.markup.ParagraphBreaks;
import balancetutor.text.markup.Products;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;

/** The Markdown that the window and the exports both read: CommonMark with GitHub's tables, formulas between dollar signs or as code, embedded pictures and lettered parts. */
public final class MarkdownSyntax {
    /** What is nested deeper than this is left out, so that no text can overflow the stack. */
    public static final int DEEPEST = 16;

    /** A short text could otherwise ask for a million cells, since short rows are filled up. */
    private static final int MOST_CELLS = 10_000;

    private static final Parser PARSER = Parser.builder()
            .extensions(List.of(TablesExtension.builder().maxCells(MOST_CELLS).build()))
            .customInlineContentParserFactory(new FormulaNode.Finder())
            .build();

    private static final Parser LINE_PARSER = Parser.builder()
            .enabledBlockTypes(Set.of())
            .customInlineContentParserFactory(new FormulaNode.Finder())
            .build();

    private MarkdownSyntax() {}

    /** Text that is nested too deeply, or whose tables are too large, is one paragraph as it was written. */
    public static Node parse(String markdown) {
        return parse(PARSER, markdown);
    }

    /** One line, which starts no list or quotation, so that a choice such as "> 50 %" or "- 5 kW" keeps its sign. */
    static Node parseLine(String markdown) {
        return parse(LINE_PARSER, markdown);
    }

    private static Node parse(Parser parser, String markdown) {
        try {
            Node document = parser.parse(markdown);
            document.accept(new Products());
            document.accept(new ParagraphBreaks());
            return document;
        } catch (StackOverflowError | IllegalArgumentException tooMuch) {
            Node paragraph = new Paragraph();
            paragraph.appendChild(new Text(markdown));
            Node document = new org.commonmark.node.Document();
            document.appendChild(paragraph);
            return document;
        }
    }

    /** The cells of a table by row, with the header first. Every row has as many as the header. */
    public static List<List<Node>> rows(Node table) {
        List<List<Node>> rows = new ArrayList<>();
        for (Node headOrBody : children(table)) {
            children(headOrBody).forEach(row -> rows.add(children(row)));
        }
        return rows;
    }

    /** Whether a table is one of numbers, which its author says by aligning every column but the first to the right. */
    public static boolean isOfFigures(Node table) {
        List<Node> head = rows(table).get(0);
        return head.size() > 1
                && head.stream()
                        .skip(1)
                        .allMatch(cell -> ((TableCell) cell).getAlignment() == TableCell.Alignment.RIGHT);
    }

    private static List<Node> children(Node parent) {
        List<Node> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            children.add(child);
        }
        return children;
    }

    /** Inline code as mathematics, if it is an equation or has a symbol with indices, such as {@code m[1]}. */
    public static @Nullable SentencePart mathematics(String code) {
        try {
            if (code.contains("=")) {
                return new SentencePart.Statement(BracketNotation.equation(code));
            }
            Expr expr = BracketNotation.expression(code);
            return expr.symbols().stream().anyMatch(symbol -> !symbol.indices().isEmpty())
                    ? new SentencePart.Term(expr)
                    : null;
        } catch (SyntaxException notMathematics) {
            return null;
        }
    }
}
