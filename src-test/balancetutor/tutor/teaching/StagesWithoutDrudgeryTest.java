package balancetutor.tutor.teaching;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.algebra.Symbol;
import balancetutor.checking.Judgement;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonKind;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import balancetutor.method.FreedomColumn;
import balancetutor.method.FreedomColumn.Row;
import balancetutor.model.Model;
import balancetutor.report.answers.SolvedVariant;
import balancetutor.report.export.document.Html;
import balancetutor.report.export.outline.Outline;
import balancetutor.solver.itinerary.Step;
import balancetutor.text.Words;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.AttemptEntry;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Mastery;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.RandomActions;
import balancetutor.tutor.Skill;
import balancetutor.tutor.Stage;
import balancetutor.tutor.TaskCount;
import balancetutor.tutor.TeachingMethod;
import balancetutor.tutor.attempt.Attempt;
import balancetutor.tutor.attempt.AttemptHeader;
import balancetutor.tutor.attempt.CarriedOver;
import balancetutor.tutor.stages.CalculationLine;
import balancetutor.tutor.stages.steady.CalculateWork;
import balancetutor.tutor.stages.steady.DataWork;
import balancetutor.tutor.stages.steady.EquationsWork;
import balancetutor.tutor.stages.steady.FreedomWork;
import balancetutor.tutor.stages.steady.ItineraryWork;
import balancetutor.tutor.stages.steady.VariablesWork;
import balancetutor.tutor.stages.working.SheetWork;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class StagesWithoutDrudgeryTest {
    private static Learner by(TeachingMethod method, String id, Mode mode) {
        return Learner.of(new AttemptHeader(Learner.source(id), Map.of(), method, mode, Set.of()));
    }

    static List<String> steadyLessons() throws InvalidLessonException {
        List<String> ids = new ArrayList<>();
        for (LessonSource source : Course.bundled()) {
            Lesson lesson = LessonReader.read(source);
            ids.addAll(lesson.kind() instanceof LessonKind.Steady ? List.of(lesson.id()) : List.of());
        }
        return ids;
    }

    /** Every entry is the learner's own. Pressing Continue is none. */
    @ParameterizedTest
    @CsvSource({"paracetamol, 120", "battery-acid, 30"})
    void aLessonTakesFewEntries(String id, int most) {
        Learner learner = Learner.at(id, Stage.DISCARD).right(new Action.DiscardEverywhere("W"));
        List<AttemptEntry> entries = learner.finish().attempt().entries();
        assertThat(entries).noneMatch(AttemptEntry::byTutor);
        assertThat(entries)
                .filteredOn(entry -> !(entry.action() instanceof Action.NextStage))
                .hasSizeLessThanOrEqualTo(most);
    }

    @ParameterizedTest
    @MethodSource("steadyLessons")
    void everySteadyLessonIsPlayedByCountingUnknowns(String id) {
        Learner learner = by(TeachingMethods.UNKNOWNS, id, Mode.GUIDED);
        RandomActions actions = new RandomActions(id.hashCode());
        for (Stage stage : learner.attempt().sheet().stages()) {
            learner.goTo(stage);
            for (int i = 0; i < 6 && learner.attempt().sheet().stage() == stage; i++) {
                learner.act(actions.next(learner.attempt()));
            }
        }
        AttemptContext context = learner.finish().attempt().sheet().context();
        assertThat(learner.attempt().sheet().stages()).doesNotContain(Stage.DISCARD);
        assertThat(FreedomColumn.table(context.formulation()))
                .allSatisfy(column -> assertThat(column.unknowns()).hasSize(Math.max(0, column.count(Row.UNKNOWNS))));
    }

    /** Felder and Rousseau count 3 flows and an extent around the whole plant, against 3 balances and the conversion. */
    @Test
    void unknownsAreCountedWithNoZerosForTheData() {
        Learner learner = by(TeachingMethods.UNKNOWNS, "propylene", Mode.GUIDED).goTo(Stage.FREEDOM);
        assertThat(learner.work(FreedomWork.class).rows())
                .containsExactly(Row.UNKNOWNS, Row.BALANCES, Row.RELATIONS, Row.DOF);
        assertThat(learner.told(Outcome.WRONG, new Action.EnterCount("Global", Row.UNKNOWNS, "5")))
                .contains("given too");
        learner.right(new Action.EnterCount("Global", Row.UNKNOWNS, "4"))
                .right(new Action.EnterCount("Global", Row.BALANCES, "3"))
                .right(new Action.EnterCount("Global", Row.RELATIONS, "1"))
                .right(new Action.EnterCount("Global", Row.DOF, "0"));
    }

    @Test
    void aLessonOrAnOptionChoosesTheMethodOfItsExports() throws InvalidLessonException {
        LessonSource own = new LessonSource(
                "own.json", Learner.source("propylene").text().replaceFirst("\\{", "{\"method\": \"unknowns\","));
        Lesson lesson = LessonReader.read(own);
        assertThat(TeachingMethods.of(lesson)).isSameAs(TeachingMethods.UNKNOWNS);
        assertThat(Html.page(Outline.handout(SolvedVariant.of(lesson), Words.english())))
                .contains("Unknowns")
                .doesNotContain("Discarded", "Known flows");
    }

    @Test
    void figuresAreTypedInAnyFormButNeverGuessed() {
        Learner learner = Learner.of("paracetamol", Mode.GUIDED);
        assertThat(learner.told(Outcome.VOID, new Action.EnterDatum("1", "N", "92")))
                .contains("92 %");
        assertThat(learner.told(Outcome.WRONG, new Action.EnterDatum("1", "N", "98 %")))
                .contains("stream 4");
        learner.told(Outcome.WRONG, new Action.EnterDatum("1", "N", "?"));
        learner.told(Outcome.WRONG, new Action.EnterDatum("2", "", "102.7"));
        learner.told(Outcome.WRONG, new Action.EnterDatum("1", "P", "?"));
        for (String right : List.of("0.92", "92 %", "0,92")) {
            learner.right(new Action.EnterDatum("1", "N", right));
        }
        learner.right(new Action.EnterDatum("1", "", "2.4 t/d"))
                .right(new Action.EnterDatum("1", "W", "8 %"))
                .right(new Action.EnterDatum("1", "W", "?"))
                .right(new Action.EnterDatum("5", "H", "?"))
                .right(new Action.EnterDatum("5", "H", "100 %"));
        assertThat(learner.work(DataWork.class).tally()).isEqualTo(new TaskCount(1, 8));
        learner.act(new Action.EnterDatum("1", "P", ""));
        assertThat(learner.work(DataWork.class).tally()).isEqualTo(new TaskCount(2, 8));
    }

    @Test
    void variablesAsksOnlyWhatTheDataDidNotSettle() {
        Learner learner = Learner.at("paracetamol", Stage.VARIABLES);
        assertThat(learner.work(VariablesWork.class).tally()).isEqualTo(new TaskCount(0, 2));
        learner.right(new Action.ListVariables("G1N G1H G1AP G1W G2AP G2AHA G2P G2AA"));
        assertThat(learner.attempt().canAdvance()).isTrue();
    }

    @Test
    void aTrueEquationUnderTheWrongVolumeIsFiled() {
        Learner learner = Learner.at("paracetamol", Stage.EQUATIONS);
        assertThat(learner.told(Outcome.RIGHT, new Action.WriteEquation("R1", "m3 = m4 + m8")))
                .contains("belongs to D");
        EquationsWork work = learner.work(EquationsWork.class);
        Model model = learner.attempt().sheet().context().model();
        assertThat(work.written(model.volume("R1"))).isEmpty();
        assertThat(work.written(model.volume("D"))).extracting(Judgement::input).containsExactly("m3 = m4 + m8");
    }

    @Test
    void equationsThatFixAVolumeAreEnoughAndTheItineraryUsesThem() {
        Learner learner = Learner.at("paracetamol", Stage.EQUATIONS);
        List.of("m2 = m1 + m5", "GN = 0.9*92", "m2N = 92 - GN", "m5 = 4/123*GN", "GAP = 109/123*GN", "m2AP = GAP")
                .forEach(text -> learner.right(new Action.WriteEquation("R1", text)));
        assertThat(learner.work(EquationsWork.class)
                        .missing(learner.attempt().sheet().context().model().volume("R1")))
                .isZero();

        learner.goTo(Stage.ITINERARY).right(new Action.OpenStep(Step.Kind.SOLVE, "R1"));

        assertThat(learner.work(ItineraryWork.class).equations())
                .extracting(equation -> equation.wording().toString())
                .contains("m[2] = m[1] + m[5]", "m[5] = 4/123*G[1,N]");
        learner.right(new Action.TakeBlock(List.of("relation:converted"), List.of(Symbol.of("G", "1", "N"))))
                .right(new Action.TakeBlock(List.of("own:R1:4"), List.of(Symbol.of("m", "5"))))
                .finish();
    }

    /** By hand: m2 is 55/45 m1, and m3 is 0.85 m1 − 1/3, which leaves m1 alone in the total balance. */
    @Test
    void aBlockIsHintedAsAlgebraInOneLetterThatStopsShortOfTheNumber() {
        CalculateWork work = Learner.at("jam", Stage.CALCULATE).work(CalculateWork.class);
        List<String> lines = work.algebraTo(work.lines().get(0)).stream()
                .map(line -> line.typed(term -> term, true))
                .toList();
        assertThat(String.join("\n", lines))
                .contains("1.222*m[1]", "0.85*m[1] - 0.3333")
                .endsWith("m[1] = 0.6667/1.372");
    }

    @Test
    void theTutorDoesAStageInOnePressWhichEarnsNoMasteryAndIsOneUndo() {
        Attempt attempt = Learner.of("paracetamol", Mode.GUIDED).attempt();
        attempt.finishStage();
        assertThat(attempt.canAdvance()).isTrue();
        assertThat(new Mastery(List.of(attempt.entries())).hasTried(Skill.DATA)).isFalse();
        attempt.act(new Action.Undo());
        assertThat(attempt.sheet().work().tally().right()).isZero();
    }

    @Test
    void calculatingIsNotMasteredWithoutSolvingEquationsTogether() {
        List<List<AttemptEntry>> attempts = new ArrayList<>();
        for (int times = 0; times < 4; times++) {
            Learner learner = Learner.at("potassium-nitrate", Stage.CALCULATE);
            CalculationLine hard = learner.work(CalculateWork.class).lines().stream()
                    .filter(line ->
                            line.block() != null && line.block().unknowns().size() > 1)
                    .findFirst()
                    .orElseThrow();
            learner.told(Outcome.WRONG, new Action.EnterValue(hard.number(), "12345"));
            learner.right(new Action.EnterValue(hard.number(), Double.toString(hard.value())));
            attempts.add(learner.finish().attempt().entries());
            attempts.add(
                    Learner.of("maple-syrup", Mode.GUIDED).finish().attempt().entries());
        }
        assertThat(new Mastery(attempts).of(Skill.CALCULATE)).isLessThan(Mastery.MASTERED);
        attempts.add(
                Learner.of("potassium-nitrate", Mode.GUIDED).finish().attempt().entries());
        assertThat(new Mastery(attempts).of(Skill.CALCULATE)).isGreaterThan(Mastery.MASTERED);
    }

    @Test
    void equationsAndValuesGoAlongBetweenTheStagesAndTheWorking() {
        Attempt stages =
                Learner.at("maple-syrup", Stage.CALCULATE).finishStage().attempt();
        Learner paper = by(TeachingMethods.WORKING, "maple-syrup", Mode.GUIDED);
        CarriedOver.into(paper.attempt(), CarriedOver.from(stages));
        assertThat(paper.work(SheetWork.class).working().freedom()).isZero();
        assertThat(paper.work(SheetWork.class).working().texts()).contains("m[3] = 480");

        Attempt again = Learner.at("maple-syrup", Stage.EQUATIONS).attempt();
        CarriedOver.into(again, CarriedOver.from(paper.attempt()));
        assertThat(again.canAdvance()).isTrue();
    }
}
