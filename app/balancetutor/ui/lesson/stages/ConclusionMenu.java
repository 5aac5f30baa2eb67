package balancetutor.ui.lesson.stages;

import atlantafx.base.theme.Styles;
import balancetutor.message.Phrase;
import balancetutor.tutor.Action;
import balancetutor.ui.kit.Widgets;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;

/** The menu in which a learner concludes that the problem cannot be solved, and chooses why. */
public final class ConclusionMenu extends MenuButton {
    public ConclusionMenu(Widgets widgets, Consumer<Action> act) {
        super(widgets.words().plain("screen.cannot"));
        setId("cannot");
        getStyleClass().add(Styles.FLAT);
        setMinWidth(USE_PREF_SIZE);
        for (Action.Reason reason : Action.Reason.values()) {
            MenuItem item = widgets.item(nameOf(reason), () -> act.accept(new Action.Conclude(reason)));
            item.setId("because-" + reason.name().toLowerCase(Locale.ROOT));
            getItems().add(item);
        }
    }

    public static Phrase nameOf(Action.Reason reason) {
        return Phrase.of("screen.because." + reason.name().toLowerCase(Locale.ROOT));
    }

    public static Phrase stated(Action.Reason reason) {
        return Phrase.of("screen.concluded").with("reason", nameOf(reason));
    }
}
