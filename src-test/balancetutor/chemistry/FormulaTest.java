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

    @ParameterizedTest
    @CsvSource({
        "K2CO3.1.5H2O, K2CO3(H2O)1.5",
        "CdCl2.2.5H2O, CdCl2(H2O)2.5",
        "LiCl.1.5H2O, LiCl(H2O)1.5",
        "CaSO4.0.67H2O, CaSO4(H2O)0.67",
        "CaCl2.8NH3, CaCl2(NH3)8",
        "CaCl₂.8NH₃(s), CaCl2(NH3)8",
        "AgCl.2NH3, AgCl(NH3)2",
        "CuSO4.4NH3.H2O, CuSO4(NH3)4(H2O)",
        "KAl(SO4)2.12H2O, KAl(SO4)2(H2O)12",
        "Cl2.8H2O, Cl2(H2O)8",
        "CaO·Al2O3.10H2O, CaOAl2O3(H2O)10",
        "Al2O3*2SiO2*2H2O, Al2O3(SiO2)2(H2O)2",
        "CaCO3.MgCO3, CaCO3MgCO3",
        "3CaO.Al2O3, (CaO)3Al2O3",
        "CH1.8O0.5.2H2O, C(H)1.8(O)0.5(H2O)2",
        "Fe0.95O, (Fe)0.95(O)",
        "C1.5H2O, (C)1.5(H2O)"
    })
    void aPointJoinsCompoundsWhereItCanMeanNothingElse(String text, String bracketed) throws ChemicalNotationException {
        assertThat(Formula.parse(text).atoms())
                .isEqualTo(Formula.parse(bracketed).atoms());
    }

    @ParameterizedTest
    @CsvSource({
        "Fe0.95O, Fe, 0.95",
        "CH1.8O0.5N0.2, H, 1.8",
        "C7.2H13.6, C, 7.2",
        "C4.5H8O2, C, 4.5",
        "C5H7.5O2N, H, 7.5",
        "C4.4H7.3O1.2N0.86, H, 7.3",
        "CH2.5NO2, H, 2.5",
        "YBa2Cu3O6.5, O, 6.5",
        "LiNi0.8Co0.1Mn0.1O2, Ni, 0.8",
        "Li6.4La3Zr2.5TaO11.05, Zr, 2.5",
        "Ca9.5Mg0.5(PO4)6, Ca, 9.5",
        "Li(Mn2.5)NiO4, Mn, 2.5",
        "K2CO3·2.5H2O, H, 5"
    })
    void aDecimalPointStaysOne(String text, String element, double atoms) throws ChemicalNotationException {
        assertThat(Formula.parse(text).atomsOf(element)).isEqualTo(atoms);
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
        "Al2O3.2SiO2.2H2O, AMBIGUOUS_POINT",
        "3Al2O3.2SiO2, AMBIGUOUS_POINT",
        "Na2O.2SiO2, AMBIGUOUS_POINT",
        "2Na2CO3.3H2O2, AMBIGUOUS_POINT",
        "CaCl2.4CH3OH, AMBIGUOUS_POINT",
        "C6H14N2.2HCl, AMBIGUOUS_POINT",
        "CuSO4.3Cu(OH)2, AMBIGUOUS_POINT",
        "CaCl2.2(NH3), AMBIGUOUS_POINT",
        "Al2(SO4)3.14.3H2O, AMBIGUOUS_POINT",
        "C2.5H2O, AMBIGUOUS_POINT",
        "CuSO4 5H2O, UNJOINED_PARTS",
        "CuSO₄5H₂O, UNJOINED_PARTS",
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
