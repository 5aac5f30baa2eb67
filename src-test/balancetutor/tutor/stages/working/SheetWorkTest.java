package balancetutor.tutor.stages.working;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.algebra.Symbol;
import balancetutor.assignments.HandIn;
import balancetutor.assignments.HandInJson;
import balancetutor.assignments.LessonMark;
import balancetutor.assignments.Marker;
import balancetutor.assignments.Pupils;
import balancetutor.assignments.StageMark;
import balancetutor.assignments.UnmarkableException;
import balancetutor.checking.working.LineVerdict;
import balancetutor.checking.working.Working;
import balancetutor.checking.working.WorkingLine;
import balancetutor.lesson.LessonQuestion;
import balancetutor.lesson.LessonSource;
import balancetutor.process.RequestedResult;
import balancetutor.report.answers.ClosingSentence;
import balancetutor.text.Words;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.Stage;
import balancetutor.tutor.TaskCount;
import balancetutor.tutor.attempt.AttemptHeader;
import balancetutor.tutor.teaching.TeachingMethods;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The jam by hand: 45 kg of fruit and 55 of sugar give 92.625 kg, so 1 kg takes 0.4858 and 0.5938, and 0.07962 boils away. */
class SheetWorkTest {
    private static final List<String> NAMES = List.of("let F = m[1]", "let S = m[2]", "let V = m[3]");

    private static Learner on(String id, Mode mode) {
        return Learner.of(new AttemptHeader(Learner.source(id), Map.of(), TeachingMethods.WORKING, mode, Set.of()));
    }

    private static Working write(Learner learner, String... lines) {
        for (String line : lines) {
            learner.act(new Action.WriteLines(sheet(learner).lines().size(), 0, List.of(line)));
        }
        return sheet(learner);
    }

    private static Working sheet(Learner learner) {
        return learner.work(SheetWork.class).working();
    }

    private static Learner named(Mode mode) {
        Learner learner = on("jam", mode);
        learner.act(new Action.WriteLines(0, 0, NAMES));
        return learner;
    }

    private static String verdicts(Working working, int from) {
        return working.lines().stream()
                .skip(from)
                .map(line -> line.verdict().code())
                .collect(Collectors.joining(" "));
    }

    @Test
    void aSlipIsCarriedAndMendingItMendsWhatIsBelow() {
        Learner learner = named(Mode.GUIDED);
        Working working = write(
                learner,
                "S = 55/45*F",
                "Solids: 0.15 F + S = 2/3",
                "F = 0.6667/1.372 = 0.5858",
                "S = 1.222*0.5858 = 0.7158");
        assertThat(verdicts(working, 3)).isEqualTo("correct correct wrong carried");
        assertThat(working.lines().get(6).finding().cause()).isEqualTo(6);

        learner.act(new Action.WriteLines(5, 2, List.of("F = 0.4858", "S = 0.5938", "V = F + S - 1 = 0.0796")));

        assertThat(verdicts(sheet(learner), 3)).isEqualTo("correct correct follows follows correct");
        assertThat(learner.attempt().canAdvance()).isTrue();
        learner.act(new Action.Undo());
        assertThat(sheet(learner).open()).extracting(RequestedResult::id).containsExactly("m[1]", "m[2]", "m[3]");
    }

    @Test
    void aLeapCountsOnceItsStepsAreMovedAboveIt() {
        Learner learner = named(Mode.GUIDED);
        assertThat(verdicts(write(learner, "F = 0.4858", "S = 55/45*F", "0.15 F + S = 2/3"), 3))
                .startsWith("result");
        learner.act(new Action.MoveLine(3, 5));
        assertThat(verdicts(sheet(learner), 3)).isEqualTo("correct correct follows");
        assertThat(sheet(learner).freedom()).isEqualTo(2);
    }

    @Test
    void aBasisOfOnesOwnIsRescaledAtTheEnd() {
        Learner learner = named(Mode.GUIDED);
        Working working = write(
                learner,
                "basis F = 45",
                "S = 55/45*F = 55",
                "0.15*45 + 55 = 2/3*m[4] => m[4] = 92.625",
                "V = 100 - 92.625 = 7.375");
        assertThat(working.lines()).allMatch(line -> line.verdict().isSound());
        assertThat(working.isComplete()).isFalse();

        learner.finishStage();

        assertThat(sheet(learner).texts().subList(7, 11))
                .containsExactly(
                        "basis m[4] = 1 kg",
                        "F = 45/92.625 = 0.4858 kg",
                        "S = 55/92.625 = 0.5938 kg",
                        "V = 7.375/92.625 = 0.07962 kg");
    }

    @Test
    void theCalculatorSolvesLinesAsTheyStand() {
        Working working = write(named(Mode.GUIDED), "S = F", "0.15 F + S = 2/3");
        Map<Symbol, Double> values = working.solve(Set.of(4, 5)).orElseThrow();
        assertThat(values.get(Symbol.of("m", "1"))).isCloseTo(2 / 3.0 / 1.15, within(1e-9));
        assertThat(working.solve(Set.of(4))).contains(Map.of());
    }

    /** The sensible heats at 600 K are those of the JANAF tables. */
    @Test
    void anEnthalpySumMayHaveItsOwnReferenceState() {
        Working working = write(
                on("methane-furnace", Mode.GUIDED),
                "n2 = 1.1*2/0.21 = 10.48",
                "n[3,N2] = 0.79*10.48 = 8.28",
                "n[3,CO2] = 1",
                "n[3,H2O] = 2",
                "Hout = 12.90 + 2*10.50 + 0.2*9.24 + 8.28*8.90 = 109.4",
                "Q = -802.5 + Hout = -693.1 kW");
        assertThat(verdicts(working, 4)).isEqualTo("noted correct");
    }

    @Test
    void aNameIsProposedButNeverAssumed() {
        Learner learner = on("jam", Mode.GUIDED);
        WorkingLine line = write(learner, "m1 + m2 = V + 1").lines().get(0);
        assertThat(line.verdict()).isEqualTo(LineVerdict.UNREADABLE);
        assertThat(line.finding().offers()).containsExactly("let V = m[3]");
    }

    @Test
    void aSheetPastItsLimitIsRefusedAndKept() {
        Learner learner = named(Mode.GUIDED);
        assertThat(learner.told(Outcome.VOID, new Action.WriteLines(3, 0, Collections.nCopies(498, "F = F"))))
                .contains("500", "501");
        assertThat(sheet(learner).texts()).isEqualTo(NAMES);
    }

    @Test
    void aProblemWithNoSolutionEndsOnTheReason() {
        Learner learner = on("trapped-argon", Mode.GUIDED);
        learner.told(Outcome.WRONG, new Action.Conclude(Action.Reason.NEGATIVE_FLOW));
        learner.right(new Action.Conclude(Action.Reason.NO_WAY_OUT));
        assertThat(learner.attempt().canAdvance()).isTrue();
    }

    @Test
    void theQuestionsTakeOverWhatTheSheetFoundAndAskTheRest() {
        Learner learner = on("propylene", Mode.GUIDED).goTo(Stage.QUESTIONS);
        QuestionsWork work = learner.work(QuestionsWork.class);
        assertThat(work.questions())
                .filteredOn(work::isSettled)
                .extracting(LessonQuestion::id)
                .containsExactly("c", "d");
        assertThat(learner.attempt().canAdvance()).isFalse();
    }

    /** 900.65 mol are recycled for 100 fed, and 95 of the 995.9 that enter the reactor react. */
    @Test
    void aNumberIsAskedAfterTheStagesInAnyFormAndItsSlipsAreNamed() {
        Learner learner = Learner.at("propylene", Stage.QUESTIONS);
        assertThat(learner.told(Outcome.WRONG, new Action.Answer("c", "100/900.65")))
                .contains("upside down");
        assertThat(learner.told(Outcome.WRONG, new Action.Answer("d", "9.54"))).contains("100 times");
        learner.told(Outcome.VOID, new Action.Answer("d", "about a tenth"));
        learner.right(new Action.Answer("d", "9.54 %")).right(new Action.Answer("c", "900.65/100"));
        AttemptContext context = learner.finish().attempt().sheet().context();
        assertThat(ClosingSentence.of(context.lesson(), context.solved(), Words.english())
                        .orElseThrow())
                .contains("0.09539", "9.007");
    }

    @Test
    void aHandedInTestIsMarkedAndASlipCostsOnce() throws UnmarkableException {
        Learner learner = named(Mode.TEST);
        write(
                learner,
                "S = 55/45*F",
                "0.15 F + S = 2/3",
                "F = 0.5858",
                "S = 1.222*0.5858 = 0.7158",
                "V = 0.5858 + 0.7158 - 1 = 0.3016");
        learner.act(new Action.NextStage());
        HandIn handIn = HandInJson.read(new LessonSource(
                "jam.hand-in.json",
                HandInJson.write(HandIn.alone(Pupils.student("Ana"), HandIn.Part.of(learner.attempt()), "en"))));

        LessonMark mark = new Marker(List.of(), List.of(), "en")
                .mark("file", handIn)
                .lessons()
                .get(0);

        // Three flows and three equations, of which only the fruit is lost; and two of the four questions.
        assertThat(mark.stages())
                .extracting(StageMark::tally)
                .containsExactly(new TaskCount(5, 6), new TaskCount(2, 4));
        assertThat(mark.misfits()).isZero();
    }
}
