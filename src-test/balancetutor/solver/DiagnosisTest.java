package balancetutor.solver;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.message.Diagnostic;
import balancetutor.message.Status;
import balancetutor.model.balance.Origin;
import balancetutor.process.Focus;
import balancetutor.process.Quantity;
import balancetutor.text.Words;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each diagnosis names and says. */
class DiagnosisTest {
    private static final String FORK = "1 >S A W; 2 S> W; 3 S> A W";

    @Test
    void missingDataNamesAllThatIsOpenAndKeepsWhatIsNot() {
        Solution solution = solve(FORK, "'m[1]': 100, 'x[1,A]': 0.2");

        assertThat(only(solution, "missing-data").items()).containsExactly("m[2]", "m[3]", "x[3,A]", "x[3,W]");
        assertThat(solution.values().all()).containsEntry("m[3,A]", 20.0).doesNotContainKey("m[3]");
    }

    @Test
    void redundantDataAreListedInTheLessonsOrder() {
        Solution solution = solve(FORK, "'m[3]': 40, 'x[1,A]': 0.2, 'm[2]': 60, 'm[1]': 100");

        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        assertThat(only(solution, "redundant-data").items()).containsExactly("m[3]", "m[2]", "m[1]");
    }

    @Test
    void ofEqualMisfitsTheDatumThatLooksRoundedIsSetAside() {
        Solution solution = solve(FORK, "'m[3]': 666.7, 'm[1]': 1000, 'x[1,A]': 0.2, 'x[3,A]': 0.3");

        assertThat(solution.setAside()).extracting(Origin::owner).containsExactly("m[3]");
        assertThat(solution.isGiven(Quantity.MASS_FLOW.at("3"))).isFalse();
        assertThat(solution.isGiven(Quantity.MASS_FLOW.at("1"))).isTrue();
        assertThat(words(only(solution, "redundant-data"))).contains("666.6667 kg", "stated 666.7 kg");
    }

    @ParameterizedTest
    @CsvSource({"100.4, SOLVED", "100.6, INCONSISTENT"})
    void halfAPerCentDividesRoundingFromConflict(double feed, Status status) {
        assertThat(solve(FORK, "'m[1]': " + feed + ", 'x[1,A]': 0.2, 'm[2]': 60, 'm[3]': 40")
                        .status())
                .isEqualTo(status);
    }

    @Test
    void roundingDoesNotMakeAFlowOfNothingNegative() {
        Solution solution =
                Solver.solve(Problems.of("mol", "R reactor A + 2 B -> C + 2 D", "1 >R A B; 2 R> A B C D", """
        'given': {'n[1,A]': 10, 'n[1,B]': 20, 'y[2,D]': 0.6667},
        'relations': [{'type': 'conversion', 'over': 'R', 'species': 'A', 'value': 1}]"""));

        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        assertThat(solution.values().all()).containsEntry("n[2,B]", 0.0);
    }

    @Test
    void aMinorSpeciesThatIsFarOffIsNoRounding() {
        assertThat(solve(
                                "1 >S A B W; 2 S> A W; 3 S> B",
                                "'m[1]': 100, 'x[1,A]': 0.3, 'x[1,B]': 0.005, 'x[1,W]': 0.695, 'm[3]': 0.3")
                        .status())
                .isEqualTo(Status.INCONSISTENT);
    }

    @Test
    void nothingThatRestsOnAConflictIsReported() {
        Solution solution = solve(FORK, "'m[1]': 100, 'x[1,A]': 0.2, 'm[2]': 70, 'm[3]': 40");

        assertThat(only(solution, "conflicting-data").items()).containsExactly("m[1]", "m[2]", "m[3]");
        assertThat(solution.values().all()).doesNotContainKeys("m[1]", "x[3,A]");
    }

    @Test
    void aConflictAmongFractionsDoesNotBlameTheFlow() {
        Solution solution = solve("1 >S A W; 2 S> A W", "'m[1]': 100, 'x[1,A]': 0.2, 'x[2,A]': 0.3");

        assertThat(only(solution, "conflicting-data").items()).containsExactly("x[1,A]", "x[2,A]");
    }

    @Test
    void dependentBalancesAreListedInTheLessonsOrder() {
        Solution solution = solve(
                "1 >S A B W; 2 S> W; 3 S> A B W",
                "'m[1]': 100, 'x[3,B]': 0.4, 'x[3,A]': 0.2, 'x[1,A]': 0.1, 'x[1,B]': 0.2");

        assertThat(only(solution, "dependent-balances").items())
                .containsExactly("A", "B", "x[3,B]", "x[3,A]", "x[1,A]", "x[1,B]");
    }

    @Test
    void aNegativeFlowIsNamedAndLitUp() {
        Solution solution = solve(FORK, "'m[1]': 100, 'x[1,A]': 0.2, 'x[3,A]': 0.1");
        Diagnostic negative = only(solution, "negative-flow");

        assertThat(words(negative)).contains("m[2] = -100 kg");
        assertThat(Focus.on(negative.message(), solution.flowsheet()).streams()).containsExactly("2");
    }

    @Test
    void aTrappedSpeciesIsNamedWithItsWayIn() {
        Solution solution = Solver.solve(Problems.of(
                "kg",
                "M mixer; S separator",
                "1 >M A I; 2 M>S A I; 3 S> A; 4 S>M A I",
                "'given': {'m[1]': 100, 'x[1,I]': 0.01}"));

        assertThat(only(solution, "no-way-out").items()).containsExactly("I", "m[1,I]");
        assertThat(solution.status()).isEqualTo(Status.INCONSISTENT);
    }

    @Test
    void dependentReactionsAreNamedTogether() {
        Solution solution = Solver.solve(Problems.of(
                "mol", "R reactor A -> B, B -> D, B -> C, A -> C", "1 >R A; 2 R> A B C D", "'given': {'n[1]': 1}"));

        assertThat(only(solution, "dependent-reactions").items()).containsExactly("1", "3", "4");
    }

    private static Solution solve(String streams, String given) {
        return Solver.solve(Problems.of("kg", "S separator", streams, "'given': {" + given + "}"));
    }

    private static Diagnostic only(Solution solution, String code) {
        List<Diagnostic> found = solution.diagnostics().stream()
                .filter(each -> each.printedCode().equals(code))
                .toList();
        assertThat(found).as(code).hasSize(1);
        return found.get(0);
    }

    private static String words(Diagnostic diagnostic) {
        return Words.english().plain(diagnostic.message());
    }
}
