package balancetutor.ui.lesson.stages;

import balancetutor.ui.lesson.StageView;
import java.util.Optional;
import javafx.scene.Node;

/** A stage with no controls of its own, which the tutor's panel can still work through. */
public final class PlainView extends StageView {
    public PlainView(Desk desk) {
        super(desk);
    }

    @Override
    protected void refresh() {
        // There is nothing here to bring up to date.
    }

    @Override
    protected Optional<? extends Node> firstControl() {
        return Optional.empty();
    }
}
