package balancetutor.ui.diagrams;

import atlantafx.base.theme.Styles;
import balancetutor.report.drawing.Point;
import balancetutor.text.Words;
import balancetutor.ui.kit.Tooltips;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * The zoom buttons of a {@link FlowsheetView}, and its keys and gestures. Plus, minus and 0 zoom, as does Ctrl with the
 * wheel; Shift with an arrow pans, as do the wheel and dragging.
 */
final class ViewControls extends HBox {
    private static final double ZOOM_STEP = 1.4;
    private static final double PAN_STEP = 60;

    private final Region pane;
    private final Supplier<Viewport> viewport;
    private final Runnable moved;
    private Point held = new Point(0, 0);

    /**
     * @param enclosing whether dragging with the primary button draws a boundary, so that only another button pans
     */
    ViewControls(Region pane, Supplier<Viewport> viewport, BooleanSupplier enclosing, Words words, Runnable moved) {
        this.pane = pane;
        this.viewport = viewport;
        this.moved = moved;
        getStyleClass().add("tools");
        getChildren()
                .addAll(
                        tool(Feather.MINUS, words.plain("kit.zoomOut"), () -> zoom(1 / ZOOM_STEP)),
                        tool(Feather.MAXIMIZE, words.plain("kit.fit"), this::fit),
                        tool(Feather.PLUS, words.plain("kit.zoomIn"), () -> zoom(ZOOM_STEP)));
        pane.addEventHandler(KeyEvent.KEY_PRESSED, this::key);
        pane.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> held = new Point(event.getX(), event.getY()));
        pane.addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> {
            if (!enclosing.getAsBoolean() || !event.isPrimaryButtonDown()) {
                pan(event.getX() - held.x(), event.getY() - held.y());
                held = new Point(event.getX(), event.getY());
            }
        });
        pane.setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
        pane.setOnScroll(this::scroll);
    }

    void zoom(double factor) {
        zoom(factor, pane.getWidth() / 2, pane.getHeight() / 2);
    }

    private void zoom(double factor, double x, double y) {
        viewport.get().zoom(factor, new Point(x, y));
        moved.run();
    }

    private void fit() {
        viewport.get().fit();
        moved.run();
    }

    private void pan(double dx, double dy) {
        viewport.get().pan(dx, dy);
        moved.run();
    }

    /** While all of the drawing is in view, the wheel is left to whatever scrolls around it. */
    private void scroll(ScrollEvent event) {
        if (event.isShortcutDown()) {
            zoom(Math.pow(ZOOM_STEP, event.getDeltaY() / 80), event.getX(), event.getY());
            event.consume();
        } else if (viewport.get().isZoomed()) {
            pan(event.getDeltaX(), event.getDeltaY());
            event.consume();
        }
    }

    private void key(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown() || (event.getCode().isArrowKey() && !event.isShiftDown())) {
            return;
        }
        switch (event.getCode()) {
            case LEFT -> pan(PAN_STEP, 0);
            case RIGHT -> pan(-PAN_STEP, 0);
            case UP -> pan(0, PAN_STEP);
            case DOWN -> pan(0, -PAN_STEP);
            case PLUS, ADD, EQUALS -> zoom(ZOOM_STEP);
            case MINUS, SUBTRACT -> zoom(1 / ZOOM_STEP);
            case DIGIT0, NUMPAD0 -> fit();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private static Button tool(Feather icon, String name, Runnable action) {
        Button button = new Button("", new FontIcon(icon));
        button.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON);
        button.setAccessibleText(name);
        Tooltips.give(button, name);
        button.setFocusTraversable(false);
        button.setOnAction(event -> action.run());
        return button;
    }
}
