package balancetutor.solver.itinerary;

import static balancetutor.solver.Problems.ratio;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.algebra.Symbol;
import balancetutor.benchmarks.Plants;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.message.Status;
import balancetutor.method.CommonestSpecies;
import balancetutor.method.Discards;
import balancetutor.method.Formulation;
import balancetutor.model.Composition;
import balancetutor.process.Problem;
import balancetutor.solver.EnergyLessons;
import balancetutor.solver.Problems;
import balancetutor.solver.Replay;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import balancetutor.text.Words;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ItineraryTest {
    private static final String TWO_STILLS = "1 >P A B; 2 P> A B; 3 P>Q A B; 4 Q> A B; 5 Q> A B";
    private static final String FRACTIONS = "'x[1,A]': 0.5, 'x[2,A]': 0.9, 'x[3,A]': 0.3, 'x[4,A]': 0.5, 'x[5,A]': 0.1";

    @Test
    void paracetamolGoesAsInTheArticle() {
        Solution solution = Solver.solve(Problems.bundled("paracetamol"));
        List<Step> steps = Itinerary.of(Formulation.inFractions(solution.model()), solution);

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

    @ParameterizedTest
    @ValueSource(ints = {0, 9})
    void aBasisGoesWhereTheDataAreWhateverSetsTheScale(int tail) {
        String units = "P separator; Q separator" + pipes(tail);
        String streams = TWO_STILLS.replace("2 P>", tail == 0 ? "2 P>" : "2 P>U0") + pipeStreams(tail, "A B");
        String fractions = "'x[1,A]': 0.5, 'x[2,A]': 0.9, 'x[4,A]': 0.5";
        String ratios = ratio("m[4]", "m[5]", 1) + ", " + ratio("m[4,A]", "m[3,A]", 0.8);
        assertThat(List.of(
                        outline(units, streams, fractions + ", 'm[1]': 10", ratios),
                        outline(units, streams, fractions, ratios + ", " + Problems.equation("m[1] + m[2] = 10"))))
                .allSatisfy(outline -> assertThat(outline)
                        .startsWith("basis Q, solve Q, solve P")
                        .endsWith("rescale Process"));
    }

    @Test
    void withNoFlowGivenTheBasisThatSparesSimultaneousEquationsIsTaken() {
        Solution solution = solved(
                "P separator; Q separator",
                TWO_STILLS,
                "'x[1,A]': 0.5, 'x[2,A]': 0.9, 'x[4,A]': 0.5",
                ratio("m[4]", "m[5]", 1) + ", " + ratio("m[4,A]", "m[3,A]", 0.8));
        List<Step> steps = Itinerary.of(Formulation.inFractions(solution.model()), solution);
        assertThat(outline(solution)).isEqualTo("basis Q, solve Q, solve P, rescale Process");
        // 100 kg of stream 3 hold 31.25 of A, and take 46.875 of stream 2 to make a feed that is half A.
        assertThat(steps.get(3).figure()).isCloseTo(100 / 146.875, within(1e-12));
        assertThat(steps)
                .map(step -> Words.english().plain(step.title(solution.problem())))
                .satisfiesExactly(
                        title -> assertThat(title).contains("m[3] = 100 kg"),
                        title -> assertThat(title).endsWith("Q"),
                        title -> assertThat(title).endsWith("P"),
                        title -> assertThat(title).contains("0.68"));
    }

    @Test
    void aGroupOpensARecycleInALargePlantToo() {
        assertThat(outline(
                        "M mixer; S separator; T mixer" + pipes(9),
                        "1 >M A W; 2 M>S A W; 3 S>T W; 4 S> A; 5 S>M A W; 6 >T A W; 7 T>U0 A W" + pipeStreams(9, "A W"),
                        "'m[4]': 20, 'x[1,A]': 0.2, 'x[2,A]': 0.3, 'x[5,A]': 0.4, 'x[6,A]': 0.5, 'x[7,A]': 0.1",
                        ""))
                .startsWith("solve M+S, solve M, solve T, solve U0, solve U1");
    }

    @Test
    void aUnitGivesWhatItCanBeforeAnythingIsSolvedTogether() {
        assertThat(outline(
                        "R reactor A -> B; Q separator",
                        "1 >R A; 2 R> B; 3 R>Q A B; 4 Q> A; 5 Q> B",
                        "'m[1]': 100",
                        "{'type': 'conversion', 'over': 'R', 'species': 'A', 'value': 0.5}, "
                                + ratio("m[4]", "m[3]", 0.8)))
                .isEqualTo("partial R, partial Global, solve R, solve Q");
    }

    @Test
    void aRelationCarriesAResultToAUnitThatWasPassedOver() {
        assertThat(outline(
                        "P separator; M mixer; Q separator",
                        "1 >P A B; 2 P> A; 3 P>M B; 4 >Q A B; 5 Q> A; 6 Q>M B; 7 M> B",
                        "'x[1,A]': 0.2, 'm[4]': 10, 'x[4,A]': 0.3",
                        ratio("m[3]", "m[5]", 2)))
                .isEqualTo("solve Q, solve P, solve M");
    }

    @Test
    void aLoneUnitIsSolvedInOneStepHoweverItsDataCome() {
        assertThat(outline(
                        "S splitter",
                        "1 >S A B W; 2 S> A B W; 3 S> A B W; 4 S> A B W",
                        "'m[1]': 10, 'm[2]': 1, 'm[3]': 2, 'x[4,A]': 0.2, 'x[4,B]': 0.3",
                        ""))
                .isEqualTo("solve S");
        assertThat(outline(
                        "M mixer",
                        "1 >M A W; 2 >M A W; 3 M> A W",
                        "'m[1,A]': 1, 'm[1,W]': 2, 'x[2,W]': 0.4, 'm[2,A]': 3",
                        ""))
                .isEqualTo("solve M");
        assertThat(outline("M mixer", "1 >M A W; 2 >M A W; 3 M> A W", "'m[1]': 0, 'm[2]': 5, 'x[2,A]': 0.4", ""))
                .isEqualTo("solve M");
        assertThat(outline("R reactor 2 H2 + O2 -> 2 H2O", "1 >R H2; 2 >R O2; 3 R> H2O", "'extent[1]': 2", ""))
                .isEqualTo("solve R");
        assertThat(outline("R reactor 2 H2 + O2 -> 2 H2O", "1 >R H2; 2 >R O2; 3 R> H2O", "'G[1,H2O]': 2", ""))
                .isEqualTo("solve R");
        assertThat(outline(
                        "S separator",
                        "1 >S A W; 2 S> W; 3 S> A W",
                        "'m[1]': 300, 'x[1,A]': 0.2, 'm[2]': 200",
                        ratio("m[2]", "m[1]", 0.6667)))
                .isEqualTo("solve S");
        assertThat(outline(Solver.solve(Problems.read(EnergyLessons.text(
                        "mol/s", "H heater", "1 >H N2; 2 H> N2", "'given': {'n[1]': 1, 'T[1]': 300, 'T[2]': 400}")))))
                .isEqualTo("solve H");
    }

    @Test
    void aTieSpeciesIsUsedThoughItsBalanceWasDiscarded() {
        Solution solution =
                solved("S separator", "1 >S A W; 2 S> W; 3 S> A W", "'m[1]': 100, 'x[1,A]': 0.2, 'x[3,A]': 0.5", "");
        Discards discards = new Discards(
                solution.model(),
                new CommonestSpecies(solution.model().flowsheet()),
                Map.of(new Discards.Family(Discards.Of.BALANCES, "S"), "A"));
        Formulation formulation = new Formulation(solution.model(), Composition.FRACTIONS, discards);
        assertThat(Itinerary.from(new CalculationState(new WorkingEquations(formulation, solution))))
                .flatMap(Step::blocks)
                .map(block -> block.unknowns().toString())
                .containsExactly("[m[3]]", "[m[2]]");
    }

    @Test
    void withADatumMissingItGoesAsFarAsItCan() {
        assertThat(outline(Solver.solve(Problems.of(
                        "kg",
                        "P separator; Q separator",
                        TWO_STILLS,
                        "'given': {'m[1]': 10, 'x[1,A]': 0.5, 'x[2,A]': 0.9, 'x[3,A]': 0.3}"))))
                .isEqualTo("solve P");
    }

    @Test
    void aRelationThatWasSetAsideIsNotUsed() {
        Solution solution = solved(
                "S splitter",
                "1 >S A; 2 S> A; 3 S> A",
                "'m[1]': 300",
                ratio("m[2]", "m[1]", 0.6667) + ", " + Problems.equation("m[2] = 2*m[3]"));
        assertThat(Itinerary.of(Formulation.inFractions(solution.model()), solution))
                .flatMap(Step::blocks)
                .flatMap(Block::equations)
                .map(equation -> equation.origin().owner())
                .containsExactlyInAnyOrder("equation", "S");
    }

    @Test
    void noBasisIsAssumedThatDoesNotLeadBackToTheTrueScale() {
        // D could be solved on any basis, but the loop before it cannot be opened from either end.
        assertThat(outline(
                        "P separator; Q separator; D separator",
                        "1 >P A; 2 P> A; 3 P>Q A; 4 Q>P A; 5 Q>D A; 6 D> A; 7 D> A",
                        "'m[1]': 4",
                        Problems.equation("m[4] = m[2] + m[5]") + ", " + Problems.equation("m[3] = 3*m[2] + m[4]")
                                + ", " + ratio("m[6]", "m[7]", 2)))
                .isEqualTo("simultaneous P+Q, solve D");
    }

    @Test
    void ofTwoLoopsTheOneWithFewerUnitsIsSolvedFirst() {
        assertThat(outline(
                        "K other; L other; N other; P other; Q other; M mixer",
                        "a >K A; b K>L A; c L>N A; d N>K A; e N>M A; 1 >P A; 2 P> A; 3 P>Q A; 4 Q>P A; 5 Q>M A; f K> A; g L> A; h M> A",
                        "'m[a]': 10, 'm[1]': 10",
                        String.join(
                                ", ",
                                ratio("m[2]", "m[3]", 1),
                                ratio("m[4]", "m[5]", 1),
                                ratio("m[f]", "m[b]", 1),
                                ratio("m[g]", "m[c]", 1),
                                ratio("m[d]", "m[e]", 1))))
                .isEqualTo("simultaneous P+Q, simultaneous K+L+N, solve M");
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
        assertThat(Itinerary.of(Formulation.inFractions(solution.model()), solution).stream()
                        .filter(step -> step.kind() == Step.Kind.SIMULTANEOUS))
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

    /** Units in a row that change nothing, to make a plant large. */
    private static String pipes(int count) {
        return IntStream.range(0, count).mapToObj(i -> "; U" + i + " other").collect(Collectors.joining());
    }

    private static String pipeStreams(int count, String species) {
        return IntStream.range(0, count)
                .mapToObj(i -> "; u%s U%s>%s %s".formatted(i, i, i + 1 < count ? "U" + (i + 1) : "", species))
                .collect(Collectors.joining());
    }

    private static String outline(String units, String streams, String given, String relations) {
        return outline(solved(units, streams, given, relations));
    }

    private static Solution solved(String units, String streams, String given, String relations) {
        Solution solution = Solver.solve(
                Problems.of("kg", units, streams, "'given': {" + given + "}, 'relations': [" + relations + "]"));
        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        Replay.check(solution);
        return solution;
    }

    private static String outline(Solution solution) {
        return Itinerary.of(Formulation.inFractions(solution.model()), solution).stream()
                .map(step -> step.kind().code() + " " + step.volume())
                .collect(Collectors.joining(", "));
    }
}
