package balancetutor.tutor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import balancetutor.chemistry.ChemicalNotationException;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.read.LessonReader;
import balancetutor.method.FreedomColumn;
import balancetutor.model.network.NetworkTest;
import balancetutor.process.Problem;
import balancetutor.progress.AttemptJson;
import balancetutor.tutor.Action.Topic;
import balancetutor.tutor.attempt.Attempt;
import balancetutor.tutor.stages.network.NetworkChecker;
import balancetutor.tutor.stages.network.NetworkWork;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkStageTest {
    private static final String SURFACE = "catalyst-surface";
    private static final String REFORMER = "reforming-network";

    private static Action quantity(String text) {
        return new Action.Propose(Topic.CONSERVED, text);
    }

    private static Action relation(String text) {
        return new Action.Propose(Topic.REACTIONS, text);
    }

    private static Action count(Topic topic, int number) {
        return new Action.CountNetwork(topic, Integer.toString(number));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "S+CO_S+O_S",
                "O_S + s + co_s",
                "* + CO* + O*",
                "2* + 2CO* + 2 O*",
                "2*S + CO_S*2 + 2·O_S",
                "(n[S] + n[CO_S] + n[O_S])/3",
                "θ_S + θ_CO_S + θ_O_S = 1",
                "-0,5(S + CO_S) − ½ O_S = const",
                "1/3 S + 1/3CO_S + O_S/3",
                "nCO + nCO₂ + n(CO_S)",
                "2 O2 + CO2 + O_S",
                "CO + CO2 - S - O_S",
                "CO + CO2 + -1*S + (-1) O_S",
                "28.01 CO + 32 O2 + 44.01 CO2 + 28.01 CO_S + 16 O_S"
            })
    void aConservedQuantityIsRightInAnyForm(String text) {
        Learner.of(SURFACE, Mode.GUIDED).right(quantity(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        CO_S + O_S | species-left-out | A free site is a site too
        CO + CO2 | species-left-out | Reaction r1 (CO + S ⇌ CO_S) lowers CO + CO₂ by 1
        CO + O2 + CO2 + CO_S + O_S | molecules-for-atoms | To count oxygen
        CO + O2 + CO2 + S + CO_S + O_S | molecules-for-atoms | the number of molecules
        O2 + 2 S - 2 O_S | reaction-for-quantity | coefficients
        CO + CO_S + 3 CO2 | not-conserved | Reaction r3
        """)
    void aWrongQuantityIsNamed(String text, String mistake, String words) {
        Feedback feedback = Learner.of(SURFACE, Mode.GUIDED).act(quantity(text));
        assertThat(feedback.mistake()).isEqualTo(mistake);
        assertThat(Learner.say(feedback.message())).contains(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "3",
                "S - S",
                "CO*O2",
                "S/0",
                "S/CO",
                "CO 2",
                "NO2",
                "(S + CO_S",
                "S +",
                "S = CO_S",
                "1,000 S",
                "m[CO]",
                "0.333 S + 1/3 CO_S + 1/3 O_S"
            })
    void whatIsNoExactSumIsSentBackUnmarked(String text) {
        assertThat(Learner.of(SURFACE, Mode.GUIDED).told(Outcome.VOID, quantity(text)))
                .isNotBlank();
    }

    /** Sums of the three rows of atoms are right; with one weight changed they are not, since every species reacts. */
    @Test
    void everySumOfElementsIsAcceptedAndNoNeighbourOfOne() throws Exception {
        String[] ids = {"CO", "O2", "CO2", "S", "CO_S", "O_S"};
        int[][] atoms = {{1, 0, 1, 0, 1, 0}, {1, 2, 2, 0, 1, 1}, {0, 0, 0, 1, 1, 1}};
        NetworkWork work = Learner.of(SURFACE, Mode.GUIDED).work(NetworkWork.class);
        Random random = new Random(3);
        for (int trial = 0; trial < 200; trial++) {
            int[] times = {1 + random.nextInt(5), random.nextInt(9) - 4, random.nextInt(9) - 4};
            List<String> terms = new ArrayList<>();
            for (int i = 0; i < ids.length; i++) {
                terms.add((times[0] * atoms[0][i] + times[1] * atoms[1][i] + times[2] * atoms[2][i]) + "/7 " + ids[i]);
            }
            Collections.shuffle(terms, random);
            String sum = String.join(" + ", terms);
            assertThat(work.judge(quantity(sum)).outcome()).as(sum).isEqualTo(Outcome.RIGHT);
            assertThat(work.judge(quantity(sum + " + " + ids[random.nextInt(ids.length)]))
                            .outcome())
                    .as(sum)
                    .isEqualTo(Outcome.WRONG);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"r3 = r2 - r1", "R1=R2-R3", "2r1 + 2 r3 - 2*r2 = 0", "r₁ + r₃ = r₂"})
    void anyOfTheReactionsMayBeTheDependentOne(String text) {
        assertThat(Learner.of(REFORMER, Mode.GUIDED).told(Outcome.RIGHT, relation(text)))
                .startsWith("r3 = r2 − r1");
    }

    @Test
    void theStageTakesAnyBasisInAnyOrderAndNamesItsMistakes() {
        Learner learner = Learner.of(REFORMER, Mode.GUIDED);
        assertThat(learner.act(count(Topic.REACTIONS, 3)).mistake()).isEqualTo("every-reaction-independent");
        assertThat(learner.act(count(Topic.CONSERVED, 3)).mistake()).isEqualTo("every-reaction-independent");
        assertThat(learner.act(relation("r3 = r1 + r2")).mistake()).isEqualTo("reaction-direction");
        assertThat(learner.told(Outcome.WRONG, relation("r3 = 2 r1"))).contains("CH₄");
        assertThat(learner.told(Outcome.VOID, relation("3 = 1 + 2"))).contains("r1, r2 and r3");
        learner.right(quantity("N2")).right(quantity("CH4 + CO + CO2 + N2")).right(quantity("2 CH4 + H2O + H2"));
        assertThat(learner.told(Outcome.NEUTRAL, quantity("CH4 + CO + CO2"))).contains("follows from what you have");
        learner.right(count(Topic.CONSERVED, 4))
                .right(count(Topic.REACTIONS, 2))
                .right(relation("r1 = r2 - r3"));
        assertThat(learner.attempt().canAdvance()).isFalse();
        learner.right(quantity("H2O + CO + 2 CO2"));
        assertThat(learner.attempt().canAdvance()).isTrue();
        learner.act(new Action.Undo());
        assertThat(learner.work(NetworkWork.class).tally()).isEqualTo(new TaskCount(6, 7));
    }

    @Test
    void aTestKeepsWrongEntriesAndMarksAWrongRankOnce() throws InvalidLessonException {
        Learner learner = Learner.of(SURFACE, Mode.TEST);
        List.of(
                        count(Topic.CONSERVED, 4),
                        count(Topic.REACTIONS, 2),
                        quantity("S + CO_S + O_S"),
                        quantity("2 S + 2 CO_S + 2 O_S"),
                        quantity("CO"),
                        relation("r3 = r1 + r2"))
                .forEach(learner::act);
        assertThat(learner.attempt().feedback()).isEmpty();
        assertThat(learner.work(NetworkWork.class).tally()).isEqualTo(new TaskCount(2, 6));
        learner.act(new Action.Withdraw(Topic.REACTIONS, 0));
        learner.act(new Action.Withdraw(Topic.CONSERVED, 0));
        Attempt resumed = new Attempt(learner.attempt().header(), "es");
        resumed.resume(learner.attempt().entries().stream()
                .map(entry -> AttemptJson.entry(AttemptJson.of(entry)))
                .toList());
        assertThat(resumed.sheet().work().tally()).isEqualTo(new TaskCount(2, 5));
    }

    /** Streams 1, 2 and 4 have 2 + 1 + 6 flows and 1 pure fraction, and two of the three extents are independent. */
    @Test
    void theOverallCountMayTakeOnlyTheIndependentExtents() {
        Learner learner = Learner.of(REFORMER, Mode.GUIDED).goTo(Stage.FREEDOM);
        assertThat(learner.told(
                        Outcome.NEUTRAL, new Action.EnterCount(Problem.GLOBAL, FreedomColumn.Row.VARIABLES, "12")))
                .contains("honest");
        Map.of(
                        FreedomColumn.Row.BALANCES,
                        "6",
                        FreedomColumn.Row.KNOWN_FLOWS,
                        "2",
                        FreedomColumn.Row.KNOWN_FRACTIONS,
                        "2",
                        FreedomColumn.Row.RELATIONS,
                        "1")
                .forEach((row, count) -> learner.act(new Action.EnterCount(Problem.GLOBAL, row, count)));
        assertThat(learner.told(Outcome.RIGHT, new Action.EnterCount(Problem.GLOBAL, FreedomColumn.Row.DOF, "1")))
                .contains("independent reactions");
    }

    @Test
    void aTriedReactionMayNameAnyFormula() throws ChemicalNotationException {
        NetworkChecker checker = new NetworkChecker(NetworkTest.surface());
        assertThat(Learner.say(checker.reaction("CH₄ + 2 O2 → CO + 2 H2O", true).message()))
                .contains("fails on oxygen (4 on the left, 3 on the right)");
        assertThat(Learner.say(checker.reaction("2 CO + O2 -> 2 CO2", true).message())
                        .replace('\u00a0', ' '))
                .endsWith("it is 2 r1 + r2 + 2 r3.");
        assertThat(Learner.say(checker.reaction("2 CO + O2 -> 2 CO2", false).message()))
                .doesNotContain("r1");
        assertThat(checker.reaction("O2 + 2 * -> 2 O*", true).isRight()).isTrue();
        assertThat(Learner.say(checker.reaction("S + O2 -> SO2", true).message()))
                .contains("sulfur", "sites");
        assertThat(checker.reaction("Xx -> CO", true).outcome()).isEqualTo(Outcome.VOID);
    }

    @Test
    void theStageNeedsAReaction() {
        String jam = Learner.source("jam").text();
        for (String value : List.of("true", "\"yes\"")) {
            assertThatThrownBy(() -> LessonReader.read(
                            new LessonSource("jam.json", jam.replaceFirst("\\{", "{\"networkStage\": " + value + ","))))
                    .isInstanceOfSatisfying(
                            InvalidLessonException.class,
                            e -> assertThat(Learner.say(e.diagnostics().get(0).message()))
                                    .contains("networkStage"));
        }
    }
}
