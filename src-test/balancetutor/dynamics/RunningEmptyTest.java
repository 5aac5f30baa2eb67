package balancetutor.dynamics;

import static balancetutor.dynamics.Runs.assertClose;
import static balancetutor.dynamics.Runs.assertFollows;
import static balancetutor.dynamics.Runs.atEnd;
import static balancetutor.dynamics.Runs.said;
import static balancetutor.dynamics.Runs.symbol;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.authoring.Validation;
import balancetutor.lesson.LessonSource;
import balancetutor.message.Diagnostic;
import balancetutor.message.Status;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A vessel that empties, and a reactant that a rate of order zero uses up. */
class RunningEmptyTest {
    private static final String INFEASIBLE = "'expectedStatus': 'infeasible'";

    private static String find(String expression, String at) {
        return "'find': [{'id': 'x', 'expression': '" + expression + "', 'at': '" + at + "'}]";
    }

    private static String draining(String flow, double duration, String... keys) {
        return Runs.text(
                "S W",
                "T vessel",
                "1 T> S W",
                "'q[1]': '" + flow + "'",
                "'duration': " + duration + ", 'carrier': 'W', 'initial': {'V[T]': 100, 'C[T,S]': 2}",
                keys);
    }

    private static String batch(String reactions, String initial, double duration, String... keys) {
        return Runs.text(
                "A B D",
                "T vessel " + reactions,
                "",
                "'V[T]': 7",
                "'duration': " + duration + ", 'initial': {" + initial + "}",
                keys);
    }

    private static String reactor(String model, double rate, String... keys) {
        return Runs.text(
                "A B",
                "X " + model + " A -> B @ " + rate,
                "1 >X A; 2 X> A B",
                "'q[1]': 5, 'C[1,A]': 2, 'V[X]': 15",
                "'duration': 1",
                keys);
    }

    private static void assertSolvedWith(Simulation run, String warning) {
        assertThat(run.status()).as(said(run.diagnostics())).isEqualTo(Status.SOLVED);
        assertThat(run.diagnostics()).extracting(Diagnostic::printedCode).containsOnly(warning);
    }

    /** With q = k·V^p the tank is empty at 100^(1 − p)/(k(1 − p)). */
    @ParameterizedTest
    @CsvSource({
        "4, V[T], 25",
        "4, 'N[T,S]', 25",
        "4, V[T]^(1/3), 25",
        "4, V[T] - 20, 20",
        "0.5*t, V[T]/3, 20",
        "2*sqrt(V[T]), V[T], 10",
        "2*sqrt(V[T]), sqrt(V[T]), 10",
        "V[T]^(1/6), V[T], 55.699066"
    })
    void theTimeToEmptyIsAResult(String flow, String expression, double time) {
        Simulation run = Runs.simulate(draining(flow, 60, find(expression, "zeroTime")));
        assertSolvedWith(run, "runs-dry");
        assertClose(run.values().get("x"), time);
        assertThat(run.values()).doesNotContainKey("V[T]");
        Profile profile = Runs.inTime(run);
        assertThat(profile.curve(symbol("V[T]")).applyAsDouble(profile.end())).isZero();
        assertThat(said(run.diagnostics())).contains("is empty at");
    }

    @ParameterizedTest
    @CsvSource({"4, 25", "2*sqrt(V[T]), 10"})
    void aTankThatIsEmptyJustAtTheEndHasItsEnd(String flow, double duration) {
        Simulation run = Runs.simulate(draining(flow, duration, find("V[T]", "end")));
        assertSolvedWith(run, "runs-dry");
        assertThat(run.values()).containsEntry("x", 0.0).containsEntry("V[T]", 0.0);
        assertThat(run.values().get("C[T,S]")).isCloseTo(2, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"4, V[T], end", "4, V[T], 30 min", "4, V[T], mean", "4, 'C[T,S]', zeroTime", "V[T], V[T], zeroTime"})
    void aResultThatIsNotReachedLeavesTheRunInfeasible(String flow, String expression, String at) {
        Simulation run = Runs.simulate(draining(flow, 60, find(expression, at)));
        assertThat(run.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(run.values()).doesNotContainKey("x");
    }

    @Test
    void aLessonThatExpectsToBeInfeasibleStaysSo() {
        assertThat(Runs.simulate(draining("4", 60, find("V[T]", "5 min"), INFEASIBLE))
                        .status())
                .isEqualTo(Status.INFEASIBLE);
        assertThat(Runs.simulate(batch("A -> B @ 0.5", "'C[T,A]': 2", 10, INFEASIBLE))
                        .status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void aRateOfOrderZeroStopsWithItsReactant() {
        Simulation run = Runs.simulate(batch("A -> B @ 0.5", "'C[T,A]': 2", 10, find("C[T,A]", "zeroTime")));
        assertSolvedWith(run, "runs-out");
        assertFollows(run, "C[T,B]", t -> Math.min(2, 0.5 * t));
        assertClose(run.values().get("x"), 4);
        assertThat(atEnd(run, "C[T,A]")).isZero();
        assertClose(atEnd(run, "r[1]"), 0);
        assertClose(
                Runs.simulate(batch("A -> B @ 0.5", "'C[T,A]': 2", 10, find("r[1]", "mean")))
                        .values()
                        .get("x"),
                0.2);
    }

    @Test
    void aReactantThatRunsOutAfterTheRunIsGoneAtSteadyState() {
        Simulation run = Runs.simulate(batch("A -> B @ 0.5", "'C[T,A]': 2", 1));
        assertThat(run.diagnostics()).isEmpty();
        assertClose(run.steady().orElseThrow().value(symbol("C[T,B]")), 2);
    }

    @Test
    void aReactantThatTheLawLeavesOutStopsItToo() {
        Simulation run = Runs.simulate(batch("A + 2 B -> D @ 0.3*C[T,A]", "'C[T,A]': 2, 'C[T,B]': 1", 10));
        assertFollows(run, "C[T,A]", t -> Math.max(1.5, 2 * Math.exp(-0.3 * t)));
    }

    @Test
    void aRateThatRunsBackwardsStopsWithItsProduct() {
        assertFollows(Runs.simulate(batch("A <=> B @ -0.5", "'C[T,B]': 2", 10)), "C[T,A]", t -> Math.min(2, 0.5 * t));
    }

    @Test
    void reactionsInSeriesRunOutInTurn() {
        Simulation run =
                Runs.simulate(batch("A -> B @ 0.5 & B -> D @ 0.25", "'C[T,A]': 2", 10, find("C[T,B]", "zeroTime")));
        assertFollows(run, "C[T,D]", t -> Math.min(2, 0.25 * t));
        assertClose(run.values().get("x"), 8);
    }

    @Test
    void aStarvedReactionTakesWhatIsFedAndRecoversWithTheFeed() {
        Simulation run = Runs.of(
                "A B",
                "T vessel A -> B @ 1",
                "1 >T A",
                "'V[T]': 1, 'n[1]': '0.25 + 2*step(t - 6)'",
                "'duration': 10, 'initial': {'C[T,A]': 1.5}");
        assertFollows(run, "C[T,A]", t -> Math.max(0, 1.5 - 0.75 * t) + 1.25 * Math.max(0, t - 6));
        assertClose(atEnd(run, "C[T,B]"), 1.5 + 0.25 * 6 + 4);
    }

    /** Segregated flow leaves C₀ − kτ(1 − exp(−C₀/kτ)). */
    @ParameterizedTest
    @CsvSource({"cstr, 1, 0", "cstr, 1000, 0", "cstr, 0.67, 0", "pfr, 1, 0", "segregated, 1, 0.540251357"})
    void aReactorUsesUpItsFeed(String model, double rate, double left) {
        Simulation run = Runs.simulate(reactor(model, rate));
        assertSolvedWith(run, "runs-out");
        assertClose(atEnd(run, "C[2,A]"), left);
        assertClose(atEnd(run, "C[2,B]"), 2 - left);
    }

    static List<String> lessons() {
        return List.of(
                draining("4", 60, find("V[T]", "zeroTime"), "'answers': {'x': '25'}"),
                draining("2*sqrt(V[T])", 60, find("V[T]", "zeroTime"), "'answers': {'x': '10'}"),
                batch("A -> B @ 0.5", "'C[T,A]': 2", 10, find("C[T,A]", "zeroTime"), "'answers': {'x': '4'}"),
                batch("A -> B @ 0.5", "'C[T,A]': 2", 10, find("C[T,B]", "end"), "'answers': {'x': '2'}"),
                reactor("cstr", 1, find("C[2,B]", "end")),
                reactor("pfr", 1, find("C[2,B]", "end")),
                reactor("segregated", 1, find("C[2,B]", "end")));
    }

    /** Validating also has the tutor work the lesson through, against its own checker. */
    @ParameterizedTest
    @MethodSource("lessons")
    void suchALessonValidatesAndCanBeTutored(String lesson) {
        Validation validation = Validation.of(new LessonSource("test.json", lesson));
        assertThat(validation.status()).isEqualTo(Status.SOLVED);
        assertThat(validation.diagnostics())
                .as(said(validation.diagnostics()))
                .extracting(Diagnostic::printedCode)
                .isSubsetOf("runs-dry", "runs-out");
    }
}
