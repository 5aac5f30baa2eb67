package balancetutor.tutor;

import static balancetutor.solver.ReactorLessons.GAS;
import static balancetutor.solver.ReactorLessons.LIQUID;
import static balancetutor.solver.ReactorLessons.conversion;
import static balancetutor.solver.ReactorLessons.reactor;
import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.LessonSource;
import balancetutor.solver.ReactorLessons;
import balancetutor.tutor.attempt.Attempt;
import balancetutor.tutor.attempt.AttemptHeader;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Kinds of steady reactor that no bundled lesson has, played by the hints. */
class DesignLessonsTest {
    static List<String> lessons() {
        String sized = "'n[1]': 20, 'V[R]': 16";
        String series = "A -> B: k*C[R,A]; B -> C: 0.1*C[R,B]";
        return List.of(
                reactor("pfr", LIQUID, "A B C", series, sized, ""),
                reactor("cstr", LIQUID, "A B C", series, "'n[1]': 20, 'C[2,A]': 2", ""),
                reactor("cstr", LIQUID, "A B", "A -> B: k*C[R,A]^2", "'m[1]': 2000, 'V[R]': 16", "")
                        .replace("mol/min", "g/min"),
                reactor(
                        "pfr",
                        GAS,
                        "A H",
                        "A -> 2 H: 1e7*exp(-60000/(R*T[R]))*C[R,A]",
                        "'T[2]': 500, 'P[2]': 2",
                        conversion(0.8)),
                ReactorLessons.loop("pfr"),
                ReactorLessons.adiabatic("cstr", 360));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("lessons")
    void isPlayedToTheEnd(String lesson) {
        Learner learner = Learner.of(AttemptHeader.plain(new LessonSource("", lesson.replace('\'', '"')), Mode.GUIDED));
        learner.finish();
        Attempt attempt = learner.attempt();
        assertThat(attempt.sheet().context().solution().isSolved()).isTrue();
        assertThat(attempt.sheet().stages())
                .allSatisfy(stage ->
                        assertThat(attempt.sheet().work(stage).tally().share()).isEqualTo(1));
    }
}
