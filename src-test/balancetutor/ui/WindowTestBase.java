package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.progress.AttemptJournal;
import balancetutor.progress.Preferences;
import balancetutor.progress.Progress;
import balancetutor.progress.SelfStudy;
import balancetutor.progress.UserFolder;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Stage;
import balancetutor.ui.kit.MathView;
import balancetutor.ui.kit.Sentence;
import balancetutor.ui.kit.TrimmedTheme;
import balancetutor.ui.kit.Widgets;
import com.sun.javafx.scene.NodeHelper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.robot.BaseRobot;
import org.testfx.util.WaitForAsyncUtils;

/** The real window at 1280×720, on a home folder of its own, with a robot to use it. */
abstract class WindowTestBase {
    private static final String CARD = "card of ";
    private static final int PATIENCE_SECONDS = 30;

    private static final KeyCode SHORTCUT =
            System.getProperty("os.name").startsWith("Mac") ? KeyCode.META : KeyCode.CONTROL;

    protected final FxRobot robot = new FxRobot();

    /** The robot's own mouse and keyboard, without its fixed pauses: {@link #settle} waits for just as long as it takes. */
    private final BaseRobot hands = robot.robotContext().getBaseRobot();

    protected Frame frame;
    protected javafx.stage.Stage stage;

    @TempDir
    protected Path home;

    @BeforeEach
    void openWindow() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        new Preferences(new UserFolder(home)).put("language", "en");
        start();
    }

    /** Opens the window anew. One left open would answer the look-ups of every later test. */
    protected void start() {
        robot.interact(() -> {
            if (stage != null) {
                stage.close();
            }

            stage = new javafx.stage.Stage();
            frame = new Frame(stage, new UserFolder(home));
            // Before it is shown: a window on show moves only at the next pulse, and a click until then would miss.
            stage.setX(0);
            stage.setY(0);
            frame.show();
            stage.requestFocus();
        });
        robot.targetWindow(stage);
        find(card("jam"));
    }

    @AfterEach
    void closeWindow() throws Throwable {
        List<String> styles = onFx(() -> everythingIn(stage.getScene().getRoot()).stream()
                .flatMap(node -> node.getStyleClass().stream())
                .toList());
        robot.interact(stage::close);
        assertThat(styles)
                .as("style classes, some of which the theme has no rules for")
                .doesNotContainAnyElementsOf(TrimmedTheme.UNUSED);
        WaitForAsyncUtils.checkException();
        assertThat(home.resolve("errors.log")).doesNotExist();
    }

    protected void open(String lesson) {
        robot.interact(() -> frame.open(lesson));
        find("#tutor");
    }

    /** Stores a guided attempt that has come this far, and opens it. */
    protected void openAt(String lesson, Stage reached) throws InvalidLessonException {
        try (AttemptJournal journal =
                new SelfStudy(new Progress(new UserFolder(home)), Learner.source(lesson)).open(null, false, "en")) {
            if (!journal.attempt().sheet().hasReached(reached)) {
                new Learner(journal.attempt()).goTo(reached);
            }
        }
        open(lesson);
    }

    protected <T> T onFx(Callable<T> question) {
        java.util.concurrent.FutureTask<T> answer = new java.util.concurrent.FutureTask<>(question);
        Platform.runLater(answer);
        return WaitForAsyncUtils.waitFor(answer);
    }

    /** Lets what has been queued run, and what that queues, and lays the result out. */
    protected void settle() {
        for (int round = 0; round < 3; round++) {
            onFx(() -> {
                // As a pulse does. The public applyCss restyles every node, which took most of the window tests' time.
                NodeHelper.processCSS(stage.getScene().getRoot());
                stage.getScene().getRoot().layout();
                return null;
            });
        }
    }

    protected void until(String what, Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> onFx(condition));
        } catch (TimeoutException e) {
            throw new AssertionError("Never happened: " + what, e);
        }
        settle();
    }

    protected Node find(String selector) {
        until(selector, () -> shown(selector).isPresent());
        return onFx(() -> shown(selector).orElseThrow());
    }

    /** A selector for a lesson's card, which has no id. */
    protected static String card(String lesson) {
        return CARD + lesson;
    }

    protected Optional<Node> shown(String selector) {
        String lesson = selector.startsWith(CARD) ? selector.substring(CARD.length()) : null;
        return javafx.stage.Window.getWindows().stream()
                .flatMap(window ->
                        window.getScene().getRoot().lookupAll(lesson == null ? selector : ".lesson-card").stream())
                .filter(node -> lesson == null || lesson.equals(node.getUserData()))
                .filter(WindowTestBase::isShown)
                .findFirst();
    }

    private static boolean isShown(Node node) {
        return node == null || (node.isVisible() && isShown(node.getParent()));
    }

    /** The text of a card of the course, which is only filled in once it has come into view. */
    protected String textOfCard(String lesson) {
        Node card = reveal(card(lesson));
        until("the card of " + lesson, () -> !textOf(card).isBlank());
        return onFx(() -> textOf(card));
    }

    private Node reveal(String selector) {
        Node node = find(selector);
        onFx(() -> {
            for (Node parent = node.getParent(); parent != null; parent = parent.getParent()) {
                if (parent instanceof ScrollPane pane) {
                    Widgets.reveal(pane, node);
                }
            }
            return null;
        });
        settle();
        return node;
    }

    /** A real click, after scrolling the control into view. */
    protected void click(String selector) {
        Node node = reveal(selector);
        Bounds bounds = onFx(() -> node.localToScreen(node.getLayoutBounds()));
        hands.moveMouse(new Point2D(bounds.getCenterX(), bounds.getCenterY()));
        hands.pressMouse(MouseButton.PRIMARY);
        settle();
        hands.releaseMouse(MouseButton.PRIMARY);
        settle();
    }

    protected void press(KeyCode... keys) {
        List<KeyCode> held = Arrays.stream(keys)
                .map(key -> key == KeyCode.SHORTCUT ? SHORTCUT : key)
                .toList();
        held.forEach(hands::pressKeyboard);
        for (int i = held.size() - 1; i >= 0; i--) {
            hands.releaseKeyboard(held.get(i));
        }
        settle();
    }

    /** With the real mouse, between points of the screen. */
    protected void drag(Point2D from, Point2D to) {
        hands.moveMouse(from);
        hands.pressMouse(MouseButton.PRIMARY);
        settle();
        hands.moveMouse(from.midpoint(to));
        hands.moveMouse(to);
        hands.releaseMouse(MouseButton.PRIMARY);
        settle();
    }

    protected void write(String text) {
        text.chars()
                .forEach(letter -> hands.typeKeyboard(stage.getScene(), KeyCode.UNDEFINED, Character.toString(letter)));
        settle();
    }

    /** Types over what is in the focused field, and presses Enter. */
    protected void enter(String text) {
        if (onFx(() -> focused() instanceof TextInputControl field
                && field.getLength() > field.getSelection().getLength())) {
            press(KeyCode.SHORTCUT, KeyCode.A);
        }
        write(text);
        press(KeyCode.ENTER);
    }

    /** Has the tutor do what is left of the stage, and goes on to the next. */
    protected void answerByHints() {
        Node goOn = find("#go-on");
        for (int presses = 0; presses < 40 && onFx(goOn::isDisabled); presses++) {
            press(KeyCode.F2);
        }
        click("#go-on");
    }

    protected Node focused() {
        return stage.getScene().getFocusOwner();
    }

    /** All that is written under a node, with mathematics as it is spoken. */
    protected String textOf(String selector) {
        Node node = find(selector);
        return onFx(() -> textOf(node));
    }

    private static String textOf(Node node) {
        if (node instanceof Sentence || node instanceof MathView) {
            return Objects.requireNonNullElse(node.getAccessibleText(), "");
        } else if (node instanceof TextInputControl field) {
            return field.getText();
        } else if (node instanceof javafx.scene.text.Text text) {
            return text.getText();
        } else if (node instanceof Labeled labeled && labeled.getGraphic() == null) {
            return labeled.getText();
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .filter(Node::isVisible)
                        .map(WindowTestBase::textOf)
                        .collect(Collectors.joining(" "))
                : "";
    }

    protected static List<Node> everythingIn(Node node) {
        List<Node> all = new ArrayList<>(List.of(node));
        if (node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().stream()
                    .filter(Node::isVisible)
                    .forEach(child -> all.addAll(everythingIn(child)));
        }
        return all;
    }
}
