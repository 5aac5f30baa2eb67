package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.tutor.Stage;
import balancetutor.tutor.teaching.TeachingMethods;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On every screen and in every language, each control has a spoken name and no text is cut short at 1280×720. */
class EveryoneTest extends WindowTestBase {
    @ParameterizedTest
    @ValueSource(strings = {"en", "es"})
    void controlsAreNamedAndTextIsWhole(String language) throws InvalidLessonException {
        robot.interact(() -> frame.speak(language));
        find(card("jam"));
        inspect("the course");
        press(KeyCode.F1);
        inspect("the help");
        robot.interact(frame::back);
        for (Stage each : TeachingMethods.CURRENT.mainStages()) {
            openAt("paracetamol", each);
            inspect(each + " at its start");
            for (int presses = 0; presses < 7; presses++) {
                press(KeyCode.F2);
            }
            inspect(each + " under way");
            if (each == Stage.RESULTS) {
                click("#choose-explore");
                inspect("the sliders");
            }
            robot.interact(frame::back);
        }
    }

    @Test
    void theFullCountFitsInSpanish() throws InvalidLessonException {
        robot.interact(() -> frame.speak("es"));
        find(card("jam"));
        for (Stage each : List.of(Stage.COUNT, Stage.SPECIFY, Stage.COUNTED)) {
            openAt("shift-count", each);
            inspect(each.code());
            robot.interact(frame::back);
        }
    }

    @Test
    void soDoTheStagesInTime() throws InvalidLessonException {
        robot.interact(() -> frame.speak("es"));
        find(card("jam"));
        for (Stage each :
                List.of(Stage.TERMS, Stage.STATES, Stage.BALANCES, Stage.INITIAL, Stage.STEADY, Stage.VALUES)) {
            openAt("methane-room", each);
            click("#choose-constants");
            for (int presses = 0; presses < 4; presses++) {
                press(KeyCode.F2);
            }
            inspect(each.code());
            robot.interact(frame::back);
        }
    }

    @Test
    void largeTextLeavesRoomForTheEquationsThatAreWritten() throws InvalidLessonException {
        robot.interact(() -> frame.theme().zoomProperty().set(1.5));
        openAt("draining-tank", Stage.BALANCES);
        click("#equation");
        enter("dV/dt = q1 - q2");
        enter("d(V*C)/dt = -q2*C");
        Node rows = find("#equations");
        // The list's parents are its scroll pane's content holder and viewport.
        assertThat(onFx(() -> rows.getLayoutBounds().getHeight()))
                .isLessThanOrEqualTo(onFx(
                        () -> rows.getParent().getParent().getLayoutBounds().getHeight()));
    }

    private void inspect(String where) {
        settle();
        List<Node> nodes = onFx(() -> everythingIn(stage.getScene().getRoot()));
        assertThat(onFx(() -> nodes.stream()
                        .filter(EveryoneTest::isNameless)
                        .map(Node::toString)
                        .toList()))
                .as("nameless in %s", where)
                .isEmpty();
        assertThat(onFx(() -> nodes.stream()
                        .filter(EveryoneTest::isCutShort)
                        .map(Node::toString)
                        .toList()))
                .as("cut short in %s", where)
                .isEmpty();
    }

    private static boolean isNameless(Node node) {
        boolean operable = node.isFocusTraversable() || node instanceof ButtonBase || node instanceof ProgressBar;
        String name;
        if (node.getAccessibleText() != null) {
            name = node.getAccessibleText();
        } else if (node instanceof Labeled labeled) {
            name = labeled.getText();
        } else {
            name = "";
        }
        return operable && !(node instanceof ScrollBar) && (name == null || name.isBlank());
    }

    private static boolean isCutShort(Node node) {
        return node instanceof Labeled labeled
                && labeled.getText() != null
                && labeled.getChildrenUnmodifiable().stream()
                        .anyMatch(child -> child instanceof Text text
                                && child.getStyleClass().contains("text")
                                && text.getText().endsWith("...")
                                && !labeled.getText().endsWith("..."));
    }
}
