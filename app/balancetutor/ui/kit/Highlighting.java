package balancetutor.ui.kit;

import static java.util.Objects.requireNonNull;

import balancetutor.message.Mention;
import balancetutor.process.Flowsheet;
import balancetutor.process.Focus;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;

/**
 * What is being pointed at on one screen. Pointing at a linked node, or giving it the keyboard's focus, sets the shared
 * {@link Focus}, and the drawing lights all that it names. While it names just one stream or unit, as it does when the
 * drawing is pointed at, every node linked to that has the pseudo-class {@code lit}. A wider focus lights the drawing alone,
 * or else pointing at one equation would light all its neighbours. Nodes are held weakly and need no unlinking.
 */
public final class Highlighting {
    public static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");

    private final ObjectProperty<Focus> focus = new SimpleObjectProperty<>(this, "focus", Focus.NONE);
    private final Map<Node, Focus> links = new WeakHashMap<>();
    private Flowsheet flowsheet;

    /** For a screen with no drawing. */
    public Highlighting() {
        this(new Flowsheet(List.of(), List.of(), List.of()));
    }

    public Highlighting(Flowsheet flowsheet) {
        this.flowsheet = flowsheet;
        focus.addListener((property, before, now) -> new ArrayList<>(links.keySet()).forEach(this::light));
    }

    public ObjectProperty<Focus> focusProperty() {
        return focus;
    }

    /** Changes the flowsheet in which later mentions are looked up. */
    public void setFlowsheet(Flowsheet other) {
        flowsheet = other;
    }

    /** Links a node to all that a mention points at, and returns the node. */
    public <T extends Node> T link(T node, Mention mention) {
        return link(node, Focus.on(mention, flowsheet));
    }

    /** Links a node, in place of any earlier link, and returns it. */
    public <T extends Node> T link(T node, Focus target) {
        if (target.isEmpty() && !links.containsKey(node)) {
            return node;
        }
        if (links.put(node, target) == null) {
            node.hoverProperty().addListener((property, before, now) -> point(node, now));
            node.focusedProperty().addListener((property, before, now) -> point(node, now));
        }
        light(node);
        return node;
    }

    private void point(Node node, boolean arrived) {
        Focus own = links.getOrDefault(node, Focus.NONE);
        if (arrived && !own.isEmpty()) {
            focus.set(own);
        } else if (!arrived && own.equals(focus.get())) {
            focus.set(surrounding(node));
        }
    }

    /** What is still pointed at when a node is left: the row that it is in, or the node with the keyboard's focus. */
    private Focus surrounding(Node left) {
        for (Node node = left; node != null; node = node.getParent()) {
            if (node.isHover() && links.containsKey(node)) {
                return requireNonNull(links.get(node));
            }
        }
        Node owner = left.getScene() == null ? null : left.getScene().getFocusOwner();
        return owner != null && owner.isFocused() && owner.isFocusVisible()
                ? links.getOrDefault(owner, Focus.NONE)
                : Focus.NONE;
    }

    private void light(Node node) {
        Focus now = focus.get();
        node.pseudoClassStateChanged(
                LIT,
                now.streams().size() + now.units().size() == 1 && now.overlaps(links.getOrDefault(node, Focus.NONE)));
    }
}
