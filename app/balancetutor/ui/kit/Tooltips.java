package balancetutor.ui.kit;

import javafx.scene.Node;
import javafx.scene.control.Tooltip;

/**
 * Creates tooltips lazily, when the pointer first arrives: each is a window of its own, and takes milliseconds to make.
 */
public final class Tooltips {
    private static final double WIDEST = 420;

    private Tooltips() {}

    /** Sets the node's tooltip, replacing any earlier one. Empty text removes it. */
    public static <T extends Node> T give(T node, String text) {
        node.setAccessibleHelp(text.equals(node.getAccessibleText()) ? null : text);
        Object before = node.getProperties().put(Tooltips.class, text);
        if (before == null) {
            node.hoverProperty().addListener((property, was, now) -> install(node));
        } else if (!before.equals(text) && node.getProperties().remove(Tooltip.class) instanceof Tooltip old) {
            Tooltip.uninstall(node, old);
        }
        install(node);
        return node;
    }

    private static void install(Node node) {
        if (node.isHover()
                && !node.getProperties().containsKey(Tooltip.class)
                && node.getProperties().get(Tooltips.class) instanceof String text
                && !text.isEmpty()) {
            Tooltip tip = new Tooltip(text);
            tip.setWrapText(true);
            tip.setMaxWidth(WIDEST);
            node.getProperties().put(Tooltip.class, tip);
            Tooltip.install(node, tip);
        }
    }
}
