package balancetutor.tutor;

import static balancetutor.tutor.Action.Term.ACCUMULATION;
import static balancetutor.tutor.Action.Term.GENERATION;
import static balancetutor.tutor.Action.Term.HEAT;
import static balancetutor.tutor.Action.Term.IN;
import static balancetutor.tutor.Action.Term.OUT;
import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.assignments.HandIn;
import balancetutor.assignments.Marker;
import balancetutor.assignments.Student;
import balancetutor.assignments.StudentMark;
import balancetutor.assignments.UnmarkableException;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.read.LessonReader;
import balancetutor.message.Phrase;
import balancetutor.progress.AttemptJournal;
import balancetutor.progress.AttemptSource;
import balancetutor.tutor.attempt.AttemptHeader;
import balancetutor.tutor.stages.time.BalancesWork;
import balancetutor.tutor.stages.time.InitialWork;
import balancetutor.tutor.stages.time.Question;
import balancetutor.tutor.stages.time.StatesWork;
import balancetutor.tutor.stages.time.SteadyWork;
import balancetutor.tutor.stages.time.ValuesWork;
import balancetutor.tutor.teaching.TeachingMethods;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stages of lessons in time. Values are from the closed forms in the comments. */
class TimeStagesTest {
    private static Action terms(String balance, Action.Term... terms) {
        return new Action.ChooseTerms(balance, List.of(terms));
    }

    private static void slips(Learner learner, String mistake, Action action) {
        Feedback feedback = learner.act(action);
        assertThat(feedback.mistake())
                .as("%s: %s", action, Learner.say(feedback.message()))
                .isEqualTo(mistake);
        Learner.say(Phrase.of("mistake." + mistake + ".title").then(Phrase.of("mistake." + mistake + ".advice")));
    }

    private static boolean isComplete(Learner learner) {
        return learner.attempt().sheet().work().isComplete();
    }

    @Test
    void aStageWithNothingToAskIsLeftOut() {
        assertThat(TimeLesson.SPILL.at(Stage.TERMS).attempt().sheet().stages())
                .containsExactly(
                        Stage.TERMS,
                        Stage.STATES,
                        Stage.BALANCES,
                        Stage.INITIAL,
                        Stage.STEADY,
                        Stage.VALUES,
                        Stage.CURVES);
        assertThat(TimeLesson.SERIES.at(Stage.TERMS).attempt().sheet().stages())
                .contains(Stage.VALUES)
                .doesNotContain(Stage.STEADY);
        assertThat(TimeLesson.LEAK.at(Stage.TERMS).attempt().sheet().stages())
                .contains(Stage.STEADY)
                .doesNotContain(Stage.VALUES);
    }

    @Test
    void aPoolIsAnInflowOrASource() {
        Learner learner = TimeLesson.SPILL.at(Stage.TERMS);
        slips(learner, "accumulation-overlooked", terms("species:room:T", IN, OUT));
        slips(learner, "missing-stream", terms("species:room:T", ACCUMULATION, OUT));
        slips(learner, "missing-stream", terms("species:room:T", ACCUMULATION, IN));
        learner.told(Outcome.VOID, terms("species:room:T", HEAT));
        assertThat(learner.told(Outcome.RIGHT, terms("species:room:T", ACCUMULATION, IN, OUT)))
                .endsWith("accumulation = in − out.");
        learner.right(terms("species:room:T", ACCUMULATION, OUT, GENERATION));
        learner.right(terms("species:room:T", ACCUMULATION, IN, OUT, GENERATION));
    }

    @Test
    void aLeakMayBeASourceButTheAirMayNot() {
        Learner learner = TimeLesson.LEAK.at(Stage.TERMS);
        learner.right(terms("species:room:G", OUT, GENERATION));
        learner.told(Outcome.WRONG, terms("species:room:A", ACCUMULATION, OUT, GENERATION));
    }

    @Test
    void aConstantLevelMayHaveAccumulationOrNone() {
        TimeLesson.WAVE
                .at(Stage.TERMS)
                .right(terms("volume:tank", IN, OUT))
                .right(terms("volume:tank", ACCUMULATION, IN, OUT));
        Learner draining = TimeLesson.TANK.at(Stage.TERMS);
        slips(draining, "accumulation-overlooked", terms("volume:tank", IN, OUT));
        slips(draining, "needless-term", terms("volume:tank", ACCUMULATION, IN, OUT, GENERATION));
        slips(draining, "needless-term", terms("species:tank:S", ACCUMULATION, IN, OUT));
    }

    @Test
    void eachReactorHasItsOwnTerms() {
        Learner learner = TimeLesson.REACTORS.at(Stage.TERMS);
        learner.right(terms("species:PFR:A", IN, OUT, GENERATION))
                .right(terms("species:PFR:A", ACCUMULATION, GENERATION));
        learner.right(terms("species:PFR:B", OUT, GENERATION)).right(terms("species:CSTR:B", OUT, GENERATION));
        slips(learner, "mixed-views", terms("species:PFR:A", ACCUMULATION, IN, OUT, GENERATION));
        slips(learner, "accumulation-when-steady", terms("species:CSTR:A", ACCUMULATION, IN, OUT, GENERATION));
        slips(learner, "missing-generation", terms("species:Batch:A", ACCUMULATION));
        slips(learner, "needless-term", terms("species:Batch:A", ACCUMULATION, IN, GENERATION));
    }

    @ParameterizedTest
    @ValueSource(strings = {"V[tank];C[tank,S]", "N[tank,S];V[tank]", "C[2,S];N[tank,S]"})
    void anyTwoOfVolumeAmountAndConcentrationDescribeATank(String choice) {
        Learner learner = TimeLesson.TANK.at(Stage.STATES);
        for (String quantity : choice.split(";", -1)) {
            assertThat(isComplete(learner)).isFalse();
            learner.right(new Action.NameState(quantity));
        }
        assertThat(isComplete(learner)).isTrue();
    }

    @Test
    void whatIsGivenOrFollowsNeedsNoBalance() {
        Learner learner = TimeLesson.HOT.at(Stage.STATES);
        slips(learner, "given-as-state", new Action.NameState("V[room]"));
        learner.told(Outcome.NEUTRAL, new Action.NameState("t"));
        learner.right(new Action.NameState("y[room,M]"));
        slips(learner, "dependent-state", new Action.NameState("y[room,A]"));
        learner.right(new Action.NameState("P[room]")).right(new Action.NameState("U[room]"));
        assertThat(isComplete(learner)).isTrue();
        assertThat(isComplete(TimeLesson.LEAK.at(Stage.STATES).right(new Action.NameState("y[room,G]"))))
                .isTrue();
    }

    @Test
    void theStartMayBeGivenInOtherVariablesAndUnits() {
        Learner learner = TimeLesson.TANK.at(Stage.INITIAL);
        slips(learner, "other-quantity", new Action.SetCondition("N[tank,S]", "200"));
        slips(learner, "factor-1000", new Action.SetCondition("C[tank,S]", "200000"));
        slips(learner, "wrong-condition", new Action.SetCondition("C[tank,S]", "0"));
        learner.right(new Action.SetCondition("C[tank,S]", "0.2 kg/L"))
                .right(new Action.SetCondition("N[tank,S]", "20"));
        learner.told(Outcome.NEUTRAL, new Action.SetCondition("V[tank]", "100"));
        assertThat(isComplete(learner)).isTrue();

        Learner hot = TimeLesson.HOT.at(Stage.INITIAL);
        hot.told(Outcome.VOID, new Action.SetCondition("T[room]", "20"));
        hot.told(Outcome.WRONG, new Action.SetCondition("T[room]", "295"));
        slips(hot, "feed-as-initial", new Action.SetCondition("T[room]", "473.15"));
        hot.right(new Action.SetCondition("T[room]", "20 °C"));
    }

    @Test
    void plugFlowStartsAtItsInletAndAStirredTankNowhere() {
        Learner learner = TimeLesson.REACTORS.at(Stage.INITIAL);
        assertThat(learner.work(InitialWork.class).needed()).isEqualTo(6);
        assertThat(learner.told(Outcome.RIGHT, new Action.SetCondition("C[PFR,A]", "c0")))
                .contains("at the inlet");
        learner.right(new Action.SetCondition("n[PFR,B]", "0"));
        learner.told(Outcome.VOID, new Action.SetCondition("C[CSTR,A]", "2"));
        learner.told(Outcome.VOID, new Action.SetCondition("C[Batch,A]", "C[Batch,A]"));
    }

    /** C tends to 0.01·2/0.5 with a time constant of 100/0.5 s, and the run lasts just that long. */
    @Test
    void theSteadyTheFinalAndTheMeanValueAreToldApart() {
        Learner learner = TimeLesson.SPILL.at(Stage.STEADY);
        learner.told(Outcome.VOID, new Action.EnterResult("steady", "0.04"));
        slips(learner, "steady-state-overlooked", new Action.Foresee(false));
        learner.right(new Action.Foresee(true));
        slips(learner, "other-moment", new Action.EnterResult("steady", "0.0253"));
        learner.right(new Action.EnterResult("steady", "0.04")).goTo(Stage.VALUES);
        assertThat(Learner.say(learner.work(ValuesWork.class).next("").principle()))
                .contains("200 s");
        slips(learner, "other-moment", new Action.EnterResult("end", "0.04"));
        slips(learner, "time-unit", new Action.EnterResult("end", "1.517"));
        slips(learner, "early-rounding", new Action.EnterResult("end", "0.026"));
        learner.right(new Action.EnterResult("end", "0.04*(1 - exp(-1))"))
                .right(new Action.EnterResult("mean", "0.0147"));
        assertThat(isComplete(learner)).isTrue();
    }

    @Test
    void theConstantsThatLeadToASteadyValueAreAskedBeforeIt() {
        Learner learner = Learner.at("toluene-spill", Stage.STEADY).right(new Action.Foresee(true));
        assertThat(learner.work(SteadyWork.class).answers().questions())
                .extracting(Question::id)
                .containsExactly("psat", "km", "steadyPpm");
        assertThat(learner.goTo(Stage.VALUES).work(ValuesWork.class).answers().questions())
                .extracting(Question::id)
                .containsExactly("finalPpm", "twaPpm");
    }

    @Test
    void aTankThatRunsDryOrFollowsAWaveHasNoSteadyState() {
        for (TimeLesson lesson : List.of(TimeLesson.TANK, TimeLesson.DRY, TimeLesson.WAVE, TimeLesson.EMPTY)) {
            Learner learner = lesson.at(Stage.STEADY);
            slips(learner, "steady-state-assumed", new Action.Foresee(true));
            assertThat(isComplete(learner.right(new Action.Foresee(false)))).isTrue();
        }
    }

    /** 2/(1 + 0.5·2·3); the root of 1.5 C² + C = 2; ln(0.5/0.2)/0.3. */
    @Test
    void onlyWhatCanBeDoneByHandIsAskedWithoutACurve() {
        Learner learner = TimeLesson.REACTORS.at(Stage.VALUES);
        ValuesWork work = learner.work(ValuesWork.class);
        assertThat(work.answers().questions()).allMatch(question -> question.curveAlong() == null);
        assertThat(work.notAsked()).extracting(Question::id).containsExactly("segregated");
        slips(learner, "other-quantity", new Action.EnterResult("cstr", "0.5"));
        learner.right(new Action.EnterResult("batch", "0.5"))
                .right(new Action.EnterResult("pfr", "0.5"))
                .right(new Action.EnterResult("cstr", "0.869"));
        TimeLesson.SERIES.at(Stage.VALUES).right(new Action.EnterResult("best", "3.05"));
        assertThat(TimeLesson.HOT
                        .at(Stage.VALUES)
                        .work(ValuesWork.class)
                        .answers()
                        .questions())
                .filteredOn(question -> question.curveAlong() != null)
                .extracting(Question::id)
                .containsExactly("moles", "methaneFraction", "temperatureRise");
    }

    /** V = N R T / P = 1000 · 8.314 · 293.15 / 101325. */
    @Test
    void aTestAsksOnlyWhatCanBeDoneByHand() {
        Learner learner = Learner.of(AttemptHeader.plain(TimeLesson.HOT.source(), Mode.TEST))
                .goTo(Stage.VALUES);
        ValuesWork work = learner.work(ValuesWork.class);
        assertThat(work.answers().questions()).extracting(Question::id).containsExactly("volume");
        assertThat(work.notAsked())
                .extracting(Question::id)
                .containsExactly("moles", "methaneFraction", "temperatureRise");
        learner.right(new Action.EnterResult("volume", "24.05"));
        assertThat(work.tally()).isEqualTo(new TaskCount(1, 1));

        Learner idle = Learner.of(AttemptHeader.plain(TimeLesson.WAVE.source(), Mode.TEST))
                .goTo(Stage.VALUES);
        assertThat(idle.work(ValuesWork.class).tally().tasks()).isZero();
        idle.finish();
    }

    @ParameterizedTest
    @EnumSource(Mode.class)
    void aLessonThatCannotBeTutoredSaysWhyOnOpening(Mode mode) throws InvalidLessonException {
        LessonSource still = new LessonSource(
                "still.json", TimeLesson.REACTORS.source().text().replace("\"q[3]\": 2", "\"q[3]\": 0"));
        List<Phrase> notices = new ArrayList<>();
        AttemptJournal.unsaved(
                        new AttemptHeader(still, Map.of(), TeachingMethods.CURRENT, mode, Set.of(Stage.DATA)), "en")
                .onNotice(notices::add);
        AttemptSource.preview(still, true).open(null, false, "en").onNotice(notices::add);
        // A tank that runs dry fails too, but that is there to be learnt.
        AttemptJournal.unsaved(AttemptHeader.plain(TimeLesson.DRY.source(), mode), "en")
                .onNotice(notices::add);
        assertThat(notices)
                .hasSize(2)
                .allSatisfy(notice -> assertThat(Learner.say(notice))
                        .contains("cannot tutor", "Reactor CSTR has no flow", "above zero", "Studio"));
    }

    /** N = 1/(1 − t), which has no value from t = 1 on. */
    @Test
    void aRunThatBlowsUpIsAskedAboutOnlyBeforeItDoesAndAsStrictly() {
        Learner learner = TimeLesson.RUNAWAY
                .at(Stage.STEADY)
                .right(new Action.Foresee(false))
                .goTo(Stage.VALUES);
        learner.told(Outcome.VOID, new Action.EnterResult("last", "1"));
        learner.told(Outcome.WRONG, new Action.EnterResult("early", "2.1"));
        assertThat(isComplete(learner.right(new Action.EnterResult("early", "2"))))
                .isTrue();
    }

    @Test
    void aHandInIsMarkedUnderTheStagesOfTheMethod() throws InvalidLessonException, UnmarkableException {
        LessonSource source = TimeLesson.SPILL.source();
        Learner learner = Learner.of(AttemptHeader.plain(source, Mode.TEST))
                .goTo(Stage.VALUES)
                .right(new Action.EnterResult("end", "0.0253"));
        HandIn handIn = HandIn.alone(Student.named("A").orElseThrow(), HandIn.Part.of(learner.attempt()), "en");
        StudentMark mark = new Marker(List.of(), List.of(LessonReader.read(source)), "en").mark("", handIn);
        assertThat(mark.share(Stage.DATA)).hasValue(1);
        assertThat(mark.share(Stage.EQUATIONS)).hasValue(1);
        assertThat(mark.share(Stage.CALCULATE))
                .as("the steady state, and one value of two")
                .hasValue(0.75);
        assertThat(mark.share(Stage.FREEDOM)).isEmpty();
    }

    @Test
    void aLessonIsOfferedOnlyForTheSkillsThatItsStagesExercise() throws InvalidLessonException {
        assertThat(Skill.in(LessonReader.read(TimeLesson.SERIES.source()), TeachingMethods.CURRENT))
                .containsExactly(Skill.DATA, Skill.VARIABLES, Skill.BALANCES, Skill.GENERATION, Skill.CALCULATE);
    }

    @Test
    void aWrongBalanceStaysUntilItIsRewrittenAndAnyRightFormCompletesTheUnit() {
        Learner learner = TimeLesson.TANK.at(Stage.BALANCES);
        learner.told(Outcome.WRONG, new Action.WriteEquation("tank", "V dC/dt = -q2 C"));
        learner.right(new Action.WriteEquation("tank", "dV/dt = 5 - 8"));
        assertThat(isComplete(learner)).isFalse();
        learner.right(new Action.RewriteEquation("tank", 0, "d(V C)/dt = -q2 C"));
        assertThat(isComplete(learner)).isTrue();
        learner.act(new Action.Undo());
        assertThat(learner.work(BalancesWork.class).tally()).isEqualTo(new TaskCount(1, 2));
    }

    @Test
    void inATestNeitherListingEverythingNorGuessingPays() {
        Learner learner = Learner.of(AttemptHeader.plain(TimeLesson.TANK.source(), Mode.TEST))
                .goTo(Stage.STATES);
        List.of("V[tank]", "C[tank,S]", "N[tank,S]", "q[1]").forEach(each -> learner.act(new Action.NameState(each)));
        assertThat(learner.work(StatesWork.class).tally()).isEqualTo(new TaskCount(2, 4));

        learner.goTo(Stage.STEADY).act(new Action.Foresee(true));
        SteadyWork steady = learner.work(SteadyWork.class);
        assertThat(steady.answers().questions())
                .as("or the lack of questions would give the answer away")
                .isNotEmpty();
        assertThat(steady.tally()).isEqualTo(new TaskCount(0, 1));
    }
}
