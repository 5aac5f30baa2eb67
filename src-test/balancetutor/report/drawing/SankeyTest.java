package balancetutor.report.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class SankeyTest {
    @Test
    void bandsAreInProportionAndARecycleReturnsBelow() {
        double[] flows = {100, 250, 100, 150};
        Sankey sankey =
                Sankey.of(Plants.of(">M M>P P> P>M"), stream -> flows[Integer.parseInt(stream.id()) - 1], 600, 300);
        double scale = sankey.bands().get(0).width() / 100;
        assertThat(scale).isPositive();
        for (int i = 0; i < flows.length; i++) {
            Sankey.Band band = sankey.bands().get(i);
            for (int at = 0; at < band.upper().size(); at++) {
                assertThat(band.upper().get(at).distanceTo(band.lower().get(at)))
                        .isCloseTo(flows[i] * scale, within(1e-6));
            }
        }
        for (Sankey.Bar bar : sankey.bars()) {
            assertThat(bar.box().height()).isCloseTo(250 * scale, within(1e-6));
            assertThat(sankey.bands().get(3).label().y())
                    .isGreaterThan(bar.box().bottom());
        }
    }

    @Test
    void everyBandMeetsItsUnitsEvenIfFlowsAreMissing() {
        for (long seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            double[] choices = {0, -3, Double.NaN, 1e-9, 5, 40, 700};
            Sankey sankey = Sankey.of(Plants.random(seed), stream -> choices[random.nextInt(choices.length)], 700, 300);
            assertThat(sankey.bounds().width() + sankey.bounds().height()).isFinite();
            for (Sankey.Band band : sankey.bands()) {
                for (Sankey.Bar bar : sankey.bars()) {
                    Box box = bar.box().grown(1e-3);
                    if (bar.unit().id().equals(band.stream().from())) {
                        assertThat(box.contains(band.lower().get(0)))
                                .as("seed %d", seed)
                                .isTrue();
                    }
                    if (bar.unit().id().equals(band.stream().to())) {
                        assertThat(box.contains(band.lower().get(band.lower().size() - 1)))
                                .as("seed %d", seed)
                                .isTrue();
                    }
                }
            }
        }
    }
}
