package balancetutor.tutor;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.assignments.Assignment;
import balancetutor.assignments.HandIn;
import balancetutor.assignments.HandInJson;
import balancetutor.assignments.Marker;
import balancetutor.assignments.Pupils;
import balancetutor.assignments.UnmarkableException;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.tutor.attempt.AttemptHeader;
import balancetutor.tutor.stages.time.ValuesWork;
import balancetutor.tutor.teaching.TeachingMethods;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** In the draining tank, V = 1000 − 10·t and C = 0.08·(V/1000)². */
class IntegrationStageTest {
    private static final Action RIGHT = new Action.EnterIntegral("tank", "C/C0 = (V/V0)^2");
    private static final Action WRONG = new Action.EnterIntegral("tank", "C/C0 = (V0/V)^2");

    @Test
    void theHintsIntegrateWhatCouldOnlyBeReadFromACurve() {
        Learner learner = Learner.at("draining-tank", Stage.VALUES).right(new Action.EnterResult("finalVolume", "400"));
        TutorMove move = learner.work(ValuesWork.class).next("");

        assertThat(Learner.say(move.where())).contains("integrate", "-q[2]*C[tank,S]", "may also read");
        assertThat(Learner.say(move.principle())).contains("separate the variables");
        assertThat(Learner.say(move.step())).contains("0.08*(1 - 0.01*t)^2", "0.0128");
        assertThat(move.actions()).containsExactly(new Action.EnterResult("finalStrength", "0.0128"));
    }

    @Test
    void aFormIsNoTaskAndIsUndoneLikeAnyEntry() {
        Learner learner = Learner.at("draining-tank", Stage.VALUES);
        assertThat(learner.act(WRONG).mistake()).isEqualTo("integration-sign");
        learner.right(RIGHT);

        assertThat(learner.work(ValuesWork.class).tally()).isEqualTo(new TaskCount(0, 3));
        assertThat(learner.work(ValuesWork.class).forms().written())
                .singleElement()
                .matches(each -> each.judgement().isCorrect());
        learner.act(new Action.Undo());
        assertThat(learner.work(ValuesWork.class).forms().written())
                .singleElement()
                .matches(each -> !each.judgement().isCorrect());
        assertThat(learner.finishStage().attempt().canAdvance()).isTrue();
    }

    @Test
    void aWrongFormCostsNeitherMarksNorMastery() throws InvalidLessonException, UnmarkableException {
        Assignment assignment = Pupils.read("""
                {"kind": "assignment", "format": 2, "method": "%s", "title": "Tank", "lessons": ["draining-tank"]}
                """.formatted(TeachingMethods.CURRENT.id()));
        Learner careful = Pupils.learner(assignment, "Ana").finish();
        Learner bold = Pupils.learner(assignment, "Ana").goTo(Stage.VALUES);
        bold.told(Outcome.WRONG, WRONG);
        bold.finish();

        HandIn handIn = HandInJson.read(new LessonSource("ana.json", Pupils.handIn(assignment, "Ana", bold)));
        assertThat(new Marker(List.of(assignment), List.of(), "en")
                        .mark("ana", handIn)
                        .lessons())
                .singleElement()
                .matches(mark -> mark.share() > 0.9999 && mark.misfits() == 0);
        assertThat(masteryOf(bold)).isEqualTo(masteryOf(careful));
    }

    private static double masteryOf(Learner learner) {
        return new Mastery(List.of(learner.attempt().entries())).of(Skill.CALCULATE);
    }

    @Test
    void itIsNotTakenInATestNorUnderTheFirstMethodNorWithNoClosedForm() {
        LessonSource tank = Learner.source("draining-tank");
        Learner released =
                Learner.of(new AttemptHeader(tank, Map.of(), TeachingMethods.OF_FORMAT_1, Mode.GUIDED, Set.of()));

        assertThat(released.goTo(Stage.VALUES).act(RIGHT).outcome()).isEqualTo(Outcome.VOID);
        assertThat(Learner.of("draining-tank", Mode.TEST)
                        .goTo(Stage.VALUES)
                        .act(RIGHT)
                        .outcome())
                .isEqualTo(Outcome.VOID);
        assertThat(Learner.at("methane-room", Stage.VALUES)
                        .act(new Action.EnterIntegral("room", "T = 300"))
                        .outcome())
                .isEqualTo(Outcome.VOID);
    }
}
