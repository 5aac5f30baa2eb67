package balancetutor.chemistry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import balancetutor.chemistry.ChemicalNotationException.Fault;
import balancetutor.text.Words;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FormulaTest {
    @Test
    void aClosingStarIsASurfaceSiteAndNeverSulphur() throws ChemicalNotationException {
        assertThat(Formula.parse("*").atoms()).isEqualTo(Map.of("*", 1.0));
        assertThat(Formula.parse("*").isFreeSite()).isTrue();
        assertThat(Formula.parse("C2H4**").atoms()).isEqualTo(Map.of("C", 2.0, "H", 4.0, "*", 2.0));
        assertThat(Formula.parse("S*_acid").atoms()).isEqualTo(Map.of("S", 1.0, "*_acid", 1.0));
        assertThat(Formula.parse("CO*").molarMass())
                .isEqualTo(Formula.parse("CO").molarMass());
        assertThat(Formula.parse("CuSO4*5H2O").holdsSites()).isFalse();
    }

    /** Molar masses as handbooks print them. */
    @ParameterizedTest
    @CsvSource({
        "H2O, 18.015", "H₂O(l), 18.015", "NaCl, 58.44", "Ca(OH)2, 74.09", "CuSO4·5H2O, 249.68", "CuSO4.5H2O, 249.68",
        "CaSO4·0.5H2O, 145.15", "CaSO4.0.5H2O, 145.15", "K4[Fe(CN)6], 368.35", "CH3COOH, 60.05", "Co, 58.93",
                "CO, 28.01",
        "UF6, 352.02", "D2O, 20.03", "3CaO·SiO2, 228.32", "CH1.8O0.5N0.2, 24.63"
    })
    void addsUpTheMolarMass(String text, double molarMass) throws ChemicalNotationException {
        assertThat(Formula.parse(text).molarMass()).isCloseTo(molarMass, within(0.011));
    }

    @Test
    void countsAtomsThroughBracketsAndWaterOfCrystallisation() throws ChemicalNotationException {
        assertThat(Formula.parse("Al2(SO4)3·18H2O").atoms())
                .isEqualTo(Map.of("Al", 2.0, "S", 3.0, "O", 30.0, "H", 36.0));
    }

    @ParameterizedTest
    @CsvSource({
        "NACL, UNKNOWN_ELEMENT",
        "h2o, UNKNOWN_ELEMENT",
        "C02, BAD_COUNT",
        "H0, BAD_COUNT",
        "C1.2.3, BAD_COUNT",
        "Ca(OH2, UNMATCHED_BRACKET",
        "CaOH)2, UNMATCHED_BRACKET",
        "Ca(OH]2, UNMATCHED_BRACKET",
        "Na+, STRAY_CHARACTER",
        "Ca(), NO_ATOMS",
        "CuSO4·, NO_ATOMS",
        "12, NO_ATOMS"
    })
    void refusesWhatIsNoFormula(String text, Fault fault) {
        assertThatThrownBy(() -> Formula.parse(text))
                .isInstanceOfSatisfying(
                        ChemicalNotationException.class,
                        e -> assertThat(e.fault()).isEqualTo(fault));
    }

    @Test
    void hasEveryElementAndDeuterium() {
        assertThat(AtomicWeights.elements()).hasSize(119).contains("H", "Og", "D");
    }

    @ParameterizedTest
    @EnumSource(Fault.class)
    void everyFaultHasWords(Fault fault) {
        assertThat(Words.english().plain(new ChemicalNotationException(fault, "").key()))
                .endsWith(".");
    }
}
