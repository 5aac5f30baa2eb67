package balancetutor.solver.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.message.Diagnostic;
import balancetutor.message.Status;
import balancetutor.model.balance.Origin;
import balancetutor.solver.Problems;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import balancetutor.text.Words;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which data a repeat or a conflict is laid to, and in which words. Every case was worked out by hand. */
class ExcessDataTest {
    private static final String FORK = "1 >S A W; 2 S> W; 3 S> A W";
    private static final String TWO_SOLUTES = "1 >S A B W; 2 S> W; 3 S> A B W";

    @Test
    void aRelationWithAFigureIsToldWhatTheOthersMakeIt() {
        String given = "'m[1]': 300, 'x[1,A]': 0.2, 'm[2]': 200";
        Solution byRatio = fork(FORK, given, Problems.ratio("m[2]", "m[1]", 0.6667));
        Solution byEquation = fork(FORK, given, Problems.equation("m[2] = 0.6667*m[1]"));
        assertThat(words(byRatio)).singleElement().asString().contains("0.6666667, close to the stated 0.6667");
        assertThat(byEquation.diagnostics()).singleElement().satisfies(repeat -> {
            assertThat(repeat.message().key()).isEqualTo("diagnosis.rounded-data-stated");
            assertThat(repeat.items()).containsExactly("m[1]", "m[2]", "equation");
        });
    }

    @ParameterizedTest
    @CsvSource({"m[2] - 0.6001*m[1] = 0, SOLVED", "0 = m[2] - 0.6001*m[1], SOLVED", "m[2] - 0.61*m[1] = 0, INCONSISTENT"
    })
    void anEquationWithZeroOnOneSideMayBeRounded(String equation, Status status) {
        String both = Problems.equation("m[2] - 1.5*m[3] = 0") + ", " + Problems.equation(equation);
        assertThat(fork(FORK, "'m[1]': 100, 'x[1,A]': 0.2", both).status()).isEqualTo(status);
    }

    @Test
    void bothFractionsOfAPairAreNamedInTheLessonsOrderAndAnAssumedBasisIsNot() {
        Solution solution =
                fork(FORK, "'x[1,W]': 0.8, 'x[1,A]': 0.2, 'x[3,A]': 0.5", Problems.ratio("m[2]", "m[1]", 0.5));
        assertThat(solution.diagnostics().get(0).items()).containsExactly("x[1,W]", "x[1,A]", "x[3,A]", "ratio");
    }

    /** The flows make the water 0.697 or 0.696, which the stated 0.7 misses by 0.43 % or 0.57 %. */
    @ParameterizedTest
    @CsvSource({"303, SOLVED", "304, INCONSISTENT"})
    void aMisfitIsMeasuredAgainstWhatTheLargerFractionWouldBe(double solute, Status status) {
        String given = "'m[1]': 1000, 'x[1,A]': 0.3, 'x[1,W]': 0.7, 'm[2]': " + solute;
        assertThat(fork("1 >S A W; 2 S> A; 3 S> W", given, "").status()).isEqualTo(status);
    }

    @Test
    void balancesMayRepeatEachOtherWithNoDatum() {
        // B and C are formed together and used up together.
        Solution solution = Solver.solve(Problems.of(
                "mol",
                "R reactor A -> B + C; Q reactor B + C -> D",
                "1 >R A; 2 R>Q C B; 3 Q> D",
                "'given': {'n[1]': 5}"));
        assertThat(solution.diagnostics()).singleElement().satisfies(repeat -> {
            assertThat(repeat.message().key()).isEqualTo("diagnosis.dependent-balances");
            assertThat(repeat.items()).containsExactly("C", "B");
        });
        assertThat(words(solution).get(0))
                .containsSubsequence("C balance on R", "B balance on R", "C balance on Q", "B balance on Q");
    }

    @Test
    void balancesAreCalledDependentOnlyWhereTheCountCannotSeeTheRepeat() {
        assertThat(codes(fork(FORK, "'m[1]': 100, 'x[1,A]': 0.2, 'm[2]': 60, 'm[3]': 40", "")))
                .containsExactly("redundant-data");
        assertThat(codes(
                        fork(TWO_SOLUTES, "'m[1]': 100, 'm[1,A]': 10, 'm[1,B]': 20, 'x[3,A]': 0.2, 'x[3,B]': 0.4", "")))
                .containsExactly("redundant-data");
        // Two shares that add up to 1 repeat the total balance, which is one equation.
        assertThat(codes(fork(
                        FORK,
                        "'m[3,A]': 20, 'x[3,A]': 0.5",
                        Problems.ratio("m[2]", "m[1]", 0.6) + ", " + Problems.ratio("m[3]", "m[1]", 0.4))))
                .containsExactly("redundant-data");
        assertThat(codes(fork(
                        FORK,
                        "'m[1,A]': 20",
                        Problems.ratio("m[2]", "m[1]", 0.6) + ", " + Problems.ratio("m[3]", "m[1]", 0.4))))
                .containsExactly("missing-data", "redundant-data");
        Solution hidden =
                fork(TWO_SOLUTES, "'m[2]': 50, 'x[1,A]': 0.1, 'x[1,B]': 0.2", Problems.ratio("m[3,A]", "m[3,B]", 0.5));
        assertThat(codes(hidden)).containsExactly("missing-data", "dependent-balances", "redundant-data");
        assertThat(hidden.diagnostics().get(1).message().key()).isEqualTo("diagnosis.dependent-balances-by-data");
        assertThat(hidden.diagnostics().get(2).items()).containsExactly("x[1,A]", "x[1,B]", "ratio");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void oneRoundedDatumAmongSeveralRepeatsIsTheOnlyOneSetAside(int rounded) {
        // Each separator halves the flow.
        String given = IntStream.rangeClosed(1, 4)
                .mapToObj(s -> "'m[%s]': %s".formatted(s, (1600 >> s) + (s == rounded ? 0.125 : 0)))
                .collect(Collectors.joining(", "));
        Solution solution = Solver.solve(Problems.of(
                "kg",
                "P separator; Q separator; S separator",
                "1 >P A; 2 P>Q A; 3 Q>S A; 4 S> A; 5 P> A; 6 Q> A; 7 S> A",
                "'given': {%s}, 'relations': [%s, %s, %s]"
                        .formatted(
                                given,
                                Problems.equation("m[5] = m[2]"),
                                Problems.equation("m[6] = m[3]"),
                                Problems.equation("m[7] = m[4]"))));
        assertThat(solution.setAside()).extracting(Origin::owner).containsExactly("m[" + rounded + "]");
        assertThat(solution.values().all().get("m[7]")).isCloseTo(100, within(1e-9));
    }

    @Test
    void twoConflictsApartAreEachNamed() {
        Solution solution = Solver.solve(Problems.of(
                "kg",
                "P other; M mixer; Q other",
                "1 >P A W; 2 P>M A W; 3 >Q A W; 4 Q>M A W; 5 M> A W",
                "'given': {'m[1]': 10, 'x[1,A]': 0.2, 'x[2,A]': 0.3, 'm[3]': 5, 'x[3,A]': 0.6, 'x[4,A]': 0.7}"));
        assertThat(solution.diagnostics())
                .extracting(Diagnostic::items)
                .containsExactlyInAnyOrder(List.of("x[1,A]", "x[2,A]"), List.of("x[3,A]", "x[4,A]"));
    }

    @Test
    void aConflictAmongFractionsIsFoundAmongManyData() {
        StringBuilder streams = new StringBuilder("1 >P A W; 2 P>M A W; 3 M> A W");
        StringBuilder given = new StringBuilder();
        for (int feed = 4; feed < 26; feed++) {
            streams.append("; ").append(feed).append(" >M A W");
            given.append("'m[%s]': 1, 'x[%s,A]': 0.5, ".formatted(feed, feed));
        }
        Solution solution = Solver.solve(Problems.of(
                "kg",
                "P other; M mixer",
                streams.toString(),
                "'given': {" + given + "'m[1]': 10, 'x[1,A]': 0.2, 'x[2,A]': 0.3}"));
        assertThat(solution.diagnostics()).extracting(Diagnostic::items).containsExactly(List.of("x[1,A]", "x[2,A]"));
    }

    @Test
    void aLinearConflictIsFoundThoughTheRestHasNoRoot() {
        // Stream 2 is a fifth A, and no split of 100 has a product above 2500.
        Solution solution = Solver.solve(Problems.of(
                "kg",
                "P splitter; S splitter",
                "1 >P A W; 2 P> A W; 3 P>S A W; 4 S> A W; 5 S> A W",
                "'given': {'x[1,A]': 0.2, 'm[2]': 30, 'm[2,A]': 10, 'm[3]': 100}, 'relations': ["
                        + Problems.equation("m[4]*m[4] + m[5]*m[5] + 1 = 0") + "]"));
        assertThat(solution.status()).isEqualTo(Status.INCONSISTENT);
        assertThat(solution.diagnostics()).extracting(Diagnostic::items).contains(List.of("x[1,A]", "m[2]", "m[2,A]"));
    }

    private static Solution fork(String streams, String given, String relations) {
        return Solver.solve(Problems.of(
                "kg", "S separator", streams, "'given': {" + given + "}, 'relations': [" + relations + "]"));
    }

    private static List<String> codes(Solution solution) {
        return solution.diagnostics().stream().map(Diagnostic::printedCode).toList();
    }

    private static List<String> words(Solution solution) {
        return solution.diagnostics().stream()
                .map(each -> Words.english().plain(each.message()))
                .toList();
    }
}
