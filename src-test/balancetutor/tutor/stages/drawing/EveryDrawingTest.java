package balancetutor.tutor.stages.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonKind;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.report.drawing.Drawing;
import balancetutor.report.drawing.LabelDetail;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.RandomActions;
import balancetutor.tutor.TutorMove;
import balancetutor.tutor.attempt.Attempt;
import balancetutor.tutor.stages.drawing.Doodle.Arrow;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded drawings of every bundled lesson at steady state. */
class EveryDrawingTest {
    private static final int SEEDS = Integer.getInteger("seeds", 4);

    static List<String> lessons() throws InvalidLessonException {
        List<String> ids = new ArrayList<>();
        for (LessonSource source : Course.bundled()) {
            Lesson lesson = LessonReader.read(source);
            if (!(lesson.kind() instanceof LessonKind.InTime)) {
                ids.add(lesson.id());
            }
        }
        return ids;
    }

    private static AttemptContext context(String id) {
        return Doodle.learner(id, Mode.GUIDED).attempt().sheet().context();
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void isAcceptedUnderAnyNamesAndInAnyOrder(String id) {
        AttemptContext context = context(id);
        Random random = new Random(id.hashCode());
        for (int i = 0; i < 5 * SEEDS; i++) {
            DrawWork work = Doodle.of(context.flowsheet()).drawnFor(context, random);
            assertThat(work.judge(work.check()).outcome()).isEqualTo(Outcome.RIGHT);
            assertThat(work.tally().share()).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void anyOneChangeToAStreamIsRejectedWithItsReason(String id) {
        AttemptContext context = context(id);
        Doodle plant = Doodle.of(context.flowsheet());
        for (int i = 0; i < plant.arrows().size(); i++) {
            Arrow arrow = plant.arrows().get(i);
            Doodle without = plant.copy();
            without.arrows().remove(i);
            assertTold(context, without, "A stream is missing. In the statement, stream ");
            assertMoved(context, plus(without, arrow.to(), arrow.from()));
            for (int place = Doodle.OUT; place < plant.kinds().size(); place++) {
                assertMoved(context, plus(without, arrow.from(), place));
                assertMoved(context, plus(without, place, arrow.to()));
            }
        }
        for (int from = Doodle.OUT; from < plant.kinds().size(); from++) {
            for (int to = Doodle.OUT; to < plant.kinds().size(); to++) {
                assertTold(context, plus(plant, from, to), "is one too many");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void anyOneChangeToAUnitIsRejectedWithItsReason(String id) {
        AttemptContext context = context(id);
        Doodle plant = Doodle.of(context.flowsheet());
        List<ProcessUnit.Type> kinds = List.of(
                ProcessUnit.Type.MIXER,
                ProcessUnit.Type.REACTOR,
                ProcessUnit.Type.SEPARATOR,
                ProcessUnit.Type.SPLITTER);
        for (ProcessUnit.Type kind : kinds) {
            Doodle more = plant.copy();
            more.kinds().add(kind);
            assertTold(context, more, "is a unit too many");
            for (int i = 0; i < plant.kinds().size(); i++) {
                Doodle other = plant.copy();
                other.kinds().set(i, kind);
                // A flash drum is a separator too.
                if (kind != ProcessUnit.Type.SEPARATOR || plant.kinds().get(i) != ProcessUnit.Type.FLASH) {
                    assertTold(context, other, "is not a " + kind.key());
                }
            }
            for (int i = 0; i < plant.arrows().size(); i++) {
                Doodle cut = more.copy();
                Arrow arrow = cut.arrows().remove(i);
                int added = plant.kinds().size();
                assertTold(
                        context,
                        plus(plus(cut, arrow.from(), added), added, arrow.to()),
                        "is a unit too many|has no streams to join");
            }
        }
        Flowsheet whole = context.flowsheet();
        for (ProcessUnit unit : whole.units()) {
            Doodle without = Doodle.of(new Flowsheet(
                    List.of(),
                    whole.units().stream().filter(other -> !other.equals(unit)).toList(),
                    whole.streams().stream()
                            .filter(stream -> !unit.id().equals(stream.from())
                                    && !unit.id().equals(stream.to()))
                            .toList()));
            if (!without.kinds().isEmpty()) {
                assertTold(context, without, "A unit is missing");
            }
        }
    }

    /** Between units of one kind, a drawing may be mended by turning one stream or by moving another: either reason is true. */
    private static void assertMoved(AttemptContext context, Doodle changed) {
        Doodle plant = Doodle.of(context.flowsheet());
        Set<String> reasons = new TreeSet<>();
        for (int i = 0; i < changed.arrows().size(); i++) {
            Doodle without = changed.copy();
            Arrow arrow = without.arrows().remove(i);
            if (plus(without, arrow.to(), arrow.from()).isLike(plant)) {
                reasons.add("runs the wrong way");
            }
            for (int place = Doodle.OUT; place < plant.kinds().size(); place++) {
                if (plus(without, place, arrow.to()).isLike(plant)) {
                    reasons.add("starts in the wrong place");
                }
                if (plus(without, arrow.from(), place).isLike(plant)) {
                    reasons.add("ends in the wrong place");
                }
            }
        }
        assertThat(reasons).isNotEmpty();
        assertTold(context, changed, String.join("|", reasons));
    }

    private static Doodle plus(Doodle doodle, int from, int to) {
        Doodle more = doodle.copy();
        more.arrows().add(new Arrow(from, to));
        return more;
    }

    /** A change that gives the same plant again, as a symmetrical one can, must be accepted. */
    private static void assertTold(AttemptContext context, Doodle changed, String reason) {
        if (changed.arrows().contains(new Arrow(Doodle.OUT, Doodle.OUT))) {
            return;
        }
        DrawWork work = changed.drawnFor(context, new Random(changed.arrows().hashCode()));
        Feedback feedback = work.judge(work.check());
        String said = Learner.say(feedback.message());
        if (changed.isLike(Doodle.of(context.flowsheet()))) {
            assertThat(feedback.outcome()).as("%s: %s", changed, said).isEqualTo(Outcome.RIGHT);
            return;
        }
        assertThat(feedback.outcome()).as("%s: %s", changed, said).isEqualTo(Outcome.WRONG);
        assertThat(said).as("%s", changed).containsPattern(reason).doesNotContain("to mend");
        assertThat(work.tally().share()).isLessThan(1);
        finishByHints(work);
    }

    private static void finishByHints(DrawWork work) {
        for (int moves = 0; !work.isComplete(); moves++) {
            assertThat(moves).isLessThan(100);
            TutorMove move = work.next("");
            move.hints().forEach(Learner::say);
            move.actions().forEach(action -> Doodle.take(work, action));
        }
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void hintsFinishAnyDrawingAndItResumesTheSame(String id) throws InvalidLessonException {
        for (int seed = 0; seed < SEEDS; seed++) {
            Learner learner = Doodle.learner(id, Mode.GUIDED);
            Attempt attempt = learner.attempt();
            RandomActions actions = new RandomActions(31L * id.hashCode() + seed);
            for (int i = 0; i < 10 + 25 * (seed % 4); i++) {
                learner.act(actions.next(attempt));
                Flowsheet drawn = learner.work(DrawWork.class).sketch().flowsheet();
                assertThat(Drawing.of(drawn, LabelDetail.FULL).routes()).hasSameSizeAs(drawn.streams());
                if (seed % 2 == 0 && i % 5 == 4 && attempt.canHint()) {
                    learner.followHint();
                }
            }
            learner.finishStage();
            Attempt resumed = new Attempt(attempt.header(), "en");
            assertThat(resumed.resume(attempt.entries()))
                    .isEqualTo(attempt.entries().size());
            assertThat(resumed.canAdvance()).isTrue();
            assertThat(resumed.sheet().work(DrawWork.class).sketch().flowsheet().streams())
                    .isEqualTo(learner.work(DrawWork.class).sketch().flowsheet().streams());
        }
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void theWorkedExampleDrawsTheLessonsOwnFlowsheetAndNothingElse(String id) {
        Attempt attempt = Doodle.learner(id, Mode.WORKED).attempt();
        Flowsheet plant = attempt.sheet().context().flowsheet();
        for (int i = 0; i <= plant.units().size() + plant.streams().size(); i++) {
            attempt.demonstrate("");
        }
        assertThat(attempt.canAdvance()).isTrue();
        assertThat(attempt.sheet().work(DrawWork.class).sketch().flowsheet().streams())
                .extracting(stream -> stream.id() + stream.from() + stream.to())
                .containsExactlyElementsOf(plant.streams().stream()
                        .map(stream -> stream.id() + stream.from() + stream.to())
                        .toList());
    }
}
