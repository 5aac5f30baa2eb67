package balancetutor.thermo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The expected values come from NumPy's roots of the cubic, with the departure as −RT² ∂ln φ/∂T by differences. */
class PengRobinsonTest {
    private static final CriticalConstants METHANE = new CriticalConstants(190.56, 45.99e5, 0.011);
    private static final CriticalConstants PROPANE = new CriticalConstants(369.89, 42.512e5, 0.152);
    private static final CriticalConstants CARBON_DIOXIDE = new CriticalConstants(304.13, 73.773e5, 0.224);
    private static final double[] PURE = {1};

    private static void assertState(PengRobinson.State state, double z, double departure) {
        assertThat(state.z()).isCloseTo(z, within(1e-7));
        assertThat(state.departure()).isCloseTo(departure, within(1e-2));
    }

    @Test
    void aboveTheCriticalPointThereIsOneRoot() {
        for (Phase phase : Phase.values()) {
            assertState(PengRobinson.of(List.of(METHANE), PURE, 300, 100e5, phase), 0.83376319, -1758.208);
        }
    }

    @Test
    void thePhasePicksAmongThreeRoots() {
        assertState(PengRobinson.of(List.of(PROPANE), PURE, 300, 10e5, Phase.GAS), 0.81468977, -1290.177);
        assertState(PengRobinson.of(List.of(PROPANE), PURE, 300, 10e5, Phase.LIQUID), 0.03475486, -16044.863);
    }

    @Test
    void aMixtureFollowsVanDerWaalsWhateverItsFractionsAddUpTo() {
        for (double[] fractions : new double[][] {{0.7, 0.3}, {14, 6}}) {
            assertState(
                    PengRobinson.of(List.of(METHANE, CARBON_DIOXIDE), fractions, 280, 60e5, Phase.GAS),
                    0.77371712,
                    -1806.454);
        }
    }

    @Test
    void statesThatMeanNothingStillGiveNumbers() {
        Random random = new Random(7);
        for (int i = 0; i < 2000; i++) {
            double[] fractions = {
                i % 50 == 0 ? 0 : random.nextDouble(-0.1, 1), i % 50 == 0 ? 0 : random.nextDouble(-0.1, 1)
            };
            PengRobinson.State state = PengRobinson.of(
                    List.of(METHANE, PROPANE),
                    fractions,
                    random.nextDouble(-100, 3000),
                    random.nextDouble(-10e5, 500e5),
                    i % 2 == 0 ? Phase.GAS : Phase.LIQUID);
            assertThat(state.z()).isPositive().isFinite();
            assertThat(state.departure()).isFinite();
        }
    }
}
