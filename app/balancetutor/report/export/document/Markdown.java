package balancetutor.report.export.document;

import balancetutor.algebra.BracketNotation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.SyntaxException;
import balancetutor.text.Typesetter;
import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/**
 * An author's Markdown as elements, read as the window reads it: raw HTML stays text, a link or an image is its words, and
 * inline code that is an equation or has a symbol with indices is typeset.
 */
public final class Markdown {
    /** What is nested deeper than this is left out, so that no text can overflow the stack. */
    private static final int DEEPEST = 16;

    private final Typesetter typesetter;

    public Markdown(Typesetter typesetter) {
        this.typesetter = typesetter;
    }

    public List<Element> read(String markdown) {
        try {
            return elements(Parser.builder().build().parse(markdown), 0);
        } catch (StackOverflowError nestedTooDeeply) {
            return List.of(verbatim(markdown));
        }
    }

    private List<Element> elements(Node parent, int depth) {
        List<Element> elements = new ArrayList<>();
        for (Node block = parent.getFirstChild(); block != null && depth < DEEPEST; block = block.getNext()) {
            if (block instanceof Heading) {
                elements.add(new Element.Heading(2, runs(block, Run.Style.PLAIN, 0)));
            } else if (block instanceof Paragraph) {
                List<Run> runs = runs(block, Run.Style.PLAIN, 0);
                elements.add(new Element.Paragraph(
                        runs.size() == 1 && runs.get(0) instanceof Run.Maths ? Element.Role.CENTRED : Element.Role.BODY,
                        runs));
            } else if (block instanceof BlockQuote) {
                elements.add(new Element.Item("", elements(block, depth + 1)));
            } else if (block instanceof ListBlock) {
                int position = 0;
                for (Node item = block.getFirstChild(); item != null; item = item.getNext()) {
                    String marker = block instanceof OrderedList numbered
                            ? (numbered.getMarkerStartNumber() + position++) + "."
                            : "•";
                    elements.add(new Element.Item(marker, elements(item, depth + 1)));
                }
            } else if (block instanceof FencedCodeBlock code) {
                elements.add(verbatim(code.getLiteral()));
            } else if (block instanceof IndentedCodeBlock code) {
                elements.add(verbatim(code.getLiteral()));
            } else if (block instanceof HtmlBlock html) {
                elements.add(verbatim(html.getLiteral()));
            }
        }
        return elements;
    }

    private static Element verbatim(String text) {
        return new Element.Paragraph(Element.Role.BODY, List.of(new Run.Text(text.stripTrailing(), Run.Style.PLAIN)));
    }

    private List<Run> runs(Node parent, Run.Style style, int depth) {
        List<Run> runs = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null && depth < DEEPEST; node = node.getNext()) {
            if (node instanceof Text text) {
                runs.add(new Run.Text(text.getLiteral(), style));
            } else if (node instanceof HtmlInline html) {
                runs.add(new Run.Text(html.getLiteral(), style));
            } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
                runs.add(node instanceof SoftLineBreak ? new Run.Text(" ", style) : Run.BREAK);
            } else if (node instanceof Code code) {
                runs.add(code(code.getLiteral(), style));
            } else {
                runs.addAll(runs(
                        node,
                        node instanceof StrongEmphasis
                                ? Run.Style.STRONG
                                : node instanceof Emphasis ? Run.Style.EMPHASIS : style,
                        depth + 1));
            }
        }
        return runs;
    }

    private Run code(String code, Run.Style style) {
        try {
            if (code.contains("=")) {
                return new Run.Maths(typesetter.pieces(BracketNotation.equation(code)), Run.Style.PLAIN);
            }
            Expr expr = BracketNotation.expression(code);
            return expr.symbols().stream().anyMatch(symbol -> !symbol.indices().isEmpty())
                    ? new Run.Maths(typesetter.pieces(expr), Run.Style.PLAIN)
                    : new Run.Text(code, style);
        } catch (SyntaxException notMathematics) {
            return new Run.Text(code, style);
        }
    }
}
