package balancetutor.tutor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.algebra.Symbol;
import balancetutor.lesson.LessonSource;
import balancetutor.method.Discards;
import balancetutor.method.FreedomColumn.Row;
import balancetutor.model.balance.ControlVolume;
import balancetutor.solver.itinerary.Step;
import balancetutor.tutor.Action.Mark;
import balancetutor.tutor.attempt.AttemptHeader;
import balancetutor.tutor.stages.CalculationLine;
import balancetutor.tutor.stages.steady.CalculateWork;
import balancetutor.tutor.stages.steady.FreedomWork;
import balancetutor.tutor.teaching.TeachingMethods;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each stage accepts, and the reason that it gives when it does not. Counts and values are worked by hand. */
class StagesTest {
    private static final List<Row> ROWS =
            List.of(Row.VARIABLES, Row.BALANCES, Row.KNOWN_FLOWS, Row.KNOWN_FRACTIONS, Row.RELATIONS, Row.DOF);

    private static final Symbol M2 = Symbol.of("m", "2");

    @Test
    void dataCellsGetTheirReasons() {
        Learner learner = asReleased();
        assertThat(learner.told(Outcome.WRONG, new Action.MarkCell("1", "P", Mark.UNKNOWN)))
                .contains("no paracetamol in stream 1");
        assertThat(learner.told(Outcome.WRONG, new Action.MarkCell("5", "H", Mark.UNKNOWN)))
                .contains("nothing but hydrogen");
        assertThat(learner.told(Outcome.WRONG, new Action.MarkCell("2", "N", Mark.KNOWN)))
                .contains("gives no number");
        assertThat(learner.told(Outcome.WRONG, new Action.MarkRestAbsent())).contains("stream 1");
        learner.right(new Action.MarkCell("1", "W", Mark.KNOWN)).right(new Action.MarkCell("1", "W", Mark.UNKNOWN));
    }

    @Test
    void variablesOfAbsentSpeciesAndUngivenValuesAreRefused() {
        Learner learner = asReleased().goTo(Stage.VARIABLES);
        assertThat(learner.told(Outcome.WRONG, new Action.ListVariables("m2 x2P")))
                .contains("no paracetamol in stream 2");
        assertThat(learner.told(Outcome.NEUTRAL, new Action.ListVariables("n2")))
                .contains("works in mass");
        assertThat(learner.told(Outcome.WRONG, new Action.MarkKnown(M2, true))).contains("no value for m[2]");
        learner.finish();
    }

    @Test
    void onlyDependentVariablesCanBeDiscarded() {
        Learner learner = Learner.at("paracetamol", Stage.DISCARD);
        assertThat(learner.told(Outcome.WRONG, new Action.Discard(Discards.Of.STREAM, "5", "H")))
                .contains("pure");
        assertThat(learner.told(Outcome.WRONG, new Action.Discard(Discards.Of.STREAM, "2", Discards.TOTAL)))
                .contains("does not follow");
        learner.right(new Action.Discard(Discards.Of.BALANCES, "R1", Discards.TOTAL))
                .finish();
    }

    @ParameterizedTest
    @CsvSource({
        "R1, BALANCES, 5, on top of",
        "Global, VARIABLES, 23, between units",
        "Process, VARIABLES, 28, twice",
        "Process, BALANCES, 7, count for Global",
        "R2, RELATIONS, 3, discarded"
    })
    void aWrongCountGetsItsProbableCause(String volume, Row row, String count, String cause) {
        Feedback feedback = Learner.at("paracetamol", Stage.FREEDOM).act(new Action.EnterCount(volume, row, count));
        assertThat(feedback.isRight()).isFalse();
        assertThat(Learner.say(feedback.message())).contains(cause);
    }

    /** R1 has 7 unknowns; in species flows its pure stream has one variable; with an extent it has 2 generations fewer. */
    @ParameterizedTest
    @CsvSource({
        "paracetamol, R1, 7 4 0 0 3 0",
        "paracetamol, R1, 9 4 1 1 3 0",
        "paracetamol, R1, 8 4 1 2 1 0",
        "paracetamol, R1, 15 4 1 7 3 0",
        "jam, E, 9 3 1 3 2 0"
    })
    void otherHonestCountsAreAcceptedOnceTheColumnAgrees(String lesson, String volume, String counts) {
        Learner learner = Learner.at(lesson, Stage.DISCARD)
                .right(new Action.DiscardEverywhere("W"))
                .goTo(Stage.FREEDOM);
        for (Row row : ROWS) {
            assertThat(learner.act(new Action.EnterCount(volume, row, counts.split(" ")[ROWS.indexOf(row)]))
                            .outcome())
                    .as("%s", row)
                    .isIn(Outcome.RIGHT, Outcome.NEUTRAL);
        }
        assertThat(learner.work(FreedomWork.class)
                        .isDone(learner.attempt().sheet().context().model().volume(volume)))
                .isTrue();
    }

    @Test
    void aSlipThatMatchesAnotherConventionIsNeverAccepted() {
        Learner learner = Learner.at("paracetamol", Stage.FREEDOM);
        List<String> counts = List.of("9", "4", "1", "2", "3", "0");
        ROWS.forEach(row -> learner.act(new Action.EnterCount("R1", row, counts.get(ROWS.indexOf(row)))));
        ControlVolume reactor = learner.attempt().sheet().context().model().volume("R1");
        assertThat(learner.work(FreedomWork.class).isDone(reactor)).isFalse();
        assertThat(learner.work(FreedomWork.class)
                        .cell(reactor, Row.VARIABLES)
                        .orElseThrow()
                        .outcome())
                .isEqualTo(Outcome.WRONG);
    }

    @Test
    void anItineraryMustBeWorkable() {
        Learner learner = Learner.at("paracetamol", Stage.ITINERARY);
        assertThat(learner.told(Outcome.WRONG, new Action.OpenStep(Step.Kind.SOLVE, "D")))
                .contains("4 unknowns", "2 independent equations");
        assertThat(learner.told(Outcome.WRONG, new Action.Conclude(Action.Reason.LACKS_DATA)))
                .contains("can be solved");
        learner.right(new Action.OpenStep(Step.Kind.SOLVE, "R1"));
        assertThat(learner.told(Outcome.WRONG, new Action.TakeBlock(List.of("total-balance:R1"), List.of(M2))))
                .contains("m[5]", "m[2]");
        assertThat(learner.told(Outcome.WRONG, new Action.TakeBlock(List.of("relation:converted"), List.of(M2))))
                .contains("not in this equation");
        learner.right(new Action.TakeBlock(List.of("relation:converted"), List.of(Symbol.of("G", "1", "N"))));
    }

    @Test
    void aSlipIsMarkedOnceAndCarried() {
        Learner learner = Learner.at("paracetamol", Stage.CALCULATE);
        assertThat(learner.told(Outcome.WRONG, new Action.EnterValue(0, "8280")))
                .contains("factor of 100");
        learner.told(Outcome.WRONG, new Action.EnterValue(0, "90"));
        learner.told(Outcome.CARRIED, new Action.EnterValue(1, "90*4/123"));
        CalculateWork work = learner.work(CalculateWork.class);
        assertThat(work.isSettled(work.lines().get(1))).isFalse();
        learner.right(new Action.EnterValue(0, "0.9*92 kg/h"));
        assertThat(work.isSettled(work.lines().get(1))).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"82, RIGHT", "83.6, RIGHT", "1.9872 t/d, RIGHT", "81.9, WRONG", "83.7, WRONG", "82.8 kmol/h, VOID"})
    void valuesPassWithinOnePercent(String text, Outcome outcome) {
        assertThat(Learner.at("paracetamol", Stage.CALCULATE)
                        .act(new Action.EnterValue(0, text))
                        .outcome())
                .isEqualTo(outcome);
    }

    @Test
    void aLearnerMayAssumeAFlowAndRescale() {
        Learner learner = Learner.at("jam", Stage.ITINERARY);
        learner.right(new Action.Assume(Symbol.of("m", "1"), "45"));
        learner.told(Outcome.WRONG, new Action.Rescale());
        learner.goTo(Stage.CALCULATE);
        List<CalculationLine> lines = learner.work(CalculateWork.class).lines();
        // 45 kg of fruit take 55 kg of sugar, and their 61.75 kg of solids make 92.625 kg of jam.
        assertThat(lines)
                .filteredOn(line -> line.symbol().equals(M2))
                .extracting(CalculationLine::value)
                .satisfiesExactly(
                        trial -> assertThat(trial).isCloseTo(55, within(1e-9)),
                        rescaled -> assertThat(rescaled).isCloseTo(55 / 92.625, within(1e-9)));
        CalculationLine last = lines.stream()
                .filter(line -> line.symbol().equals(M2))
                .reduce((a, b) -> b)
                .orElseThrow();
        assertThat(learner.told(Outcome.WRONG, new Action.EnterValue(last.number(), "55")))
                .contains("still", "trial basis");
        learner.finish();
    }

    @Test
    void theReasonForNoSolutionMustBeTheRightOne() {
        Learner learner = Learner.at("trapped-argon", Stage.ITINERARY);
        learner.told(Outcome.WRONG, new Action.Conclude(Action.Reason.NEGATIVE_FLOW));
        learner.told(Outcome.NEUTRAL, new Action.Conclude(Action.Reason.LACKS_DATA));
        assertThat(learner.told(Outcome.RIGHT, new Action.Conclude(Action.Reason.NO_WAY_OUT)))
                .contains("argon");
        learner.finish();
    }

    @Test
    void noStepIsAcceptedOnDataThatConflict() {
        Learner learner = Learner.at("trapped-argon", Stage.ITINERARY);
        assertThat(learner.told(Outcome.VOID, new Action.OpenStep(Step.Kind.SOLVE, "Global")))
                .contains("Can they all hold");
    }

    @Test
    void aLearnerWhoSeesThatBalancesAreDependentMayCountSo() {
        Learner learner = Learner.at("liquid-fertiliser", Stage.FREEDOM);
        ControlVolume tank = learner.work(FreedomWork.class).volumes().get(0);
        // Three feeds and a product of 3, 3, 1 and 3 species; two of the three balances are independent.
        List<String> counts = List.of("11", "2", "1", "7", "0", "1");
        ROWS.forEach(row -> learner.act(new Action.EnterCount(tank.id(), row, counts.get(ROWS.indexOf(row)))));
        learner.right(new Action.Interpret(Action.Meaning.LACKS_DATA));
        assertThat(learner.attempt().canAdvance()).isTrue();
    }

    @Test
    void aNegativeFlowIsFoundByCalculatingIt() {
        String text = """
                {"format": 1, "id": "short", "title": "Short", "flowUnit": "kg/h", "species": [{"id": "W"}],
                 "units": [{"id": "M", "type": "mixer"}],
                 "streams": [{"id": "1", "to": "M", "species": ["W"]}, {"id": "2", "to": "M", "species": ["W"]},
                             {"id": "3", "from": "M", "species": ["W"]}],
                 "given": {"m[1]": 80, "m[3]": 50}}""";
        Learner learner = Learner.of(AttemptHeader.plain(new LessonSource("short.json", text), Mode.GUIDED))
                .goTo(Stage.CALCULATE);
        assertThat(learner.told(Outcome.RIGHT, new Action.EnterValue(0, "-30"))).contains("could a real stream");
        assertThat(learner.attempt().canAdvance()).isFalse();
        learner.right(new Action.Conclude(Action.Reason.NEGATIVE_FLOW)).finish();
    }

    @Test
    void aStreamFromAUnitToItselfIsFoundWithThatUnit() {
        String text = """
                {"format": 1, "id": "round", "title": "Round", "flowUnit": "kg/h", "species": [{"id": "W"}],
                 "units": [{"id": "T", "type": "other"}],
                 "streams": [{"id": "1", "to": "T", "species": ["W"]}, {"id": "2", "from": "T", "species": ["W"]},
                             {"id": "3", "from": "T", "to": "T", "species": ["W"]}],
                 "given": {"m[1]": 80}, "relations": [{"type": "ratio", "of": "m[3]", "to": "m[2]", "value": 3}]}""";
        Learner learner = Learner.of(AttemptHeader.plain(new LessonSource("round.json", text), Mode.GUIDED))
                .finish();
        assertThat(learner.work(CalculateWork.class).lines())
                .extracting(CalculationLine::value)
                .containsExactly(80.0, 240.0);
    }

    @Test
    void theClosingCheckNamesAForgottenStream() {
        assertThat(Learner.at("paracetamol", Stage.RESULTS)
                        .told(Outcome.WRONG, new Action.EnterTotal(true, "100 + 2.69")))
                .contains("stream 6");
    }

    /** By the first version of the method, in which cells are marked and every variable is listed. */
    private static Learner asReleased() {
        return Learner.of(new AttemptHeader(
                Learner.source("paracetamol"), Map.of(), TeachingMethods.OF_FORMAT_1, Mode.GUIDED, Set.of()));
    }
}
