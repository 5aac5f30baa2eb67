package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.authoring.document.OwnProblems;
import balancetutor.authoring.own.Starter;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import balancetutor.message.Phrase;
import balancetutor.progress.AttemptJournal;
import balancetutor.progress.Progress;
import balancetutor.progress.SelfStudy;
import balancetutor.progress.UserFolder;
import balancetutor.text.Theory;
import balancetutor.text.Words;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import balancetutor.tutor.attempt.AttemptHeader;
import balancetutor.tutor.teaching.TeachingMethods;
import balancetutor.ui.course.GalleryScreen;
import balancetutor.ui.studio.StudioScreen;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.FileChooser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.testfx.util.WaitForAsyncUtils;

/**
 * Seeded clicks and keys, with undo and switches of mode, language, theme and lesson, raise no exception and leave the stored
 * work readable. {@code -Dwalk.steps}, {@code -Dwalk.seed} and {@code -Dwalk.lessons} (ids, or "all") make a long run.
 */
class RandomWalkTest extends WindowTestBase {
    private static final int STEPS = Integer.getInteger("walk.steps", 5);
    private static final long SEED = Long.getLong("walk.seed", 0);
    private static final String CHOSEN = System.getProperty("walk.lessons", "");

    /** One of each kind: material, energy, equilibrium, network, count, in time. */
    private static final List<String> KINDS = List.of(
            "fermentation", "methane-furnace", "shift-equilibrium", "reforming-network", "pump-count", "ventilation");

    private static final List<String> TEXTS = List.of(
            "1",
            "0",
            "-4",
            "0,5",
            "1e308",
            "1/0",
            "(",
            "m1 = m2",
            "n1 + n2 = n3",
            "x2",
            "m2",
            "T",
            "T2",
            "Q = 0",
            "25 °C",
            "dN/dt = n1",
            "d(V C)/dt = -q2 C",
            "C",
            "r3 = r1 + r2",
            "H2O",
            "A -> 2 B",
            "{x}",
            "**é",
            " ");
    private static final List<KeyCode> KEYS = List.of(
            KeyCode.TAB,
            KeyCode.UP,
            KeyCode.DOWN,
            KeyCode.LEFT,
            KeyCode.RIGHT,
            KeyCode.HOME,
            KeyCode.END,
            KeyCode.DELETE,
            KeyCode.BACK_SPACE,
            KeyCode.SPACE,
            KeyCode.ENTER,
            KeyCode.ESCAPE,
            KeyCode.F2,
            KeyCode.F2,
            KeyCode.F2,
            KeyCode.F6);
    private static final List<KeyCode> SHORTCUTS = List.of(
            KeyCode.Z,
            KeyCode.Z,
            KeyCode.Z,
            KeyCode.Y,
            KeyCode.Y,
            KeyCode.ENTER,
            KeyCode.A,
            KeyCode.EQUALS,
            KeyCode.MINUS);

    private final Deque<String> trail = new ArrayDeque<>();
    private Random random;

    static List<String> lessons() {
        if (CHOSEN.equals("all")) {
            return Course.bundled().stream()
                    .map(source -> new File(source.file()).getName().replace(".json", ""))
                    .toList();
        }
        return CHOSEN.isEmpty() ? KINDS : List.of(CHOSEN.split(","));
    }

    @BeforeEach
    void cancelEveryDialog() {
        frame.answerWith(new Dialogs() {
            @Override
            public Optional<Path> file(List<FileChooser.ExtensionFilter> kinds) {
                return Optional.empty();
            }

            @Override
            public Optional<Path> fileToSave(String suggestedName, List<FileChooser.ExtensionFilter> kinds) {
                return Optional.empty();
            }

            @Override
            public Optional<Path> folder() {
                return Optional.empty();
            }
        });
    }

    /** The short run leaves out the middle stages that the first lesson has been through. */
    @ParameterizedTest
    @MethodSource("lessons")
    void throughEveryStageAndThenStudio(String lesson) throws InvalidLessonException, IOException {
        random = new Random(31 * SEED + lesson.hashCode());
        LessonSource source = Learner.source(lesson);
        for (Stage reached : TeachingMethods.CURRENT.stages(LessonReader.read(source))) {
            boolean seen = TeachingMethods.CURRENT.mainStages().contains(reached) && !lesson.equals(KINDS.get(0));
            if (!CHOSEN.isEmpty() || !seen || reached.isClosing()) {
                try (AttemptJournal journal =
                        new SelfStudy(new Progress(new UserFolder(home)), source).open(Mode.GUIDED, true, "en")) {
                    new Learner(journal.attempt()).goTo(reached);
                }
                walk(lesson + " at " + reached, STEPS, () -> frame.open(lesson));
            }
        }
        walk(lesson + " in Studio", 2 * STEPS, () -> frame.push(shell -> StudioScreen.copyOf(shell, source)));
        assertProgressIsReadable();
    }

    @Test
    void fromTheCourseTheTheoryAndAProblemOfOnesOwn() throws InvalidLessonException, IOException {
        random = new Random(SEED);
        walk("the course", 2 * STEPS, () -> {});
        walk("the theory", 2 * STEPS, () -> frame.showTheory(any(Theory.PAGES)));
        walk("one's own problem", 2 * STEPS, () -> frame.push(GalleryScreen::new));
        walk(
                "a flowsheet of the gallery",
                2 * STEPS,
                () -> frame.push(StudioScreen.ownProblem(
                        new OwnProblems(frame.home()).begin(Starter.from(Learner.source("recycle-and-purge"))))));
        assertProgressIsReadable();
    }

    private void walk(String where, int steps, Runnable enter) {
        trail.clear();
        act(enter);
        try {
            for (int step = 0; step < steps; step++) {
                stumble();
                WaitForAsyncUtils.checkException();
                Path log = home.resolve("errors.log");
                assertThat(Files.exists(log) ? Files.readString(log) : "").isEmpty();
            }
        } catch (Throwable failure) {
            throw new AssertionError("In " + where + ", with seed " + SEED + ", after " + trail, failure);
        }
        while (onFx(() -> shown("#back").isPresent())) {
            act(frame::back);
        }
    }

    private void stumble() {
        int roll = random.nextInt(100);
        if (roll < 50) {
            // Most of the controls that matter are in the stage at hand, but the flowsheet and the bar have more.
            String within = roll < 32 ? ".stage-view" : ".root";
            act(() -> use(shown(within).orElse(stage.getScene().getRoot())));
        } else if (roll < 64) {
            act(() -> among(stage.getScene().getRoot(), TextInputControl.class::isInstance)
                    .ifPresent(Node::requestFocus));
            write(note(any(TEXTS)));
            press(random.nextInt(4) == 0 ? KeyCode.TAB : KeyCode.ENTER);
        } else if (roll < 78) {
            press(note(any(KEYS)));
        } else if (roll < 87) {
            note("Ctrl");
            press(KeyCode.CONTROL, note(any(SHORTCUTS)));
        } else if (roll < 96) {
            Point2D from = note(somewhere());
            drag(from, random.nextBoolean() ? from : note(somewhere()));
        } else {
            act(this::switchSomething);
        }
        awaitScreen();
    }

    private void switchSomething() {
        switch (note(any(List.of("language", "theme", "mode", "lesson")))) {
            case "language" -> frame.speak(any(Words.LANGUAGES));
            case "theme" ->
                frame.theme().darkProperty().set(!frame.theme().darkProperty().get());
            case "mode" -> shown("#mode").ifPresent(menu -> choose(((MenuButton) menu).getItems()));
            default -> {
                frame.back();
                frame.open(note(any(KINDS)));
            }
        }
    }

    private void use(Node within) {
        Node node = among(
                        within,
                        each -> (each instanceof ButtonBase && !"back".equals(each.getId()))
                                || each instanceof Slider
                                || each instanceof ComboBox<?>
                                || each instanceof TabPane)
                .orElse(within);
        note(node.toString());
        node.requestFocus();
        if (node instanceof MenuButton menu) {
            menu.show();
            menu.hide();
            choose(menu.getItems());
        } else if (node instanceof ButtonBase button) {
            button.fire();
        } else if (node instanceof Slider slider) {
            slider.setValue(slider.getMin() + (slider.getMax() - slider.getMin()) * random.nextInt(5) / 4);
        } else if (node instanceof ComboBox<?> box && !box.getItems().isEmpty()) {
            box.getSelectionModel().select(random.nextInt(box.getItems().size()));
        } else if (node instanceof TabPane tabs && !tabs.getTabs().isEmpty()) {
            tabs.getSelectionModel().select(any(tabs.getTabs()));
        }
    }

    private void choose(List<MenuItem> items) {
        MenuItem item = items.isEmpty() ? null : any(items);
        if (item instanceof Menu menu) {
            choose(menu.getItems());
        } else if (item != null && item.isVisible() && !item.isDisable()) {
            note(item.getId() + " " + item.getText());
            item.fire();
        }
    }

    private Optional<Node> among(Node within, Predicate<Node> kind) {
        List<Node> nodes = everythingIn(within).stream()
                .filter(kind)
                .filter(node -> !node.isDisabled())
                .toList();
        return nodes.isEmpty() ? Optional.empty() : Optional.of(any(nodes));
    }

    /** Below the top bar. */
    private Point2D somewhere() {
        return new Point2D(random.nextInt(1280), 60 + random.nextInt(660));
    }

    private void act(Runnable action) {
        onFx(Executors.callable(action));
        awaitScreen();
    }

    /** A lesson's screen is empty until it has been opened in the background. */
    private void awaitScreen() {
        until(
                "a screen",
                () -> !(((BorderPane) stage.getScene().getRoot()).getCenter() instanceof StackPane pane)
                        || !pane.getChildren().isEmpty());
    }

    private void assertProgressIsReadable() throws InvalidLessonException, IOException {
        for (Progress.Summary stored : new Progress(new UserFolder(home)).summaries()) {
            if (stored.current()) {
                List<Phrase> notices = new ArrayList<>();
                try (AttemptJournal journal = new Progress(new UserFolder(home))
                        .open(
                                stored.name(),
                                stored.source(),
                                () -> AttemptHeader.plain(stored.source(), Mode.GUIDED),
                                false,
                                "en")) {
                    journal.onNotice(notices::add);
                    assertThat(journal.attempt().entries()).isEqualTo(stored.entries());
                }
                assertThat(notices).isEmpty();
            }
        }
        try (java.util.stream.Stream<Path> files = Files.walk(home)) {
            assertThat(files).noneMatch(file -> file.toString().endsWith(".damaged"));
        }
    }

    private <T> T note(T step) {
        trail.add(step.toString());
        if (trail.size() > 12) {
            trail.remove();
        }
        return step;
    }

    private <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
