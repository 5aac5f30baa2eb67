package balancetutor.ui.kit;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;

/** Cuts a paragraph that is a Markdown table into its cells. Each line starts with a bar, and the second is a rule. */
final class PipeTable {
    private PipeTable() {}

    static boolean is(Node paragraph) {
        Node node = paragraph.getFirstChild();
        if (!(node instanceof Text first && first.getLiteral().startsWith("|"))) {
            return false;
        }
        while (node != null && !(node instanceof SoftLineBreak)) {
            node = node.getNext();
        }
        return node != null
                && node.getNext() instanceof Text rule
                && rule.getLiteral().matches("\\|[-:| ]*-[-:| ]*");
    }

    /** The heading first, and no rule. The paragraph gives up its content to the cells. */
    static List<List<Paragraph>> rows(Node paragraph) {
        List<List<Paragraph>> rows = new ArrayList<>();
        List<Paragraph> row = new ArrayList<>();
        Paragraph cell = new Paragraph();
        paragraph.appendChild(new SoftLineBreak());
        for (Node node = paragraph.getFirstChild(); node != null; node = paragraph.getFirstChild()) {
            node.unlink();
            if (node instanceof SoftLineBreak) {
                rows.add(row.subList(Math.min(1, row.size()), row.size()));
                row = new ArrayList<>();
                cell = new Paragraph();
            } else if (node instanceof Text text) {
                String[] parts = text.getLiteral().split(" *\\| *", -1);
                for (int i = 0; i < parts.length; i++) {
                    if (i > 0) {
                        row.add(cell);
                        cell = new Paragraph();
                    }
                    cell.appendChild(new Text(parts[i]));
                }
            } else {
                cell.appendChild(node);
            }
        }
        rows.remove(1);
        return rows;
    }
}
