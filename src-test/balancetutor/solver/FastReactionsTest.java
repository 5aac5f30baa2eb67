package balancetutor.solver;

import static balancetutor.solver.ReactorLessons.LIQUID;
import static balancetutor.solver.ReactorLessons.SIZED;
import static balancetutor.solver.ReactorLessons.loop;
import static balancetutor.solver.ReactorLessons.reactor;
import static balancetutor.solver.ReactorLessons.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.message.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pure A is fed at 10 mol/L, and the space time is 8 min. */
class FastReactionsTest {
    private static final double TAU = 8;

    @ParameterizedTest
    @ValueSource(doubles = {1e2, 1e5, 1e8, 1e12, 1e19})
    void aTubeUsesUpItsReactantAndNoMore(double k) throws InvalidLessonException {
        for (String order : new String[] {"", "*sqrt(C[R,A])", "*C[R,A]", "*C[R,A]/(1 + C[R,A])"}) {
            Solution tube = solved("pfr", "A B", "A -> B: " + k + order);
            assertThat(tube.values().all()).as(order).containsEntry("n[2,A]", 0.0);
            has(tube, "n[2,B]", 20);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e2, 1e5, 1e8, 1e12, 1e19})
    void higherOrdersLeaveWhatTheirIntegralsSay(double k) throws InvalidLessonException {
        has(solved("pfr", "A B", "A -> B: " + k + "*C[R,A]^2"), "C[2,A]", 1 / (0.1 + k * TAU));
        has(solved("pfr", "A B", "A -> B: " + k + "*C[R,A]^3"), "C[2,A]", 1 / Math.sqrt(0.01 + 2 * k * TAU));
        has(solved("cstr", "A B", "A -> B: " + k + "*C[R,A]^2"), "C[2,A]", 20 / (1 + Math.sqrt(1 + 40 * k * TAU)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e2, 1e5, 1e8, 1e12, 1e17})
    void competingReactionsShareTheReactantByTheirRates(double k) throws InvalidLessonException {
        String both = "A -> B: " + k + "*C[R,A]; A -> C: " + 3 * k + "*C[R,A]";
        has(solved("pfr", "A B C", both), "C[2,B]", 2.5);
        has(solved("cstr", "A B C", both), "C[2,B]", 10 * k * TAU / (1 + 4 * k * TAU));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e2, 1e5, 1e8, 1e12})
    void aFastStepLeavesTheSlowOneInCharge(double k) throws InvalidLessonException {
        double left = 10 * Math.exp(-2);
        has(solved("pfr", "A B C", "A -> B: " + k + "*C[R,A]; B -> C: 0.25*C[R,B]"), "C[2,B]", left * k / (k - 0.25));
        has(solved("pfr", "A B C", "A -> B: 0.25*C[R,A]; B -> C: " + k + "*C[R,B]"), "C[2,A]", left);
        has(solved("pfr", "A B", "A <=> B: " + k + "*(C[R,A] - C[R,B]/3)"), "C[2,A]", 2.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e5", "1e10"})
    void aFastTubeMayBeInALoop(String k) throws InvalidLessonException {
        Solution loop = solve(loop("pfr").replace("k*C", k + "*C"));
        assertThat(loop.status()).isEqualTo(Status.SOLVED);
        has(loop, "n[4,B]", 20);
    }

    private static Solution solved(String model, String leaving, String reactions) throws InvalidLessonException {
        Solution solution = solve(reactor(model, LIQUID, leaving, reactions, SIZED, ""));
        assertThat(solution.status()).as(model + " " + reactions).isEqualTo(Status.SOLVED);
        return solution;
    }

    private static void has(Solution solution, String symbol, double expected) {
        assertThat(solution.values().all().get(symbol)).isCloseTo(expected, within(1e-6 * expected + 1e-12));
    }
}
