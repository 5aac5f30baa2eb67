package balancetutor.tutor.stages.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.assignments.Assignment;
import balancetutor.assignments.HandIn;
import balancetutor.assignments.HandInJson;
import balancetutor.assignments.LessonMark;
import balancetutor.assignments.Marker;
import balancetutor.assignments.Pupils;
import balancetutor.assignments.StageMark;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.read.LessonReader;
import balancetutor.progress.AttemptJournal;
import balancetutor.progress.Progress;
import balancetutor.progress.SelfStudy;
import balancetutor.progress.UserFolder;
import balancetutor.tutor.Action;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.Stage;
import balancetutor.tutor.TeachingMethod;
import balancetutor.tutor.attempt.AttemptHeader;
import balancetutor.tutor.teaching.TeachingMethods;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is fair in a drawing, what the tutor says of it, and how it is stored and marked. */
class DrawWorkTest {
    private static final TeachingMethod DRAWING = TeachingMethods.drawingFirst(TeachingMethods.CURRENT);
    private static final String PROPYLENE = "m:mixer r:reactor s:separator >m m>r r>s s> s>m";

    /** Units as {@code id:kind}, and streams as {@code from>to}. */
    private static Learner draw(Learner learner, String parts) {
        for (String part : parts.split(" ", -1)) {
            String[] halves = part.split("[:>]", -1);
            learner.told(
                    Outcome.NEUTRAL,
                    part.contains(":")
                            ? new Action.DrawUnit(halves[0], halves[1], "")
                            : learner.work(DrawWork.class).newStream(halves[0], halves[1]));
        }
        return learner;
    }

    private static String check(Learner learner, Outcome outcome) {
        return learner.told(outcome, learner.work(DrawWork.class).check());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            propylene | r:reactor s:separator >r r>s s> s>r | joins the streams first, in “Mixer”
            ethane-furnace | m:mixer r:reactor >m >m m>r r> | does without your mixer m
            adiabatic-loop | m:mixer r:reactor h:heater t:splitter >m m>r r>h h>t t> t>m | straight into “Reactor”
            recycle-and-purge | m:mixer n:mixer r:reactor s:separator t:splitter >m >m m>n n>r r>s s> s>t t> t>n | mixer n
            total-recycle | m:mixer n:mixer r:reactor s:separator >m >m m>n n>r r>s s> s>n | That is the plant
            jam | p:other >p >p p> p> | That is the plant
            steam-boiler | p:pump b:other >p p>b b> | That is the plant
            """)
    void whatTheStatementLeavesOpenIsAccepted(String lesson, String parts, String said) {
        assertThat(check(draw(Doodle.learner(lesson, Mode.GUIDED), parts), Outcome.RIGHT))
                .contains(said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            propylene | m:mixer r:reactor s:separator >m m>r r>s s> | \
            stream 5 (recycle) runs from “Separator” (your s) to “Mixer” (your m). It is a recycle
            propylene | m:mixer r:reactor s:separator >m m>r r>s s> s>r | Your stream E ends in the wrong place
            propylene | m:mixer r:reactor s:separator m>r r>s s> s>m | no propane would enter the plant
            propylene | m:mixer r:reactor s:splitter >m m>r r>s s> s>m | “Separator” (your s) is not a splitter
            propylene | m:mixer r:other s:separator >m m>r r>s s> s>m | which only a reactor does
            methanol-loop | m:mixer r:reactor s:separator t:splitter >m m>r r>s s> s>t t>m | methane could leave the plant
            methanol-loop | m:mixer r:reactor s:separator t:other >m m>r r>s s> s>t t>m t> | the same composition
            brackish-water | s:separator t:splitter >s s> s>t t> t>s | a figure for the mixture, stream 2 (blend)
            total-recycle | r:reactor s:separator >r >r r>s s> s>r | A unit is missing: “Mixer”
            ethane-furnace | r:reactor >r r> | stream 1 (fuel) and stream 2 (air) enter “Furnace” (your r) from outside
            propylene | m:mixer o:other r:reactor s:separator >m m>o o>r r>s s> s>m | Your o is a unit too many
            ethane-furnace | r:reactor | There are 2 more things to mend
            steam-boiler | b:heater p:pump >b b>p p> | “Pump” (your b) is not a heater
            """)
    void aFlawGetsItsReason(String lesson, String parts, String said) {
        Learner learner = draw(Doodle.learner(lesson, Mode.GUIDED), parts);
        assertThat(check(learner, Outcome.WRONG)).contains(said);
        assertThat(learner.attempt().canAdvance()).isFalse();
    }

    @Test
    void whatCannotBeDrawnIsRefusedAndTheLimitsLetAHintPass() {
        Learner learner = Doodle.learner("jam", Mode.GUIDED);
        assertThat(check(learner, Outcome.VOID)).contains("Add a unit first");
        learner.told(Outcome.VOID, new Action.DrawUnit("p", "pump", ""));
        learner.told(Outcome.VOID, new Action.DrawStream("A", "nowhere", "", ""));
        assertThat(learner.told(Outcome.VOID, new Action.DrawStream("A", "", "", "")))
                .contains("a unit at one end");
        IntStream.range(0, 10).forEach(i -> draw(learner, "u" + i + ":separator"));
        IntStream.range(0, 30).forEach(i -> draw(learner, "u1>u2"));
        assertThat(learner.told(Outcome.VOID, new Action.DrawUnit("more", "mixer", "")))
                .contains("10 units");
        assertThat(learner.told(Outcome.VOID, new Action.DrawStream("more", "u1", "", "")))
                .contains("30 streams");
        learner.finishStage();
    }

    @Test
    void undoBringsBackAUnitWithItsStreams() {
        Learner learner = draw(Doodle.learner("propylene", Mode.GUIDED), PROPYLENE);
        learner.act(new Action.EraseDrawn("s"));
        assertThat(learner.work(DrawWork.class).sketch().flowsheet().streams()).hasSize(2);
        learner.act(new Action.Undo());
        check(learner, Outcome.RIGHT);
        learner.told(Outcome.VOID, new Action.EraseDrawn("s"));
    }

    private static StageMark marked(String mode, Consumer<Learner> work) throws Exception {
        Assignment assignment = Pupils.read("""
                {"kind": "assignment", "format": 2, "method": "draw+eight-stages/2", "title": "T", "mode": "%s",
                 "stages": ["draw"], "lessons": ["propylene"]}""".formatted(mode));
        Learner learner = Pupils.learner(assignment, "Ana");
        work.accept(learner);
        HandIn handIn = HandInJson.read(new LessonSource("hand-in.json", Pupils.handIn(assignment, "Ana", learner)));
        LessonMark mark = new Marker(List.of(assignment), List.of(), "en")
                .mark("", handIn)
                .lessons()
                .get(0);
        assertThat(mark.misfits()).isZero();
        assertThat(mark.stages()).extracting(StageMark::stage).containsExactly(Stage.DRAW);
        return mark.stages().get(0);
    }

    @Test
    void eachFailedCheckCostsAQuarterOfOneOfTheEightParts() throws Exception {
        assertThat(marked("guided", learner -> {
                            check(draw(learner, "m:mixer r:reactor s:separator >m m>r r>s"), Outcome.WRONG);
                            check(draw(learner, "s>"), Outcome.WRONG);
                            check(draw(learner, "s>m"), Outcome.RIGHT);
                        })
                        .share())
                .isEqualTo(7.5 / 8);
    }

    @Test
    void whatTheTutorDrawsEarnsNothing() throws Exception {
        assertThat(marked(
                                "guided",
                                learner -> IntStream.range(0, 9)
                                        .forEach(i -> learner.attempt().demonstrate("")))
                        .share())
                .isZero();
    }

    @Test
    void aTestSaysNothingAndMarksWhatIsThere() throws Exception {
        assertThat(marked("test", learner -> {
                            check(draw(learner, PROPYLENE), Outcome.RIGHT);
                            assertThat(learner.attempt().feedback()).isEmpty();
                            learner.told(Outcome.NEUTRAL, new Action.EraseDrawn("E"));
                            learner.told(Outcome.NEUTRAL, new Action.NextStage());
                        })
                        .share())
                .isEqualTo(7.0 / 8);
    }

    @Test
    void everyOfferedMethodIsPlayedAfterADrawingInEveryMode() {
        for (TeachingMethod method : TeachingMethods.OFFERED) {
            TeachingMethod drawing =
                    TeachingMethods.withId("draw+" + method.id()).orElseThrow();
            for (Mode mode : Mode.values()) {
                Learner learner =
                        Learner.of(new AttemptHeader(Learner.source("jam"), Map.of(), drawing, mode, Set.of()));
                assertThat(learner.attempt().sheet().stage()).isEqualTo(Stage.DRAW);
                learner.finish();
            }
        }
    }

    /** A default that the wrapper inherited would silently take the place of the wrapped method's own answer. */
    @Test
    void theDrawingPassesOnAllThatAMethodCanSay() {
        assertThat(DRAWING.getClass().getMethods())
                .filteredOn(method -> method.getDeclaringClass() == TeachingMethod.class)
                .extracting(Method::getName)
                .containsExactly("id");
    }

    @Test
    void aLessonInTimeKeepsItsStages() throws InvalidLessonException {
        Lesson tank = LessonReader.read(Learner.source("draining-tank"));
        assertThat(DRAWING.stages(tank)).isEqualTo(TeachingMethods.CURRENT.stages(tank));
    }

    @Test
    void itIsOffUntilChosenAndThenOpensTheNextLessonToo(@TempDir Path folder) throws InvalidLessonException {
        Progress progress = new Progress(new UserFolder(folder));
        assertThat(oneStepIn(new SelfStudy(progress, Learner.source("jam")))).isEqualTo(Stage.DATA);
        assertThat(oneStepIn(new SelfStudy(progress, Learner.source("propylene"), DRAWING)))
                .isEqualTo(Stage.DRAW);
        assertThat(oneStepIn(new SelfStudy(progress, Learner.source("propylene"))))
                .isEqualTo(Stage.DRAW);
        assertThat(oneStepIn(new SelfStudy(progress, Learner.source("maple-syrup"))))
                .isEqualTo(Stage.DRAW);
        assertThat(oneStepIn(new SelfStudy(progress, Learner.source("jam")))).isEqualTo(Stage.DATA);
    }

    private static Stage oneStepIn(SelfStudy study) throws InvalidLessonException {
        try (AttemptJournal journal = study.open(null, false, "en")) {
            journal.attempt().demonstrate("");
            return journal.attempt().sheet().stage();
        }
    }
}
