package balancetutor.lesson.read;

import static balancetutor.thermo.Phase.GAS;
import static balancetutor.thermo.Phase.LIQUID;
import static balancetutor.thermo.Phase.SOLID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Samples;
import balancetutor.thermo.Substance;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThermoReaderTest {
    private static String lesson(String flowUnit, String species) {
        return """
                { 'format': 1, 'id': 't', 'title': 'T', 'flowUnit': '%s', 'species': [{ 'id': 'A', %s }],
                  'units': [{ 'id': 'U', 'type': 'other' }],
                  'streams': [{ 'id': '1', 'to': 'U', 'species': ['A'] }, { 'id': '2', 'from': 'U', 'species': ['A'] }] }
                """.formatted(flowUnit, species).replace('\'', '"');
    }

    private static Substance read(String flowUnit, String species) throws InvalidLessonException {
        return Samples.read(lesson(flowUnit, species))
                .problem()
                .flowsheet()
                .species("A")
                .thermo();
    }

    @Test
    void aLessonOnMaterialBalancesLooksNothingUp() throws InvalidLessonException {
        assertThat(read("mol/s", "'name': 'water', 'formula': 'H2O'")).isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "4.184 kJ/(kg K)",
                "4.184 J/g·°C",
                "1 cal/(g*ºC)",
                "4184 J kg-1 K-1",
                "83.68 J/mol/K",
                "83.68 kJ/kmol-K",
                "0.99933 Btu/(lb °F)",
                "19.9866 Btu/(lb-mol °R)"
            })
    void unitsAreReadAsPeopleWriteThem(String cp) throws InvalidLessonException {
        assertThat(read("kg/s", "'molarMass': 20, 'thermo': { 'liquid': { 'cp': '" + cp + "' } }")
                        .heatCapacity(LIQUID, 300))
                .isCloseTo(83.68, within(1e-3));
    }

    /** The integrals are SciPy's. */
    @Test
    void aPolynomialMayBeInAnyScale() throws InvalidLessonException {
        Substance celsius = read(
                "mol/s",
                "'thermo': { 'gas': { 'cp': { 'coefficients': [36.11, 4.233e-2, -2.887e-5, 7.464e-9],"
                        + " 'unit': 'J/(mol °C)', 'temperature': '°C', 'from': '0 °C', 'to': '1500 °C' } } }");
        assertThat(celsius.enthalpy(GAS, 773.15)).isCloseTo(21_344.1298, within(1e-3));
        assertThat(celsius.highest(GAS)).isCloseTo(1773.15, within(1e-9));
        Substance overR = read(
                "mol/s",
                "'thermo': { 'gas': { 'entropy': '200 J/(mol K)', 'cp': { 'coefficients': [5.457, 1.045e-3],"
                        + " 'inverseSquare': -1.157e5, 'unit': 'R', 'from': '298 K', 'to': '2000 K' } } }");
        assertThat(overR.enthalpy(GAS, 1000)).isCloseTo(33_537.9559, within(1e-3));
        assertThat(overR.entropy(GAS, 1000)).isCloseTo(256.075556, within(1e-6));
        Substance fahrenheit = read(
                "lb/h",
                "'thermo': { 'solid': { 'cp': { 'coefficients': [0.2, 0.001],"
                        + " 'unit': 'Btu/(lb °F)', 'temperature': '°F', 'from': '32 °F', 'to': '400 °F' } } }");
        assertThat(fahrenheit.heatCapacity(SOLID, 373.15)).isCloseTo(0.412 * 4186.8, within(1e-6));
    }

    @Test
    void aPolynomialNeedsNoRange() throws InvalidLessonException {
        Substance rising = polynomial("'coefficients': [30, 0.01]");
        assertThat(rising.enthalpy(GAS, 500) - rising.enthalpy(GAS, 300)).isCloseTo(6800, within(1e-8));
        assertThat(List.of(rising.lowest(GAS), rising.highest(GAS))).containsExactly(1.0, 6000.0);
        Substance oneEnd = polynomial("'coefficients': [30, 0.01], 'to': '900 K'");
        assertThat(List.of(oneEnd.lowest(GAS), oneEnd.highest(GAS))).containsExactly(1.0, 900.0);
    }

    @Test
    void aPolynomialWithNoRangeEndsBeforeItTurnsNegative() throws InvalidLessonException {
        // 40 − T/100 is 37.0185 at 25 °C, and a tenth of that at 3629.8 K.
        assertThat(polynomial("'coefficients': [40, -0.01]").highest(GAS)).isEqualTo(3629);
        // 50 − 10⁶/T² is 38.75 at 25 °C, and a tenth of that at 147.2 K.
        assertThat(polynomial("'coefficients': [50], 'inverseSquare': -1e6").lowest(GAS))
                .isEqualTo(148);
    }

    private static Substance polynomial(String keys) throws InvalidLessonException {
        return read("mol/s", "'thermo': { 'gas': { 'cp': { 'unit': 'J/(mol K)', " + keys + " } } }");
    }

    @Test
    void latentHeatsTieThePhasesTogether() throws InvalidLessonException {
        Substance water = read(
                "kg/s",
                "'thermo': { 'solid': { 'cp': '2 kJ/(kg K)' }, 'liquid': { 'cp': '4.2 kJ/(kg K)', 'density': '0.8 g/cm3' },"
                        + " 'fusionHeat': '334 kJ/kg', 'meltingPoint': '0 °C', 'latentHeat': '2257 kJ/kg', 'boilingPoint': '100 °C' }");
        assertThat(water.isPerMass()).isTrue();
        assertThat(water.hasFormation()).isFalse();
        assertThat(water.formation(SOLID)).isZero();
        assertThat(water.enthalpy(GAS, 373.15) - water.enthalpy(SOLID, 263.15))
                .isCloseTo(1e3 * (20 + 334 + 420 + 2257), within(1e-6));
        assertThat(water.molarVolume(LIQUID).orElseThrow()).isCloseTo(1 / 800.0, within(1e-12));
        assertThat(List.of(water.lowest(GAS), water.highest(GAS))).containsOnly(373.15);
    }

    @Test
    void ownFiguresCompleteTheBundledOnes() throws InvalidLessonException {
        Substance water = read(
                "mol/s", "'formula': 'H2O', 'thermo': { 'latentHeat': '40 kJ/mol', 'gas': { 'cp': '34 J/(mol K)' } }");
        assertThat(water.formation(GAS)).isCloseTo(-241_826, within(5.0));
        assertThat(water.heatCapacity(GAS, 900)).isEqualTo(34);
        assertThat(water.enthalpy(GAS, 373.12) - water.enthalpy(LIQUID, 373.12)).isCloseTo(40_000, within(1e-6));
        assertThat(water.critical().orElseThrow().kelvin()).isCloseTo(647.1, within(0.1));
        Substance moved = read("mol/s", "'formula': 'H2O', 'thermo': { 'liquid': { 'formation': '0 kJ/mol' } }");
        assertThat(moved.formation(GAS)).isCloseTo(44_004, within(5.0));
    }

    @Test
    void aMassLessonWithNoMolarMassGetsTheBundledDataPerKilogram() throws InvalidLessonException {
        Substance water = read("kg/s", "'thermo': 'water'");
        assertThat(water.isPerMass()).isTrue();
        assertThat(water.heatCapacity(LIQUID, 298.15)).isCloseTo(4181, within(5.0));
    }

    @Test
    void aGibbsEnergyOfFormationGivesTheAbsoluteEntropy() throws InvalidLessonException {
        Substance sulfide = read(
                "mol/s",
                "'formula': 'COS', 'thermo': { 'gas': { 'formation': '-142.0 kJ/mol', 'gibbs': '-169.2 kJ/mol' } }");
        assertThat(sulfide.entropy(GAS, 298.15)).isCloseTo(231.6, within(0.1));
    }

    @Test
    void entropiesOnDifferentScalesAreRefused() {
        String text = lesson(
                "mol/s",
                "'formula': 'CaO', 'thermo': { 'solid': { 'formation': '-635 kJ/mol', 'gibbs': '-603 kJ/mol' } } },"
                        + " { 'id': 'B', 'formula': 'CaCO3', 'thermo': { 'solid': { 'formation': '-1207 kJ/mol', 'entropy': '92 J/(mol K)' } }");
        assertThat(Samples.errorsOf(text))
                .singleElement()
                .satisfies(error -> assertThat(Samples.wordsOf(error)).contains("Give both"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'thermo': 'benzen'                                                      | thermo | benzene
            'formula': 'CO', 'thermo': 'water'                                      | thermo | does not have the formula
            'thermo': {}                                                            | thermo | describes no phase
            'thermo': []                                                            | thermo | {
            'thermo': { 'gas': { 'cp': 29 } }                                       | cp | needs a unit
            'thermo': { 'gas': { 'cp': '29 J/mol' } }                               | cp | J/(mol K)
            'thermo': { 'gas': { 'cp': '1 kJ/(kg K)' } }                            | cp | molarMass
            'thermo': { 'gas': { 'cp': '-1 R' } }                                   | cp | above zero
            'thermo': { 'gas': { 'cp': { 'coefficients': [3, -1], 'unit': 'R' } } }  | cp | powers of ten
            'thermo': { 'gas': { 'cp': { 'coefficients': [3, -1], 'unit': 'R', 'from': '0 C', 'to': '9 C' } } } | cp | powers of ten
            'thermo': { 'gas': { 'cp': '3 R' }, 'liquid': { 'cp': '9 R' } }         | gas | latentHeat
            'thermo': { 'latentHeat': '9 kJ/mol' }                                  | latentHeat | boilingPoint
            'thermo': { 'latentHeat': '9 kJ/mol', 'boilingPoint': '-300 °C' }       | boilingPoint | absolute zero
            'thermo': { 'latentHeat': '9 kJ/mol', 'boilingPoint': '9 C', 'gas': { 'formation': '1 kJ/mol' } } | gas | cp
            'thermo': { 'gas': { 'gibbs': '1 kJ/mol' } }                            | gibbs | formation
            'thermo': { 'critical': { 'temperature': '9 K', 'pressure': 9, 'acentric': 0 } } | pressure | bar
            """)
    void anErrorNamesThePlaceAndTheCure(String species, String place, String cure) {
        assertThat(Samples.errorsOf(lesson("mol/s", species))).singleElement().satisfies(error -> {
            assertThat(error.place().path()).endsWith("." + place);
            assertThat(Samples.wordsOf(error)).contains(cure);
        });
    }
}
