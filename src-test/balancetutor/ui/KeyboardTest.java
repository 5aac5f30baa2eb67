package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** A whole lesson with no pointer. The jam's figures are worked by hand: 45 kg of fruit and 55 of sugar give 92.625 kg. */
class KeyboardTest extends WindowTestBase {
    private static final int MOST_TABS = 80;

    private void tabTo(String id) {
        for (int tabs = 0; !onFx(() -> id.equals(focused().getId())); tabs++) {
            assertThat(tabs).as("presses of Tab on the way to %s", id).isLessThan(MOST_TABS);
            press(KeyCode.TAB);
        }
    }

    private void use(String... ids) {
        for (String id : ids) {
            tabTo(id);
            press(KeyCode.ENTER);
        }
    }

    /** A complete stage puts the keyboard on "Continue". */
    private void goOn() {
        assertThat(onFx(() -> focused().getId())).isEqualTo("go-on");
        press(KeyCode.ENTER);
    }

    @Test
    void finishesTheJam() {
        use("try");
        find("#tutor");
        // Down each column: total, fruit solids, sugar, water.
        for (String cell : ",15 %,,?,,,?,,,,,?,1,?,?,1/3".split(",")) {
            write(cell);
            if (!cell.equals("?")) {
                press(KeyCode.ENTER);
            }
        }
        goOn();
        goOn();
        use("discard-stream-1-W", "discard-stream-4-S", "discard-balances-E-W");
        goOn();
        List.of("m1+m2=m3+m4", "0.15m1=m4 x4F", "m2=m4 x4S", "m1/m2=45/55").forEach(this::enter);
        goOn();
        List.of("9", "3", "1", "4", "1", "0").forEach(this::enter);
        use("exact");
        goOn();
        use(
                "solve",
                "use-relation-recipe",
                "use-species-balance-E-F",
                "use-species-balance-E-S",
                "take",
                "use-total-balance-E",
                "gives-m-3",
                "take");
        goOn();
        List.of("45/92.625", "55/92.625", "6.75/92.625", "7.375/92.625").forEach(this::enter);
        goOn();
        use("choice-d-2");
        goOn();
        List.of("100/92.625", "1+7.375/92.625").forEach(this::enter);
        assertThat(textOf("#tutor")).contains("finished");
    }
}
