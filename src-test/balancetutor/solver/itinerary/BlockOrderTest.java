package balancetutor.solver.itinerary;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.algebra.BracketNotation;
import balancetutor.algebra.SyntaxException;
import balancetutor.method.Formulation;
import balancetutor.model.balance.Origin;
import balancetutor.solver.Problems;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On linear equations in the flows of a mixer's feeds; a, b, c and so on stand for those flows. */
class BlockOrderTest {
    private final WorkingEquations stock = stock();

    private static WorkingEquations stock() {
        Solution solution = Solver.solve(Problems.of(
                "kg",
                "M mixer",
                "a >M A; b >M A; c >M A; d >M A; e >M A; f >M A; g >M A; h >M A; i >M A; j M> A",
                "'given': {}"));
        return new WorkingEquations(Formulation.inFractions(solution.model()), solution);
    }

    @Test
    void theSmallestBlockComesFirst() throws SyntaxException {
        List<WorkingEquation> equations = equations(
                "d + e + f = 6", "d - e + f = 2", "d + e - f = 0", "b + c = 3", "b - c = 1", "a = 1", "g + h = 1");
        assertThat(BlockOrder.of(equations, any -> true))
                .map(BlockOrderTest::unknowns)
                .containsExactly("a", "bc", "def");
    }

    @Test
    void amongEqualBlocksTheEarlierEquationsAreUsed() throws SyntaxException {
        List<WorkingEquation> equations =
                equations("c + d = 3", "a + b = 3", "2*c + 2*d = 6", "a - b = 1", "c - d = 1");
        assertThat(BlockOrder.first(equations, any -> true).orElseThrow().equations())
                .containsExactly(equations.get(0), equations.get(4));
    }

    @Test
    void ofTwoLargeBlocksTheSmallerComesFirst() throws SyntaxException {
        List<WorkingEquation> rings = equations(
                "e + f = 1",
                "f + g = 1",
                "g + h = 1",
                "h + i = 1",
                "i + e = 1",
                "a + b = 1",
                "b + c = 1",
                "c + d = 1",
                "d + 2*a = 1");
        assertThat(BlockOrder.of(rings, any -> true))
                .map(BlockOrderTest::unknowns)
                .containsExactly("abcd", "efghi");
    }

    @Test
    void aDependentEquationMayMakeABlockSmaller() throws SyntaxException {
        // The last is the difference of the first two, and does without e.
        List<WorkingEquation> equations =
                equations("a + e = 1", "e - b = 0", "b + c = 1", "c + d = 1", "d + 2*a = 1", "a + b = 1");
        assertThat(BlockOrder.of(equations, any -> true))
                .map(BlockOrderTest::unknowns)
                .containsExactly("abcd", "e");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 100})
    void repeatsAreLeftOutHoweverMany(int repeats) throws SyntaxException {
        List<WorkingEquation> equations = equations("a - b = 1");
        equations.addAll(Collections.nCopies(repeats, equations("a + b + c = 1").get(0)));
        assertThat(BlockOrder.independent(equations, any -> true))
                .containsExactlyInAnyOrderElementsOf(equations.subList(0, 2));
    }

    private List<WorkingEquation> equations(String... texts) throws SyntaxException {
        List<WorkingEquation> equations = new ArrayList<>();
        for (String text : texts) {
            equations.add(stock.working(
                    new Origin(Origin.Kind.RELATION, text, ""),
                    BracketNotation.equation(text.replaceAll("[a-i]", "m[$0]"))));
        }
        return equations;
    }

    private static String unknowns(Block block) {
        return block.unknowns().stream().map(symbol -> symbol.index(0)).sorted().collect(Collectors.joining());
    }
}
