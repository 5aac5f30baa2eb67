package balancetutor.solver.flows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.message.Status;
import balancetutor.process.Quantity;
import balancetutor.solver.EnergyLessons;
import balancetutor.solver.Problems;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which values a solution reports, and which it keeps back. Every expected value was worked out by hand. */
class SolvedValuesTest {
    private static final String FORK = "1 >S A W; 2 S> W; 3 S> A W";

    @Test
    void aReactionByMassReportsItsGenerationsAndMolarMasses() {
        // 2 kmol of H2 burn with 1 of O2.
        Map<String, Double> values = Solver.solve(Problems.of(
                        "kg", "R reactor 2 H2 + O2 -> 2 H2O", "1 >R H2; 2 >R O2; 3 R> H2O", "'given': {'n[1]': 2}"))
                .values()
                .all();

        assertThat(values.get("G[1,O2]")).isCloseTo(32.00, within(0.01));
        assertThat(values.get("G[1,H2O]")).isCloseTo(36.03, within(0.01));
        assertThat(values.get("M[H2O]")).isCloseTo(18.015, within(0.001));
    }

    @Test
    void aReactionWithHeatReportsItsEnthalpies() {
        String text = EnergyLessons.text(
                "mol/s",
                "F reactor 2 H2 + O2 -> 2 H2O",
                "1 >F H2; 2 >F O2; 3 F> H2O",
                "'given': {'n[1]': 2, 'T[1]': 298.15, 'T[2]': 298.15, 'T[3]': 298.15}");
        Map<String, Double> values = Solver.solve(Problems.read(text)).values().all();

        // JANAF gives steam −241.83 kJ/mol.
        assertThat(values.get("Hf[H2O]")).isCloseTo(-241.83, within(0.02));
        assertThat(values.get("dHr[1]")).isCloseTo(-483.66, within(0.04));
        assertThat(values.get("Q[F]")).isCloseTo(-483.66, within(0.04));
    }

    @Test
    void anEmptyStreamReportsNoFractionsButHasStandInsThatAddUp() {
        Solution solution = Solver.solve(Problems.of(
                "kg",
                "M mixer",
                "1 >M A B W; 2 >M A B W; 3 M> A B W",
                "'given': {'m[1]': 0, 'x[1,A]': 0.3, 'm[2]': 10, 'x[2,A]': 0.1, 'x[2,B]': 0.2}"));

        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        assertThat(solution.values().all()).doesNotContainKeys("x[1,A]", "x[1,B]");
        assertThat(fraction(solution, "1", "A")).isCloseTo(0.3, within(1e-12));
        assertThat(fraction(solution, "1", "B")).isCloseTo(0.35, within(1e-12));
    }

    @Test
    void aSplittersEmptyOutletStandsInWithItsInletsFractions() {
        Solution solution = Solver.solve(Problems.of(
                "kg", "S splitter", "1 >S A W; 2 S> A W; 3 S> A W", "'given': {'m[1]': 10, 'x[1,A]': 0.2, 'm[2]': 0}"));

        assertThat(fraction(solution, "2", "A")).isCloseTo(0.2, within(1e-12));
    }

    @Test
    void twoRootsKeepWhatTheyShareAndNoRootKeepsNothing() {
        // 30 and 70, either way round. No split of 100 gives more than 2500.
        Solution two = split(2100);
        Solution none = split(2600);

        assertThat(two.values().hasPoint()).isTrue();
        assertThat(two.values().all()).containsKey("m[1]").doesNotContainKeys("m[2]", "m[3]");
        assertThat(two.values().all().get("product")).isCloseTo(2100, within(1e-6));
        assertThat(none.values().hasPoint()).isFalse();
        assertThat(none.values().all()).isEmpty();
    }

    @Test
    void aResultOfACaseThatCannotBeHasAWarningAndNoValue() {
        Solution solution = Solver.solve(Problems.of("kg", "S separator", FORK, """
                'given': {'m[1]': 100, 'x[1,A]': 0.2, 'x[3,A]': 0.5},
                'find': [{'id': 'richer', 'label': 'Richer', 'expression': 'm[2]', 'suppose': {'x[3,A]': 0.8}},
                         {'id': 'leaner', 'label': 'Leaner', 'expression': 'm[2]', 'suppose': {'x[3,A]': 0.1}}]"""));

        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        assertThat(solution.values().all().get("richer")).isCloseTo(75, within(1e-9));
        assertThat(solution.values().all()).doesNotContainKey("leaner");
        assertThat(solution.diagnostics()).singleElement().satisfies(warning -> {
            assertThat(warning.printedCode()).isEqualTo("unsolved-case");
            assertThat(warning.items()).containsExactly("leaner");
        });
    }

    @Test
    void aFractionBelowZeroIsInfeasibleThoughItsFlowIsOpen() {
        Solution solution = Solver.solve(Problems.of("kg", "M mixer", "1 >M A W; 2 >M A W; 3 M> A W", """
                'given': {'m[2]': 10, 'x[2,A]': 0.2},
                'relations': [{'type': 'equation', 'equation': 'x[1,A] = x[2,A] - 0.3'}]"""));

        assertThat(solution.diagnostics())
                .filteredOn(each -> each.printedCode().equals("negative-flow"))
                .singleElement()
                .satisfies(error -> assertThat(error.items()).containsExactly("x[1,A]"));
    }

    /** Half of whichever runs out first reacts by A + 2 B + 3 C → D. */
    @ParameterizedTest
    @CsvSource({"10, 24, 36, 5", "12, 16, 36, 4", "12, 20, 18, 3", "12, 16, 30, 4", "10, 20, 30, 5"})
    void theLimitingReactantIsTheScarcestForItsCoefficient(double a, double b, double c, double extent) {
        String given = "'given': {'n[1,A]': " + a + ", 'n[1,B]': " + b + ", 'n[1,C]': " + c + "}";
        Solution solution = Solver.solve(Problems.of(
                "mol",
                "R reactor A + 2 B + 3 C -> D",
                "1 >R A B C; 2 R> A B C D",
                given + ", 'relations': [{'type': 'conversion', 'over': 'R', 'value': 0.5}]"));

        assertThat(solution.values().all().get("extent[1]")).isCloseTo(extent, within(1e-9));
    }

    private static Solution split(int product) {
        return Solver.solve(Problems.of(
                "kg",
                "S splitter",
                "1 >S A; 2 S> A; 3 S> A",
                "'given': {'m[1]': 100}, 'find': [{'id': 'product', 'label': 'Product', 'expression': 'm[2]*m[3]'}],"
                        + " 'relations': [{'type': 'equation', 'equation': 'm[2]*m[3] = " + product + "'}]"));
    }

    private static double fraction(Solution solution, String stream, String species) {
        return solution.values().at(Quantity.MASS_FRACTION.at(stream, species));
    }
}
