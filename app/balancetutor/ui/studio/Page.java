package balancetutor.ui.studio;

import balancetutor.authoring.editing.Slot;
import javafx.scene.Node;

/** One of the pages under the drawing. */
interface Page {
    Node content();

    /** Brings the page up to date; it is asked only while it is in view. */
    void update();

    /** Gives the keyboard to where a slot is edited. */
    void seek(Slot slot);
}
