package balancetutor.solver.itinerary;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.algebra.Symbol;
import balancetutor.benchmarks.Plants;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.process.Problem;
import balancetutor.process.Status;
import balancetutor.solver.Problems;
import balancetutor.solver.Replay;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ItineraryTest {
    private static final String TWO_STILLS = "1 >P A B; 2 P> A B; 3 P>Q A B; 4 Q> A B; 5 Q> A B";
    private static final String FRACTIONS = "'x[1,A]': 0.5, 'x[2,A]': 0.9, 'x[3,A]': 0.3, 'x[4,A]': 0.5, 'x[5,A]': 0.1";

    @Test
    void paracetamolGoesAsInTheArticle() {
        List<Step> steps = Itinerary.of(Solver.solve(Problems.bundled("paracetamol")));

        assertThat(steps).extracting(Step::volume).containsExactly("R1", "R2", "D");
        assertThat(steps.get(0).blocks().stream().map(block -> block.unknowns().toString()))
                .startsWith("[G[1,N]]", "[G[1,H]]", "[G[1,AP]]", "[m[5]]", "[m[2]]");
        assertThat(steps.stream()
                        .flatMap(step -> step.blocks().stream())
                        .filter(block -> block.unknowns().size() > 1))
                .singleElement()
                .satisfies(block ->
                        assertThat(block.unknowns()).map(Symbol::toString).containsExactlyInAnyOrder("m[7]", "x[7,N]"));
    }

    @Test
    void unitsAreSolvedFromWhereTheDataAre() {
        assertThat(outline("P separator; Q separator", TWO_STILLS, "'m[5]': 10, " + FRACTIONS, ""))
                .isEqualTo("solve Q, solve P");
    }

    @Test
    void aBasisIsAssumedWhereNothingSetsTheScale() {
        assertThat(outline("P separator; Q separator", TWO_STILLS, FRACTIONS, ""))
                .isEqualTo("basis P, solve P, solve Q");
    }

    @Test
    void globalOpensARecycle() {
        assertThat(outline(
                        "M mixer; S separator",
                        "1 >M A W; 2 M>S A W; 3 S> W; 4 S> A; 5 S>M A W",
                        "'m[1]': 100, 'x[1,A]': 0.2, 'x[2,A]': 0.3, 'x[5,A]': 0.4",
                        ""))
                .isEqualTo("solve M, solve S");
        assertThat(outline(
                        "M mixer; S separator",
                        "1 >M A W; 2 M>S A W; 3 S> W; 4 S> A; 5 S>M A W",
                        "'m[4]': 20, 'x[1,A]': 0.2, 'x[2,A]': 0.3, 'x[5,A]': 0.4",
                        ""))
                .isEqualTo("solve Global, solve M");
    }

    @Test
    void aGroupOpensARecycleInsideALargerPlant() {
        assertThat(outline(
                        "M mixer; S separator; T mixer",
                        "1 >M A W; 2 M>S A W; 3 S>T W; 4 S> A; 5 S>M A W; 6 >T A W; 7 T> A W",
                        "'m[4]': 20, 'x[1,A]': 0.2, 'x[2,A]': 0.3, 'x[5,A]': 0.4, 'x[6,A]': 0.5, 'x[7,A]': 0.1",
                        ""))
                .isEqualTo("solve M+S, solve M, solve T");
    }

    @Test
    void aSplitterHandsOnItsCompositionBeforeItsFlows() {
        assertThat(outline(
                        "T splitter; E separator; M mixer",
                        "1 >T A W; 2 T>E A W; 3 T>M A W; 4 E> W; 5 E>M A W; 6 M> A W",
                        "'m[1]': 100, 'x[1,A]': 0.1, 'x[5,A]': 0.6, 'x[6,A]': 0.4",
                        ""))
                .startsWith("solve Global, partial T, solve ");
    }

    @Test
    void aBasisIsMovedAndRescaled() {

        assertThat(outline(
                        "P separator; Q separator",
                        TWO_STILLS,
                        "'m[2]': 10, 'x[1,A]': 0.5, 'x[2,A]': 0.9, 'x[4,A]': 0.5",
                        ratio("m[4]", "m[5]", 1) + ", " + ratio("m[4,A]", "m[3,A]", 0.8)))
                .isEqualTo("basis Q, solve Q, solve P, rescale Process");
    }

    @Test
    void onlyTheLoopIsSolvedTogether() {
        assertThat(outline(
                        "P separator; Q separator; D separator",
                        "1 >P A; 2 P> A; 3 P>Q A; 4 Q>P A; 5 Q>D A; 6 D> A; 7 D> A",
                        "'m[1]': 10, 'm[6]': 1",
                        ratio("m[2]", "m[3]", 1) + ", " + ratio("m[4]", "m[5]", 1)))
                .isEqualTo("simultaneous P+Q, solve D");
    }

    @Test
    void aFlowGivenAfterSeveralLoopsDoesNotTieThemTogether() {
        Problem plant = Problems.read(Plants.mills(12).replace("\"m[ore0]\": 100", "\"m[ore4]\": 10"));
        Solution solution = Solver.solve(plant);

        Replay.check(solution);
        assertThat(Itinerary.of(solution).stream().filter(step -> step.kind() == Step.Kind.SIMULTANEOUS))
                .hasSize(4);
    }

    @Test
    void everyLessonOfTheCourseCanBeFollowed() throws InvalidLessonException {
        List<Solution> solved = Problems.steadyLessons().stream()
                .map(lesson -> Solver.solve(lesson.problem()))
                .filter(Solution::isSolved)
                .toList();

        assertThat(solved).isNotEmpty().allSatisfy(Replay::check);
    }

    private static String ratio(String of, String to, double value) {
        return "{'type': 'ratio', 'of': '" + of + "', 'to': '" + to + "', 'value': " + value + "}";
    }

    private static String outline(String units, String streams, String given, String relations) {
        Solution solution = Solver.solve(
                Problems.of("kg", units, streams, "'given': {" + given + "}, 'relations': [" + relations + "]"));
        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        Replay.check(solution);
        return Itinerary.of(solution).stream()
                .map(step -> step.kind().code() + " " + step.volume())
                .collect(Collectors.joining(", "));
    }
}
