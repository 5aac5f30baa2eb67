package balancetutor.dynamics;

import static balancetutor.dynamics.Runs.assertClose;
import static balancetutor.dynamics.Runs.assertFollows;
import static balancetutor.dynamics.Runs.atEnd;
import static balancetutor.dynamics.Runs.heated;
import static balancetutor.dynamics.Runs.inTime;
import static balancetutor.dynamics.Runs.symbol;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.algebra.Expr;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Vessels whose balances can be integrated by hand. */
class ClosedFormsTest {
    private static final double R = 8.314462618;
    private static final String ENERGY = "'energy': 'ideal'";

    private static Simulation batch(String species, String reactions, double duration, String... keys) {
        return Runs.of(
                species,
                "T vessel " + reactions,
                "",
                "'V[T]': 7",
                "'duration': " + duration + ", 'initial': {'C[T,A]': 2}",
                keys);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1, 1e9})
    void firstOrderDecaysExponentiallyOnAnyScale(double start) {
        Simulation run = Runs.of(
                "A B",
                "T vessel A -> B @ 0.3*C[T,A]",
                "",
                "'V[T]': 7",
                "'duration': 10, 'initial': {'C[T,A]': " + start + "}");
        assertFollows(run, "C[T,A]", t -> start * Math.exp(-0.3 * t));
        assertFollows(run, "N[T,B]", t -> 7 * start * (1 - Math.exp(-0.3 * t)));
    }

    @Test
    void aTraceIsFollowedAsCloselyAsTheSolventBesideIt() {
        Simulation run = Runs.of(
                "A B W",
                "T vessel A -> B @ 30*C[T,A]",
                "",
                "'V[T]': 7",
                "'duration': 100, 'initial': {'C[T,A]': 1e-12, 'C[T,W]': 55}");
        assertThat(inTime(run).curve(symbol("C[T,A]")).applyAsDouble(0.1) * 1e12)
                .isCloseTo(Math.exp(-3), within(1e-6));
        assertClose(run.steady().orElseThrow().value(symbol("C[T,B]")) * 1e12, 1);
    }

    @Test
    void theRateIsPerExtentSoACoefficientMultipliesIt() {
        Simulation run = batch("A B", "2 A -> B @ 0.4*C[T,A]^2", 10);
        assertFollows(run, "C[T,A]", t -> 2 / (1 + 1.6 * t));
        assertFollows(run, "C[T,B]", t -> 1 - 1 / (1 + 1.6 * t));
        assertClose(run.steady().orElseThrow().value(symbol("C[T,B]")), 1);
    }

    @Test
    void halfOrderRunsOutInAFiniteTimeAndStaysThere() {
        assertFollows(
                batch("A B", "A -> B @ 0.5*sqrt(C[T,A])", 10),
                "C[T,A]",
                t -> Math.pow(Math.max(0, Math.sqrt(2) - t / 4), 2));
    }

    @Test
    void aReversibleReactionRelaxesWithTheSumOfItsConstants() {
        Simulation run = batch("A B", "A <=> B @ 0.3*C[T,A] - 0.1*C[T,B]", 5);
        assertFollows(run, "C[T,A]", t -> 0.5 + 1.5 * Math.exp(-0.4 * t));
        assertClose(run.steady().orElseThrow().value(symbol("C[T,A]")), 0.5);
    }

    @Test
    void autocatalysisFromATinySeedIsLogistic() {
        Simulation run = Runs.of(
                "A B",
                "T vessel A -> B @ C[T,A]*C[T,B]",
                "",
                "'V[T]': 7",
                "'duration': 40, 'initial': {'C[T,A]': 1, 'C[T,B]': 1e-12}");
        assertFollows(run, "C[T,B]", t -> 1 / (1 + 1e12 * Math.exp(-t)));
    }

    @Test
    void aSlowStartIsNotTakenForTheSteadyState() {
        Simulation run = Runs.of(
                "A B",
                "T vessel A -> B @ C[T,A]*C[T,B]",
                "",
                "'V[T]': 7",
                "'duration': 0.1, 'initial': {'C[T,A]': 1, 'C[T,B]': 1e-12}");
        assertClose(run.steady().orElseThrow().value(symbol("C[T,B]")), 1);
    }

    @Test
    void resultsAreTakenAtEachKindOfMoment() {
        String finds = Map.of(
                        "start",
                        "C[T,A]",
                        "3 min",
                        "C[T,A]",
                        "mean",
                        "C[T,A]",
                        "peak",
                        "C[T,B]",
                        "peakTime",
                        "C[T,B]",
                        "zeroTime",
                        "C[T,A] - 1",
                        "steady",
                        "C[T,D]")
                .entrySet()
                .stream()
                .map(each -> "{'id': 'at%s', 'at': '%s', 'expression': '%s'}"
                        .formatted(each.getKey().replace(" ", ""), each.getKey(), each.getValue()))
                .collect(Collectors.joining(", ", "'find': [", "]"));
        Simulation run = batch("A B D", "A -> B @ 0.5*C[T,A] & B -> D @ 0.2*C[T,B]", 12, finds);
        assertFollows(run, "C[T,B]", t -> 2 * 0.5 / 0.3 * (Math.exp(-0.2 * t) - Math.exp(-0.5 * t)));
        Map.of(
                        "atstart",
                        2.0,
                        "at3min",
                        2 * Math.exp(-1.5),
                        "atmean",
                        2 * (1 - Math.exp(-6)) / 6,
                        "atpeak",
                        2 * Math.pow(2.5, -0.2 / 0.3),
                        "atpeakTime",
                        Math.log(2.5) / 0.3,
                        "atzeroTime",
                        Math.log(2) / 0.5,
                        "atsteady",
                        2.0)
                .forEach((id, exact) -> assertThat(run.values().get(id)).as(id).isCloseTo(exact, within(1e-5 * exact)));
    }

    @Test
    void anOverflowingTankIsDilutedExponentially() {
        Simulation run = Runs.of(
                "S W",
                "T vessel",
                "1 >T S W; 2 T> S W",
                "'V[T]': '0.1 m3', 'q[1]': '600 L/h', 'C[1,S]': 0.5",
                "'duration': '0.5 h', 'carrier': 'W', 'initial': {'C[T,S]': 2}");
        assertFollows(run, "C[T,S]", t -> 0.5 + 1.5 * Math.exp(-t / 10));
        assertClose(inTime(run).span(), 30);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 7, 9})
    void aChangingVolumeGivesAPowerLaw(double out) {
        Simulation run = Runs.of(
                "S W",
                "T vessel",
                "1 >T W; 2 T> S W",
                "'q[1]': 5, 'q[2]': " + out,
                "'duration': 20, 'carrier': 'W', 'initial': {'V[T]': 100, 'C[T,S]': 2}");
        assertFollows(run, "V[T]", t -> 100 + (5 - out) * t);
        assertFollows(run, "C[T,S]", t -> 2 * Math.pow(1 + (5 - out) * t / 100, 5 / (out - 5)));
        assertThat(run.steady()).isEmpty();
    }

    @Test
    void aTankDrainsByTorricellisLawAndKeepsItsConcentration() {
        Simulation run = Runs.of(
                "S W",
                "T vessel",
                "1 T> S W",
                "'q[1]': '2*sqrt(V[T])'",
                "'duration': 9, 'carrier': 'W', 'initial': {'V[T]': 100, 'C[T,S]': 2}");
        assertFollows(run, "V[T]", t -> Math.pow(10 - t, 2));
        assertFollows(run, "C[T,S]", t -> 2);
    }

    @Test
    void anEmptyTankFillsWithAFeedThatReacts() {
        Simulation run = Runs.of(
                "A B W",
                "T vessel A -> B @ 0.2*C[T,A]",
                "1 >T A W",
                "'q[1]': 5, 'C[1,A]': 2",
                "'duration': 20, 'carrier': 'W', 'initial': {'V[T]': 0}");
        assertFollows(run, "V[T]", t -> 5 * t);
        assertFollows(run, "N[T,A]", t -> 50 * (1 - Math.exp(-0.2 * t)));
    }

    @Test
    void anEmptyTankWithAHoleFillsToTheLevelThatPassesItsFeed() {
        Simulation run = Runs.of(
                "W",
                "T vessel",
                "1 >T W; 2 T> W",
                "'q[1]': 10, 'q[2]': '2*sqrt(V[T])'",
                "'duration': 8, 'carrier': 'W', 'initial': {'V[T]': 0}");
        double root = Math.sqrt(atEnd(run, "V[T]"));
        assertClose(-root - 5 * Math.log(1 - root / 5), 8);
        assertClose(run.steady().orElseThrow().value(symbol("V[T]")), 25);
    }

    @Test
    void connectedVesselsEvenOut() {
        Simulation run = Runs.of(
                "S W",
                "X vessel; Y vessel",
                "1 X>Y S W; 2 Y>X S W",
                "'V[X]': 30, 'V[Y]': 10, 'q[1]': 3",
                "'duration': 10, 'carrier': 'W', 'initial': {'C[X,S]': 4}");
        assertFollows(run, "C[X,S]", t -> 3 + Math.exp(-0.4 * t));
        assertFollows(run, "C[Y,S]", t -> 3 - 3 * Math.exp(-0.4 * t));
    }

    @Test
    void aTracerPassesThreeTanksAsAGammaDistribution() {
        Simulation run = Runs.of(
                "S W",
                "X vessel; Y vessel; Z vessel",
                "1 >X W; 2 X>Y S W; 3 Y>Z S W; 4 Z> S W",
                "'V[X]': 4, 'V[Y]': 4, 'V[Z]': 4, 'q[1]': 4",
                "'duration': 12, 'carrier': 'W', 'initial': {'C[X,S]': 1}");
        assertFollows(run, "C[4,S]", t -> t * t / 2 * Math.exp(-t));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"step(t - 33) - step(t - 33.01)", "step(t - 33)*step(33.01 - t)", "step((t - 33)*(33.01 - t))"})
    void aBriefPulseInALongRunIsNotMissed(String pulse) {
        Simulation run = Runs.of(
                "S W",
                "T vessel",
                "1 >T S W; 2 T> S W",
                "'V[T]': 100, 'q[1]': 2, 'C[1,S]': '500*(" + pulse + ")'",
                "'duration': 200, 'carrier': 'W'");
        assertFollows(run, "C[T,S]", t -> t < 33 ? 0 : 500 * (1 - Math.exp(-0.01 / 50)) * Math.exp(-(t - 33.01) / 50));
    }

    @Test
    void everyDoseOfASeriesCounts() {
        Simulation run =
                Runs.of("S", "T vessel", "1 >T S", "'V[T]': 10, 'n[1]': 'step(sin(t) - 0.9999)'", "'duration': 63");
        assertClose(atEnd(run, "N[T,S]"), 10 * 2 * Math.acos(0.9999));
        assertThat(run.steady()).isEmpty();
    }

    @Test
    void theSteadyStateWaitsForASwitchLongAfterTheRun() {
        Simulation run = Runs.of(
                "S W",
                "T vessel",
                "1 >T S W; 2 T> S W",
                "'V[T]': 10, 'q[1]': 5, 'C[1,S]': '1 + 2*step(t - 5000)'",
                "'duration': 30, 'carrier': 'W', 'initial': {'C[T,S]': 1}");
        assertClose(run.steady().orElseThrow().value(symbol("C[T,S]")), 3);
    }

    @Test
    void aSwingingFeedIsDampedAndHasNoSteadyState() {
        Simulation run = Runs.of(
                "S W",
                "T vessel",
                "1 >T S W; 2 T> S W",
                "'V[T]': 10, 'q[1]': 5, 'C[1,S]': '1 + sin(t)'",
                "'duration': 30, 'carrier': 'W', 'initial': {'C[T,S]': 1}");
        assertFollows(run, "C[T,S]", t -> 1 + (Math.sin(t) - 2 * Math.cos(t) + 2 * Math.exp(-t / 2)) / 5);
        assertThat(run.steady()).isEmpty();
    }

    @Test
    void aCylinderThatIsFilledWarmsTowardsGammaTimesTheSupply() {
        Simulation run = Runs.of(
                heated("G", "gas", 3.5 * R),
                "T vessel",
                "1 >T G",
                "'V[T]': 50, 'n[1]': 10, 'T[1]': 300",
                "'duration': 20, 'fluid': 'ideal-gas', 'initial': {'N[T]': 2, 'T[T]': 280}",
                ENERGY);
        assertFollows(run, "T[T]", t -> (2 * 280 + 1.4 * 300 * 10 * t) / (2 + 10 * t));
        assertFollows(run, "P[T]", t -> (2 * 280 + 1.4 * 300 * 10 * t) * R / 50);
    }

    @Test
    void aCylinderThatIsEmptiedCoolsAlongAnIsentrope() {
        Simulation run = Runs.of(
                heated("G", "gas", 3.5 * R),
                "T vessel",
                "1 T> G",
                "'V[T]': 50, 'n[1]': 4",
                "'duration': 20, 'fluid': 'ideal-gas', 'initial': {'N[T]': 100, 'T[T]': 400}",
                ENERGY);
        assertFollows(run, "T[T]", t -> 400 * Math.pow(1 - 0.04 * t, 0.4));
    }

    @Test
    void aGasThatDoublesItsMolesDoublesItsPressure() {
        Simulation run = Runs.of(
                "A B",
                "T vessel A -> 2 B @ 0.3*C[T,A]",
                "",
                "'V[T]': 50, 'T[T]': 500",
                "'duration': 10, 'fluid': 'ideal-gas', 'initial': {'P[T]': '1 bar', 'y[T,A]': 1}");
        assertFollows(run, "P[T]", t -> 100 * (2 - Math.exp(-0.3 * t)));
    }

    @Test
    void aCoilAndAFeedShareTheTimeConstantOfAHeatedTank() {
        Simulation run = Runs.of(
                heated("W", "liquid", 75),
                "T heated",
                "1 >T W; 2 T> W",
                "'V[T]': 100, 'q[1]': 10, 'C[T,W]': 55, 'T[1]': 290, 'Q[T]': '13750*(370 - T[T])'",
                "'duration': 20, 'carrier': 'W', 'initial': {'T[T]': 300}",
                ENERGY);
        // The feed takes 41,250 J/(min K), three times what the coil gives.
        assertFollows(run, "T[T]", t -> 310 - 10 * Math.exp(-55_000 * t / 412_500));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-30 kJ/mol", "-30000 J/mol", "-30"})
    void anAdiabaticBatchIgnitesWhenQuadratureSaysSo(String heat) {
        String species = String.join(", ", heated("A", "liquid", 200), heated("B", "liquid", 200));
        Simulation run = Runs.of(
                species,
                "T vessel A -> B', 'enthalpy': '" + heat + " @ 1e10*exp(-70000/(R*T[T]))*C[T,A]",
                "",
                "'V[T]': 7",
                "'duration': 60, 'initial': {'C[T,A]': 10, 'T[T]': 300}",
                ENERGY);
        // The temperature is 300 K plus 150 K times the conversion.
        double halfTime = new SimpsonIntegrator()
                .integrate(100_000, x -> 1 / (1e10 * Math.exp(-70000 / (R * (300 + 150 * x))) * (1 - x)), 0, 0.5);
        assertClose(inTime(run).zero(symbol("C[T,A]").minus(Expr.of(5))).orElseThrow(), halfTime);
        assertClose(atEnd(run, "T[T]"), 450);
    }

    /** The expected values are from SciPy's LSODA and BDF at a relative tolerance of 1e-12, which agree to the digits here. */
    @ParameterizedTest
    @CsvSource({"0.4, 0.98517211, 3.3863954e-5", "40, 0.71582707, 9.1855348e-6", "4e5, 4.9382745e-3, 1.9849941e-8"})
    void robertsonsStiffProblemTakesFewSteps(double duration, double a, double b) {
        Simulation run = Runs.of(
                "A B D",
                "T vessel A -> B @ 0.04*C[T,A] & B -> D @ 3e7*C[T,B]^2 & B -> A @ 1e4*C[T,B]*C[T,D]",
                "",
                "'V[T]': 1",
                "'duration': " + duration + ", 'initial': {'C[T,A]': 1}");
        assertClose(atEnd(run, "C[T,A]"), a);
        assertClose(atEnd(run, "C[T,B]"), b);
        assertThat(inTime(run).knots()).hasSizeLessThan(1000);
    }
}
