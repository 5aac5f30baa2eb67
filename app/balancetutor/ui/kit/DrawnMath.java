package balancetutor.ui.kit;

import java.util.List;
import javafx.scene.Group;
import javafx.scene.Node;

/** Drawn mathematics. It starts at x = 0 and its baseline is y = 0. */
public record DrawnMath(Node node, double width, double ascent, double descent) {
    public static DrawnMath row(List<DrawnMath> items) {
        if (items.size() == 1) {
            return items.get(0);
        }
        Group group = new Group();
        double x = 0;
        double ascent = 0;
        double descent = 0;
        for (DrawnMath item : items) {
            group.getChildren().add(item.at(x, 0));
            x += item.width;
            ascent = Math.max(ascent, item.ascent);
            descent = Math.max(descent, item.descent);
        }
        return new DrawnMath(group, x, ascent, descent);
    }

    /** Moves the node to a place in its parent, and returns it. */
    Node at(double x, double y) {
        node.setLayoutX(x);
        node.setLayoutY(y);
        return node;
    }
}
