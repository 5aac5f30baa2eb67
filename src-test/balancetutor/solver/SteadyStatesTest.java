package balancetutor.solver;

import static balancetutor.solver.ReactorLessons.LIQUID;
import static balancetutor.solver.ReactorLessons.reactor;
import static balancetutor.solver.ReactorLessons.solve;
import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.text.Words;
import org.junit.jupiter.api.Test;

/** Pure A is fed to a tank at 10 mol/L for a space time of 1 min, so a steady state has 10 − C = r(C). */
class SteadyStatesTest {
    @Test
    void substrateInhibitionHasThree() throws InvalidLessonException {
        // (10 − C)(1 + C)² − 36 C = −(C − 1)(C − 2)(C − 5)
        assertThat(said("36*C[R,A]/(1 + C[R,A])^2")).contains("at least 3 ", "0.1, 0.2 or 0.5");
    }

    @Test
    void washOutIsOneOfThem() throws InvalidLessonException {
        // With B = 10 − C: B = 0, or C·B = 16.
        assertThat(said("C[R,A]*C[R,B]^2/16")).contains("at least 3 ", "0.2, 0.8 or 1");
    }

    @Test
    void closeRootsAndTracesAreToldApart() throws InvalidLessonException {
        assertThat(said(withRoots(2, 2.02, 9))).contains("at least 3 ", "0.2, 0.202 or 0.9");
        assertThat(said(withRoots(0.002, 0.004, 6))).contains("at least 3 ");
        assertThat(said(withRoots(1, 2, 4, 7, 9))).contains("at least 5 ");
    }

    @Test
    void aRangeOfSolutionsIsNotCounted() throws InvalidLessonException {
        // A reaction of order ½ is complete after 2·√10 min, and so in any longer tube too.
        Solution tube = solve(
                reactor("pfr", LIQUID, "A B", "A -> B: sqrt(C[R,A])", "'n[1]': 20", ReactorLessons.conversion(1)));
        assertThat(Words.english().plain(tube.diagnostics().get(0).message()))
                .contains("Vol[R]", "a whole range")
                .doesNotContain("solutions");
    }

    private static String withRoots(double... roots) {
        StringBuilder rate = new StringBuilder("10 - C[R,A] + 0.001");
        for (double root : roots) {
            rate.append("*(C[R,A] - ").append(root).append(')');
        }
        return rate.toString();
    }

    private static String said(String rate) throws InvalidLessonException {
        Diagnostic found = solve(reactor("cstr", LIQUID, "A B", "A -> B: " + rate, "'n[1]': 20, 'V[R]': 2", ""))
                .diagnostics()
                .get(0);
        assertThat(found.code()).isEqualTo(DiagnosticCode.MULTIPLE_SOLUTIONS);
        return Words.english().plain(found.message());
    }
}
