package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.text.Theory;
import balancetutor.ui.kit.Tour;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** The first-run tour and the help, as a newcomer meets them. */
class TourWindowTest extends WindowTestBase {
    @Test
    void theTourPointsAtEachControlOnceAndLeavesTheKeyboardWhereItWas() {
        robot.interact(frame::welcome);
        walk(Tour.COURSE);
        assertThat(onFx(() -> focused().getId())).isEqualTo("watch");
        press(KeyCode.ENTER);
        walk(Tour.LESSON);
        assertThat(onFx(() -> focused().getId())).isEqualTo("next-step");

        assertNoTourAfterARestart();
    }

    @Test
    void escapeSkipsAllOfItAndTheHelpBringsItBackInSpanish() {
        robot.interact(frame::welcome);
        find("#tour");
        press(KeyCode.ESCAPE);
        assertThat(onFx(() -> shown("#tour"))).isEmpty();
        assertNoTourAfterARestart();

        robot.interact(() -> frame.speak("es"));
        press(KeyCode.F1);
        click("#take-tour");
        assertThat(textOf("#tour")).contains("1 de 4", "Lee primero el problema");
        press(KeyCode.RIGHT);
        press(KeyCode.LEFT);
        assertThat(textOf("#tour")).contains("1 de 4");
        press(KeyCode.TAB);
        press(KeyCode.ENTER);
        assertThat(onFx(() -> shown("#tour"))).isEmpty();
    }

    @Test
    void aControlCanBeUsedAsSoonAsItIsPointedAt() {
        robot.interact(frame::welcome);
        find("#tour");
        click("#watch");
        find("#tutor");
        assertThat(textOf("#tour")).contains("Read the problem first");
    }

    @Test
    void oneKeyOpensTheKeysOfTheScreenInViewAndClosesThem() {
        press(KeyCode.F1);
        assertThat(textOf("#help-page")).contains("F2", "Go on to the next stage.");
        click("#help-typing");
        assertThat(textOf("#help-page")).contains("x2N", "dV/dt");
        press(KeyCode.F1);
        click("#own-problem");
        click("#start-blank");
        press(KeyCode.F1);
        assertThat(textOf("#help-page")).contains("F6", "Add a mixer");
    }

    @Test
    void theArrowsTurnAWorkedExample() {
        click("#watch");
        find("#next-step");
        String opening = textOf("#tutor");
        press(KeyCode.RIGHT);
        assertThat(textOf("#tutor")).contains("Stream 1");
        press(KeyCode.LEFT);
        assertThat(textOf("#tutor")).isEqualTo(opening);
    }

    private void walk(Tour tour) {
        for (Tour.Stop stop : tour.stops()) {
            Node card = find("#tour");
            Node control = find(stop.selector());
            until(
                    "the ring is on " + stop.name(),
                    () -> inScene(shown(".tour-ring").orElseThrow()).contains(inScene(control)));
            assertThat(onFx(() -> inScene(card).intersects(inScene(control))))
                    .as("covers %s", stop.name())
                    .isFalse();
            assertThat(onFx(() -> stage.getScene().getRoot().getLayoutBounds().contains(inScene(card))))
                    .isTrue();
            press(KeyCode.ENTER);
        }
        assertThat(onFx(() -> shown("#tour"))).isEmpty();
    }

    private static Bounds inScene(Node node) {
        return node.localToScene(node.getLayoutBounds());
    }

    /** Ends in a lesson. */
    private void assertNoTourAfterARestart() {
        start();
        robot.interact(frame::welcome);
        robot.interact(() -> {});
        assertThat(onFx(() -> shown("#tour"))).isEmpty();
        open("jam");
        robot.interact(() -> {});
        assertThat(onFx(() -> shown("#tour"))).isEmpty();
    }

    @Test
    void theTheorysListShowsThePageThatIsOpen() {
        robot.interact(() -> frame.showTheory(Theory.PAGES.get(Theory.PAGES.size() - 1)));
        Node current = find(".nav-item:current");
        until(
                "its place in the list",
                () -> current.localToScene(current.getLayoutBounds()).getMaxY()
                        <= stage.getScene().getHeight());
    }
}
