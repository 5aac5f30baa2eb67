package balancetutor.dynamics;

import static balancetutor.dynamics.Runs.assertClose;
import static balancetutor.dynamics.Runs.assertFollows;
import static balancetutor.dynamics.Runs.atEnd;
import static balancetutor.dynamics.Runs.symbol;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.process.Problem;
import balancetutor.solver.Problems;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IdealReactorsTest {
    private static final String FEED = "'q[1]': 5, 'C[1,A]': 2";

    /** With a residence time of 3 min. */
    private static Simulation reactor(String model, String rate, String more) {
        return Runs.of(
                "A B",
                "X " + model + " A -> B @ " + rate,
                "1 >X A; 2 X> A B",
                FEED + ", 'V[X]': 15" + more,
                "'duration': 1");
    }

    private static double outlet(String model, String rate) {
        return atEnd(reactor(model, rate, ""), "C[2,A]");
    }

    private static double segregated(String rate, String distribution) {
        return atEnd(reactor("segregated", rate, ", 'E[X]': '" + distribution.replace("@", "age[X]") + "'"), "C[2,A]");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 0.5, 1e4})
    void firstOrderIsBlindToMicromixing(double k) {
        assertClose(outlet("cstr", k + "*C[X,A]"), 2 / (1 + 3 * k));
        assertClose(outlet("segregated", k + "*C[X,A]"), 2 / (1 + 3 * k));
        assertClose(outlet("pfr", k + "*C[X,A]"), 2 * Math.exp(-3 * k));
    }

    @Test
    void segregationConvertsMoreAboveFirstOrderAndLessBelow() {
        assertClose(outlet("cstr", "0.5*C[X,A]^2"), (Math.sqrt(13) - 1) / 3);
        // (2/3) exp(1/3) E1(1/3), with SciPy's exponential integral.
        assertClose(outlet("segregated", "0.5*C[X,A]^2"), 0.7712040);
        // A parcel holds (√2 - t/4)² until it is spent, and that can be integrated by parts.
        double spent = 4 * Math.sqrt(2) / 3;
        double apart = 2 * (1 - 2 / spent + 2 * (1 - Math.exp(-spent)) / (spent * spent));
        double mixed = Math.pow((Math.sqrt(1.5 * 1.5 + 8) - 1.5) / 2, 2);
        assertClose(outlet("segregated", "0.5*sqrt(C[X,A])"), apart);
        assertClose(outlet("cstr", "0.5*sqrt(C[X,A])"), mixed);
        assertThat(apart).isGreaterThan(mixed);
    }

    @Test
    void aZeroOrderRateThatIsSwitchedOffLeavesNothing() {
        String rate = "step(C[X,A] - 1e-9)";
        assertThat(outlet("pfr", rate)).isCloseTo(0, within(1e-6));
        assertClose(outlet("segregated", rate), 2 - 3 * (1 - Math.exp(-2.0 / 3)));
    }

    @Test
    void saturationKineticsFollowTheIntegratedMichaelisMentenLaw() {
        double left = outlet("pfr", "0.8*C[X,A]/(0.5 + C[X,A])");
        assertClose(0.5 * Math.log(2 / left) + 2 - left, 0.8 * 3);
    }

    @Test
    void aTubeIsABatchAlongItsVolume() {
        assertFollows(reactor("pfr", "0.5*C[X,A]^2", ""), "C[X,A]", v -> 2 / (1 + v / 5));
    }

    @Test
    void laminarFlowHasItsClosedFormForSecondOrder() {
        double conversion = 3 * (1 - 1.5 * Math.log(1 + 2.0 / 3));
        assertClose(segregated("0.5*C[X,A]^2", "step(@ - 1.5)*9/(2*@^3)"), 2 * (1 - conversion));
    }

    @Test
    void theDistributionOfTanksInSeriesGivesTheirConversion() {
        assertClose(segregated("0.5*C[X,A]", "@^2/2*exp(-@)"), 2 / Math.pow(1.5, 3));
    }

    @Test
    void aNarrowDistributionIsPlugFlow() {
        double width = 0.02;
        String bell = "exp(-((@ - 3.04)/" + width + ")^2/2)/" + width * Math.sqrt(2 * Math.PI);
        assertClose(segregated("0.5*C[X,A]", bell), 2 * Math.exp(-0.5 * 3.04 + Math.pow(0.5 * width, 2) / 2));
    }

    private static double afterTanks(int count) {
        StringJoiner units = new StringJoiner("; ");
        StringJoiner streams = new StringJoiner("; ").add("1 >X1 A");
        StringJoiner given = new StringJoiner(", ").add(FEED);
        for (int i = 1; i <= count; i++) {
            units.add("X%d cstr A -> B @ 0.5*C[X%d,A]^2".formatted(i, i));
            streams.add((i + 1) + " X" + i + ">" + (i < count ? "X" + (i + 1) : "") + " A B");
            given.add("'tau[X" + i + "]': " + 3.0 / count);
        }
        return atEnd(
                Runs.of("A B", units.toString(), streams.toString(), given.toString(), "'duration': 1"),
                "C[" + (count + 1) + ",A]");
    }

    @Test
    void aPlugFlowReactorIsTheLimitOfManyStirredTanks() {
        double plug = outlet("pfr", "0.5*C[X,A]^2");
        double twenty = afterTanks(20) - plug;
        double forty = afterTanks(40) - plug;
        assertThat(forty).isBetween(0.0, 0.015);
        // The gap goes as one over the number of tanks, so extrapolating closes it.
        assertThat(2 * forty - twenty).isCloseTo(0, within(0.03 * forty));
    }

    @Test
    void aLongRunReachesWhatTheSteadyStateSolverFinds() {
        Simulation run = Runs.of(
                "A B W",
                "X vessel A -> 2 B @ 0.2*C[X,A]^2; Y vessel",
                "1 >X A W; 2 X>Y A B W; 3 Y>X A B W; 4 Y> A B W",
                FEED + ", 'V[X]': 40, 'V[Y]': 10, 'q[3]': 15",
                "'duration': 400, 'carrier': 'W'");
        Problem steady =
                Problems.of("mol/min", "X reactor A -> 2 B; Y splitter", "1 >X A; 2 X>Y A B; 3 Y>X A B; 4 Y> A B", """
                'given': {'n[1]': 10}, 'relations': [{'type': 'equation', 'equation': 'n[3] = 3*n[4]'},
                {'type': 'equation', 'equation': 'extent[1] = 0.2*40*(n[2,A]/20)^2'}]""");
        Solution solution = Solver.solve(steady);
        for (String flow : List.of("n[2,A]", "n[2,B]", "n[3,A]", "n[4,A]", "n[4,B]")) {
            double expected = solution.values().of(symbol(flow)).orElseThrow();
            assertClose(atEnd(run, flow), expected);
            assertClose(run.steady().orElseThrow().value(symbol(flow)), expected);
        }
    }
}
