package balancetutor.text;

import balancetutor.text.markup.FormulaNode;
import balancetutor.text.markup.PictureNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Block;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;

/**
 * An author's Markdown as the pieces of a sentence, so that it can stand in a hint, a choice or a cell. There a block is a line, and
 * a picture is its description.
 */
public final class MarkdownLine {
    private static final String MARKUP = "*_`$\\&<[\n";

    private final List<SentencePart> parts = new ArrayList<>();
    /** What goes before the next piece, if there is one. */
    private String gap = "";

    private int number;

    private enum Stress {
        NONE,
        ITALIC,
        BOLD
    }

    private MarkdownLine() {}

    /** Whether a sentence can show all of it. Any other text is better shown in blocks, as a statement is. */
    public static boolean holds(String markdown) {
        return markdown.strip().indexOf('\n') < 0 && !markdown.contains("![");
    }

    public static List<SentencePart> of(String markdown) {
        // Most have no markup, and a command should not load the parser for them.
        if (markdown.chars().noneMatch(each -> MARKUP.indexOf(each) >= 0)) {
            return markdown.isEmpty() ? List.of() : List.of(new SentencePart.Prose(markdown));
        }
        MarkdownLine line = new MarkdownLine();
        line.addChildren(
                holds(markdown) ? MarkdownSyntax.parseLine(markdown) : MarkdownSyntax.parse(markdown), Stress.NONE, 0);
        return line.parts;
    }

    private void addChildren(Node parent, Stress stress, int depth) {
        for (Node node = parent.getFirstChild();
                node != null && depth < MarkdownSyntax.DEEPEST;
                node = node.getNext()) {
            separate(node);
            add(node, stress, depth);
        }
    }

    private void separate(Node node) {
        if (node instanceof ListItem) {
            String marker = "•";
            if (node.getParent() instanceof OrderedList list) {
                number = node.getPrevious() == null ? list.getMarkerStartNumber() : number + 1;
                marker = number + ".";
            }
            gap = (parts.isEmpty() ? "" : "\n") + marker + " ";
        } else if (node instanceof TableCell) {
            gap += node.getPrevious() == null ? "" : " | ";
        } else if ((node instanceof Block || node instanceof TableRow) && gap.isEmpty() && !parts.isEmpty()) {
            gap = "\n";
        }
    }

    private void add(Node node, Stress stress, int depth) {
        if (node instanceof FormulaNode formula) {
            put(TexFormula.ifReadable(formula.tex())
                    .<SentencePart>map(SentencePart.Formula::new)
                    .orElseGet(() -> words(formula.written(), stress)));
        } else if (node instanceof Code code) {
            SentencePart math = MarkdownSyntax.mathematics(code.getLiteral());
            put(math != null ? math : words(code.getLiteral(), stress));
        } else if (node instanceof StrongEmphasis) {
            addChildren(node, Stress.BOLD, depth + 1);
        } else if (node instanceof Emphasis) {
            addChildren(node, Stress.ITALIC, depth + 1);
        } else {
            literal(node).ifPresentOrElse(text -> put(words(text, stress)), () -> addChildren(node, stress, depth + 1));
        }
    }

    private static Optional<String> literal(Node node) {
        if (node instanceof Text text) {
            return Optional.of(text.getLiteral());
        } else if (node instanceof HtmlInline html) {
            return Optional.of(html.getLiteral());
        } else if (node instanceof HtmlBlock html) {
            return Optional.of(html.getLiteral());
        } else if (node instanceof FencedCodeBlock code) {
            return Optional.of(code.getLiteral().stripTrailing());
        } else if (node instanceof IndentedCodeBlock code) {
            return Optional.of(code.getLiteral().stripTrailing());
        } else if (node instanceof PictureNode picture) {
            return Optional.of(picture.description());
        } else if (node instanceof HardLineBreak) {
            return Optional.of("\n");
        }
        return node instanceof SoftLineBreak ? Optional.of(" ") : Optional.empty();
    }

    private static SentencePart words(String text, Stress stress) {
        return stress == Stress.NONE
                ? new SentencePart.Prose(text)
                : new SentencePart.Stressed(text, stress == Stress.BOLD);
    }

    private void put(SentencePart part) {
        if (!gap.isEmpty()) {
            parts.add(new SentencePart.Prose(gap));
            gap = "";
        }
        parts.add(part);
    }
}
