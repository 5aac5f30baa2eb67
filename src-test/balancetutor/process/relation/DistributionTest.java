package balancetutor.process.relation;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.algebra.Symbol;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.message.DiagnosticCode;
import java.util.List;
import org.junit.jupiter.api.Test;

class DistributionTest {
    private static final TrialLesson BY_MASS = new TrialLesson("""
            {'format': 1, 'id': 'x', 'title': 'Extraction', 'flowUnit': 'kg/h', 'parameters': {'k': 1.72},
            'species': [{'id': 'A', 'name': 'acetone', 'molarMass': 58}, {'id': 'W', 'name': 'water', 'molarMass': 18},
              {'id': 'C', 'name': 'chloroform', 'molarMass': 119}],
            'units': [{'id': 'X', 'type': 'separator'}, {'id': 'S', 'type': 'separator'}],
            'streams': [{'id': '1', 'to': 'X', 'species': ['A', 'W']}, {'id': '2', 'to': 'X', 'species': ['C']},
              {'id': '3', 'from': 'X', 'to': 'S', 'species': ['A', 'C']}, {'id': '4', 'from': 'X', 'species': ['A', 'W']},
              {'id': '5', 'from': 'S', 'species': ['A']}, {'id': '6', 'from': 'S', 'species': ['C']}],
            'given': {'m[1]': 100, 'x[1,A]': '10 %', 'm[2]': 200},
            'relations': [{'type': 'distribution', 'species': 'A', 'between': ['3', '4'], 'value': 'k'}]}""");

    private static final TrialLesson BY_MOLES = BY_MASS.with("kg/h", "kmol/h");
    private static final String VALUE = "'value': 'k'";

    /** With densities of 1.5 and 1 kg/L, a ratio of 2.58 in concentrations is one of 1.72 in mass fractions. */
    private static final String[] IN_CONCENTRATIONS = {
        VALUE,
        "'value': 2.58, 'by': 'concentration'",
        "'id': '3',",
        "'id': '3', 'density': '1.5 kg/L',",
        "'id': '4',",
        "'id': '4', 'density': '1 kg/L',"
    };

    /** By hand: a/(200 + a) = 1.72 (10 − a)/(100 − a), so 0.72 a² + 426.8 a − 3440 = 0. */
    private static final double EXTRACTED = (Math.sqrt(426.8 * 426.8 + 4 * 0.72 * 3440) - 426.8) / (2 * 0.72);

    @Test
    void isSolvedByMassAndByMoles() throws InvalidLessonException {
        for (TrialLesson lesson : List.of(BY_MASS, BY_MOLES)) {
            lesson.gives(Symbol.of("m", "5"), EXTRACTED);
            lesson.with(VALUE, VALUE + ", 'by': 'mass'").gives(Symbol.of("m", "5"), EXTRACTED);
            lesson.with(IN_CONCENTRATIONS).gives(Symbol.of("m", "5"), EXTRACTED);
            // The same figures in moles give the same answer in moles.
            lesson.with(VALUE, VALUE + ", 'by': 'mole'", "'m[", "'n[", "'x[", "'y[")
                    .gives(Symbol.of("n", "5"), EXTRACTED);
        }
    }

    @Test
    void aGasHasItsConcentrationAtItsTemperatureAndPressure() throws InvalidLessonException {
        // The gas holds P/RT = 1/(0.08314462618 × 300) mol/L, and the liquid 0.01 × 1000/58 mol/L of acetone.
        BY_MOLES.with(
                        VALUE,
                        "'value': 0.002, 'by': 'concentration'",
                        "'id': '3',",
                        "'id': '3', 'phase': 'gas',",
                        "'id': '4',",
                        "'id': '4', 'density': '1 kg/L',",
                        "'m[2]': 200",
                        "'x[4,A]': 0.01, 'T[3]': '300 K', 'P[3]': '1 bar'")
                .gives(Symbol.of("y", "3", "A"), 0.002 * (10.0 / 58) * 0.08314462618 * 300);
    }

    @Test
    void countsOnlyWhereBothStreamsAre() throws InvalidLessonException {
        assertThat(BY_MASS.countingVolumes()).containsExactly("X", "Process");
        assertThat(BY_MOLES.with(IN_CONCENTRATIONS).countingVolumes()).containsExactly("X", "Process");
    }

    @Test
    void faultsArePlaced() {
        String between = "['3', '4']";
        BY_MASS.with(VALUE, "'value': -1").isRefused(DiagnosticCode.OUT_OF_RANGE, "relations[0].value", "distribution");
        BY_MASS.with(VALUE, "'value': '2 mol/mol'")
                .isRefused(DiagnosticCode.WRONG_UNIT, "relations[0].value", "mol/mol");
        BY_MASS.with(VALUE, VALUE + ", 'by': 'volume'")
                .isRefused(DiagnosticCode.UNKNOWN_VALUE, "relations[0].by", "concentration");
        BY_MASS.with(between, "['3']").isRefused(DiagnosticCode.INVALID_RELATION, "relations[0].between", "two");
        BY_MASS.with(between, "['3', '3']").isRefused(DiagnosticCode.INVALID_RELATION, "relations[0].between[1]", "3");
        BY_MASS.with(between, "['6', '4']").isRefused(DiagnosticCode.ABSENT_SPECIES, "relations[0].between[0]", "A");
        BY_MASS.with(between, "['2', '6']", "'species': 'A'", "'species': 'C'")
                .isRefused(DiagnosticCode.INVALID_RELATION, "relations[0].between", "nothing but");
        BY_MASS.with(IN_CONCENTRATIONS)
                .with(" 'density': '1 kg/L',", "")
                .isRefused(DiagnosticCode.MISSING_DENSITY, "relations[0].between[1]", "Give it a density");
        BY_MASS.with(VALUE, VALUE + ", 'by': 'mole'", ", 'molarMass': 119", "")
                .isRefused(DiagnosticCode.MISSING_MOLAR_MASS, "relations[0]", "C");
    }

    @Test
    void isJudgedByItsMeaning() throws InvalidLessonException {
        String cases = """
                correct: x[3,A] = 1.72*x[4,A] | distribution of acetone
                correct: x3A/x4A = 1.72
                correct: x4A = x3A/1.72
                correct: x4A = 0.5814 x3A
                correct: m3A/m3 = 1.72 m4A/m4
                correct: m3A m4 = 1.72 m4A m3
                correct: m3A/(m3A + m3C) = 1.72 m4A/(m4A + m4W)
                correct: 1 - x3C = 1.72 (1 - x4W)
                inverted-ratio: x4A = 1.72 x3A | upside down
                inverted-ratio: x3A/x4A = 1/1.72
                wrong: y3A = 1.72 y4A
                wrong: m3A/m3C = 1.72 m4A/m4W
                wrong: x3A = 1.6 x4A
                wrong: x3A = 1.72 x1A
                """;
        BY_MASS.judges("X", cases + "wrong: m3A = 1.72 m4A | not its flows");
        BY_MOLES.judges("X", cases + "wrong: n3A = 1.72 n4A | not its flows");
        String concentrations = """
                correct: m3A/V3 = 2.58 m4A/V4
                correct: n3A/V3 = 2.58 n4A/V4
                correct: 1.5 x3A = 2.58 x4A
                correct: 1.5 x3A = 2.58*1*x4A
                correct: x3A = 1.72 x4A
                inverted-ratio: m4A/V4 = 2.58 m3A/V3
                """;
        BY_MASS.with(IN_CONCENTRATIONS).judges("X", concentrations + "wrong: x3A = 2.58 x4A | not its fractions");
        BY_MOLES.with(IN_CONCENTRATIONS).judges("X", concentrations + "wrong: y3A = 2.58 y4A | not its fractions");
    }

    @Test
    void isTaughtAndExported() throws Exception {
        for (TrialLesson lesson : List.of(BY_MASS, BY_MOLES, BY_MASS.with(IN_CONCENTRATIONS))) {
            lesson.isTaught();
            assertThat(lesson.handout("en"))
                    .containsSubsequence(
                            "Data",
                            "distribution of acetone between streams 3 and 4",
                            "Solve X",
                            "distribution of acetone");
            assertThat(lesson.handout("es")).contains("reparto de acetone entre las corrientes 3 y 4");
        }
        assertThat(BY_MASS.statement())
                .contains(
                        "The ratio of the mass fractions of acetone in streams 3 and 4 is {k}, the first over the second.");
    }
}
