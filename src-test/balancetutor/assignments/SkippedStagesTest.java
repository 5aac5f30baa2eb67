package balancetutor.assignments;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.tutor.Action;
import balancetutor.tutor.Aid;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.Stage;
import balancetutor.tutor.stages.steady.ResultsWork;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Guided work that is marked by stages and withholds its solutions. */
class SkippedStagesTest {
    private static Assignment assignment(String lesson, String more) {
        return Pupils.read("""
                {"kind": "assignment", "format": 3, "title": "T", "mode": "guided", "method": "eight-stages/2", %s "lessons": ["%s"]}""".formatted(more, lesson));
    }

    private static Learner begin(Assignment assignment) {
        Learner learner = Pupils.learner(assignment, "Student 001");
        learner.attempt().allowOnly(assignment.terms().allowed());
        return learner;
    }

    private static void skip(Learner learner) {
        learner.told(Outcome.NEUTRAL, learner.attempt().canSkip() ? new Action.SkipStage() : new Action.NextStage());
    }

    @Test
    void aSkippedStageEarnsNothingAndTheOthersKeepTheirMarksWhenSolutionsAreReleased()
            throws InvalidLessonException, UnmarkableException {
        Assignment assignment = assignment("maple-syrup", "");
        Learner learner = Pupils.learner(assignment, "Student 001").goTo(Stage.EQUATIONS);
        assertThat(learner.attempt().canSkip()).isFalse();
        learner.attempt().allowOnly(Set.of());
        skip(learner);
        assertThat(learner.attempt().canUndo()).isFalse();
        learner.attempt().allowOnly(Set.of(Aid.SOLUTIONS));
        learner.finish();

        HandIn handIn = HandInJson.read(new LessonSource("", Pupils.handIn(assignment, "Student 001", learner)));
        for (Assignment marked : List.of(assignment, assignment("maple-syrup", "\"allow\": [\"solutions\"],"))) {
            LessonMark mark = new Marker(List.of(marked), List.of(), "en")
                    .mark("", handIn)
                    .lessons()
                    .get(0);
            assertThat(mark.misfits()).isZero();
            assertThat(mark.stages())
                    .hasSizeGreaterThan(5)
                    .allSatisfy(stage -> assertThat(stage.share()).isEqualTo(stage.stage() == Stage.EQUATIONS ? 0 : 1));
        }
    }

    @Test
    void oneWhoSkipsTheValuesIsNotShownThemForTheClosingCheck() {
        Learner learner = begin(assignment("maple-syrup", ""));
        while (!learner.attempt().sheet().stage().isClosing()) {
            skip(learner);
        }
        assertThat(learner.work(ResultsWork.class).hasCheck()).isFalse();
        assertThat(learner.attempt().isFinished()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jam",
                "reforming-network",
                "draining-tank",
                "ventilation",
                "pump-count",
                "trapped-argon",
                "summer-air",
                "propylene"
            })
    void everyLaterStageCanBeDoneAfterAnyOneIsSkipped(String lesson) {
        Assignment assignment = assignment(lesson, "");
        List<Stage> stages = begin(assignment).attempt().sheet().stages();
        for (Stage stage : stages.subList(0, stages.size() - 1)) {
            Learner learner = Pupils.learner(assignment, "Student 001").goTo(stage);
            learner.attempt().allowOnly(Set.of());
            skip(learner);
            learner.attempt().allowOnly(Set.of(Aid.SOLUTIONS));
            assertThat(learner.finish().attempt().isFinished())
                    .as("after %s", stage)
                    .isTrue();
        }
    }
}
