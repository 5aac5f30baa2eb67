package balancetutor.tutor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.checking.Judgement;
import balancetutor.checking.Verdict;
import balancetutor.method.FreedomColumn;
import balancetutor.model.Composition;
import balancetutor.model.SignConvention;
import balancetutor.process.Quantity;
import balancetutor.solver.itinerary.Step;
import balancetutor.tutor.stages.CalculationLine;
import balancetutor.tutor.stages.steady.CalculateWork;
import balancetutor.tutor.stages.steady.EquationsWork;
import balancetutor.tutor.stages.steady.ItineraryWork;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The reference problem by every choice. The figures are those of the published worked example. */
class ParacetamolTest {
    private static final Map<String, Double> PUBLISHED = Map.of(
            "m[2]", 102.7, "m[3]", 121.8, "m[4]", 103.7, "m[6]", 68.7, "m[7]", 49.6, "m[8]", 18.0, "G[1,N]", 82.8,
            "G[2,P]", 101.6);

    static List<Object[]> choices() {
        List<Object[]> choices = new ArrayList<>();
        for (String species : List.of("N", "W", "H", "AP", "AHA", "AA", "P")) {
            for (String start : List.of("R1", "Global")) {
                for (SignConvention signs : SignConvention.values()) {
                    choices.add(new Object[] {species, start, signs, Composition.FRACTIONS});
                }
                choices.add(new Object[] {species, start, SignConvention.MAGNITUDES, Composition.SPECIES_FLOWS});
            }
        }
        return choices;
    }

    @ParameterizedTest
    @MethodSource("choices")
    void isFinishedByEveryDiscardFromBothStartingVolumes(
            String species, String start, SignConvention signs, Composition composition) {
        Learner learner = Learner.at("paracetamol", Stage.VARIABLES);
        learner.act(new Action.ChooseSigns(signs));
        learner.act(new Action.ChooseComposition(composition));
        learner.goTo(Stage.DISCARD).right(new Action.DiscardEverywhere(species));
        learner.goTo(Stage.ITINERARY)
                .right(new Action.OpenStep(Step.Kind.SOLVE, start))
                .finish();

        assertThat(learner.work(ItineraryWork.class).steps().get(0).volume()).isEqualTo(start);
        CalculateWork calculation = learner.work(CalculateWork.class);
        Map<String, Double> found = new HashMap<>();
        for (CalculationLine line : calculation.lines()) {
            found.put(line.symbol().toString(), line.value());
            assertThat(line.asked()
                            && Quantity.GENERATION.names(line.symbol())
                            && line.symbol().index(1).equals(species))
                    .as("%s is asked for", line.symbol())
                    .isFalse();
        }
        PUBLISHED.forEach(
                (symbol, value) -> assertThat(found.get(symbol)).as(symbol).isCloseTo(value, within(0.06)));
    }

    @Test
    void globalMayStandInForAUnit() {
        Learner learner = Learner.at("paracetamol", Stage.EQUATIONS);
        EquationsWork work = learner.work(EquationsWork.class);
        for (String volume : List.of("Global", "R1", "D")) {
            assertThat(work.isComplete()).isFalse();
            while (work.missing(learner.attempt().sheet().context().model().volume(volume)) > 0) {
                learner.right(work.next(volume).actions().get(0));
            }
        }
        assertThat(work.isComplete()).isTrue();
    }

    @Test
    void sixBalancesOnGlobalAreAnsweredWithTheAminophenolBalance() {
        assertThat(Learner.at("paracetamol", Stage.FREEDOM)
                        .told(Outcome.WRONG, new Action.EnterCount("Global", FreedomColumn.Row.BALANCES, "6")))
                .contains("aminophenol", "never crosses", "G[1,AP] - G[2,AP] = 0");
    }

    @Test
    void signedGenerationsAreNegativeForReactants() {
        Learner learner = Learner.at("paracetamol", Stage.VARIABLES);
        learner.act(new Action.ChooseSigns(SignConvention.SIGNED));
        learner.goTo(Stage.EQUATIONS).right(new Action.WriteEquation("R1", "m2*x2N - m1*x1N = G1N"));
        assertThat(learner.goTo(Stage.CALCULATE).told(Outcome.WRONG, new Action.EnterValue(0, "82.8")))
                .contains("sign");
        learner.right(new Action.EnterValue(0, "−82,8"));
    }

    @Test
    void switchingTheConventionKeepsWhatWasRightAndMendsWhatWasNot() {
        Learner learner =
                Learner.at("paracetamol", Stage.EQUATIONS).right(new Action.WriteEquation("R1", "G1N = 0.9*m1*x1N"));
        learner.told(Outcome.WRONG, new Action.WriteEquation("R1", "m5 + G1H = 0"));
        learner.told(Outcome.NEUTRAL, new Action.ChooseSigns(SignConvention.SIGNED));
        assertThat(verdicts(learner)).containsExactly(Verdict.CORRECT, Verdict.CORRECT);
    }

    @Test
    void removingAnEquationBringsLaterVerdictsUpToDate() {
        Learner learner =
                Learner.at("paracetamol", Stage.EQUATIONS).right(new Action.WriteEquation("R1", "m1 + m5 = m2"));
        learner.told(Outcome.NEUTRAL, new Action.WriteEquation("R1", "m2 - m5 = m1"));
        assertThat(verdicts(learner)).containsExactly(Verdict.CORRECT, Verdict.REDUNDANT);
        learner.act(new Action.RemoveEquation("R1", 0));
        assertThat(verdicts(learner)).containsExactly(Verdict.CORRECT);
    }

    private static List<Verdict> verdicts(Learner learner) {
        return learner
                .work(EquationsWork.class)
                .written(learner.attempt().sheet().context().model().volume("R1"))
                .stream()
                .map(Judgement::verdict)
                .toList();
    }
}
