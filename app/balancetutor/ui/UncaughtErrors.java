package balancetutor.ui;

import balancetutor.message.Phrase;
import balancetutor.progress.ErrorLog;
import balancetutor.progress.UserFolder;
import balancetutor.tutor.StuckException;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.application.Platform;

/**
 * Logs an uncaught exception from any thread, and tells the user in a banner. Work is saved as it is done, so none is
 * lost.
 */
final class UncaughtErrors {
    private final ErrorLog log;
    private final Consumer<Phrase> tell;
    private final AtomicReference<String> last = new AtomicReference<>("");

    UncaughtErrors(UserFolder home, Consumer<Phrase> tell) {
        log = new ErrorLog(home);
        this.tell = tell;
    }

    void report(Throwable failure) {
        if (failure instanceof StuckException stuck) {
            // The fault is the lesson's, so there is nothing for the log.
            Platform.runLater(() -> tell.accept(stuck.explanation()));
            return;
        }
        // A fault in layout recurs with every frame, and showing the message would cause another, so repeats are
        // dropped.
        String fault = failure.getClass().getName()
                + Arrays.stream(failure.getStackTrace()).limit(3).toList();
        if (fault.equals(last.getAndSet(fault))) {
            return;
        }
        Phrase message = log.add(failure)
                ? Phrase.of("window.unexpected").with("file", log.file().toString())
                : Phrase.of("window.unexpected-unlogged").with("problem", failure.toString());
        Platform.runLater(() -> {
            try {
                tell.accept(message);
            } catch (RuntimeException | Error another) {
                log.add(another);
            }
        });
    }

    /** Lets the same fault be reported again. It is called after a click or a key. */
    void forget() {
        last.set("");
    }
}
