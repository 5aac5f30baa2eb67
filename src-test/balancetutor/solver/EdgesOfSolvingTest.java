package balancetutor.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import balancetutor.message.Status;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems whose status hangs on one rule of the solver. Every expected value was worked out by hand. */
class EdgesOfSolvingTest {
    private static Solution solve(String flowUnit, String units, String streams, String keys) {
        return Solver.solve(Problems.of(flowUnit, units, streams, keys));
    }

    private static void isSolvedWith(Solution solution, Map<String, Double> expected) {
        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        expected.forEach((symbol, value) ->
                assertThat(solution.values().all().get(symbol)).as(symbol).isCloseTo(value, within(1e-9)));
    }

    @Test
    void outletsThatShareNothingAreEachEmpty() {
        isSolvedWith(
                solve("kg", "S splitter", "1 >S A; 2 S> A; 3 S> A; 4 S> A", "'given': {'m[1]': 10, 'm[2]': 10}"),
                Map.of("m[3]", 0.0, "m[4]", 0.0));
    }

    @Test
    void aStreamThatIsAllOneSpeciesHasNoneOfTheOthers() {
        isSolvedWith(
                solve(
                        "kg",
                        "M mixer",
                        "1 >M A B W; 2 >M A B; 3 M> A B W",
                        "'given': {'m[1]': 10, 'm[1,W]': 10, 'm[2,A]': 3, 'm[2,B]': 4}"),
                Map.of("m[3,A]", 3.0, "m[3,B]", 4.0));
    }

    @Test
    void aPureStreamOfOpenSizeHasNoneOfTheOthersEither() {
        Solution solution = solve(
                "kg",
                "M mixer",
                "1 >M A B W; 2 >M A B; 3 M> A B W",
                "'given': {'x[1,W]': 1, 'm[2,A]': 3, 'm[2,B]': 4}");

        assertThat(solution.status()).isEqualTo(Status.UNDERSPECIFIED);
        assertThat(solution.values().all().get("m[3,A]")).isCloseTo(3, within(1e-9));
    }

    @Test
    void aSmallRemainderIsNotNothing() {
        assertThat(solve(
                                "kg",
                                "S splitter",
                                "1 >S A; 2 S> A; 3 S> A; 4 S> A",
                                "'given': {'m[1]': 1e-7, 'm[2]': 0.9e-7}")
                        .status())
                .isEqualTo(Status.UNDERSPECIFIED);
    }

    @Test
    void theLastOfDependentReactionsIsTheIdleOneButOnlyOnceTheStreamsAreFixed() {
        String units = "R reactor A -> B, B -> C, A -> C";
        String streams = "1 >R A; 2 R> A B C";
        Solution fixed = solve("mol", units, streams, "'given': {'n[1]': 100, 'y[2,A]': 0.2, 'y[2,B]': 0.5}");

        isSolvedWith(fixed, Map.of("extent[1]", 80.0, "extent[2]", 30.0));
        assertThat(fixed.idleReactions()).containsExactly("3");
        assertThat(fixed.diagnostics())
                .extracting(each -> each.message().key())
                .containsExactly("diagnosis.dependent-reactions-idle");
        assertThat(solve("mol", units, streams, "'given': {'n[1]': 100, 'y[2,A]': 0.2}")
                        .status())
                .isEqualTo(Status.UNDERSPECIFIED);
    }

    /** The 0.998 of water is 0.1 % from 0.999, though the 0.002 that it leaves is twice 0.001. */
    @ParameterizedTest
    @CsvSource({"0.002, 0.998, SOLVED", "0.004, 0.996, SOLVED", "0.008, 0.992, INCONSISTENT"})
    void ofTwoGivenFractionsTheLargerMayBeTheRoundedOne(double solute, double water, Status status) {
        String given = "'given': {'m[1]': 1000, 'm[2]': 1, 'x[1,A]': " + solute + ", 'x[1,W]': " + water + "}";

        assertThat(solve("kg", "S separator", "1 >S A W; 2 S> A; 3 S> W", given).status())
                .isEqualTo(status);
    }

    /** The flows give 0.0100 of A. */
    @ParameterizedTest
    @CsvSource({"0.0103, 0.6897, SOLVED", "0.012, 0.688, INCONSISTENT"})
    void ofThreeGivenFractionsASmallOneMustBeRoughlyRightItself(double minor, double water, Status status) {
        String given =
                "'given': {'m[1]': 1000, 'm[2]': 10, 'x[1,A]': " + minor + ", 'x[1,B]': 0.3, 'x[1,W]': " + water + "}";

        assertThat(solve("kg", "S separator", "1 >S A B W; 2 S> A; 3 S> B W", given)
                        .status())
                .isEqualTo(status);
    }

    @Test
    void aRoundedRepeatIsSetAsideSoThatNoFlowFallsBelowZero() {
        // Either of 62.8 and 41.8 may be the rounded one, but 62.8 and 41.87 would be more than the feed.
        isSolvedWith(
                solve("kg", "S splitter", "1 >S A; 2 S> A; 3 S> A; 4 S> A", """
                'given': {'m[1]': 104.5, 'm[2]': 62.8, 'm[3]': 41.8},
                'relations': [{'type': 'ratio', 'of': 'm[2]', 'to': 'm[3]', 'value': 1.5}]"""), Map.of("m[2]", 62.7, "m[4]", 0.0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {2e-11, 50, 2e9, 3e11})
    void aStatedTotalOfAnySizeSetsTheScale(double total) {
        Solution solution = solve(
                "kg",
                "S separator",
                "1 >S A W; 2 S> A; 3 S> W",
                "'given': {'x[1,A]': 0.2}, 'relations': [{'type': 'equation', 'equation': 'm[2] + m[3] = " + total
                        + "'}]");
        assertThat(solution.diagnostics()).isEmpty();
        assertThat(solution.values().all().get("m[2]")).isCloseTo(0.2 * total, withinPercentage(1e-7));
    }

    @Test
    void aRateLawWrittenAsARelationSetsTheScale() {
        isSolvedWith(
                solve("mol", "R reactor A -> B", "1 >R A; 2 R> A B", """
        'energy': 'none', 'given': {'y[2,A]': 0.2, 'T[2]': 500},
        'relations': [{'type': 'equation', 'equation': 'extent[1] = 1e6*exp(-5000/T[2])*y[2,A]'}]"""),
                Map.of("n[1]", 1e6 * Math.exp(-10) * 0.2 / 0.8));
    }

    @Test
    void anInertIsNeverTheLimitingReactant() {
        isSolvedWith(
                solve(
                        "mol",
                        "R reactor A + B -> C",
                        "1 >R I A B; 2 R> I A B C",
                        "'given': {'n[1,I]': 1, 'n[1,A]': 10, 'n[1,B]': 8}, 'relations': [{'type': 'conversion', 'over': 'R', 'value': 0.5}]"),
                Map.of("extent[1]", 4.0));
    }

    @Test
    void aReactantOfALaterReactionIsComparedWithinThatReaction() {
        // D and E react only with each other, and E runs out first.
        isSolvedWith(
                solve(
                        "mol",
                        "R reactor A -> B, D + E -> F",
                        "1 >R D E; 2 R> A B D E F",
                        "'given': {'n[1,D]': 10, 'n[1,E]': 4, 'n[2,B]': 0}, 'relations': [{'type': 'conversion', 'over': 'R', 'value': 0.5}]"),
                Map.of("n[2,F]", 2.0));
    }
}
