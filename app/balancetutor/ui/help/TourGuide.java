package balancetutor.ui.help;

import balancetutor.message.Phrase;
import balancetutor.progress.Preferences;
import balancetutor.ui.kit.Highlighting;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.kit.Tour;
import balancetutor.ui.kit.Widgets;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a tour is shown: once for each screen, as soon as the controls that it points at exist, and again on
 * request.
 */
public final class TourGuide {
    private static final String SEEN = "seen";

    private final Shell shell;
    private final Pane window;
    private final Preferences preferences;
    private final Set<Tour> due = EnumSet.noneOf(Tour.class);
    private final Runnable afterLayout = this::afterLayout;
    private @Nullable Tour here;
    private @Nullable TourView view;
    private boolean watching;

    public TourGuide(Shell shell, Pane window, Preferences preferences) {
        this.shell = shell;
        this.window = window;
        this.preferences = preferences;
    }

    /** From now on, shows the tours that this user has not seen. */
    public void welcome() {
        Arrays.stream(Tour.values())
                .filter(tour -> !preferences.get(tour.key(), "").equals(SEEN))
                .forEach(due::add);
        watch();
    }

    /** Shows the tour again, from the screen in view onwards. */
    public void replay() {
        due.addAll(here == Tour.LESSON ? EnumSet.of(Tour.LESSON) : EnumSet.allOf(Tour.class));
        if (here == null) {
            shell.announce(Phrase.of("guide.tour-later"), false);
        }
        watch();
    }

    /** Another screen has come into view, with this tour or none. */
    public void arriveAt(@Nullable Tour tour) {
        here = tour;
        end();
    }

    /** Whether the tour consumed the key. Any other key ends the tour, and then acts as usual. */
    public boolean takes(KeyEvent key) {
        if (view == null || key.getCode().isModifierKey()) {
            return false;
        } else if (view.takes(key)) {
            return true;
        }
        end();
        return false;
    }

    /** A click outside the card ends the tour, so that a control can be used as soon as it is pointed at. */
    public void pressed(MouseEvent press) {
        if (view != null && !view.holds(press)) {
            end();
        }
    }

    /** Listens to layout pulses only while a tour is showing or waiting to be shown. */
    private void watch() {
        boolean needed = view != null || due.contains(here);
        Scene scene = window.getScene();
        if (scene != null && needed != watching) {
            watching = needed;
            if (needed) {
                scene.addPostLayoutPulseListener(afterLayout);
                Platform.requestNextPulse();
            } else {
                scene.removePostLayoutPulseListener(afterLayout);
            }
        }
    }

    private void afterLayout() {
        if (view != null) {
            view.follow();
        } else if (isReady()) {
            // After the pulse, so that the screen's first frame does not wait for the tour.
            Platform.runLater(this::begin);
        }
    }

    private boolean isReady() {
        return here != null
                && due.contains(here)
                && here.stops().stream().allMatch(stop -> window.lookup(stop.selector()) != null);
    }

    private void begin() {
        Tour tour = here;
        if (tour != null && view == null && isReady()) {
            markSeen(tour);
            TourView shown =
                    new TourView(new Widgets(shell.words(), new Highlighting()), window, tour, this::end, this::skip);
            view = shown;
            shown.open();
        }
    }

    private void markSeen(Tour tour) {
        due.remove(tour);
        preferences.put(tour.key(), SEEN);
    }

    private void skip() {
        List.copyOf(due).forEach(this::markSeen);
        end();
    }

    private void end() {
        if (view != null) {
            view.close();
            view = null;
        }
        watch();
    }
}
