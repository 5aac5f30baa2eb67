package balancetutor.process.relation;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.algebra.Symbol;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Status;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolubilityTest {
    /** By hand: the 400 kg/h of water keep 0.63 × 400 = 252 kg/h of salt, so 348 kg/h crystallise. */
    private static final TrialLesson BY_MASS = new TrialLesson("""
            {'format': 1, 'id': 'c', 'title': 'Crystals', 'flowUnit': 'kg/h', 'parameters': {'s': 63},
            'species': [{'id': 'K', 'name': 'saltpetre', 'molarMass': 101}, {'id': 'W', 'name': 'water', 'molarMass': 18}],
            'units': [{'id': 'M', 'type': 'mixer'}, {'id': 'C', 'type': 'separator'}],
            'streams': [{'id': 'a', 'to': 'M', 'species': ['K']}, {'id': 'b', 'to': 'M', 'species': ['W']},
              {'id': '1', 'from': 'M', 'to': 'C', 'species': ['K', 'W']},
              {'id': '2', 'from': 'C', 'species': ['K', 'W']}, {'id': '3', 'from': 'C', 'species': ['K']}],
            'given': {'m[a]': 600, 'm[b]': 400},
            'relations': [{'type': 'solubility', 'stream': '2', 'species': 'K', 'solvent': 'W', 'value': '63 g/100 g'}]}""");

    private static final TrialLesson BY_MOLES = BY_MASS.with("kg/h", "kmol/h");
    private static final Symbol CRYSTALS = Symbol.of("m", "3");
    private static final String VALUE = "'63 g/100 g'";

    @ParameterizedTest
    @ValueSource(strings = {"'63 g/100 g'", "0.63", "'0.63 lb/lb'", "'630 g/kg'", "'s g/100 g'", "'s/100'"})
    void isSolvedByMassAndByMoles(String value) throws InvalidLessonException {
        BY_MASS.with(VALUE, value).gives(CRYSTALS, 348);
        BY_MOLES.with(VALUE, value).gives(CRYSTALS, 348);
    }

    @Test
    void mayExceedOneAndLeavesOtherSpeciesOut() throws InvalidLessonException {
        BY_MASS.with(VALUE, "'120 g/100 g'").gives(CRYSTALS, 120);
        // The impurity has no molar mass, and is no solvent: the 20 kmol/h of water are 360 kg/h.
        BY_MOLES.with(
                        "'species': [{",
                        "'species': [{'id': 'I'}, {",
                        "['W']",
                        "['W', 'I']",
                        "['K', 'W']",
                        "['K', 'W', 'I']",
                        "'m[b]': 400",
                        "'n[b]': 25, 'y[b,I]': 0.2")
                .gives(CRYSTALS, 600 - 0.63 * 360);
    }

    @Test
    void aFeedThatIsNotSaturatedGivesNoCrystals() throws InvalidLessonException {
        assertThat(BY_MASS.with("600", "200").solve().status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void countsWhereverItsStreamIs() throws InvalidLessonException {
        assertThat(BY_MASS.countingVolumes()).containsExactly("C", "Global", "Process");
        assertThat(BY_MOLES.countingVolumes()).containsExactly("C", "Global", "Process");
        assertThat(BY_MASS.with("'stream': '2'", "'stream': '1'").countingVolumes())
                .containsExactly("M", "C", "Process");
    }

    @ParameterizedTest
    @ValueSource(strings = {"39 wt%", "39 %", "39 %w/w", "20 ppm", "0.1 mol/mol", "630 g/L", "63 g"})
    void aUnitThatIsNoMassPerMassOfSolventIsRefused(String value) {
        BY_MASS.with(VALUE, "'" + value + "'").isRefused(DiagnosticCode.WRONG_UNIT, "relations[0].value", "g/100 g");
    }

    @Test
    void faultsArePlaced() {
        BY_MASS.with(VALUE, "0").isRefused(DiagnosticCode.OUT_OF_RANGE, "relations[0].value", "solubility");
        BY_MASS.with("'solvent': 'W'", "'solvent': 'K'")
                .isRefused(DiagnosticCode.INVALID_RELATION, "relations[0].solvent", "its own solvent");
        BY_MASS.with("'stream': '2'", "'stream': '3'")
                .isRefused(DiagnosticCode.ABSENT_SPECIES, "relations[0].solvent", "W");
        BY_MOLES.with(", 'molarMass': 18", "", "m[b]", "n[b]")
                .isRefused(DiagnosticCode.MISSING_MOLAR_MASS, "relations[0]", "W");
    }

    @Test
    void isJudgedByItsMeaning() throws InvalidLessonException {
        String cases = """
                correct: x[2,K] = 0.63*x[2,W] | solubility of saltpetre
                correct: m2K = 0.63 m2W
                correct: m2K/m2W = 63/100
                correct: 100 m2 x2K = 63 m2 x2W
                correct: x2K/(1 - x2K) = 0.63
                correct: x2K = 63/163
                correct: x2K = 0.63/1.63
                correct: x2K = 0.3865
                correct: m2K = 0.3865 m2
                correct: x2W = 100/163
                correct: 101 n2K = 0.63*18 n2W
                correct: y2K/y2W = 0.63*18/101
                correct: m2 = 1.63 m2W
                inverted-ratio: x2W = 0.63 x2K | upside down
                inverted-ratio: m2K/m2W = 100/63
                wrong: x2K = 0.63 | not of solution
                wrong: m2K = 0.63 m2 | not of solution
                wrong: n2K = 0.63 n2W | masses
                wrong: m2K = 63 m2W
                wrong: m2K = 0.6 m2W
                wrong: m3 = 0.63 m2W""";
        BY_MASS.judges("C", cases);
        BY_MOLES.judges("C", cases);
    }

    @Test
    void isTaughtAndExported() throws Exception {
        for (TrialLesson lesson : List.of(BY_MASS, BY_MOLES)) {
            lesson.isTaught();
            assertThat(lesson.handout("en"))
                    .containsSubsequence(
                            "Data", "solubility of saltpetre in stream 2", "Solve C", "solubility of saltpetre");
            assertThat(lesson.handout("es")).contains("solubilidad de saltpetre en la corriente 2");
        }
        assertThat(BY_MASS.statement())
                .contains("Stream 2 is saturated with saltpetre, whose solubility is 63 g/100 g of water.");
        assertThat(BY_MASS.with(VALUE, "0.63").statement()).contains("0.63 kg/kg of water");
    }
}
