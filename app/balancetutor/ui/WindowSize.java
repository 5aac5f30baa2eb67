package balancetutor.ui;

import balancetutor.progress.Preferences;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Opens the window large, or as it was left. */
final class WindowSize {
    private static final String KEY = "window";
    private static final String MAXIMISED = "maximised";
    private static final double LEAST_WIDTH = 960;
    private static final double LEAST_HEIGHT = 600;
    /** On a screen no larger than this, the window takes all of it. */
    private static final double ROOMY_WIDTH = 1440;

    private static final double ROOMY_HEIGHT = 900;

    private WindowSize() {}

    /** Call before the window is shown. */
    static void restore(Stage stage, Preferences preferences) {
        Rectangle2D room = Screen.getPrimary().getVisualBounds();
        String left = preferences.get(KEY, room.getWidth() <= ROOMY_WIDTH ? MAXIMISED : "");
        String[] size = left.matches("\\d{3,5}x\\d{3,5}") ? left.split("x") : null;
        double width = Math.min(room.getWidth(), size == null ? ROOMY_WIDTH : Integer.parseInt(size[0]));
        double height = Math.min(room.getHeight(), size == null ? ROOMY_HEIGHT : Integer.parseInt(size[1]));
        stage.setMinWidth(Math.min(LEAST_WIDTH, room.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, room.getHeight()));
        // Under GTK, JavaFX 21 forgets a size that is set before the window shows (JDK-8316423), so it changes once
        // after.
        stage.setWidth(width - 1);
        stage.setHeight(height - 1);
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> {
            stage.setWidth(width);
            stage.setHeight(height);
            stage.setMaximized(left.equals(MAXIMISED));
        });
        stage.addEventHandler(
                WindowEvent.WINDOW_HIDING,
                event -> preferences.put(
                        KEY,
                        stage.isMaximized()
                                ? MAXIMISED
                                : Math.round(stage.getWidth()) + "x" + Math.round(stage.getHeight())));
    }
}
