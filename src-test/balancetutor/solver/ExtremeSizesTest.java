package balancetutor.solver;

import static balancetutor.solver.Problems.equation;
import static balancetutor.solver.Problems.ratio;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Status;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A loop in which a quarter of A reacts in each pass, and the inert I can leave only by the purge, stream 6. */
class ExtremeSizesTest {
    private static final String FEED = "'n[1]': 100, 'y[1,I]': 0.01";

    @ParameterizedTest
    @ValueSource(doubles = {1e-25, 1e-12, 3e12, 1e25})
    void aRelationMaySetAnySize(double total) {
        Solution solution = solve("'y[1,I]': 0.01", ratio("n[6]", "n[5]", 0.2), equation("n[4] + n[6] = " + total));
        // A -> B keeps the moles, so what leaves is what is fed.
        has(solution, "n[1]", total);
        hasPurgeOf(solution, 0.2, total);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-7, 1e-10, 1e-13, 1e-18})
    void aTinyPurgeKeepsAllItsDigits(double share) {
        hasPurgeOf(solve(FEED, ratio("n[6]", "n[5]", share)), share, 100);
        hasPurgeOf(solve(FEED, ratio("n[7]", "n[6]", 1 / share - 1)), share, 100);
        hasPurgeOf(solve(FEED + ", 'n[5]': " + (1 / share + circlingA(share, 100))), share, 100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"n[6] = 0", "0 = n[6]", "n[7] = n[5]", "n[7,A] = n[5,A]", "n[7]/n[5] = 1", "n[6] = 0*n[5]"})
    void aPurgeThatARelationShutsIsNoWayOut(String shut) {
        hasNoWayOut(solve(FEED, equation(shut)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"n[6]", "n[6,A]", "n[6,I]"})
    void aPurgeThatIsGivenAsZeroIsNoWayOut(String flow) {
        hasNoWayOut(solve(FEED + ", '" + flow + "': 0"));
        hasNoWayOut(solve("'n[1]': 100, 'y[1,I]': 1e-9, '" + flow + "': 0"));
        hasNoWayOut(solve("'n[4]': 100, 'y[1,I]': 0.01, '" + flow + "': 0"));
    }

    private static Solution solve(String given, String... relations) {
        String conversion = "{'type': 'conversion', 'over': 'R', 'species': 'A', 'value': 0.25}";
        return Solver.solve(Problems.of(
                "mol/s",
                "M mixer; R reactor A -> B; C separator; S splitter",
                "1 >M A I; 2 M>R A I; 3 R>C A B I; 4 C> B; 5 C>S A I; 6 S> A I; 7 S>M A I",
                "'given': {%s}, 'relations': [%s]"
                        .formatted(
                                given,
                                relations.length == 0
                                        ? conversion
                                        : conversion + ", " + String.join(", ", List.of(relations)))));
    }

    private static double circlingA(double share, double feed) {
        return 0.99 * feed * 0.75 / (0.25 + 0.75 * share);
    }

    private static void hasPurgeOf(Solution solution, double share, double feed) {
        has(solution, "n[5,I]", 0.01 * feed / share);
        has(solution, "n[5,A]", circlingA(share, feed));
        has(solution, "n[6,I]", 0.01 * feed);
    }

    private static void has(Solution solution, String symbol, double expected) {
        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        assertThat(solution.values().all().get(symbol)).as(symbol).isCloseTo(expected, withinPercentage(1e-7));
    }

    private static void hasNoWayOut(Solution solution) {
        assertThat(solution.status()).isEqualTo(Status.INCONSISTENT);
        assertThat(solution.diagnostics()).extracting(Diagnostic::code).contains(DiagnosticCode.NO_WAY_OUT);
    }
}
