package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.course.Course;
import balancetutor.ui.studio.StudioScreen;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Studio's fields for motion, friction and contents. */
class HeatFieldsTest extends WindowTestBase {

    private void openEnergyPage(String lesson) {
        onFx(() -> {
            frame.push(own -> StudioScreen.copyOf(own, Course.bundled(lesson).orElseThrow()));
            return null;
        });
        settle();
        press(KeyCode.SHORTCUT, KeyCode.DIGIT5);
    }

    private Optional<Node> named(String name) {
        return everythingIn(stage.getScene().getRoot()).stream()
                .filter(node -> name.equals(node.getAccessibleText()))
                .findFirst();
    }

    @Test
    void aMechanicalLessonShowsItsBoreAndItsFriction() {
        openEnergyPage("hilltop-pump");
        until("the friction", () -> named("Friction in P").isPresent());
        assertThat(onFx(() -> ((TextField) named("Diameter of stream 2").orElseThrow()).getText()))
                .isEqualTo("2 in");
        assertThat(onFx(() -> named("Stream 1 is held in its unit"))).isEmpty();
    }

    @Test
    void onlyTheContentsOfACylinderAreHeld() {
        openEnergyPage("filling-cylinder");
        until("the contents", () -> named("Stream 1 is held in its unit").isPresent());
        assertThat(onFx(() ->
                        ((ToggleButton) named("Stream 1 is held in its unit").orElseThrow()).isSelected()))
                .isTrue();
        assertThat(onFx(() ->
                        ((ToggleButton) named("Stream 2 is held in its unit").orElseThrow()).isSelected()))
                .isFalse();
    }
}
