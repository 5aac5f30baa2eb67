package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ProblemPanelTest extends WindowTestBase {
    private double height() {
        javafx.scene.Node panel = find("#problem-panel");
        return onFx(() -> panel.getLayoutBounds().getHeight());
    }

    @Test
    void onePressEnlargesTheStatementAndAnotherGivesTheRoomBack() {
        open("paracetamol");
        assertThat(textOf("#problem-panel")).contains("C₆H₅NO₂", "C₆H₇NO").doesNotContain("AP + W");
        double usual = height();
        click("#enlarge");
        assertThat(height()).isGreaterThan(1.3 * usual);
        click("#enlarge");
        assertThat(height()).isCloseTo(usual, within(2.0));
    }
}
