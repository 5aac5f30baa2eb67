package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.LessonSource;
import balancetutor.progress.AttemptJournal;
import balancetutor.progress.Progress;
import balancetutor.progress.SelfStudy;
import balancetutor.progress.UserFolder;
import balancetutor.solver.EnergyLessons;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Stage;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** A lesson with energy balances in the real window. The furnace gives off 693.2 kW. */
class EnergyWindowTest extends WindowTestBase {
    private void openFurnaceAt(Stage reached) throws Exception {
        Path file = Files.writeString(
                home.resolve("furnace.json"), EnergyLessons.furnace("CH4 + 2 O2 -> CO2 + 2 H2O", "'T[3]': 600"));
        try (AttemptJournal journal =
                new SelfStudy(new Progress(new UserFolder(home)), LessonSource.read(file)).open(null, false, "en")) {
            new Learner(journal.attempt()).goTo(reached);
        }
        open(file.toString());
    }

    @Test
    void theArrowOfHeatTypesItsSymbolAndEnthalpiesAreLookedUp() throws Exception {
        openFurnaceAt(Stage.EQUATIONS);
        click(".exchange .symbol");
        assertThat(onFx(() -> ((TextField) focused()).getText())).contains("Q");
        assertThat(shown("#symbol-T-3")).isPresent();

        click("#choose-thermal");
        assertThat(textOf("#looked-up")).contains("At 326.85 °C", "12.9");
        click("#look-up-temperature");
        press(KeyCode.CONTROL, KeyCode.A);
        write("1000 K");
        assertThat(textOf("#looked-up")).contains("At 726.85 °C", "33.");
        write("x");
        assertThat(textOf("#looked-up")).contains("Type a temperature");
        assertThat(textOf(".workspace")).doesNotContain("693");
    }

    @Test
    void theResultsHaveTheConditionsAndTheEnthalpyPath() throws Exception {
        openFurnaceAt(Stage.RESULTS);
        assertThat(textOf("#stream-table")).contains("Temperature, °C", "326.85");
        assertThat(textOf(".exchange")).contains("693.2", "kW");
        click("#choose-energy");
        assertThat(textOf(".enthalpy-path")).contains("−802.6", "+109.4", "−693.2");
        assertThat(textOf("#enthalpy-steps")).contains("Reaction 1 at 25 °C", "The energy balance closes.");
    }
}
