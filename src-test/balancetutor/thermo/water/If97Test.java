package balancetutor.thermo.water;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

/** The verification values of the IAPWS release, which have nine digits. */
class If97Test {
    @Test
    void theLiquidHasTheValuesOfTable5() {
        has(If97.liquid(300, 3e6), 0.100215168e-2, 115.331273, 4.17301218);
        has(If97.liquid(300, 80e6), 0.971180894e-3, 184.142828, 4.01008987);
        has(If97.liquid(500, 3e6), 0.120241800e-2, 975.542239, 4.65580682);
    }

    @Test
    void theVapourHasTheValuesOfTable15() {
        has(If97.vapour(300, 3500), 39.4913866, 2549.91145, 1.91300162);
        has(If97.vapour(700, 3500), 92.3015898, 3335.68375, 2.08141274);
        has(If97.vapour(700, 30e6), 0.542946619e-2, 2631.49474, 10.3505092);
    }

    @Test
    void theSaturationLineHasTheValuesOfTables35And36() {
        agrees(If97.saturationPressure(300), 3536.58941);
        agrees(If97.saturationPressure(500), 2.63889776e6);
        agrees(If97.saturationPressure(600), 12.3443146e6);
        agrees(If97.saturationTemperature(1e5), 372.755919);
        agrees(If97.saturationTemperature(1e6), 453.035632);
        agrees(If97.saturationTemperature(1e7), 584.149488);
    }

    @Test
    void theBorderOfRegion3StartsOnTheSaturationLine() {
        agrees(If97.highestVapourPressure(623.1500001), 16.5291643e6);
        agrees(If97.lowestVapourTemperature(16.5291644e6), 623.15);
    }

    private static void has(If97.Properties found, double volume, double kilojoules, double heatCapacity) {
        agrees(found.volume(), volume);
        agrees(found.enthalpy(), 1e3 * kilojoules);
        agrees(found.heatCapacity(), 1e3 * heatCapacity);
    }

    private static void agrees(double found, double published) {
        assertThat(found).isCloseTo(published, withinPercentage(1e-6));
    }
}
