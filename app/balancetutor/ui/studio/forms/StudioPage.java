package balancetutor.ui.studio.forms;

import balancetutor.authoring.document.JsonPath;
import javafx.scene.Node;

/** One of the pages under the drawing. */
public interface StudioPage {
    Node content();

    /** Brings the page up to date; it is asked only while it is in view. */
    void update();

    /** Gives the keyboard to where a slot is edited. */
    void seek(JsonPath slot);
}
