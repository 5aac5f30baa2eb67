package balancetutor.ui.help;

import atlantafx.base.theme.Styles;
import balancetutor.message.Phrase;
import balancetutor.ui.kit.Tour;
import balancetutor.ui.kit.Widgets;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;
import org.jspecify.annotations.Nullable;

/**
 * One step of a tour: the window is dimmed except for one control, and a card beside it says what the control is for.
 */
final class TourView extends Pane {
    private static final double HALO = 4;
    private static final double GAP = 12;
    private static final double ROUNDING = 22;

    private final Widgets widgets;
    private final Pane window;
    private final Tour tour;
    private final Runnable end;
    private final Runnable skip;
    private final Label count = Widgets.text("", "eyebrow");
    private final Label title = Widgets.paragraph("", "heading");
    private final Label says = Widgets.paragraph("");
    private final Button next;
    private final List<Button> buttons;
    private final VBox card;
    private final Group veil = new Group();
    private @Nullable Node focusedBefore;
    private List<Object> placedFor = List.of();
    private int step;

    TourView(Widgets widgets, Pane window, Tour tour, Runnable end, Runnable skip) {
        this.widgets = widgets;
        this.window = window;
        this.tour = tour;
        this.end = end;
        this.skip = skip;
        next = Widgets.named(widgets.button("tour.next", () -> goTo(step + 1), Styles.ACCENT), "tour-next");
        Button previous = Widgets.named(widgets.button("tour.previous", () -> goTo(step - 1)), "tour-previous");
        Button leave = Widgets.named(widgets.button("tour.skip", skip, Styles.FLAT, "small"), "tour-skip");
        buttons = List.of(next, leave, previous);
        card = Widgets.named(
                Widgets.styled(
                        Widgets.column(count, title, says, Widgets.row(leave, Widgets.spring(), previous, next)),
                        "sheet",
                        "padded",
                        "tour-card"),
                "tour");
        veil.setMouseTransparent(true);
        veil.setManaged(false);
        getChildren().addAll(veil, card);
        setManaged(false);
        setPickOnBounds(false);
        setViewOrder(-1);
    }

    void open() {
        focusedBefore = window.getScene().getFocusOwner();
        window.getChildren().add(this);
        goTo(0);
    }

    void close() {
        boolean hadKeyboard = buttons.contains(window.getScene().getFocusOwner());
        if (hadKeyboard && focusedBefore != null) {
            focusedBefore.requestFocus();
        }
        window.getChildren().remove(this);
    }

    private void goTo(int wanted) {
        int all = tour.stops().size();
        if (wanted == all) {
            end.run();
            return;
        }
        step = Math.max(0, wanted);
        String key = tour.key() + "." + tour.stops().get(step).name();
        count.setText(widgets.words()
                .plain(Phrase.of("tour.count").with("step", step + 1).with("all", all)));
        title.setText(widgets.words().plain(key));
        says.setText(widgets.words().plain(key + ".says"));
        next.setText(widgets.words().plain(step == all - 1 ? "tour.done" : "tour.next"));
        // The keyboard stays on this button, so it is what a screen reader reads.
        next.setAccessibleText(title.getText() + ". " + says.getText() + " " + next.getText());
        Widgets.show(buttons.get(2), step > 0);
        next.requestFocus();
        next.notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
        applyCss();
        follow();
    }

    boolean takes(KeyEvent key) {
        if (key.isShortcutDown() || key.isAltDown()) {
            return false;
        }
        List<Button> shown = buttons.stream().filter(Node::isVisible).toList();
        int at = Math.max(0, shown.indexOf(getScene().getFocusOwner()));
        switch (key.getCode()) {
            case ESCAPE -> skip.run();
            case RIGHT -> goTo(step + 1);
            case LEFT -> goTo(step - 1);
            case ENTER, SPACE -> shown.get(at).fire();
            case TAB ->
                shown.get(Math.floorMod(at + (key.isShiftDown() ? -1 : 1), shown.size()))
                        .requestFocus();
            default -> {
                return false;
            }
        }
        return true;
    }

    boolean holds(MouseEvent press) {
        return card.localToScene(card.getLayoutBounds()).contains(press.getSceneX(), press.getSceneY());
    }

    /** Keeps the hole on its control and the card beside it, whatever has moved. */
    void follow() {
        Node target = window.lookup(tour.stops().get(step).selector());
        if (target == null) {
            return;
        }
        Bounds at = target.localToScene(target.getLayoutBounds());
        double width = card.prefWidth(-1);
        double height = card.prefHeight(width);
        List<Object> now = List.of(at, window.getLayoutBounds(), width, height);
        if (now.equals(placedFor)) {
            return;
        }
        placedFor = now;
        Rectangle hole = new Rectangle(
                at.getMinX() - HALO, at.getMinY() - HALO, at.getWidth() + 2 * HALO, at.getHeight() + 2 * HALO);
        hole.setArcWidth(ROUNDING);
        hole.setArcHeight(ROUNDING);
        Shape shade = Shape.subtract(new Rectangle(window.getWidth(), window.getHeight()), hole);
        veil.getChildren().setAll(Widgets.styled(shade, "tour-veil"), Widgets.styled(hole, "tour-ring"));
        veil.applyCss();
        Point2D corner = beside(at, width, height);
        card.resizeRelocate(Math.round(corner.getX()), Math.round(corner.getY()), width, height);
        card.layout();
    }

    /** The first of below, right, left and above that has room, kept within the window. */
    private Point2D beside(Bounds at, double width, double height) {
        double x = at.getCenterX() - width / 2;
        double y = at.getMinY();
        if (at.getHeight() < height / 2 && at.getMaxY() + height + 2 * GAP <= window.getHeight()) {
            y = at.getMaxY() + GAP;
        } else if (at.getMaxX() + width + 2 * GAP <= window.getWidth()) {
            x = at.getMaxX() + GAP;
        } else if (at.getMinX() >= width + 2 * GAP) {
            x = at.getMinX() - GAP - width;
        } else {
            y = at.getMinY() - GAP - height;
        }
        return new Point2D(
                Math.max(GAP, Math.min(x, window.getWidth() - width - GAP)),
                Math.max(GAP, Math.min(y, window.getHeight() - height - GAP)));
    }
}
