package balancetutor.solver.itinerary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.algebra.Symbol;
import balancetutor.method.Formulation;
import balancetutor.model.Model;
import balancetutor.model.balance.ControlVolume;
import balancetutor.process.Quantity;
import balancetutor.solver.Problems;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A route moved by hand, as the learner moves it, through two stills in a row. */
class CalculationStateTest {
    private final CalculationState route = route("'m[5]': 10, ");
    private final Model model = route.stock().solution().model();
    private final ControlVolume first = model.volume("P");
    private final ControlVolume second = model.volume("Q");

    private static CalculationState route(String flows) {
        Solution solution = Solver.solve(Problems.of(
                "kg",
                "P separator; Q separator",
                "1 >P A B; 2 P> A B; 3 P>Q A B; 4 Q> A B; 5 Q> A B",
                "'given': {" + flows + "'x[1,A]': 0.5, 'x[2,A]': 0.9, 'x[4,A]': 0.5, 'x[5,A]': 0.1}, 'relations': ["
                        + Problems.ratio("m[4]", "m[5]", 1) + "]"));
        return new CalculationState(new WorkingEquations(Formulation.inFractions(solution.model()), solution));
    }

    private static Symbol flow(String stream) {
        return Quantity.MASS_FLOW.at(stream);
    }

    @Test
    void onlyTheUnitWithAKnownFlowCanBeSolved() {
        assertThat(List.of(route.hasKnownFlow(first), route.canSolve(first), route.needsBasis(), route.isOnTrial()))
                .containsOnly(false);
        assertThat(List.of(route.hasKnownFlow(second), route.canSolve(second))).containsOnly(true);
        route.blocks(route.equations(second)).forEach(route::learn);
        assertThat(route.canSolve(second)).as("with nothing left to find").isFalse();
        assertThat(route.canSolve(first)).isTrue();
    }

    @Test
    void unitsTogetherHaveTheEquationsOfEach() {
        assertThat(route.blocks(route.equations(List.of(first, second))))
                .flatMap(Block::unknowns)
                .map(Symbol::toString)
                .containsExactlyInAnyOrder("m[1]", "m[2]", "m[3]", "m[4]", "x[3,A]");
    }

    @Test
    void aDiscardedFractionIsKnownOnceItsSumIsClosed() {
        Symbol discarded = Quantity.MASS_FRACTION.at("3", "B");
        assertThat(route.isKnown(Quantity.MASS_FRACTION.at("1", "B"))).isTrue();
        assertThat(route.isKnown(flow("3"))).isFalse();
        List<Block> blocks = route.blocks(route.equations(second));
        route.learn(blocks.get(0));
        assertThat(route.closeSums(blocks)).isEmpty();
        blocks.forEach(route::learn);
        assertThat(route.isKnown(discarded)).isFalse();
        assertThat(route.closeSums(blocks)).flatMap(Block::unknowns).containsExactly(discarded);
        assertThat(route.isKnown(discarded)).isTrue();
    }

    @Test
    void aTrialBasisShelvesTheGivenFlowUntilItIsFoundAgain() {
        assertThat(route.canAssume(flow("5"))).isFalse();
        // Stream 3 is truly 20 kg.
        assertThat(route.assume(flow("3"), 100, "Q").scale()).isCloseTo(5, within(1e-12));
        assertThat(List.of(route.isOnTrial(), route.isUnknown(flow("5")))).containsOnly(true);
        assertThat(List.of(
                        route.canAssume(flow("1")),
                        route.hasShelvedResults(),
                        route.link().isPresent()))
                .containsOnly(false);
        route.blocks(route.equations(second)).forEach(route::learn);
        assertThat(route.link()).contains(flow("5"));
        assertThat(route.rescale().figure()).isCloseTo(0.2, within(1e-12));
        assertThat(route.isOnTrial()).isFalse();
    }

    @Test
    void flowsFoundBeforeATrialBasisAreShelvedToo() {
        route.blocks(route.equations(second)).forEach(route::learn);
        route.assume(flow("1"), 100, "P");
        assertThat(route.hasShelvedResults()).isTrue();
        assertThat(route.unknowns(second)).containsExactly(flow("3"), flow("4"), flow("5"));
    }

    @Test
    void twoGivenFlowsLeaveNoRoomForABasis() {
        Solution solution =
                Solver.solve(Problems.of("kg", "M mixer", "1 >M A; 2 >M A; 3 M> A", "'given': {'m[1]': 1, 'm[2]': 2}"));
        assertThat(new CalculationState(new WorkingEquations(Formulation.inFractions(solution.model()), solution))
                        .mayAssume())
                .isFalse();
        assertThat(route("").needsBasis()).isTrue();
    }
}
