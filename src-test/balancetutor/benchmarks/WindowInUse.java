package balancetutor.benchmarks;

import balancetutor.lesson.LessonSource;
import balancetutor.progress.UserFolder;
import balancetutor.ui.Frame;
import balancetutor.ui.overview.CourseModel;
import balancetutor.ui.overview.LessonListing;
import balancetutor.ui.studio.StudioScreen;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.shape.Rectangle;
import javafx.stage.Stage;

/** Uses the real window, and times each step from the action until its result has been painted. */
public final class WindowInUse {
    private static final int UNITS = 200;
    private static final int EDITS = 5;
    private static final int PANS = 20;

    /** Long enough for Studio's review of an edit to come in. */
    private static final int PAUSE_MILLIS = 700;

    private final Frame frame;
    private final Scene scene;

    private WindowInUse() {
        Stage stage = new Stage();
        frame = new Frame(stage, UserFolder.ofUser());
        frame.show();
        frame.warmUp();
        scene = stage.getScene();
    }

    /** The argument is {@code lessons} or {@code studio}. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            System.exit(1);
        });
        balancetutor.ui.Window.start(UserFolder.ofUser());
        WindowInUse window = ask(WindowInUse::new);
        window.time(() -> {}, () -> window.shows(".lesson-card"));
        // A learner looks at the course before choosing.
        awaitIdle();
        if (arguments[0].equals("lessons")) {
            window.lessons();
        } else {
            window.studio();
        }
        // JavaFX may trip over its own shutdown.
        Runtime.getRuntime().halt(0);
    }

    private void lessons() throws IOException {
        List<LessonSource> lessons = CourseModel.bundled(frame.words().language()).listings().stream()
                .map(LessonListing::source)
                .toList();
        // Before the rounds, so that what this loads is not taken for growth.
        List<MemoryPoolMXBean> pools = ManagementFactory.getMemoryPoolMXBeans();
        for (int round = 1; round <= 3; round++) {
            Samples openings = new Samples();
            Samples returns = new Samples();
            for (LessonSource lesson : lessons) {
                Samples.Timing millis = time(() -> frame.tutor(lesson), () -> shows(".workspace"));
                if (round == 1 && lesson.equals(lessons.get(0))) {
                    System.out.printf(Locale.ROOT, "First lesson opens, ms: %s%n", millis);
                }
                openings.add(millis);
                returns.add(time(frame::back, () -> true));
            }
            System.out.printf(
                    Locale.ROOT,
                    "Round %d of %d lessons, ms: opens %s; back %s; resident %d MB, of which compiled code %.1f%n",
                    round,
                    lessons.size(),
                    openings,
                    returns,
                    residentMegabytes(),
                    pools.stream()
                                    .filter(pool -> pool.getName().startsWith("Code"))
                                    .mapToLong(pool -> pool.getUsage().getUsed())
                                    .sum()
                            / 1e6);
        }
    }

    private void studio() throws IOException, InterruptedException {
        // Three units make a circuit, so this is the first size that is no less.
        Path file = Files.writeString(
                Files.createDirectories(frame.home().folder()).resolve("mills.json"), Plants.mills(UNITS + 2));
        System.out.printf(
                Locale.ROOT,
                "Studio opens %d units, ms: %s%n",
                (UNITS + 2) / 3 * 3,
                time(() -> frame.push(shell -> StudioScreen.of(shell, file)), () -> shows(".board")));
        awaitIdle();
        Node board = ask(() -> scene.lookup(".board"));
        pans("Pan, whole plant in view", board);
        for (int i = 0; i < 12; i++) {
            time(() -> press(board, KeyCode.PLUS, false, false), () -> true);
        }
        pans("Pan, zoomed in", board);
        TableView<?> table = ask(() -> (TableView<?>) scene.lookup(".stream-table"));
        int[] flow = {0};
        edits("Type a flow", () -> {
            table.requestFocus();
            table.getSelectionModel().clearSelection();
            select(table);
            Event.fireEvent(
                    table,
                    new KeyEvent(
                            KeyEvent.KEY_TYPED,
                            Integer.toString(++flow[0]),
                            "",
                            KeyCode.UNDEFINED,
                            false,
                            false,
                            false,
                            false));
            press(scene.getFocusOwner(), KeyCode.ENTER, false, false);
        });
        time(() -> press(board, KeyCode.ESCAPE, false, false), () -> true);
        time(() -> press(board, KeyCode.RIGHT, false, false), () -> true);
        edits("Move a unit", () -> press(board, KeyCode.DOWN, true, false));
        edits("Add a unit", () -> press(board, KeyCode.M, false, false));
        edits("Add a stream", () -> press(board, KeyCode.F, false, false));
        edits("Undo", () -> press(board, KeyCode.Z, false, true));
        edits("Choose and delete a unit", () -> {
            press(board, KeyCode.ESCAPE, false, false);
            press(board, KeyCode.RIGHT, false, false);
            press(board, KeyCode.DELETE, false, false);
        });
    }

    private static <T> void select(TableView<T> table) {
        table.getSelectionModel()
                .select(0, table.getColumns().get(table.getColumns().size() - 1));
    }

    private void pans(String name, Node board) {
        Samples frames = new Samples();
        for (int i = 0; i < PANS; i++) {
            KeyCode way = i / 2 % 2 == 0 ? KeyCode.RIGHT : KeyCode.LEFT;
            frames.add(time(() -> press(board, way, true, false), () -> true));
        }
        System.out.printf("%s, ms: %s%n", name, frames);
    }

    private void edits(String name, Runnable edit) throws InterruptedException {
        Samples shown = new Samples();
        Samples stalls = new Samples();
        for (int i = 0; i < EDITS; i++) {
            shown.add(time(edit, () -> true));
            double longest = 0;
            for (long end = System.nanoTime() + PAUSE_MILLIS * 1_000_000L; System.nanoTime() < end; Thread.sleep(5)) {
                long start = System.nanoTime();
                ask(() -> true);
                longest = Math.max(longest, (System.nanoTime() - start) / 1e6);
            }
            stalls.add(longest);
        }
        System.out.printf("%s, ms: %s; longest stall afterwards %s%n", name, shown, stalls);
    }

    private static void press(Node target, KeyCode code, boolean shift, boolean control) {
        Event.fireEvent(target, new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, shift, control, false, false));
    }

    private boolean shows(String selector) {
        return scene.lookup(selector) != null;
    }

    /** Milliseconds from the action to the end of the painting of the first frame in which its result is there. */
    private Samples.Timing time(Runnable action, BooleanSupplier done) {
        CompletableFuture<Long> painted = new CompletableFuture<>();
        double worked = Samples.Timing.processorMillis(ProcessHandle.current());
        long start = System.nanoTime();
        Platform.runLater(() -> {
            action.run();
            scene.addPostLayoutPulseListener(new Runnable() {
                @Override
                public void run() {
                    if (done.getAsBoolean()) {
                        scene.removePostLayoutPulseListener(this);
                        Platform.runLater(() -> {
                            // A snapshot waits its turn behind the frame that is being painted.
                            new Rectangle(1, 1).snapshot(null, null);
                            painted.complete(System.nanoTime());
                        });
                    }
                }
            });
            Platform.requestNextPulse();
        });
        double millis = (painted.orTimeout(1, TimeUnit.MINUTES).join() - start) / 1e6;
        return new Samples.Timing(millis, Samples.Timing.processorMillis(ProcessHandle.current()) - worked);
    }

    private static void awaitIdle() throws InterruptedException {
        double before;
        do {
            before = Samples.Timing.processorMillis(ProcessHandle.current());
            Thread.sleep(1000);
        } while (Samples.Timing.processorMillis(ProcessHandle.current()) - before > 30);
    }

    private static <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }

    private static long residentMegabytes() throws IOException {
        return Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(line -> line.startsWith("VmRSS:"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1_000_000)
                .sum();
    }
}
