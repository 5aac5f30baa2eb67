package balancetutor.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import balancetutor.algebra.Symbol;
import balancetutor.checking.Cases;
import balancetutor.checking.mistakes.GasLawSlip;
import balancetutor.checking.steady.EquationChecker;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.method.Formulation;
import balancetutor.method.FreedomColumn;
import balancetutor.model.Model;
import balancetutor.model.SignConvention;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Densities, concentrations, gas volumes and tables of solubilities. Every expected value was worked out by hand. */
class VolumesTest {
    private static final String OILS = "{'id': 'A', 'density': '800 kg/m3'}, {'id': 'B', 'specificGravity': 1.25}";
    private static final String GASES = "{'id': 'A', 'molarMass': 4}, {'id': 'B', 'molarMass': 44}";
    private static final String PLAIN = "{'id': 'A'}, {'id': 'B'}";
    private static final String GAS = ", 'phase': 'gas'";
    private static final String TABLE = "{'10 °C': '20 g/100 g', '30 °C': '30 g/100 g', '122 °F': '60 g/100 g'}";

    /** Streams 1 and 2 are mixed into 3, and all carry A and B. */
    private static Problem mixer(String flowUnit, String species, String ofStreams, String keys) {
        return Problems.read("""
                {'format': 2, 'id': 'mix', 'title': 'Mix', 'flowUnit': '%s', 'species': [%s],
                 'units': [{'id': 'M', 'type': 'mixer'}],
                 'streams': [{'id': '1', 'to': 'M', 'species': ['A', 'B']%3$s}, {'id': '2', 'to': 'M', 'species': ['A', 'B']%3$s},
                             {'id': '3', 'from': 'M', 'species': ['A', 'B']%3$s}], %4$s}
                """.formatted(flowUnit, species, ofStreams, keys).replace('\'', '"'));
    }

    private static void has(Problem problem, String name, double expected) {
        Solution solution = Solver.solve(problem);
        assertThat(solution.isSolved()).isTrue();
        assertThat(solution.values().all().get(name)).isCloseTo(expected, withinPercentage(0.01));
    }

    private static String find(String expression, String unit) {
        return ", 'find': [{'id': 'it', 'expression': '%s', 'unit': '%s'}]".formatted(expression, unit);
    }

    @ParameterizedTest
    @ValueSource(strings = {"kg", "g", "lb"})
    void volumesAddWhateverTheFlowUnit(String unit) {
        // 40/0.8 + 60/1.25 = 98 L in stream 1, and a specific gravity of 1 takes x = 4/9.
        String given = "'given': {'m[1]': '100 kg', 'x[1,A]': 0.4, 'V[2]': '90 L', 'SG[2]': 1}";
        has(mixer(unit, OILS, "", given + find("V[3]", "L")), "it", 188);
        has(mixer(unit, OILS, "", given + find("rho[3]", "kg/m3")), "it", 190 / 0.188);
        has(mixer(unit, OILS, "", given + find("C[3,A]", "g/L")), "it", 80_000 / 188.0);
    }

    @Test
    void aSpecificGravityGivesAVolumeWhereNothingElseDoes() {
        String given = "'given': {'V[1]': '10 L', 'SG[1]': 1.2, 'C[1,A]': '300 g/L', 'm[2]': 8, 'x[2,A]': 0.25}";
        has(mixer("kg", PLAIN, "", given), "x[3,A]", 0.25);
    }

    @Test
    void theDensityOfAGasTellsItsComposition() {
        // 1 kg/m3 at 300 K and 1 bar is 24.943 g/mol.
        String given = "'given': {'n[1]': 1, 'rho[1]': '1 kg/m3', 'T[1]': 300, 'P[1]': 1, 'n[2]': 1, 'y[2,A]': 0.5}";
        has(mixer("mol", GASES, GAS, given), "y[1,A]", (44 - 24.9434) / 40);
    }

    @Test
    void aGivenCompressibilityEntersTheGasLaw() {
        String given =
                "'given': {'V[1]': '1 m3', 'Z[1]': 0.8, 'T[1]': 300, 'P[1]': 100, 'p[1,A]': 25, 'n[2]': 1, 'y[2,A]': 1}";
        has(mixer("kmol", GASES, GAS, given), "n[1,A]", 2500 / (0.8 * 8.31446 * 300));
    }

    @Test
    void anEquationTakesItsPressuresInTheUnitThatItNames() {
        String keys = "'given': {'n[1]': 1, 'P[1]': '1 atm', 'n[2]': 1, 'y[2,A]': 0.5},"
                + " 'relations': [{'type': 'equation', 'equation': 'p[1,A]^2 = 190*n[1]*190', 'in': 'mmHg'}]";
        has(mixer("mol", GASES, GAS, keys), "y[1,A]", 0.25);
    }

    @Test
    void aLessonByVolumeNeedsNeitherADensityNorASolvent() {
        String given =
                "'given': {'V[1]': 3, 'C[1,A]': '10 mg/L', 'C[1,B]': '0 g/L', 'V[2]': 1, 'C[2,A]': '50 mg/L', 'C[2,B]': '8 g/L'}";
        has(mixer("m3/h", PLAIN, "", given + find("C[3,A]", "mg/L")), "it", 20);
        has(mixer("m3/h", PLAIN, "", given + find("m[3,B]", "kg/h")), "it", 8);
        has(mixer("gal/min", PLAIN, "", given + find("V[3]", "gal/min")), "it", 4);
    }

    @Test
    void whatCannotBeWorkedOutIsRefusedWithItsCure() {
        assertThatThrownBy(() -> mixer("L", PLAIN, "", "'given': {'m[1]': 1}")).hasMessageContaining("true density");
        assertThatThrownBy(() -> mixer("L", PLAIN, GAS, "'given': {}")).hasMessageContaining("dilute liquid");
        assertThatThrownBy(() -> mixer("kg", PLAIN, "", "'given': {'C[1,A]': '1 g/L'}"))
                .hasMessageContaining("density");
        assertThatThrownBy(() -> mixer("kg", OILS, "", "'given': {'C[1,A]': '1 mol/L'}"))
                .hasMessageContaining("molar mass");
        assertThatThrownBy(() -> mixer("mol", GASES, ", 'phase': 'liquid'", "'given': {'p[1,A]': 1}"))
                .hasMessageContaining("no gas");
        assertThatThrownBy(() -> saturated("{'10 °C': 0.2}", "'T[1]': 300")).hasMessageContaining("two temperatures");
        assertThatThrownBy(() -> saturated("{'10': 0.2, '20 °C': 0.3}", "'T[1]': 300"))
                .hasMessageContaining("°C");
    }

    private static Problem saturated(String table, String datum, String... more) {
        return mixer(
                "kg",
                PLAIN,
                "",
                "'given': {'m[1,B]': 100, 'm[2]': 1, 'x[2,A]': 0.1, " + datum + "},"
                        + " 'relations': [{'type': 'solubility', 'stream': '1', 'species': 'A', 'solvent': 'B', 'value': "
                        + table + "}]"
                        + String.join("", more));
    }

    @ParameterizedTest
    @CsvSource({"10, 20", "20, 25", "30, 30", "44, 51", "50, 60"})
    void aTableIsReadBothWays(double celsius, double grams) {
        has(saturated(TABLE, "'T[1]': '" + celsius + " °C'"), "m[1,A]", grams);
        has(saturated(TABLE, "'m[1,A]': " + grams), "T[1]", celsius + 273.15);
    }

    @Test
    void anotherCaseReadsTheTableAgain() {
        String supposing = ", 'find': [{'id': 'it', 'expression': 'm[1,A]', 'suppose': {'T[1]': '44 °C'}}]";
        has(saturated(TABLE, "'T[1]': '20 °C'", supposing), "it", 51);
    }

    @Test
    void aDoubtfulReadingIsNeverSilent() {
        for (Problem problem : List.of(
                saturated(TABLE, "'m[1,A]': 70"),
                saturated(TABLE, "'T[1]': '5 °C'"),
                saturated("{'10 °C': 0.2, '30 °C': 0.5, '50 °C': 0.4}", "'m[1,A]': 45"))) {
            assertThat(Solver.solve(problem).diagnostics())
                    .extracting(Diagnostic::code)
                    .containsAnyOf(DiagnosticCode.OUTSIDE_DATA_RANGE, DiagnosticCode.MULTIPLE_SOLUTIONS);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"paint-thinner", "nitrate-blend", "biogas-upgrading"})
    void theRowsOfTheCountAddUp(String lesson) {
        for (FreedomColumn column : FreedomColumn.table(Formulation.inFractions(new Model(Problems.bundled(lesson))))) {
            assertThat(column.rows().stream()
                            .mapToInt(row -> row.isFirst() ? column.count(row) : -column.count(row))
                            .sum())
                    .isZero();
        }
    }

    private static void check(String lesson, String cases) {
        Solution solution = Solver.solve(Problems.bundled(lesson));
        Cases.check(
                new EquationChecker(solution, solution.model().volume(Problem.GLOBAL), SignConvention.MAGNITUDES),
                cases);
    }

    @Test
    void theSlipsOfTheGasLawAreNamed() {
        check("biogas-upgrading", """
                redundant: n1 = 121.3*500/(8.314*308)
                gauge-for-absolute: n1 = 20*500/(8.314*308.15) | marks 20
                gauge-for-absolute: y1C = 46/20
                gauge-for-absolute: n1 = 20*500/(8.314*35) | second mistake
                celsius-for-kelvin: V2 = n2*8.314*25/801.325 | marks 25
                standard-for-actual: n1 = 500/22.4
                """);
        check("propane-air", """
                redundant: V2 = n2*10.73*540/44.7
                celsius-for-kelvin: V2 = n2*10.73*80/44.7 | °R
                standard-for-actual: V2 = 379.4*n2
                """);
    }

    @Test
    void aSlipShowsInAResultToo() {
        Solution solution = Solver.solve(Problems.bundled("biogas-upgrading"));
        Symbol fed = Quantity.MOLAR_FLOW.at("1");
        assertThat(GasLawSlip.behind(22.3, 23.68, fed, solution).map(GasLawSlip::code))
                .contains(GasLawSlip.STANDARD);
        assertThat(GasLawSlip.behind(3.90, 23.68, fed, solution).map(GasLawSlip::code))
                .contains(GasLawSlip.GAUGE);
        assertThat(GasLawSlip.behind(30, 23.68, fed, solution)).isEmpty();
    }

    @Test
    void balancesInVolumesAndReadingsOfATableAreTakenInAnyForm() {
        check("nitrate-blend", """
                correct: V1 + V2 + 60 = 400
                correct: 74*V1 + 12*V2 + 55*60 = 40*400
                missing-stream: 74*V1 + 12*V2 = 40*400
                """);
        check("cooling-crystalliser", """
                correct: x1S = 60.4/160.4
                correct: T3 = 20 + 20*(100*m3S/m3W - 37.2)/(45.8 - 37.2)
                other: x1S = 0.656*x1W | at 80 °C
                """);
    }
}
