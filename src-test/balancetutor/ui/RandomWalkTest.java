package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.assignments.Assignment;
import balancetutor.authoring.AssignmentWriter;
import balancetutor.authoring.document.OwnProblems;
import balancetutor.authoring.own.Starter;
import balancetutor.gradebook.Downloads;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.course.CourseFile;
import balancetutor.lesson.course.CourseReader;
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
import balancetutor.tutor.TeachingMethod;
import balancetutor.tutor.attempt.AttemptHeader;
import balancetutor.tutor.teaching.TeachingMethods;
import balancetutor.ui.classroom.AssignmentEditorScreen;
import balancetutor.ui.classroom.MarkingScreen;
import balancetutor.ui.classroom.PrintingScreen;
import balancetutor.ui.course.GalleryScreen;
import balancetutor.ui.kit.Screen;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.lecture.LectureScreen;
import balancetutor.ui.lesson.LessonScreen;
import balancetutor.ui.scratch.EquationsScreen;
import balancetutor.ui.studio.StudioScreen;
import balancetutor.ui.syllabus.CourseEditorScreen;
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
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.PopupWindow;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.testfx.util.WaitForAsyncUtils;

/**
 * Seeded clicks and keys, with undo and switches of mode, language, theme and lesson, raise no exception and leave the stored
 * work readable. {@code -Dwalk.steps}, {@code -Dwalk.seed} and {@code -Dwalk.lessons} (ids, or "all") make a long run.
 */
class RandomWalkTest extends WindowTestBase {
    private static final int STEPS = Integer.getInteger("walk.steps", 5);
    /** A walk soon strays, so a long one is brought back to its screen after this many steps. */
    private static final int STEPS_AWAY = 25;

    private static final long SEED = Long.getLong("walk.seed", 0);
    private static final String CHOSEN = System.getProperty("walk.lessons", "");

    /** One of each kind: material, energy, equilibrium, network, count, in time. */
    private static final List<String> KINDS = List.of(
            "fermentation", "methane-furnace", "shift-equilibrium", "reforming-network", "pump-count", "ventilation");

    private static final Path COURSE = Path.of("src-test/samples/course/course.json");

    /** The second lesson has a question that is answered in words. */
    private static final Assignment QUIZ = Downloads.test("questions/1", "jam", "pasta-dryer");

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
    /** Once these are used up, every dialog is cancelled. */
    private final Deque<Path> files = new ArrayDeque<>();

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
    void answerDialogs() {
        frame.answerWith(new AnsweredDialogs(files::poll, name -> null));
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
                walk(lesson + " at " + reached, STEPS, () -> enterAt(lesson, TeachingMethods.CURRENT, reached));
            }
        }
        walk(
                lesson + " in Studio",
                2 * STEPS,
                () -> enter(shell -> StudioScreen.copyOf(shell, source), "#part-wording"));
        assertProgressIsReadable();
    }

    @Test
    void fromTheCourseTheTheoryAndAProblemOfOnesOwn() throws InvalidLessonException, IOException {
        random = new Random(SEED);
        walk("the course", 2 * STEPS, () -> {});
        walk("the theory", 2 * STEPS, () -> act(() -> frame.showTheory(any(Theory.PAGES))));
        walk("one's own problem", 2 * STEPS, () -> act(() -> frame.push(GalleryScreen::new)));
        walk(
                "a flowsheet of the gallery",
                2 * STEPS,
                () -> act(() -> frame.push(StudioScreen.ownProblem(
                        new OwnProblems(frame.home()).begin(Starter.from(Learner.source("recycle-and-purge")))))));
        assertProgressIsReadable();
    }

    @Test
    void throughTheOtherMethodsAndJustEquations() throws InvalidLessonException, IOException {
        random = new Random(SEED + 1);
        walk("the working", 2 * STEPS, () -> enterAt("orange-concentrate", TeachingMethods.WORKING, Stage.WORKING));
        walk("the drawing", 2 * STEPS, () -> {
            enterAt("soybean-oil", TeachingMethods.drawingFirst(TeachingMethods.CURRENT), Stage.DRAW);
            find("#sketch");
        });
        walk("the unknowns", STEPS, () -> enterAt("jam", TeachingMethods.UNKNOWNS, Stage.FREEDOM));
        walk("Just equations", 2 * STEPS, () -> act(() -> frame.push(EquationsScreen.maker())));
        assertProgressIsReadable();
    }

    @Test
    void throughThePanelsOfPropertiesAndTheLecture() throws InvalidLessonException, IOException {
        random = new Random(SEED + 2);
        walk("the steam tables", STEPS, () -> turnTo("mill-turbine", "#choose-steam", "#steam-page"));
        walk("the vapours", STEPS, () -> turnTo("pentane-flash", "#choose-vapours", "#phase-charts"));
        walk("the lecture", STEPS, () -> {
            Lesson lesson = LessonReader.read(Learner.source(any(KINDS)));
            enter(shell -> new LectureScreen(shell, lesson), "#lecture");
        });
        assertProgressIsReadable();
    }

    @Test
    void throughWhatAStudentIsGiven() throws InvalidLessonException, IOException {
        random = new Random(SEED + 3);
        Path set = Files.writeString(home.resolve("set.json"), AssignmentWriter.write(QUIZ));
        walk("an assignment", STEPS, () -> openAsStudent(set));
        walk("its questions", STEPS, () -> {
            openAsStudent(set);
            click("#work-jam");
            find("#problem-panel");
        });
        walk("a hand-in", STEPS, () -> {
            open("jam");
            ((MenuButton) find("#mode"))
                    .getItems().stream()
                            .filter(item -> "save-hand-in".equals(item.getId()))
                            .forEach(item -> act(item::fire));
            find("#student-name");
        });
        walk("an instructor's course", STEPS, () -> {
            act(() -> frame.open(COURSE.toString()));
            find(card("sample-brine"));
        });
        assertProgressIsReadable();
    }

    @Test
    void throughTheInstructorsScreens() throws InvalidLessonException, IOException {
        random = new Random(SEED + 4);
        walk("the assignment editor", 2 * STEPS, () -> pickALesson(AssignmentEditorScreen::new));
        walk("printing", STEPS, () -> pickALesson(PrintingScreen::new));
        CourseFile course = new CourseReader(LessonSource.read(COURSE)).read();
        walk("the course editor", 2 * STEPS, () -> enter(CourseEditorScreen.maker(course), "#course-name"));

        Path set = Files.writeString(home.resolve("set.json"), AssignmentWriter.write(QUIZ));
        Path zip = Downloads.zip(
                home.resolve("submissions.zip"),
                Stream.of(1, 2, 3)
                        .collect(Collectors.toMap(
                                number -> Downloads.inMoodle("Student", 1000 + number, "work.json"),
                                number -> Downloads.sit(QUIZ, number))));
        walk("marking", 2 * STEPS, () -> {
            files.add(set);
            enter(MarkingScreen.maker(zip), "#choose-key");
            click("#choose-key");
            TableView<?> marks = (TableView<?>) find("#marks");
            act(() -> marks.getSelectionModel().select(random.nextInt(3)));
        });
    }

    private void enter(Function<Shell, Screen> screen, String landmark) {
        act(() -> frame.push(screen));
        find(landmark);
    }

    private void enterAt(String lesson, TeachingMethod method, Stage reached) throws InvalidLessonException {
        SelfStudy study = new SelfStudy(new Progress(frame.home()), Learner.source(lesson), method);
        try (AttemptJournal journal = study.open(Mode.GUIDED, true, "en")) {
            new Learner(journal.attempt()).goTo(reached);
        }
        enter(LessonScreen.maker(study, Mode.GUIDED), "#tutor");
    }

    private void turnTo(String lesson, String tab, String landmark) throws InvalidLessonException {
        enterAt(lesson, TeachingMethods.CURRENT, Stage.DATA);
        click(tab);
        find(landmark);
    }

    private void pickALesson(Function<Shell, Screen> screen) {
        String pick = "#pick-" + any(KINDS);
        enter(screen, pick);
        act(((ButtonBase) find(pick))::fire);
    }

    private void openAsStudent(Path assignment) {
        act(() -> frame.open(assignment.toString()));
        if (onFx(() -> shown("#student-name").isPresent())) {
            click("#student-name");
            enter("Student 001");
        }
        find("#work-jam");
    }

    private void walk(String where, int steps, Executable enter) {
        trail.clear();
        try {
            for (int step = 0; step < steps; step++) {
                if (step % STEPS_AWAY == 0) {
                    startOver();
                    enter.execute();
                }
                stumble();
                WaitForAsyncUtils.checkException();
                Path log = home.resolve("errors.log");
                assertThat(Files.exists(log) ? Files.readString(log) : "").isEmpty();
            }
            startOver();
        } catch (Throwable failure) {
            throw new AssertionError("In " + where + ", with seed " + SEED + ", after " + trail, failure);
        }
    }

    /** Back to the home screen, with nothing open that would take the next click. The lecture has no button for it. */
    private void startOver() {
        while (onFx(() -> shown("#back").or(() -> shown("#lecture")).isPresent())) {
            act(frame::back);
        }
        act(() -> List.copyOf(javafx.stage.Window.getWindows()).stream()
                .filter(PopupWindow.class::isInstance)
                .forEach(javafx.stage.Window::hide));
    }

    private void stumble() {
        int roll = random.nextInt(100);
        if (roll < 50) {
            // Most of the controls that matter are in the stage at hand, but the flowsheet and the bar have more.
            Node root = stage.getScene().getRoot();
            act(() -> use(roll < 32 ? shown(".stage-view").orElseGet(this::screen) : root));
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
                                || each instanceof TabPane
                                || each instanceof TableView<?>)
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
        } else if (node instanceof TableView<?> table && !table.getItems().isEmpty()) {
            table.getSelectionModel().select(random.nextInt(table.getItems().size()));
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

    private Node screen() {
        return ((BorderPane) stage.getScene().getRoot()).getCenter();
    }

    private void act(Runnable action) {
        onFx(Executors.callable(action));
        awaitScreen();
    }

    /** A lesson's screen is empty until it has been opened in the background. */
    private void awaitScreen() {
        until(
                "a screen",
                () -> !(screen() instanceof StackPane pane)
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
        try (Stream<Path> stored = Files.walk(home)) {
            assertThat(stored).noneMatch(file -> file.toString().endsWith(".damaged"));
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
