package balancetutor.tutor.attempt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.process.Problem;
import balancetutor.process.Stream;
import balancetutor.tutor.Action;
import balancetutor.tutor.Action.Mark;
import balancetutor.tutor.AttemptEntry;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Mastery;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.Skill;
import balancetutor.tutor.Stage;
import balancetutor.tutor.TaskCount;
import balancetutor.tutor.TutorMove;
import balancetutor.tutor.stages.steady.DataWork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class AttemptTest {
    private static final Action RIGHT = new Action.EnterDatum("1", "", "100");
    private static final Action WRONG = new Action.EnterDatum("1", "", "?");

    @Test
    void undoTakesBackTheEntryButNotTheMiss() {
        Learner learner = Learner.of("paracetamol", Mode.GUIDED);
        learner.act(WRONG);
        learner.act(new Action.Undo());
        Stream feed = learner.attempt().sheet().context().flowsheet().stream("1");
        assertThat(learner.work(DataWork.class).cell(feed, "")).isEmpty();
        assertThat(learner.attempt().entries())
                .extracting(AttemptEntry::outcome)
                .contains(Outcome.WRONG);
        learner.act(new Action.Redo());
        assertThat(learner.work(DataWork.class).cell(feed, "").orElseThrow().mark())
                .isEqualTo(Mark.UNKNOWN);
    }

    @Test
    void hintsComeInThreeStepsAndStartAgainForTheNextTask() {
        Attempt attempt = Learner.of("paracetamol", Mode.GUIDED).attempt();
        List<Integer> given = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            attempt.act(new Action.AskHint(""));
            given.add(attempt.hintsGiven());
        }
        attempt.demonstrate("");
        attempt.act(new Action.AskHint(""));
        given.add(attempt.hintsGiven());
        assertThat(given).containsExactly(1, 2, 3, 3, 1);
    }

    @Test
    void aWorkedExampleGoesBothWaysAndCanBeTakenOver() {
        Attempt attempt = Learner.of("paracetamol", Mode.WORKED).attempt();
        attempt.demonstrate("");
        TutorMove first = attempt.shown().orElseThrow();
        attempt.demonstrate("");
        attempt.act(new Action.Undo());
        assertThat(attempt.shown()).contains(first);
        assertThat(attempt.mode()).isEqualTo(Mode.WORKED);
        attempt.act(new Action.EnterDatum("2", "", "?"));
        assertThat(attempt.mode()).isEqualTo(Mode.GUIDED);
    }

    @Test
    void aClosedStageOfATestCannotBeReopened() {
        Learner learner = Learner.of("jam", Mode.TEST);
        learner.told(Outcome.NEUTRAL, new Action.NextStage());
        learner.told(Outcome.VOID, new Action.Undo());
        learner.told(Outcome.VOID, new Action.AskHint(""));
        learner.told(Outcome.VOID, new Action.SwitchMode(Mode.GUIDED));
    }

    @Test
    void inATestWritingEveryVariantDoesNotPay() {
        Learner learner = Learner.of("jam", Mode.TEST).goTo(Stage.EQUATIONS).finishStage();
        learner.act(new Action.WriteEquation("E", "m1 = m3 + m4"));
        assertThat(learner.attempt().sheet().work().tally()).isEqualTo(new TaskCount(3, 4));
    }

    @Test
    void resumingTrustsTheStoredVerdict() throws InvalidLessonException {
        Attempt attempt = new Attempt(AttemptHeader.plain(Learner.source("paracetamol"), Mode.GUIDED), "en");
        attempt.resume(List.of(new AttemptEntry(Stage.DATA, WRONG, Outcome.RIGHT, null, Skill.DATA, false, false)));
        assertThat(attempt.sheet()
                        .work(DataWork.class)
                        .cell(attempt.sheet().context().flowsheet().stream("1"), "")
                        .orElseThrow()
                        .feedback()
                        .isRight())
                .isTrue();
    }

    /** By hand, from 0.1: a right answer gives 0.09/0.36 = 0.25, then learning 0.325; a miss 0.01/0.64, then 0.1140625. */
    @Test
    void masteryFollowsBayesOnFirstAttemptsAndCountsAHintAsAMiss() {
        assertThat(masteryAfter(RIGHT)).isCloseTo(0.325, within(1e-12));
        assertThat(masteryAfter(WRONG, RIGHT)).isCloseTo(0.1140625, within(1e-12));
        assertThat(masteryAfter(new Action.AskHint(""), RIGHT)).isCloseTo(0.1140625, within(1e-12));
        assertThat(masteryAfter(WRONG, new Action.Undo(), RIGHT)).isCloseTo(0.1140625, within(1e-12));
        assertThat(masteryAfter(RIGHT, new Action.Undo(), RIGHT)).isCloseTo(0.325, within(1e-12));
    }

    private static double masteryAfter(Action... actions) {
        Learner learner = Learner.of("paracetamol", Mode.GUIDED);
        Arrays.stream(actions).forEach(learner::act);
        return new Mastery(List.of(learner.attempt().entries())).of(Skill.DATA);
    }

    @Test
    void practiceFillsInWhatIsMasteredAndWatchingMastersNothing() {
        Attempt flawless = Learner.of("paracetamol", Mode.GUIDED).finish().attempt();
        Problem problem = flawless.sheet().context().problem();
        assertThat(new Mastery(List.of(flawless.entries())).masteredStages(problem))
                .isEmpty();
        assertThat(new Mastery(Collections.nCopies(2, flawless.entries())).masteredStages(problem))
                .contains(Stage.DATA, Stage.FREEDOM)
                .doesNotContain(Stage.EQUATIONS);

        Attempt watched = Learner.of("jam", Mode.WORKED).attempt();
        while (!watched.isFinished()) {
            watched.demonstrate("");
        }
        assertThat(new Mastery(Collections.nCopies(9, watched.entries())).weakest())
                .isEmpty();
    }
}
