package balancetutor.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import balancetutor.benchmarks.Plants;
import balancetutor.message.Diagnostic;
import balancetutor.method.Formulation;
import balancetutor.solver.itinerary.Itinerary;
import java.util.Objects;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class LargePlantTest {
    @Test
    void loopsInARowAreSolvedOneByOne() {
        Solution solution = Solver.solve(Problems.read(Plants.mills(300)));

        assertThat(solution.values().all().get("m[ore100]"))
                .isCloseTo(Plants.productOfMills(300), withinPercentage(1e-7));
        assertThat(Itinerary.of(Formulation.inFractions(solution.model()), solution).stream()
                        .flatMap(step -> step.blocks().stream()))
                .allMatch(block -> block.unknowns().size() < 12);
        Replay.check(solution);
    }

    @Test
    void aLongCascadeMeetsKremsersEquation() {
        Solution solution = Solver.solve(Problems.read(Plants.washers(1000)));

        assertThat(solution.values().all().get("m[pulp1000,salt]"))
                .isCloseTo(Plants.saltLeftByWashers(1000), withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"x[ore0,rock]\": 0.4 | | basis-assumed",
                "\"m[ore0]\": 100 | | missing-data",
                "\"m[ore0]\": 100, \"x[ore0,rock]\": 0.4 | , \"m[ore100]\": 1 | conflicting-data"
            })
    void aLargePlantIsDiagnosedToo(String given, String more, String code) {
        String text = Plants.mills(300)
                .replaceFirst("\"given\": \\{[^}]*", "\"given\": {" + given + Objects.toString(more, ""));

        assertThat(Solver.solve(Problems.read(text)).diagnostics())
                .extracting(Diagnostic::printedCode)
                .containsExactly(code);
    }
}
