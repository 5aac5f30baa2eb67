package balancetutor.solver.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.message.Diagnostic;
import balancetutor.message.Mention;
import balancetutor.message.Status;
import balancetutor.process.Problem;
import balancetutor.solver.Problems;
import balancetutor.solver.Solver;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the sequential method makes of data that are more, or less, than it needs. Every case was worked out by hand. */
class SequentialFindingsTest {
    private static final String FORK = "1 >S A; 2 S> A; 3 S> A";
    private static final String LOOP = "in >M A; mixed M>T A; back T>M A; out T> A";

    @ParameterizedTest
    @CsvSource({"40.1, SOLVED, redundant-data", "40.3, NOT_CONVERGED, not-converged"})
    void aDatumThatWasNotNeededIsCheckedAtTheEnd(double last, Status status, String code) {
        SequentialRun run = run("S splitter", FORK, "'m[1]': 100, 'm[2]': 60, 'm[3]': " + last, "");
        assertThat(run.status()).isEqualTo(status);
        assertThat(only(run).printedCode()).isEqualTo(code);
        assertThat(only(run).items()).containsExactly("m[3]");
    }

    @Test
    void aUnitsOwnRelationIsUsedBeforeOneThatReachesOutside() {
        SequentialRun run = run(
                "P other; S splitter",
                "0 >P A; " + FORK.replace("1 >", "1 P>"),
                "'m[0]': 300",
                Problems.equation("m[2] = 0.6667*m[0]") + ", " + Problems.ratio("m[2]", "m[3]", 2));
        assertThat(run.values().all().get("m[2]")).isCloseTo(200, within(1e-9));
        assertThat(only(run).items()).containsExactly("equation");
    }

    @Test
    void aNegativeFlowIsInfeasible() {
        assertThat(run("S splitter", FORK, "'m[1]': 100, 'm[2]': 160", "").status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @CsvSource({"2100, sequential.ambiguous", "2600, sequential.stuck"})
    void aUnitWithTwoResultsOrNoneIsNamed(int product, String key) {
        SequentialRun run = run("S splitter", FORK, "'m[1]': 100", Problems.equation("m[2]*m[3] = " + product));
        assertThat(only(run).message().key()).isEqualTo(key);
        assertThat(only(run).items()).containsExactly("S");
    }

    @Test
    void aLoopWithAUnitThatHasNoResultDoesNotClose() {
        SequentialRun run =
                run("M mixer; T splitter", LOOP, "'m[in]': 100", Problems.equation("m[back]*m[out] = 2600"));
        assertThat(only(run).message().key()).isEqualTo("sequential.unclosed");
    }

    @Test
    void whatCirclesInAClosedLoopIsNotTakenAsNothing() {
        SequentialRun run = run("M mixer; S separator", "1 >M A; 2 M>S A I; 3 S> A; 4 S>M I", "'m[1]': 100", "");
        assertThat(only(run).items()).containsExactlyInAnyOrder("m[2,I]", "m[4]");
    }

    @Test
    void feedsThatRelationsTieTogetherAreFoundTogether() {
        SequentialRun run = run(
                "M mixer",
                "0 >M A; 1 >M A; 2 >M A; 3 M> A",
                "'m[0]': 1",
                Problems.equation("m[1] + m[2] = 10") + ", " + Problems.ratio("m[1]", "m[2]", 4));
        assertThat(run.diagnostics()).isEmpty();
        assertThat(run.values().all().get("m[1]")).isCloseTo(8, within(1e-9));
        assertThat(run.loops()).isEmpty();
    }

    @Test
    void theLastOfDependentReactionsIsIdle() {
        SequentialRun run = run(
                "R reactor A -> B, B -> C, A -> C",
                "1 >R A; 2 R> A B C",
                "'m[1]': 100, 'x[2,A]': 0.2, 'x[2,B]': 0.5",
                "");
        assertThat(run.solution().idleReactions()).containsExactly("3");
        assertThat(run.values().all().get("G[2,C]")).isCloseTo(30, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"splitter, splitter", "separator, unit", "reactor A -> B, reactor"})
    void anOpenUnitIsToldWhatItsKindNeeds(String type, String kind) {
        SequentialRun run = run("S " + type, "1 >S A B; 2 S> A B; 3 S> A B", "'m[1]': 1, 'x[1,A]': 0.5", "");
        assertThat(only(run).message().key()).isEqualTo("sequential.open-" + kind);
    }

    @Test
    void onlyTheOutletsThatAreOpenAreNamed() {
        assertThat(only(run("S splitter", FORK + "; 4 S> A", "'m[1]': 10, 'm[2]': 1", ""))
                        .items())
                .containsExactly("S", "m[3]", "m[4]");
    }

    @Test
    void thePassesAreReportedOnTheLessonsBasis() {
        Problem problem = Problems.of(
                "kg",
                "M mixer; T splitter",
                LOOP,
                "'basis': {'m[mixed]': 8}, 'relations': [" + Problems.ratio("m[back]", "m[out]", 1) + "]");
        SequentialRun run = SequentialMethod.run(Solver.modelOf(problem), Acceleration.NONE);
        assertThat(run.passes().get(0).calculated().get(0)).isCloseTo(2, within(1e-6));
        assertThat(only(run).printedCode()).isEqualTo("basis-assumed");
    }

    @Test
    void aLoopIsClosedAgainstWhatPassesThroughIt() {
        Problem problem = Problems.of(
                "kg",
                "M mixer; T splitter",
                LOOP,
                "'given': {'m[in]': 100}, 'relations': [" + Problems.ratio("m[back]", "m[out]", 49) + "]");
        assertThat(SequentialMethod.run(Solver.modelOf(problem), Acceleration.NONE)
                        .values()
                        .all()
                        .get("m[out]"))
                .isCloseTo(100, within(2e-8));
    }

    @Test
    void theLoopThatDoesNotCloseIsNamedWithItsOwnPasses() {
        Problem problem = Problems.of(
                "kg",
                "M mixer; T splitter; N mixer; U splitter",
                LOOP.replace("out T>", "out T>N") + "; on N>U A; again U>N A; end U> A",
                "'given': {'m[in]': 100}, 'relations': [" + Problems.ratio("m[back]", "m[out]", 1) + ", "
                        + Problems.ratio("m[again]", "m[end]", 9999) + "]");
        SequentialRun run = SequentialMethod.run(Solver.modelOf(problem), Acceleration.NONE);
        assertThat(only(run).items()).containsExactly("m[again]");
        assertThat(only(run).message().key()).isEqualTo("sequential.unclosed-slow");
        assertThat(only(run).message().mentions()).containsEntry("passes", new Mention.Count(run.iterations()));
        assertThat(run.passes().stream().map(Pass::loop).distinct()).containsExactly(0, 1);
    }

    @Test
    void aLoopIsEnteredByItsFirstFeed() {
        Problem problem =
                Problems.of("kg", "P other; Q other", "1 P>Q A; 2 Q>P A; 3 >Q A; 4 >P A; 5 P> A", "'given': {}");
        assertThat(Tearing.of(problem.flowsheet()))
                .containsExactly(new CalculationSection(List.of("Q", "P"), List.of("1")));
    }

    @Test
    void wegsteinIsBoundedUntilItHasSeenASlopeTwice() {
        // On x → 10 + 0.9 x the secant's weight is −9, which is cut to −5 the first time.
        TearUpdate wegstein = Acceleration.WEGSTEIN.start();
        assertThat(wegstein.next(new double[] {0}, new double[] {10})).containsExactly(10);
        assertThat(wegstein.next(new double[] {10}, new double[] {19})[0]).isCloseTo(64, within(1e-9));
        assertThat(wegstein.next(new double[] {64}, new double[] {67.6})[0]).isCloseTo(100, within(1e-9));
    }

    private static SequentialRun run(String units, String streams, String given, String relations) {
        Problem problem =
                Problems.of("kg", units, streams, "'given': {" + given + "}, 'relations': [" + relations + "]");
        return SequentialMethod.run(Solver.modelOf(problem), Acceleration.BROYDEN);
    }

    private static Diagnostic only(SequentialRun run) {
        assertThat(run.diagnostics()).hasSize(1);
        return run.diagnostics().get(0);
    }
}
