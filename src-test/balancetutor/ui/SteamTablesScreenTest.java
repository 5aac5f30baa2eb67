package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.tutor.Stage;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import org.junit.jupiter.api.Test;

class SteamTablesScreenTest extends WindowTestBase {
    private void openTables(String lesson) {
        open(lesson);
        turnToTables();
    }

    private void turnToTables() {
        Node panel = find("#problem-panel");
        onFx(() -> {
            everythingIn(panel).stream()
                    .filter(node -> node instanceof ToggleButton tab && "Steam tables".equals(tab.getText()))
                    .findFirst()
                    .ifPresent(tab -> ((ToggleButton) tab).fire());
            return null;
        });
        settle();
    }

    private void type(String field, String text) {
        TextField found = (TextField) find(field);
        onFx(() -> {
            found.setText(text);
            return null;
        });
        settle();
    }

    @Test
    void eachStreamIsOnePressAwayAndAnEnthalpyIsReadBetweenRows() {
        openTables("mill-turbine");
        assertThat(textOf("#steam-found")).contains("3214.4");
        click("#steam-of-2");
        assertThat(textOf("#steam-found")).contains("340.5", "2645.2", "81.3");
        type("#steam-enthalpy", "2500");
        assertThat(textOf("#steam-between")).contains("wet");
        type("#steam-pressure", "10");
        type("#steam-enthalpy", "3008.3");
        assertThat(textOf("#steam-between")).contains("2943.2", "3051.7", "280");
        type("#steam-temperature", "900");
        assertThat(textOf("#steam-found")).contains("0 to 800");
    }

    @Test
    void theTablesAreInTheLessonsUnits() {
        openTables("laundry-heater");
        click("#steam-of-3");
        assertThat(textOf("#steam-found")).contains("1174.2", "8.517");
    }

    @Test
    void aStreamHasItsRowOnceItsStateIsFound() throws InvalidLessonException {
        openTables("mill-turbine");
        click("#steam-of-2");
        assertThat(textOf("#steam-page")).doesNotContain("Stream");
        robot.interact(frame::back);
        openAt("mill-turbine", Stage.RESULTS);
        turnToTables();
        assertThat(textOf("#steam-page")).contains("Stream 1");
        click("#steam-of-2");
        assertThat(textOf("#steam-page")).containsSubsequence("340.5", "Stream 2", "2645.2");
    }
}
