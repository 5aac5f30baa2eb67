package balancetutor.ui.kit;

import javafx.scene.control.ScrollPane;
import javafx.scene.control.skin.ScrollPaneSkin;

/**
 * The skin that {@code kit.css} gives every scroll pane. The usual one keeps a picture of its content, which it paints anew
 * after any change, and which outlives the pane: megabytes for each screen that was ever opened.
 */
public final class UncachedScrollSkin extends ScrollPaneSkin {
    public UncachedScrollSkin(ScrollPane pane) {
        super(pane);
        getChildren().forEach(child -> child.setCache(false));
    }
}
