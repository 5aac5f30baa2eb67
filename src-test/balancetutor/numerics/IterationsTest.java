package balancetutor.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import balancetutor.algebra.Symbol;
import balancetutor.algebra.SyntaxException;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each iteration alone. In the root finder one makes up for another, which would hide a fault in either. */
class IterationsTest {
    private static final int[] ONE = Systems.first(1);
    private static final int[] TWO = Systems.first(2);

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1, 1e6})
    void leastChangeStepsReachARootAtAnyScale(double size) throws SyntaxException {
        EquationSystem system =
                Systems.of(2, size, Unknown.Range.NOT_NEGATIVE, "a*b = 6*" + size * size, "a + b = 5*" + size);
        double[] x = {0.1 * size, 40 * size};
        new LevenbergMarquardt(system, TWO, TWO).approach(x, true);
        assertThat(x).containsExactly(new double[] {2 * size, 3 * size}, within(1e-10 * size));
    }

    @Test
    void leastChangeStepsShareAChangeInProportionToTheSquaresOfTheValues() throws SyntaxException {
        double[] x = {1, 3};
        new LevenbergMarquardt(Systems.of(2, 10, Unknown.Range.NOT_NEGATIVE, "a + b = 4.01"), ONE, TWO)
                .approach(x, true);
        assertThat(x).containsExactly(new double[] {1.001, 3.009}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"NOT_NEGATIVE, true, 0", "NOT_NEGATIVE, false, -2", "ANY, true, -2"})
    void leastChangeStepsKeepASignOnlyWhereAsked(Unknown.Range range, boolean keepSigns, double end)
            throws SyntaxException {
        double[] x = {1};
        new LevenbergMarquardt(Systems.of(1, 1, range, "a + 2 = 0"), ONE, ONE).approach(x, keepSigns);
        assertThat(x[0]).isCloseTo(end, within(1e-6));
        assertThat(x[0] > 0).isEqualTo(end == 0);
    }

    @Test
    void leastChangeStepsAreDampedWhereNewtonsOvershoot() throws SyntaxException {
        // From beyond 1, each of Newton's steps on this curve lands further out.
        EquationSystem system = Systems.of(1, 10, Unknown.Range.ANY, "a/sqrt(1 + a^2) = 0");
        double[] x = {3};
        assertThat(new Newton(system, ONE, ONE).solve(x.clone())).isNull();
        new LevenbergMarquardt(system, ONE, ONE).approach(x, false);
        assertThat(x[0]).isCloseTo(0, within(1e-12));
    }

    @Test
    void newtonShortensAStepThatLeavesTheDomain() throws SyntaxException {
        Newton newton = new Newton(Systems.of(1, 1, Unknown.Range.ANY, "ln(a) = 1"), ONE, ONE);
        double[] x = {100};
        assertThat(newton.solve(x)).isNotNull();
        assertThat(x[0]).isCloseTo(Math.E, within(1e-12));
        assertThat(newton.solve(new double[] {-1})).isNull();
    }

    @ParameterizedTest
    @CsvSource({"1e8, true", "1e12, false"})
    void newtonRefusesARootFarBeyondTheUsualSize(double times, boolean found) throws SyntaxException {
        Newton newton = new Newton(Systems.of(1, 1000, Unknown.Range.ANY, "a^2 = (1000*" + times + ")^2"), ONE, ONE);
        assertThat(newton.solve(new double[] {900 * times}) != null).isEqualTo(found);
    }

    @Test
    void newtonLeavesAFreeUnknownWhereItWas() throws SyntaxException {
        double[] x = {4, 4};
        new Newton(Systems.of(2, 1, Unknown.Range.ANY, "a + b = 5"), ONE, TWO).solve(x);
        assertThat(x).containsExactlyInAnyOrder(1, 4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1, 1e6})
    void onlyRoundOffIsSnappedToZero(double size) throws SyntaxException {
        Newton newton = new Newton(
                Systems.of(2, size, Unknown.Range.ANY, "a + %s = %s".formatted(size, size), "b = 1e-12*" + size),
                TWO,
                TWO);
        double[] x = {2e-17 * size, 1e-12 * size};
        assertThat(newton.snap(x, newton.factor(x))).isTrue();
        assertThat(x).containsExactly(0, 1e-12 * size);
        assertThat(newton.snap(x, newton.factor(x))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "a*b = 1, true, false",
        "a*a = b, false, false",
        "a*exp(b) = 1, true, false",
        "exp(a) = b, false, false",
        "a + 2*b = 1, true, true"
    })
    void aRowIsLinearInSomeUnknownsAndNotInOthers(String equation, boolean inFirst, boolean inBoth)
            throws SyntaxException {
        EquationSystem system = Systems.of(2, 1, Unknown.Range.ANY, equation);
        assertThat(new Newton(system, ONE, ONE).isLinear()).isEqualTo(inFirst);
        assertThat(new Newton(system, ONE, TWO).isLinear()).isEqualTo(inBoth);
    }

    @Test
    void tracesAreSolvedForAgainOrLeftAsTheyWere() throws SyntaxException {
        int[] all = Systems.first(3);
        EquationSystem system = Systems.of(3, 100, Unknown.Range.NOT_NEGATIVE, "a + b = 50", "b = 1e-30*a", "c = 2*b");
        double[] x = {50, 1e-12, 0};
        assertThat(Traces.mend(system, all, all, x)).isTrue();
        assertThat(x[0]).isEqualTo(50);
        assertThat(x[2]).isCloseTo(1e-28, withinPercentage(1e-9));
        assertThat(Traces.mend(system, all, all, x)).as("with nothing to mend").isFalse();
        double[] hopeless = {1e-20};
        assertThat(Traces.mend(Systems.of(1, 1, Unknown.Range.ANY, "a = 1e-30", "a = 2e-30"), TWO, ONE, hopeless))
                .isFalse();
        assertThat(hopeless).containsExactly(1e-20);
    }

    @ParameterizedTest
    @CsvSource({"SHARE, 0.05, 0.95", "LEVEL, 50, 150", "NOT_NEGATIVE, 250, 750"})
    void guessesFillTheirRange(Unknown.Range range, double least, double most) {
        Random random = new Random(1);
        Unknown unknown = new Unknown(Symbol.of("a"), 100, range);
        DoubleSummaryStatistics guesses = IntStream.range(0, 500)
                .mapToDouble(i -> unknown.guess(random, 5))
                .summaryStatistics();
        assertThat(guesses.getMin()).isBetween(least, least + 0.05 * most);
        assertThat(guesses.getMax()).isBetween(0.95 * most, most);
    }

    @Test
    void anIntegrationMayStartLateAndCrossAJumpInItsRate() {
        Trajectory path = new Radau((time, y) -> new double[] {time < 1002 ? 1 : -3}, new double[] {1e-6})
                .solve(new double[] {5}, new double[] {1000, 1002, 1003}, (time, y) -> true);
        assertThat(path.start()).isEqualTo(1000);
        assertThat(path.at(1002)[0]).isCloseTo(7, within(1e-9));
        assertThat(path.last()[0]).isCloseTo(4, within(1e-9));
    }

    @Test
    void aStiffProblemTakesFewSteps() {
        // Prothero and Robinson's problem, whose solution is cos t.
        Trajectory path = new Radau(
                        (time, y) -> new double[] {-1e8 * (y[0] - Math.cos(time)) - Math.sin(time)},
                        new double[] {1e-3})
                .solve(new double[] {1}, new double[] {0, 1}, (time, y) -> true);
        assertThat(path.last()[0]).isCloseTo(Math.cos(1), within(1e-7));
        assertThat(path.knots()).hasSizeLessThan(30);
    }
}
