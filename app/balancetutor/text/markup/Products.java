package balancetutor.text.markup;

import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Delimited;
import org.commonmark.node.Emphasis;
import org.commonmark.node.Node;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;

/** Keeps the stars of {@code 2*3*4} and {@code m1*x1 = m2*x2}, which CommonMark would take for italics and so print as 234. */
public final class Products extends AbstractVisitor {
    @Override
    public void visit(Emphasis emphasis) {
        restore(emphasis);
    }

    @Override
    public void visit(StrongEmphasis emphasis) {
        restore(emphasis);
    }

    private <T extends Node & Delimited> void restore(T stressed) {
        visitChildren(stressed);
        if (stressed.getPrevious() instanceof Text before && endsInFactor(before.getLiteral())) {
            stressed.insertBefore(new Text(stressed.getOpeningDelimiter()));
            while (stressed.getFirstChild() != null) {
                stressed.insertBefore(stressed.getFirstChild());
            }
            stressed.insertBefore(new Text(stressed.getClosingDelimiter()));
            stressed.unlink();
        }
    }

    private static boolean endsInFactor(String text) {
        char last = text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
        return (Character.isLetterOrDigit(last) && !Character.isIdeographic(last)) || last == ')' || last == ']';
    }
}
