package balancetutor.solver.itinerary;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.algebra.Symbol;
import balancetutor.benchmarks.Plants;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.read.LessonReader;
import balancetutor.method.Formulation;
import balancetutor.process.Problem;
import balancetutor.solver.Solution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The short cut for large plants, against ranking every equation. */
class FullRankOrderTest {
    static List<String> plants() throws IOException {
        return List.of(Plants.mills(30), Plants.washers(30), Files.readString(Path.of("packaging/training.json")));
    }

    @ParameterizedTest
    @MethodSource("plants")
    void givesTheSameBlocksInAnOrderThatCanBeWorked(String plant) throws InvalidLessonException {
        Solution solution =
                LessonReader.read(new LessonSource("plant.json", plant)).solution();
        WorkingEquations stock = new WorkingEquations(Formulation.inFractions(solution.model()), solution);
        CalculationState state = new CalculationState(stock);
        List<WorkingEquation> all = state.equations(solution.model().volume(Problem.PROCESS));
        assertThat(stock.fixEverything()).isTrue();

        List<Block> quick = BlockOrder.triangularOfFullRank(all, state::isUnknown);

        assertThat(unknownsOf(quick)).isEqualTo(unknownsOf(BlockOrder.triangular(all, state::isUnknown)));
        for (Block block : quick) {
            assertThat(BlockOrder.unknownsOf(block.equations(), state::isUnknown))
                    .containsExactlyInAnyOrderElementsOf(block.unknowns());
            assertThat(BlockOrder.independent(block.equations(), state::isUnknown))
                    .hasSameSizeAs(block.unknowns());
            state.learn(block);
        }
        assertThat(state.isFinished()).isTrue();
    }

    private static Set<Set<Symbol>> unknownsOf(List<Block> blocks) {
        return blocks.stream().map(block -> Set.copyOf(block.unknowns())).collect(Collectors.toSet());
    }
}
