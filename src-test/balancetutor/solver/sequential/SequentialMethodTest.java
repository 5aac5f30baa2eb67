package balancetutor.solver.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import balancetutor.benchmarks.Plants;
import balancetutor.message.Diagnostic;
import balancetutor.message.Status;
import balancetutor.process.Problem;
import balancetutor.solver.Problems;
import balancetutor.solver.Solver;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SequentialMethodTest {
    @Test
    void plainSubstitutionFollowsTheGeometricSeries() {
        SequentialRun run = recycling(0.5, Acceleration.NONE);

        assertThat(run.tears()).containsExactly("back");
        assertThat(run.order()).containsExactly("M", "T");
        assertThat(run.passes().stream().map(pass -> pass.guessed().get(0))).startsWith(0.0, 50.0, 75.0, 87.5);
        assertThat(run.passes().stream().map(pass -> pass.calculated().get(0))).startsWith(50.0, 75.0, 87.5);
        assertThat(run.iterations()).isEqualTo(run.passes().size()).isBetween(30, 40);
        assertThat(run.values().all().get("m[back]")).isCloseTo(100, within(1e-7));
    }

    @ParameterizedTest
    @EnumSource(names = {"WEGSTEIN", "BROYDEN"})
    void accelerationClosesAlmostTotalRecycle(Acceleration acceleration) {
        SequentialRun run = recycling(0.9999, acceleration);

        assertThat(run.iterations()).isLessThan(10);
        assertThat(run.values().all().get("m[back]")).isCloseTo(999_900, within(0.01));
    }

    @Test
    void aSmallStepIsNotConvergence() {
        SequentialRun run = recycling(0.9999, Acceleration.NONE);

        assertThat(run.status()).isEqualTo(Status.NOT_CONVERGED);
        assertThat(run.values().all()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void totalRecycleNeverCloses(Acceleration acceleration) {
        assertThat(recycling(1, acceleration).status()).isEqualTo(Status.NOT_CONVERGED);
    }

    @Test
    void oneTearServesTwoRecyclesThatShareAStream() {
        Problem problem = Problems.of(
                "kg",
                "M mixer; P splitter; Q splitter",
                "1 >M A; 2 M>P A; 3 P>M A; 4 P>Q A; 5 Q>M A; 6 Q> A",
                "'given': {'m[1]': 1}");

        assertThat(Tearing.of(problem.flowsheet()))
                .containsExactly(new CalculationSection(List.of("P", "Q", "M"), List.of("2")));
    }

    @Test
    void loopsInARowAreClosedOneAfterAnother() {
        SequentialRun run = run(Problems.read(Plants.mills(300)));

        assertThat(run.loops()).hasSize(100);
        assertThat(run.iterations()).isLessThan(8);
        assertThat(run.values().all().get("m[ore100]")).isCloseTo(Plants.productOfMills(300), withinPercentage(1e-6));
    }

    @Test
    void aFeedMayBeDosedToWhatHasBeenCalculatedAndTheBasisMayBeAProduct() {
        SequentialRun run =
                run(Problems.of("kg", "S separator; M mixer", "1 >S A B; 2 S> B; 3 S>M A; 4 >M W; 5 M> A W", """
                'given': {'x[1,A]': 0.25}, 'basis': {'m[5]': 8}, 'relations': [{'type': 'ratio', 'of': 'm[4]', 'to': 'm[3]', 'value': 3}]"""));

        assertThat(run.iterations()).isOne();
        assertThat(run.values().all().get("m[2]")).isCloseTo(6, within(1e-12));
    }

    @Test
    void saysWhichFeedOrUnitCannotBeCalculated() {
        SequentialRun run = run(Problems.of(
                "kg", "S separator", "1 >S A B; 2 >S B; 3 S> A B; 4 S> A B", "'given': {'m[1]': 1, 'x[1,A]': 0.5}"));

        assertThat(run.hasStarted()).isFalse();
        assertThat(run.diagnostics())
                .allMatch(each -> each.printedCode().equals("no-forward-calculation"))
                .extracting(Diagnostic::items)
                .containsExactly(List.of("m[2]"), List.of("S", "m[3]", "m[4]"));
    }

    private static SequentialRun run(Problem problem) {
        return SequentialMethod.run(Solver.modelOf(problem), Acceleration.BROYDEN);
    }

    private static SequentialRun recycling(double share, Acceleration acceleration) {
        Problem problem = Problems.of(
                "kg",
                "T splitter; M mixer",
                "in >M A; mixed M>T A; back T>M A; out T> A",
                "'given': {'m[in]': 100}, 'relations': [{'type': 'ratio', 'of': 'm[back]', 'to': 'm[mixed]', 'value': "
                        + share + "}]");
        return SequentialMethod.run(Solver.modelOf(problem), acceleration);
    }
}
