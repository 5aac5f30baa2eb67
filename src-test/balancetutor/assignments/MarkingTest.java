package balancetutor.assignments;

import static balancetutor.assignments.Pupils.assignment;
import static balancetutor.assignments.Pupils.handIn;
import static balancetutor.assignments.Pupils.learner;
import static balancetutor.assignments.Pupils.student;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.tutor.Action;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.RandomActions;
import balancetutor.tutor.Stage;
import balancetutor.tutor.attempt.Attempt;
import balancetutor.tutor.attempt.AttemptHeader;
import balancetutor.tutor.teaching.TeachingMethods;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The jam has four streams, so its data stage has four tasks. Expected marks are worked out by hand from that. */
class MarkingTest {
    private static final Action MISS = new Action.MarkCell("1", "S", Action.Mark.KNOWN);
    private static final Action HINT = new Action.AskHint("");
    private static final Assignment DATA = assignment("guided", "\"stages\": [\"data\"],", "jam");

    private static StudentMark mark(Assignment assignment, String text) throws UnmarkableException {
        return new Marker(List.of(assignment), List.of(), "en").mark("f", HandInJson.read(new LessonSource("f", text)));
    }

    private static StudentMark mark(Assignment assignment, Learner learner) throws UnmarkableException {
        return mark(assignment, handIn(assignment, "Ana", learner));
    }

    @ParameterizedTest
    @CsvSource({
        "guided,jam",
        "test,jam",
        "guided,catalyst-surface",
        "test,reforming-network",
        "guided,trapped-argon",
        "test,paracetamol"
    })
    void faultlessWorkEarnsEverything(String mode, String lesson) throws UnmarkableException {
        Assignment whole = assignment(mode, "", lesson);
        assertThat(mark(whole, learner(whole, "Ana").finish()).share()).isEqualTo(1);
    }

    @Test
    void aNameWithALoneAccentComesBackFromItsFile(@TempDir Path own) throws Exception {
        Path file = Files.writeString(
                own.resolve("ana.json"),
                handIn(DATA, "Ana Sá", learner(DATA, "Ana Sá").finishStage()));
        StudentMark mark = mark(DATA, LessonSource.read(file).text());
        assertThat(mark.student().name()).isEqualTo("Ana Sá");
        assertThat(mark.share()).isOne();
    }

    @Test
    void missesAndHintsCostOnceAndUndoErasesNone() throws UnmarkableException {
        Learner ana = learner(DATA, "Ana");
        List.of(MISS, new Action.Undo(), MISS, HINT, new Action.Undo(), HINT).forEach(ana::act);
        StudentMark mark = mark(DATA, ana.finishStage());
        assertThat(mark.share()).isEqualTo((4 - 0.25 - 0.25) / 4);
        assertThat(mark.lessons().get(0).mistakes()).isEqualTo(Map.of("absent-species", 1));
    }

    @Test
    void aStepThatWasSpeltOutCostsItsTaskWhateverTheFileSays() throws UnmarkableException {
        Learner ana = learner(DATA, "Ana");
        List.of(HINT, HINT, HINT, HINT).forEach(ana::act);
        ana.attempt().demonstrate("");
        String file = handIn(DATA, "Ana", ana.finishStage());
        assertThat(file).contains("byTutor");
        for (String text : List.of(file, file.replace(",\"byTutor\":true", ""))) {
            StudentMark mark = mark(DATA, text);
            assertThat(mark.share()).isEqualTo(0.75);
            assertThat(List.of(mark.total(StageMark::hints), mark.total(StageMark::steps)))
                    .containsExactly(3, 1);
        }
    }

    @Test
    void undoingTheTutorsStepAndTypingItEarnsNothing() throws UnmarkableException {
        Learner ana = learner(DATA, "Ana");
        ana.attempt().demonstrate("");
        ana.act(new Action.Undo());
        assertThat(mark(DATA, ana).share()).isZero();
        ana.attempt().demonstrate("");
        ana.act(new Action.Undo());
        assertThat(mark(DATA, ana.finishStage()).share()).isEqualTo(0.75);
    }

    @ParameterizedTest
    @ValueSource(strings = {"jam", "paracetamol", "trapped-argon", "recycle-and-purge"})
    void neitherTheTutorsWorkNorABlankTestEarnsAnything(String lesson) throws UnmarkableException {
        Assignment guided = assignment("guided", "", lesson);
        Learner watcher = learner(guided, "Ana");
        while (!watcher.attempt().isFinished()) {
            watcher.attempt().demonstrate("");
        }
        assertThat(mark(guided, watcher).lessons().get(0).stages()).allMatch(stage -> stage.share() == 0);
        Assignment test = assignment("test", "", lesson);
        Learner idler = learner(test, "Ana");
        while (!idler.attempt().isFinished()) {
            idler.act(new Action.NextStage());
        }
        assertThat(mark(test, idler).lessons().get(0).stages()).allMatch(stage -> stage.share() == 0);
    }

    @Test
    void aTestCountsOnlyWhatStandsAtTheEnd() throws UnmarkableException {
        Assignment test = assignment("test", "\"stages\": [\"data\"],", "jam");
        Learner ana = learner(test, "Ana");
        ana.act(MISS);
        ana.finishStage();
        assertThat(mark(test, ana).share()).isEqualTo(1);
        ana.act(MISS);
        assertThat(mark(test, ana).share()).isEqualTo(0.75);
        assertThat(handIn(test, "Ana", ana)).doesNotContainIgnoringCase("wrong").doesNotContain("absent-species");
    }

    @Test
    void aStageThatWasFilledInForATestCannotBeSpoilt() {
        Learner ana = learner(assignment("test", "\"stages\": [\"freedom\"],", "jam"), "Ana");
        ana.told(Outcome.VOID, MISS);
        assertThat(ana.attempt().sheet().work().isComplete()).isTrue();
    }

    @Test
    void aFileWithPiecesMissingIsMarkedOrRefusedWithACause() {
        Assignment whole = assignment("guided", "", "jam");
        String file = handIn(whole, "Ana", learner(whole, "Ana").finish());
        Random random = new Random(1);
        for (int trial = 0; trial < 150; trial++) {
            int from = random.nextInt(file.length() - 8);
            try {
                assertThat(mark(whole, file.substring(0, from) + file.substring(from + 1 + random.nextInt(4)))
                                .share())
                        .isBetween(0.0, 1.0);
            } catch (UnmarkableException why) {
                assertThat(Learner.say(why.phrase())).endsWith(".");
            }
        }
    }

    @Test
    void theInstructorsWeightsCountAndWhatIsNotReachedEarnsNothing() throws UnmarkableException {
        Assignment set = assignment("guided", "", "jam", "maple-syrup");
        Learner ana = learner(set, "Ana");
        ana.act(HINT);
        String file = handIn(set, "Ana", ana.finishStage());
        assertThat(mark(set, file).share()).isCloseTo(0.1 * 3.75 / 4 / 2, within(1e-12));
        Assignment reweighted =
                assignment("guided", "\"weights\": {\"data\": 90}, \"costs\": {\"hint\": 2},", "jam", "maple-syrup");
        assertThat(mark(reweighted, file).share()).isCloseTo(0.5 * 2 / 4 / 2, within(1e-12));
    }

    @Test
    void anotherStudentsWorkDoesNotPass() throws UnmarkableException {
        Assignment set = assignment("test", "\"stages\": [\"calculate\"],", "jam");
        Learner ana = learner(set, "Ana").finish();
        assertThatThrownBy(() -> mark(set, handIn(set, "Ben", ana))).hasMessage("marking.other-numbers");
        JsonObject copy =
                JsonParser.parseString(handIn(set, "Ben", learner(set, "Ben"))).getAsJsonObject();
        first(copy)
                .add(
                        "actions",
                        first(JsonParser.parseString(handIn(set, "Ana", ana)).getAsJsonObject())
                                .get("actions"));
        copy.addProperty("score", 100);
        assertThat(mark(set, copy.toString()).share()).isLessThan(1);
    }

    private static JsonObject first(JsonObject handIn) {
        return handIn.getAsJsonArray("lessons").get(0).getAsJsonObject();
    }

    @Test
    void theFileCannotChooseItsModeOrItsStages() {
        String file = handIn(DATA, "Ana", learner(DATA, "Ana"));
        for (String forged :
                List.of(file.replace("guided", "test"), file.replace("\"filledIn\":[", "\"filledIn\":[\"data\","))) {
            assertThatThrownBy(() -> mark(DATA, forged)).hasMessage("marking.other-assignment");
        }
    }

    @Test
    void selfStudyIsMarkedAgainstTheBundledLessonAndFilledInStagesEarnNothing() throws UnmarkableException {
        Learner ana = Learner.of(new AttemptHeader(
                Learner.source("jam"),
                Map.of("batch", 3.0),
                TeachingMethods.CURRENT,
                Mode.PRACTICE,
                Set.of(Stage.DATA)));
        String file = HandInJson.write(
                HandIn.alone(student("Ana"), HandIn.Part.of(ana.finish().attempt()), "en"));
        Assignment other = assignment("test", "", "maple-syrup");
        // The weights add up to 95, since the jam leaves Variables nothing to ask, and Data has 10 of them.
        assertThat(mark(other, file).share()).isCloseTo(85 / 95.0, within(1e-12));
        assertThatThrownBy(() -> mark(other, file.replace("\"batch\":3.0", "\"batch\":300")))
                .hasMessage("marking.impossible-numbers");
        assertThatThrownBy(() -> mark(DATA, file)).hasMessage("marking.outside-assignment");
    }

    @ParameterizedTest
    @EnumSource(names = {"GUIDED", "TEST"})
    void replayingACarelessLearnerReachesTheStateThatTheyDid(Mode mode) throws UnmarkableException {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed * 7919L);
            String stages = Lesson.STAGES.stream()
                    .filter(stage -> stage.equals("freedom") || random.nextInt(3) > 0)
                    .collect(Collectors.joining("\", \""));
            Assignment free = assignment(
                    mode.code(),
                    "\"stages\": [\"" + stages + "\"], \"costs\": {\"miss\": 0, \"hint\": 0, \"step\": 0},",
                    "once-through");
            Learner ana = learner(free, "Ana");
            Attempt attempt = ana.attempt();
            RandomActions careless = new RandomActions(random.nextLong());
            for (int step = 0; step < 20 * seed; step++) {
                if (random.nextBoolean()) {
                    attempt.act(careless.next(attempt));
                } else if (mode == Mode.GUIDED) {
                    attempt.demonstrate("");
                } else if (attempt.sheet().work().isComplete()
                        || attempt.sheet().stage() == Stage.DISCARD
                        || random.nextInt(8) == 0) {
                    attempt.act(new Action.NextStage());
                } else {
                    attempt.sheet().work().next("").actions().forEach(attempt::act);
                }
            }
            LessonMark mark = mark(free, ana).lessons().get(0);
            assertThat(mark.misfits()).as("seed %d", seed).isZero();
            for (StageMark stage : mark.stages()) {
                assertThat(stage.share())
                        .as("seed %d, %s", seed, stage)
                        .isEqualTo(
                                attempt.sheet().hasReached(stage.stage())
                                        ? attempt.sheet()
                                                .work(stage.stage())
                                                .tally()
                                                .share()
                                        : 0);
            }
        }
    }
}
