package balancetutor.assignments;

import static balancetutor.assignments.Pupils.assignment;
import static balancetutor.assignments.Pupils.handIn;
import static balancetutor.assignments.Pupils.learner;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.authoring.AssignmentWriter;
import balancetutor.dynamics.TransientBalance;
import balancetutor.lesson.LessonSource;
import balancetutor.tutor.Action;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Stage;
import balancetutor.tutor.stages.time.TermsWork;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Marks for lessons that do not have just the eight stages. Expected marks are worked out by hand from the weights. */
class OtherStagesMarkingTest {
    private static StudentMark mark(Assignment assignment, Learner learner) throws UnmarkableException {
        return new Marker(List.of(assignment), List.of(), "en")
                .mark("f", HandInJson.read(new LessonSource("f", handIn(assignment, "Ana", learner))));
    }

    @Test
    void theNetworkHasAWeightOfItsOwn() throws UnmarkableException {
        Assignment usual = assignment("test", "", "reforming-network");
        assertThat(mark(usual, learner(usual, "Ana").finishStage()).share()).isCloseTo(20.0 / 115, within(1e-12));
        Assignment heavy = Pupils.read(
                AssignmentWriter.write(assignment("test", "\"weights\": {\"network\": 95},", "reforming-network")));
        assertThat(mark(heavy, learner(heavy, "Ana").finishStage()).share()).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void aSummaryThatWasNotOpenedCostsNothing() throws UnmarkableException {
        Assignment count = assignment("guided", "", "pump-count");
        assertThat(mark(count, learner(count, "Ana").goTo(Stage.SPECIFY).finishStage())
                        .share())
                .isEqualTo(1);
    }

    @Test
    void aLessonThatWasNotBegunIsZeroOnlyInItsOwnStages() throws UnmarkableException {
        Assignment both = assignment("test", "", "jam", "pump-count");
        StudentMark mark = mark(both, learner(both, "Ana").finish());
        assertThat(mark.share()).isEqualTo(0.5);
        assertThat(mark.share(Stage.FREEDOM)).hasValue(0.5);
        assertThat(mark.share(Stage.EQUATIONS)).hasValue(1);
    }

    @Test
    void aLessonWithNoneOfTheSetStagesIsInNoMark() throws UnmarkableException {
        Assignment equations = assignment("test", "\"stages\": [\"equations\"],", "jam", "pump-count");
        StudentMark mark = mark(equations, learner(equations, "Ana").finish());
        assertThat(mark.lessons()).extracting(LessonMark::id).containsExactly("jam");
        assertThat(mark.share()).isEqualTo(1);
    }

    @Test
    void ticksOnTheWayToAnAnswerAreNoMistakes() throws UnmarkableException {
        Assignment tank = assignment("test", "", "draining-tank");
        Learner ana = learner(tank, "Ana");
        List<Action.Term> ticks = List.of(Action.Term.ACCUMULATION, Action.Term.IN, Action.Term.OUT);
        // These three are right for the total, but no salt comes in.
        for (TransientBalance balance : ana.work(TermsWork.class).balances()) {
            for (int ticked = 1; ticked <= ticks.size(); ticked++) {
                ana.act(new Action.ChooseTerms(balance.key(), ticks.subList(0, ticked)));
            }
        }
        StudentMark mark = mark(tank, ana);
        assertThat(mark.lessons().get(0).mistakes()).isEqualTo(Map.of("needless-term", 1));
        assertThat(mark.total(StageMark::misses)).isEqualTo(1);
        // Half of Terms, which shares the 10 of Data with Start, out of 10 + 10 + 25 + 15.
        assertThat(mark.share()).isCloseTo(2.5 / 60, within(1e-12));
    }
}
