package balancetutor.benchmarks;

import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.stage.Stage;
import picocli.CommandLine;

/** The least that a program can do with the product's libraries. They are run with the JVM's default flags. */
final class Baselines {
    private Baselines() {}

    /** One label, in a window of the product's size. */
    public static final class BareWindow {
        private BareWindow() {}

        public static void main(String[] arguments) {
            Platform.startup(() -> {
                Stage stage = new Stage();
                stage.setScene(
                        new Scene(new Label("A bare JavaFX window, with nothing in it but this one label"), 1280, 720));
                stage.show();
            });
        }
    }

    @CommandLine.Command(name = "empty", mixinStandardHelpOptions = true)
    public static final class EmptyCommand implements Runnable {
        public static void main(String[] arguments) {
            System.exit(new CommandLine(new EmptyCommand()).execute(arguments));
        }

        @Override
        public void run() {}
    }
}
