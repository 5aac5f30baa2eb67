package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.tutor.Stage;
import org.junit.jupiter.api.Test;

class EquilibriumWindowTest extends WindowTestBase {
    @Test
    void theConstantsCanBeLookedUpAndAMistakeIsNamed() throws InvalidLessonException {
        openAt("steam-reformer", Stage.EQUATIONS);
        enter("y3CO y3H2^3/(y3CH4 y3H2O) = K_CO");
        assertThat(textOf("#tutor")).contains("does not cancel");
        click("#choose-constants");
        assertThat(textOf("#constants")).contains("26.49", "CO₂ + 4 H₂");
    }

    @Test
    void theResultsShowThePotentials() throws InvalidLessonException {
        openAt("steam-reformer", Stage.RESULTS);
        click("#choose-equilibrium");
        assertThat(textOf("#equilibrium")).contains("Element potentials", "0.4527");
    }
}
