package balancetutor.ui.lesson;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.progress.AttemptJournal;
import balancetutor.progress.AttemptSource;
import balancetutor.ui.kit.ErrorReporter;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.lesson.model.LessonModel;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;

/**
 * Lays out a lesson off screen while the learner looks at the course, to load and compile the code. The first real
 * lesson would otherwise take three times as long to open as the rest.
 */
public final class WarmUp {
    private static final int DELAY_MILLIS = 1000;

    /** The pause between steps, so that the window stays responsive. */
    private static final int BREATH_MILLIS = 30;

    private final Shell shell;
    private final StackPane root = new StackPane();
    private final BooleanSupplier idle;

    private WarmUp(Shell shell, Scene window, BooleanSupplier idle) {
        this.shell = shell;
        this.idle = idle;
        new Scene(root, window.getWidth(), window.getHeight()).getStylesheets().setAll(window.getStylesheets());
    }

    /** It stores nothing, and stops as soon as the window is no longer {@code idle}. */
    public static void begin(Shell shell, Scene window, Supplier<LessonSource> lesson, BooleanSupplier idle) {
        String language = shell.words().language();
        CompletableFuture.supplyAsync(
                        () -> open(lesson.get(), language),
                        CompletableFuture.delayedExecutor(DELAY_MILLIS, TimeUnit.MILLISECONDS))
                .thenAcceptAsync(journal -> new WarmUp(shell, window, idle).layOut(journal), Platform::runLater)
                .exceptionally(failure -> {
                    ErrorReporter.report(failure);
                    return null;
                });
    }

    private static AttemptJournal open(LessonSource lesson, String language) {
        try {
            AttemptJournal journal = AttemptSource.preview(lesson, false).open(null, false, language);
            journal.attempt().sheet().context().warmUp();
            return journal;
        } catch (InvalidLessonException invalid) {
            throw new IllegalStateException(invalid);
        }
    }

    private void layOut(AttemptJournal journal) {
        if (idle.getAsBoolean()) {
            Workspace workspace = new Workspace(shell, new LessonModel(journal));
            inTurn(List.<Runnable>of(
                            () -> root.getChildren().add(workspace),
                            root::applyCss,
                            workspace::refresh,
                            root::applyCss,
                            root::layout,
                            root.getChildren()::clear)
                    .iterator());
        }
    }

    private void inTurn(Iterator<Runnable> steps) {
        CompletableFuture.delayedExecutor(BREATH_MILLIS, TimeUnit.MILLISECONDS, Platform::runLater)
                .execute(() -> {
                    if (steps.hasNext() && idle.getAsBoolean()) {
                        steps.next().run();
                        inTurn(steps);
                    }
                });
    }
}
