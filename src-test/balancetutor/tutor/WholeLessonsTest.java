package balancetutor.tutor;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.authoring.Validation;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.course.Variants;
import balancetutor.lesson.read.LessonReader;
import balancetutor.message.Diagnostic;
import balancetutor.message.Status;
import balancetutor.progress.AttemptJson;
import balancetutor.tutor.attempt.Attempt;
import balancetutor.tutor.attempt.AttemptHeader;
import balancetutor.tutor.teaching.TeachingMethods;
import com.google.gson.JsonParser;
import java.io.File;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every bundled lesson, played to its end with no window. */
class WholeLessonsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 1);

    static List<String> lessons() {
        return Course.bundled().stream()
                .map(source -> new File(source.file()).getName().replace(".json", ""))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void passesValidation(String id) {
        assertThat(Validation.of(Learner.source(id)).diagnostics())
                .extracting(Diagnostic::printedCode)
                .isSubsetOf("basis-assumed");
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void isPlayedToTheEndInEveryModeOnSeveralVariants(String id) throws InvalidLessonException {
        LessonSource source = Learner.source(id);
        playInEveryMode(
                source, Objects.requireNonNullElse(LessonReader.read(source).expectedStatus(), Status.SOLVED));
    }

    @ParameterizedTest
    @EnumSource(names = {"DRY", "SPENT", "RUNAWAY", "WAVE", "EMPTY"})
    void soIsALessonInTimeThatIsStoppedOrNeverSettles(TimeLesson lesson) throws InvalidLessonException {
        playInEveryMode(
                lesson.source(),
                switch (lesson) {
                    case DRY -> Status.INFEASIBLE;
                    case RUNAWAY -> Status.NOT_CONVERGED;
                    default -> Status.SOLVED;
                });
        finishByHints(lesson.name(), lesson.source());
        handInAtRandom(lesson.name(), lesson.source());
    }

    private static void playInEveryMode(LessonSource source, Status status) throws InvalidLessonException {
        for (Mode mode : Mode.values()) {
            Set<Stage> filledIn =
                    mode == Mode.PRACTICE ? EnumSet.of(Stage.DATA, Stage.DISCARD, Stage.ITINERARY) : Set.of();
            Learner learner = Learner.of(new AttemptHeader(
                    source,
                    mode == Mode.WORKED ? Map.of() : Variants.draw(source, mode.ordinal(), Map.of()),
                    TeachingMethods.CURRENT,
                    mode,
                    filledIn));
            Attempt attempt = learner.attempt();
            while (mode == Mode.WORKED && !attempt.isFinished()) {
                attempt.demonstrate("");
            }
            learner.finish();
            assertThat(attempt.mode()).isEqualTo(mode);
            assertThat(attempt.sheet().context().solution().status()).isEqualTo(status);
            assertThat(attempt.sheet().stages())
                    .allSatisfy(stage -> assertThat(
                                    attempt.sheet().work(stage).tally().share())
                            .as("%s in %s", stage, mode)
                            .isEqualTo(1));
        }
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void hintsFinishItFromWhereverRandomActionsLeadAndItResumesTheSame(String id) throws InvalidLessonException {
        finishByHints(id, Learner.source(id));
    }

    private static void finishByHints(String id, LessonSource source) throws InvalidLessonException {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomActions actions = new RandomActions(31L * id.hashCode() + seed);
            Learner learner = Learner.of(AttemptHeader.plain(source, Mode.GUIDED));
            Attempt attempt = learner.attempt();
            for (Stage stage : attempt.sheet().stages()) {
                learner.goTo(stage);
                for (int i = 0; i < 30 && attempt.sheet().stage() == stage; i++) {
                    learner.act(actions.next(attempt));
                    if (i % 5 == 4 && attempt.canHint()) {
                        learner.followHint();
                    }
                }
            }
            learner.finish();
            assertResumes(attempt);
        }
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void aTestOfRandomAnswersCanBeHandedInAndSaysNothingBefore(String id) throws InvalidLessonException {
        handInAtRandom(id, Learner.source(id));
    }

    private static void handInAtRandom(String id, LessonSource source) throws InvalidLessonException {
        RandomActions actions = new RandomActions(id.hashCode());
        Learner learner = Learner.of(AttemptHeader.plain(source, Mode.TEST));
        Attempt attempt = learner.attempt();
        while (!attempt.isFinished()) {
            for (int i = 0; i < 15; i++) {
                learner.act(actions.next(attempt));
                assertThat(attempt.feedback().map(Feedback::outcome).orElse(Outcome.VOID))
                        .isEqualTo(Outcome.VOID);
                assertThat(attempt.hintsGiven()).isZero();
            }
            learner.told(Outcome.NEUTRAL, new Action.NextStage());
        }
        assertThat(attempt.sheet().stages())
                .filteredOn(stage -> !stage.isClosing())
                .anyMatch(stage -> attempt.sheet().work(stage).tally().share() < 1);
        assertResumes(attempt);
    }

    private static void assertResumes(Attempt attempt) throws InvalidLessonException {
        List<AttemptEntry> stored = attempt.entries().stream()
                .map(entry -> AttemptJson.entry(
                        JsonParser.parseString(AttemptJson.of(entry).toString()).getAsJsonObject()))
                .toList();
        assertThat(stored).isEqualTo(attempt.entries());
        Attempt again = new Attempt(AttemptJson.header(AttemptJson.of(attempt.header())), "es");
        assertThat(again.resume(stored)).isEqualTo(stored.size());
        assertThat(again.isFinished()).isTrue();
        assertThat(attempt.sheet().stages())
                .allSatisfy(stage -> assertThat(again.sheet().work(stage).tally())
                        .isEqualTo(attempt.sheet().work(stage).tally()));
    }
}
