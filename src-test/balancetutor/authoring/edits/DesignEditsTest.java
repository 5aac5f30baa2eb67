package balancetutor.authoring.edits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.algebra.Symbol;
import balancetutor.authoring.advice.DraftReview;
import balancetutor.authoring.document.Draft;
import balancetutor.process.Quantity;
import org.junit.jupiter.api.Test;

class DesignEditsTest {
    private static final Symbol VOLUME = Quantity.REACTOR_VOLUME.at("R");
    private final Draft tank = Drafts.bundled("tank-with-recycle");

    @Test
    void aTubeIsSmallerByTheShareThatIsLeft() {
        // For second order at constant density, a tube needs 1 − X of the tank's volume.
        assertThat(DraftReview.of(DesignEdits.withModel(tank, "R", "pfr"))
                        .valueOf(VOLUME)
                        .orElse(0))
                .isCloseTo(0.4 * DraftReview.of(tank).valueOf(VOLUME).orElseThrow(), within(1e-6));
    }

    @Test
    void aPlainReactorKeepsNoRateOrVolume() {
        Draft sized = tank.withFigure(DesignEdits.volumeOf(tank, "R"), "150");
        assertThat(sized.text()).contains("Vol[R]");
        assertThat(DesignEdits.withModel(sized, "R", "").text()).doesNotContain("Vol[R]", "\"rate\"", "\"model\"");
    }
}
