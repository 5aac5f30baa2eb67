package balancetutor.dynamics;

import static balancetutor.dynamics.Runs.heated;
import static balancetutor.dynamics.Runs.inTime;
import static balancetutor.dynamics.Runs.said;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.message.Diagnostic;
import balancetutor.message.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run that cannot go on is stopped at the right moment, and says why. */
class StopsTest {
    private static void assertStops(Simulation run, Status status, String code, double moment, String... words) {
        assertThat(run.diagnostics())
                .as(said(run.diagnostics()))
                .extracting(Diagnostic::printedCode)
                .contains(code);
        assertThat(run.status()).isEqualTo(status);
        assertThat(inTime(run).end()).isCloseTo(moment, within(1e-3 * moment + 1e-9));
        assertThat(said(run.diagnostics())).contains(words);
        assertThat(run.steady()).isEmpty();
        assertThat(run.values().values()).allMatch(Double::isFinite);
    }

    private static Simulation batch(String reaction, String... keys) {
        return Runs.of(
                "A B", "T vessel " + reaction, "", "'V[T]': 7", "'duration': 10, 'initial': {'C[T,A]': 2}", keys);
    }

    private static Simulation tank(String given, String initial) {
        return Runs.of(
                "S W",
                "T vessel",
                "1 >T W; 2 T> S W",
                given,
                "'duration': 100, 'carrier': 'W', 'initial': {'C[T,S]': 2" + initial + "}");
    }

    @ParameterizedTest
    @CsvSource({"1, 5, 25", "0, 4, 25", "0, 2*sqrt(V[T]), 10", "9, 11, 50"})
    void aTankRunsDry(String in, String out, double moment) {
        assertStops(
                tank("'q[1]': " + in + ", 'q[2]': '" + out + "'", ", 'V[T]': 100"),
                Status.INFEASIBLE,
                "runs-dry",
                moment,
                "runs dry",
                "Shorten the run");
    }

    @Test
    void aTraceRunsOutToo() {
        Simulation run = Runs.of(
                "A B W",
                "T vessel A -> B @ 1e-10",
                "",
                "'V[T]': 7",
                "'duration': 10, 'initial': {'C[T,A]': 3e-10, 'C[T,W]': 55}",
                "'expectedStatus': 'infeasible'");
        assertStops(run, Status.INFEASIBLE, "runs-out", 3, "reaches 0");
    }

    private static Simulation fedBy(String law, String... keys) {
        return Runs.of(
                "A",
                "T vessel",
                "1 >T A",
                "'V[T]': 7, 'n[1]': '7*" + law + "'",
                "'duration': 10, 'initial': {'C[T,A]': 2}",
                keys);
    }

    @Test
    void aFlowThatTakesWhatIsGoneStopsTheRunAndKeepsTheResultsBeforeThat() {
        Simulation run = Runs.of(
                "A B",
                "T vessel A -> B @ 0.25",
                "1 T> A",
                "'V[T]': 8, 'n[1]': 2",
                "'duration': 10, 'initial': {'C[T,A]': 2}",
                "'find': [{'id': 'early', 'expression': 'C[T,A]', 'at': 1}, {'id': 'late', 'expression': 'C[T,A]'}]");
        assertStops(run, Status.INFEASIBLE, "runs-out", 4, "reaches 0", "4 min");
        assertThat(run.values())
                .doesNotContainKey("late")
                .hasEntrySatisfying("early", value -> Runs.assertClose(value, 1.5));
    }

    @ParameterizedTest
    @CsvSource({"'0.1*C[T,A]^2', 5", "'0.1*C[T,A]^3', 1.25", "'exp(C[T,A])', 0.135335"})
    void aSolutionThatGoesToInfinityBlowsUp(String rate, double moment) {
        assertStops(fedBy(rate), Status.NOT_CONVERGED, "blows-up", moment, "runs away");
    }

    @Test
    void aLawWithNoValueIsNamed() {
        assertStops(batch("A -> B @ 0.1*sqrt(3 - t)"), Status.NOT_CONVERGED, "not-converged", 3, "has no value");
        assertStops(batch("A -> B @ 1/C[T,B]"), Status.NOT_CONVERGED, "not-converged", 0, "division by 0");
    }

    @Test
    void aStreamCannotRunBackwards() {
        assertStops(tank("'V[T]': 50, 'q[1]': '6 - 0.2*t'", ""), Status.INFEASIBLE, "negative-flow", 30, "backwards");
    }

    @Test
    void aGivenVolumeNeedsFlowsThatKeepIt() {
        assertStops(
                tank("'V[T]': 50, 'q[1]': 5, 'q[2]': '5 + step(t - 12)'", ""),
                Status.INCONSISTENT,
                "conflicting-data",
                12,
                "differ");
    }

    @Test
    void coolingEndsAtAbsoluteZero() {
        Simulation run = Runs.of(
                heated("W", "liquid", 75),
                "T heated",
                "",
                "'V[T]': 1, 'Q[T]': -7500",
                "'duration': 100, 'initial': {'N[T,W]': 10, 'T[T]': 300}",
                "'energy': 'ideal'");
        assertStops(run, Status.INFEASIBLE, "impossible-condition", 30, "absolute zero");
    }

    @Test
    void aResultThatNeverComesIsAWarning() {
        Simulation run = fedBy(
                "0.1*C[T,A]",
                "'find': [{'id': 'rest', 'expression': 'C[T,A]', 'at': 'steady'}, {'id': 'half', 'expression': 'C[T,A] - 1', 'at': 'zeroTime'}]");
        assertThat(run.status()).isEqualTo(Status.SOLVED);
        assertThat(run.diagnostics())
                .extracting(Diagnostic::printedCode)
                .containsExactly("no-steady-state", "no-result");
        assertThat(run.values()).doesNotContainKeys("rest", "half");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "segregated | 0.5*C[X,A] | 5 | , 'E[X]': 'exp(-age[X]/2)' | area of 2",
                "cstr | 0.5*C[X,A] | 0 | \"\" | no flow through it"
            })
    void aReactorThatCannotWorkSaysWhy(String model, String rate, String flow, String more, String words) {
        Simulation run = Runs.of(
                "A B",
                "X " + model + " A -> B @ " + rate,
                "1 >X A; 2 X> A B",
                "'q[1]': " + flow + ", 'C[1,A]': 2, 'V[X]': 15" + more,
                "'duration': 1");
        assertThat(run.status()).isNotEqualTo(Status.SOLVED);
        assertThat(said(run.diagnostics())).contains(words);
        assertThat(run.values()).doesNotContainKey("C[2,A]");
    }
}
