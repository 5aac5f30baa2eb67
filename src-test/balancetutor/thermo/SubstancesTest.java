package balancetutor.thermo;

import static balancetutor.thermo.Phase.GAS;
import static balancetutor.thermo.Phase.LIQUID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import balancetutor.units.Constants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubstancesTest {
    private static Substance named(String name) {
        return Substances.find(name, null).orElseThrow();
    }

    /**
     * Formation enthalpy and entropy from the JANAF tables, as the Chemicals library and Cantera quote them. Then
     * H(T) − H(298.15 K) at 1000 K and 2000 K: from CoolProp for the three gaseous elements, else by integrating JANAF's Cp.
     */
    @ParameterizedTest
    @CsvSource({
        "hydrogen, 0, 130.680, 20.689, 52.981",
        "oxygen, 0, 205.147, 22.705, 59.199",
        "nitrogen, 0, 191.609, 21.463, 56.139",
        "water, -241.826, 188.834, 25.999, 72.789",
        "carbon monoxide, -110.527, 197.653, 21.688, 56.742",
        "carbon dioxide, -393.522, 213.795, 33.403, 91.446",
        "sulfur dioxide, -296.842, 248.212, 34.428, 91.250",
        "graphite, 0, 5.740, 11.795, 35.526"
    })
    void theDataAgreeWithAnotherTable(String name, double formation, double entropy, double at1000, double at2000) {
        Substance substance = named(name);
        Phase phase = substance.standardPhase();
        assertThat(substance.formation(phase) / 1000).isCloseTo(formation, within(0.05));
        assertThat(substance.entropy(phase, 298.15)).isCloseTo(entropy, within(0.05));
        assertThat(substance.enthalpy(phase, 1000) / 1000 - formation).isCloseTo(at1000, withinPercentage(0.2));
        assertThat(substance.enthalpy(phase, 2000) / 1000 - formation).isCloseTo(at2000, withinPercentage(0.5));
    }

    /**
     * The measured latent heat and Cp are the CRC Handbook's. The density, and the heat that takes the boiling liquid to the
     * ideal gas, are CoolProp's. That heat is the larger, because a saturated vapour has less enthalpy than the ideal gas.
     */
    @ParameterizedTest
    @CsvSource({
        "water, 40.65, 40.887, 997.0, 75.3",
        "methanol, 35.21, 36.490, 786.6, 81.1",
        "ethanol, 38.56, 39.613, 785.1, 112.3",
        "benzene, 30.72, 31.083, 873.5, 136.0",
        "toluene, 33.18, 33.694, 862.2, 157.3",
        "cyclohexane, 29.97, 30.360, 774.0, 154.9",
        "n-pentane, 25.79, 26.192, 621.2, 167.2",
        "ethylbenzene, 35.57, 36.155, 862.5, 183.2"
    })
    void liquidsBoilAsMeasured(String name, double latentHeat, double toIdealGas, double density, double cp) {
        Substance liquid = named(name);
        double boils = liquid.boilingPoint().orElseThrow();
        assertThat((liquid.enthalpy(GAS, boils) - liquid.enthalpy(LIQUID, boils)) / 1000)
                .isCloseTo(toIdealGas, withinPercentage(1))
                .isBetween(latentHeat, 1.045 * latentHeat);
        double bar = Math.exp((liquid.gibbs(LIQUID, boils) - liquid.gibbs(GAS, boils)) / (Constants.R * boils));
        assertThat(bar).isCloseTo(1.01325, withinPercentage(2));
        assertThat(Substances.molarMass(liquid)
                        / 1000
                        / liquid.molarVolume(LIQUID).orElseThrow())
                .isCloseTo(density, withinPercentage(0.05));
        assertThat(liquid.heatCapacity(LIQUID, 298.15)).isCloseTo(cp, withinPercentage(1));
    }

    /** By CoolProp, as an ideal gas. */
    @Test
    void airHasTheHeatCapacityOfTheTables() {
        Substance air = named("air");
        assertThat(air.heatCapacity(GAS, 300) / Substances.molarMass(air)).isCloseTo(1.005, within(0.002));
        assertThat(air.heatCapacity(GAS, 1000) / Substances.molarMass(air)).isCloseTo(1.141, within(0.002));
    }

    @Test
    void heatCapacityIsTheSlopeOfEnthalpyAndEntropyInsideTheRangeAndOutside() {
        for (String name : Substances.names()) {
            Substance substance = named(name);
            for (Phase phase : substance.phases()) {
                for (double t : new double[] {50, substance.lowest(phase), 350, 1000, substance.highest(phase), 9000}) {
                    double cp = substance.heatCapacity(phase, t);
                    assertThat(cp).as(name).isPositive();
                    assertThat((substance.enthalpy(phase, t + 0.005) - substance.enthalpy(phase, t - 0.005)) * 100)
                            .as(name)
                            .isCloseTo(cp, withinPercentage(0.01));
                    assertThat((substance.entropy(phase, t + 0.005) - substance.entropy(phase, t - 0.005)) * 100 * t)
                            .as(name)
                            .isCloseTo(cp, withinPercentage(0.01));
                }
            }
        }
    }

    @Test
    void aNameOrAFormulaThatLeavesNoDoubtFindsItsSubstance() {
        assertThat(Substances.find("W", "H₂O(l)")).contains(named("water"));
        assertThat(Substances.find("Dioxido de carbono", null)).contains(named("carbon dioxide"));
        assertThat(Substances.find("A", "C2H5OH")).contains(named("ethanol"));
        assertThat(Substances.find("dimethyl ether", "C2H6O")).contains(named("dimethyl ether"));
        assertThat(Substances.find("carbon", "CO2")).contains(named("carbon dioxide"));
    }

    @ParameterizedTest
    @CsvSource({
        "A, C2H6O",
        "C4H10, C4H10",
        "cyclopropane, C3H6",
        "diamond, C",
        "C,",
        "CO,",
        "water, H2O2",
        "ethanol, CH3OCH3",
        "air, N2O"
    })
    void nothingIsGuessed(String name, String formula) {
        assertThat(Substances.find(name, formula)).isEmpty();
    }
}
