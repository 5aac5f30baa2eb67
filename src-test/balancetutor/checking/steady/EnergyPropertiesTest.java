package balancetutor.checking.steady;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.checking.Judgement;
import balancetutor.checking.Verdict;
import balancetutor.model.SignConvention;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import balancetutor.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Energy balances in many forms, typed by a generator that shares nothing with the checker. */
class EnergyPropertiesTest {
    private static final int ROUNDS = Integer.getInteger("energies", 12);
    private static final List<String> MISTAKES = List.of(
            "heat-sign",
            "missing-heat",
            "mixed-reference",
            "reaction-heat-sign",
            "celsius-for-kelvin",
            "missing-latent-heat",
            "missing-stream");

    @ParameterizedTest
    @CsvSource({
        "furnace,F",
        "flame by mass,F",
        "boiler,P",
        "boiler,B",
        "boiler,Global",
        "mixer,M",
        "mixer,C",
        "mixer,Global",
        "loop,M",
        "loop,R",
        "loop,M+R",
        "loop,Global"
    })
    void everyRightFormIsAcceptedAndNoWrongOne(String name, String id) {
        HeatPlant plant = requireNonNull(HeatPlant.ALL.get(name));
        Solution solution = Solver.solve(plant.problem());
        assertThat(solution.isSolved()).isTrue();
        ControlVolume volume = solution.model().volume(id);
        EquationChecker checker = new EquationChecker(solution, volume, SignConvention.MAGNITUDES);
        Random random = new Random((name + id).hashCode());
        List<String> faults = new ArrayList<>();
        int wrong = 0;
        int named = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String right = new EnergyTypist(plant, solution.problem(), volume, random, "")
                    .type()
                    .orElseThrow();
            Judgement accepted = checker.judge(right, List.of());
            if (!accepted.isCorrect()
                    || accepted.origin() == null
                    || accepted.origin().kind() != Origin.Kind.ENERGY_BALANCE) {
                faults.add(right + " → " + Words.english().plain(accepted.message()));
            }
            String mistake = MISTAKES.get(round % MISTAKES.size());
            for (String text : new EnergyTypist(plant, solution.problem(), volume, random, mistake)
                    .type().stream().toList()) {
                Judgement refused = checker.judge(text, List.of());
                wrong++;
                named += mistake.equals(refused.mistake()) ? 1 : 0;
                if (refused.verdict() != Verdict.WRONG) {
                    faults.add(mistake + ": " + text + " → " + Words.english().plain(refused.message()));
                }
            }
        }
        assertThat(faults).isEmpty();
        assertThat(named).isGreaterThanOrEqualTo(wrong * 3 / 4);
    }
}
