package balancetutor.tutor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.assignments.HandIn;
import balancetutor.assignments.Marker;
import balancetutor.assignments.Student;
import balancetutor.assignments.StudentMark;
import balancetutor.assignments.UnmarkableException;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.solver.count.CountRow;
import balancetutor.tutor.stages.count.CountWork;
import balancetutor.tutor.stages.count.SpecifyWork;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FullCountLessonTest {
    private static Action row(CountRow row, String text) {
        return new Action.EnterRow(row, text);
    }

    @ParameterizedTest
    @CsvSource({
        "shift-count, STREAM_VARIABLES, 32, counted-dependent",
        "shift-count, STREAM_VARIABLES, 20, forgot-conditions",
        "shift-count, STREAM_VARIABLES, 18, forgot-absent-species",
        "shift-count, BALANCES, 5, reacting-as-conserved",
        "shift-count, ENERGY, 0, forgot-energy-balance",
        "shift-count, EQUALITIES, 8, counted-dependent",
        "shift-count, GIVEN, 4, forgot-absent-species",
        "shift-count, GIVEN, 17, counted-dependent",
        "pump-count, HEAT_AND_WORK, 0, forgot-conditions",
        "splitter-count, COMPOSITIONS, 6, counted-dependent"
    })
    void namesTheMistake(String id, CountRow row, String text, String mistake) {
        assertThat(Learner.of(id, Mode.GUIDED).act(row(row, text)).mistake()).isEqualTo(mistake);
    }

    @Test
    void takesASplittersSpeciesBalancesOnlyWithFewerCompositions() {
        Learner learner = Learner.of("splitter-count", Mode.GUIDED).right(row(CountRow.STREAM_VARIABLES, "3*(3+2)"));
        learner.told(Outcome.NEUTRAL, row(CountRow.BALANCES, "3"));
        assertThat(learner.told(Outcome.RIGHT, row(CountRow.COMPOSITIONS, "4"))).contains("no longer fits");
        assertThat(learner.work(CountWork.class).tally().right()).isEqualTo(2);
        learner.right(row(CountRow.COMPOSITIONS, "2"));
        List.of(CountRow.HEAT_AND_WORK, CountRow.EQUALITIES, CountRow.GIVEN, CountRow.RELATIONS)
                .forEach(each -> learner.right(row(each, "0")));
        learner.right(row(CountRow.LEFT, "10"));
        assertThat(learner.attempt().canAdvance()).isTrue();
    }

    @Test
    void explainsABadChoiceAndTakesARatio() {
        Learner learner = Learner.at("methane-count", Stage.SPECIFY)
                .right(new Action.Specify("T3"))
                .right(new Action.Specify("p_2"));
        assertThat(learner.told(Outcome.WRONG, new Action.Specify("T[1]")))
                .contains("your choice of T[3]", "T[3] = T[1]", "n[1]");
        assertThat(learner.act(new Action.Specify("n2/n1")).mistake()).isEqualTo("already-fixed");
        learner.right(new Action.Specify("y3CO/y3CO2"));
        assertThat(learner.act(new Action.Specify("y[3,N2]")).mistake()).isEqualTo("dependent-choice");
        for (String text : List.of("", "5", "T9", "n1 = 100", "W", "n1/y[1,O2]", "T3", "n1 y3CO")) {
            learner.told(Outcome.VOID, new Action.Specify(text));
        }
        assertThat(learner.attempt().canAdvance()).isFalse();
        learner.right(new Action.Specify("Q"));
        assertThat(learner.attempt().canAdvance()).isTrue();
    }

    @Test
    void takesAPressureRatioAndATemperatureRise() {
        Learner learner = Learner.at("pump-count", Stage.SPECIFY);
        List.of("P2/P1", "T2 - T1", "P1").forEach(text -> learner.right(new Action.Specify(text)));
        assertThat(learner.act(new Action.Specify("P2")).mistake()).isEqualTo("dependent-choice");
    }

    @Test
    void choosingEverythingInATestEarnsLittle() {
        Learner learner = Learner.of("pump-count", Mode.TEST).goTo(Stage.SPECIFY);
        learner.attempt()
                .sheet()
                .context()
                .count()
                .variables()
                .forEach(each -> learner.act(new Action.Specify(each.toString())));
        assertThat(learner.work(SpecifyWork.class).tally()).isEqualTo(new TaskCount(6, 12));
    }

    @Test
    void bothStagesShareTheMarksForFreedom() throws InvalidLessonException, UnmarkableException {
        Learner learner =
                Learner.of("shift-count", Mode.TEST).goTo(Stage.SPECIFY).right(new Action.Specify("T1"));
        HandIn handIn = HandIn.alone(Student.named("A").orElseThrow(), HandIn.Part.of(learner.attempt()), "en");
        StudentMark mark = Marker.of(List.of("shift-count"), "en").mark("", handIn);
        assertThat(mark.share(Stage.FREEDOM).orElseThrow()).isCloseTo((1 + 1.0 / 3) / 2, within(1e-9));
        assertThat(mark.share(Stage.EQUATIONS)).isEmpty();
    }
}
