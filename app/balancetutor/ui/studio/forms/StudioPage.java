package balancetutor.ui.studio.forms;

import balancetutor.authoring.document.JsonPath;
import javafx.scene.Node;

/** One of the pages under the drawing. */
public interface StudioPage {
    Node content();

    /** Brings the page up to date; it is asked only while it is in view. */
    void update();

    /** Moves the keyboard's focus to the control that edits this path. */
    void seek(JsonPath path);
}
