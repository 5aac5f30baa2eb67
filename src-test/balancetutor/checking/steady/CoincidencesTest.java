package balancetutor.checking.steady;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.solver.Problems;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import java.util.List;
import org.junit.jupiter.api.Test;

class CoincidencesTest {
    private static Solution solve(String unit, String streams, String keys) {
        return Solver.solve(Problems.of("mol", unit, streams, keys));
    }

    private static List<String> hidden(Solution solution) {
        return new Coincidences(solution)
                .in(solution.model().volume("U")).stream()
                        .map(Coincidences.Coincidence::mistake)
                        .toList();
    }

    private static Solution converting(double share) {
        return solve(
                "U reactor A -> B",
                "1 >U A; 2 U> A B",
                "'given': {'n[1]': 70}, 'relations': [{'type': 'conversion', 'over': 'U', 'species': 'A', 'value': "
                        + share + "}]");
    }

    private static Solution still(double feed) {
        return solve(
                "U separator",
                "1 >U A B; 2 U> A B; 3 U> A B",
                "'given': {'n[1]': 70, 'y[1,A]': " + feed + ", 'y[2,A]': 0.85, 'y[3,A]': 0.25}");
    }

    @Test
    void aConversionOfOneHalfHidesItsComplement() {
        assertThat(hidden(converting(0.5))).contains("conversion-complement");
        assertThat(hidden(converting(0.6))).isEmpty();
    }

    @Test
    void aFeedOfHalfAndHalfHidesTheOtherSpeciesFraction() {
        assertThat(hidden(still(0.5))).containsExactly("wrong-fraction");
        assertThat(hidden(still(0.45))).isEmpty();
    }

    @Test
    void flowsAreEqualByAccidentOnlyIfOtherDataWouldPartThem() {
        // 0.55 is halfway between 0.85 and 0.25, and A -> B keeps the moles at any conversion.
        assertThat(List.of(still(0.55), still(0.45), converting(0.6)))
                .map(solution -> new Coincidences(solution)
                        .equalFlowsIn(solution.model().volume("U"))
                        .isPresent())
                .containsExactly(true, false, false);
    }
}
