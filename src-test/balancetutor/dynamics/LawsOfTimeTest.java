package balancetutor.dynamics;

import static balancetutor.dynamics.Runs.assertClose;
import static balancetutor.dynamics.Runs.assertFollows;
import static balancetutor.dynamics.Runs.atEnd;
import static balancetutor.dynamics.Runs.heated;
import static balancetutor.dynamics.Runs.said;
import static balancetutor.dynamics.Runs.symbol;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.read.LessonReader;
import balancetutor.message.Diagnostic;
import balancetutor.message.Status;
import balancetutor.report.plot.Plot;
import balancetutor.report.plot.Plots;
import balancetutor.text.Words;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No pulse, late step or cycle of a law is missed, however it is written. The areas are from tables of integrals. */
class LawsOfTimeTest {
    private static final double ROOT_PI = Math.sqrt(Math.PI);

    /** A closed vessel that gathers all that the law feeds it. */
    private static Simulation gathering(String law, double duration, String... keys) {
        return Runs.of("S", "T vessel", "1 >T S", "'V[T]': 1, 'n[1]': '" + law + "'", "'duration': " + duration, keys);
    }

    /** A tank with a residence time of 100 min. */
    private static Simulation tank(String flow, String concentration, double duration) {
        return Runs.of(
                "S W",
                "T vessel",
                "1 >T S W; 2 T> S W",
                "'V[T]': 100, 'q[1]': '" + flow + "', 'C[1,S]': '" + concentration + "'",
                "'duration': " + duration + ", 'carrier': 'W'");
    }

    /** Each is a pulse in u, which is put at three seeded places and widths in a day. */
    @ParameterizedTest
    @CsvSource({
        "exp(-u^2), 1.7724538509",
        "exp(-u*u), 1.7724538509",
        "1e-12*exp(-u^2), 1.7724538509e-12",
        "2^(-(u^2)), 2.1289340389",
        "exp(-u^10), 1.9027015397",
        "exp(-sqrt(u^2)), 2",
        "1/(1 + u^2)^3, 1.1780972451",
        "1/(1 + u^8), 2.0523443060",
        "2/(exp(u) + exp(-u)), 3.1415926536",
        "1/(1 + exp(-u)) - 1/(1 + exp(3 - u)), 3",
        "ramp(u)*exp(-ramp(u)), 1",
        "step(u)*u^3*exp(-ramp(u)), 6",
        "ramp(1 - u^2), 1.3333333333",
        "ramp(1 - sqrt(u^2)), 1",
        "step(1 - u^2)*cos(1.5707963268*u)^2, 1",
        "exp(-u^2)*(1 + sin(20*u)), 1.7724538509"
    })
    void aPulseOfAnyShapeDeliversItsArea(String shape, double area) {
        Random random = new Random(shape.hashCode());
        for (double width : new double[] {1, 0.03, 1e-4}) {
            double centre = 200 + 1000 * random.nextDouble();
            Simulation run = gathering(shape.replace("u", "((t - " + centre + ")/" + width + ")"), 1440);
            assertThat(atEnd(run, "N[T,S]")).isCloseTo(area * width, withinPercentage(1e-3));
        }
    }

    @Test
    void smallPulsesCountBesideLargeOnesAndOnATrend() {
        Simulation run = gathering("1e-3*t + 50*exp(-((t - 300)/2)^2) + 0.5*exp(-((t - 911)/0.1)^2)", 1000);
        assertClose(atEnd(run, "N[T,S]"), 500 + 100.05 * ROOT_PI);
    }

    @Test
    void aPulseAtTheVeryStartCounts() {
        assertClose(atEnd(gathering("1e6*t*exp(-t/0.001)", 1e5), "N[T,S]"), 1);
    }

    @Test
    void twoFlowsThatAlmostCancelLeaveTheirDifference() {
        Simulation run = Runs.of(
                "S W",
                "T vessel",
                "1 >T W; 2 T> S W",
                "'q[1]': '1/(1 + exp((611 - t)*100))', 'q[2]': '1/(1 + exp((611.5 - t)*100))'",
                "'duration': 1440, 'carrier': 'W', 'initial': {'V[T]': 1}");
        assertClose(atEnd(run, "V[T]"), 1.5);
    }

    @Test
    void aPulseOfHeatThroughADefinitionWarmsTheVessel() {
        Simulation run = Runs.of(
                heated("W", "liquid", 75),
                "T heated",
                "",
                "'V[T]': 1, 'Q[T]': '7500*flash'",
                "'duration': 5000, 'initial': {'N[T,W]': 10, 'T[T]': 300}, 'define': ["
                        + "{'id': 'late', 'expression': 't - 3217'}, {'id': 'flash', 'expression': 'exp(-late^2)'}]",
                "'energy': 'ideal'");
        assertClose(atEnd(run, "T[T]"), 300 + 10 * ROOT_PI);
    }

    /** The volume is 1 + t. */
    @ParameterizedTest
    @CsvSource({
        "step(V[T] - 612) - step(V[T] - 612.25), 0.25",
        "exp(-(V[T] - 612)^2), 1.7724538509",
        "exp(-(t + V[T] - 1223)^2), 0.8862269255",
        "ramp(1 - (V[T] - 612)^2), 1.3333333333"
    })
    void aPulseThatAStateSetsOffCounts(String law, double area) {
        Simulation run = Runs.of(
                "S W",
                "T vessel",
                "1 >T W; 2 >T S",
                "'q[1]': 1, 'n[2]': '" + law + "'",
                "'duration': 1440, 'carrier': 'W', 'initial': {'V[T]': 1, 'N[T,S]': 1}");
        assertThat(atEnd(run, "N[T,S]")).isCloseTo(1 + area, within(1e-5));
    }

    @Test
    void resultsShowAPulseThatNoStateFeels() {
        String pulse = "'expression': 'exp(-((t - 611)/0.01)^2) - 0.5', 'at': ";
        Simulation run = gathering(
                "1",
                1440,
                "'find': [{'id': 'top', %1$s'peak'}, {'id': 'when', %1$s'peakTime'}, {'id': 'mean', %1$s'mean'}, {'id': 'half', %1$s'zeroTime'}]"
                        .formatted(pulse));
        assertClose(run.values().get("top"), 0.5);
        assertClose(run.values().get("when"), 611);
        assertClose(run.values().get("mean") + 0.5, 0.01 * ROOT_PI / 1440);
        assertThat(run.values().get("half")).isCloseTo(611 - 0.01 * Math.sqrt(Math.log(2)), within(1e-9));
    }

    @Test
    void theHighestOfManyPeaksIsFound() {
        Simulation run = gathering(
                "1", 400, "'find': [{'id': 'when', 'expression': 'sin(t) - 1e-8*(t - 202.6)^2', 'at': 'peakTime'}]");
        assertThat(run.values().get("when")).isCloseTo(64.5 * Math.PI, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"'C[T,S]', '', 0.1765", "'C[1,S]', '', 100", "'C[1,S]', ', ''averagedOver'': 15', 100"})
    void aPlotAndItsVerdictShowThePulse(String curve, String averaged, double top) throws InvalidLessonException {
        Lesson lesson = LessonReader.read(new LessonSource(
                "test.json",
                Runs.text(
                        "S W",
                        "T vessel",
                        "1 >T S W; 2 T> S W",
                        "'V[T]': 1000, 'q[1]': 1, 'C[1,S]': '100*exp(-(t - 611)^2)'",
                        "'duration': 1440, 'carrier': 'W', 'plots': [{'id': 'p', 'curves': ['" + curve
                                + "'], 'limit': {'value': 0.1" + averaged + "}}]")));
        Plot plot = new Plots(lesson, Runs.simulate(lesson), Words.english()).draft(0);
        assertThat(Arrays.stream(plot.curves().get(0).y()).max().orElseThrow()).isCloseTo(top, withinPercentage(0.5));
        assertThat(plot.notes()).extracting(Plot.Note::tone).containsExactly(Plot.Tone.WRONG);
    }

    @ParameterizedTest
    @CsvSource({
        "1, step(t - 1000), 1",
        "1, step(t - 1e4), 1",
        "1, 2 - step(t - 7.7e8), 1",
        "1, 1/(1 + exp(1e6 - t)), 1",
        "1, 1 - exp(-ramp(t - 1e7)), 1",
        "1, ramp(t - 1e6) - ramp(t - 1e6 - 3), 3",
        "1, 2 + exp(-t/50)*sin(t), 2",
        "1, 2 + step(300 - t)*sin(t), 2",
        "1, 2 + 1/(1 + t), 2",
        "1 + sin(t/20), 2, 2",
        "1 + sin(t/20), 2 + step(t - 1e8), 3"
    })
    void theSteadyStateIsThatOfTheLastChange(String flow, String concentration, double rest) {
        assertClose(tank(flow, concentration, 100).steady().orElseThrow().value(symbol("C[T,S]")), rest);
    }

    @Test
    void aLatePulseStaysInAClosedVessel() {
        assertClose(gathering("exp(-(t - 54321)^2)", 10).steady().orElseThrow().value(symbol("N[T,S]")), ROOT_PI);
    }

    @ParameterizedTest
    @ValueSource(strings = {"step(t - 1e5)*(1 + sin(t/50))", "step(sin(t/5000) - 0.999)", "ramp(t - 1e6)"})
    void aLawThatStartsLateAndNeverRestsLeavesNoSteadyState(String concentration) {
        assertThat(tank("1", concentration, 100).steady()).isEmpty();
    }

    @Test
    void aDailyCycleIsFollowedForAYear() {
        double omega = 2 * Math.PI / 1440;
        double lag = 100 * omega;
        assertFollows(
                tank("1", "1 + sin(" + omega + "*t)", 365 * 1440),
                "C[T,S]",
                t -> 1
                        - Math.exp(-t / 100)
                        + (Math.sin(omega * t) - lag * Math.cos(omega * t) + lag * Math.exp(-t / 100))
                                / (1 + lag * lag));
    }

    /** On for 50 min and off for 50, 200 times. At the end of an off time the tank has e^(−1/2)/(1 + e^(−1/2)). */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "step(s)",
                "1 - step(-s)",
                "(1 + s/sqrt(s^2))/2",
                "(1 + s/sqrt(s^2 + 1e-12))/2",
                "1/(1 + exp(-1e4*s))",
                "ramp(1e6*s) - ramp(1e6*s - 1)"
            })
    void aSquareWaveIsSolvedHoweverItIsWritten(String wave) {
        Simulation run = tank("1", wave.replaceAll("\\bs\\b", "sin(" + Math.PI / 50 + "*t)"), 20_000);
        assertThat(atEnd(run, "C[T,S]")).isCloseTo(1 / (1 + Math.exp(0.5)), within(2e-5));
    }

    @ParameterizedTest
    @CsvSource({"1 + sin(t/40), 200000 steps", "1 + 1e-9*sin(t), 50000 smooth pieces"})
    void aRunPastTheLimitNamesIt(String concentration, String words) {
        Simulation run = tank("1", concentration, 2e6);
        assertThat(run.status()).isEqualTo(Status.NOT_CONVERGED);
        assertThat(run.diagnostics()).extracting(Diagnostic::printedCode).containsExactly("too-many-steps");
        assertThat(said(run.diagnostics()).replace(",", "")).contains(words);
    }

    @Test
    void aSwitchThatChattersIsNotTakenForALongRun() {
        assertThat(said(tank("1", "2*step(1 - C[T,S])", 500).diagnostics())).contains("keeps switching");
    }
}
