package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.message.Phrase;
import balancetutor.progress.ErrorLog;
import balancetutor.progress.UserFolder;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StuckException;
import balancetutor.ui.kit.ErrorReporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Whatever fails, the window says so calmly, logs it, and goes on with the work as it was. */
class UnexpectedErrorTest extends WindowTestBase {
    private static final Phrase DOING = Phrase.of("screen.opening");

    private Thread.UncaughtExceptionHandler usual;
    private Thread.UncaughtExceptionHandler usualOnFx;

    /** As {@link Window} does. */
    @BeforeEach
    void reportToTheFrame() {
        usual = Thread.getDefaultUncaughtExceptionHandler();
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> frame.report(failure));
        usualOnFx = onFx(() -> {
            Thread.UncaughtExceptionHandler before = Thread.currentThread().getUncaughtExceptionHandler();
            Thread.currentThread().setUncaughtExceptionHandler(null);
            return before;
        });
    }

    @AfterEach
    void restore() throws IOException {
        Thread.setDefaultUncaughtExceptionHandler(usual);
        robot.interact(() -> Thread.currentThread().setUncaughtExceptionHandler(usualOnFx));
        Files.deleteIfExists(log());
    }

    @Test
    void aTutorThatIsStuckBlamesTheLessonAndLogsNothing() throws InvalidLessonException {
        AttemptContext context =
                Learner.of("jam", Mode.GUIDED).attempt().sheet().context();
        Platform.runLater(() -> {
            throw new StuckException("no move", context);
        });
        until("the explanation", () -> shown("#announcement").isPresent());
        assertThat(textOf("#announcement")).contains("cannot tutor", "zero");
        assertThat(log()).doesNotExist();
    }

    @Test
    void onAnyThreadItLosesNoWork() throws InvalidLessonException {
        openAt("jam", Stage.EQUATIONS);
        write("m1 + m");

        Platform.runLater(() -> {
            throw new IllegalStateException("on the window's thread");
        });
        isReported("on the window's thread");
        robot.interact(() -> frame.inBackground(
                DOING,
                () -> {
                    throw new ExceptionInInitializerError("in the background");
                },
                never -> {}));
        isReported("in the background");
        robot.interact(() -> frame.inBackground(DOING, () -> "made", made -> {
            throw new IllegalArgumentException("in showing what was " + made);
        }));
        isReported("in showing what was made");
        CompletableFuture.runAsync(ErrorReporter.reporting(() -> {
            throw new StackOverflowError("in an executor");
        }));
        isReported("in an executor");
        Platform.runLater(() -> frame.push(shell -> {
            throw new NoClassDefFoundError("in making a screen");
        }));
        isReported("in making a screen");

        assertThat(textOf(".stage-view")).contains("m1 + m");
        start();
        open("jam");
        assertThat(textOf(".desk-head")).startsWith("Equations");
        assertThat(textOf(".stage-view")).contains("m1 + m");
    }

    @Test
    void aFaultThatKeepsComingIsLoggedOnceForEachThingThatTheUserDoes() throws IOException {
        RuntimeException fault = new IllegalStateException("with every frame");
        IntStream.range(0, 50).forEach(time -> frame.report(fault));
        press(KeyCode.SHIFT);
        frame.report(fault);
        assertThat(Files.readAllLines(log()))
                .filteredOn(line -> line.contains("with every frame"))
                .hasSize(2);
    }

    @Test
    void aWindowWhoseFirstScreenFailsStillOpensAndSaysSo() {
        robot.interact(() -> {
            stage.close();
            stage = new javafx.stage.Stage();
            frame = new Frame(stage, new UserFolder(home));
            frame.show(shell -> {
                throw new IllegalStateException("at the start");
            });
        });
        isReported("at the start");
        open("jam");
        assertThat(textOf(".desk-head")).startsWith("Data");
    }

    private void isReported(String what) {
        assertThat(textOf("#announcement"))
                .contains("Your work is saved", log().toString())
                .doesNotContain(what);
        assertThat(log()).content().contains(what, "\tat balancetutor.");
        robot.interact(() -> ((Button) shown("#announcement .button").orElseThrow()).fire());
    }

    private Path log() {
        return new ErrorLog(new UserFolder(home)).file();
    }
}
