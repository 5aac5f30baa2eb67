package balancetutor.checking.steady;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.checking.Cases;
import balancetutor.checking.Judgement;
import balancetutor.checking.Verdict;
import balancetutor.checking.mistakes.Mistake;
import balancetutor.checking.mistakes.Mistakes;
import balancetutor.model.SignConvention;
import balancetutor.process.Problem;
import balancetutor.solver.Problems;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import balancetutor.text.Words;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EquationCheckerTest {
    private static final Words WORDS = Words.english();

    private static EquationChecker checker(Problem problem, String volume, SignConvention signs) {
        Solution solution = Solver.solve(problem);
        return new EquationChecker(solution, solution.model().volume(volume), signs);
    }

    private static EquationChecker checker(String lesson, String volume) {
        return checker(Problems.bundled(lesson), volume, SignConvention.MAGNITUDES);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            paracetamol            | R1      | GN = 82.8                              | correct
            paracetamol            | R1      | m2 x2AP = 0.886*0.9*92                 | correct
            paracetamol            | R1      | GN/123.11 = GAP/109.13                 | correct
            paracetamol            | R1      | 5 n1N + 2 n1W + m5 = 5 n2N + 2 n2W + 7 n2AP | correct
            paracetamol            | R1      | m5 = 2.69                              | result
            paracetamol            | R1      | m1 x1N = 92                            | redundant
            paracetamol            | R1      | m1 + m5 + x1AP = m2                    | dimension
            paracetamol            | R1      | m2 x2AP = 0.9*92                       | mole-ratio-as-mass
            paracetamol            | R1      | m1 + GN = m2                           | generation-in-total
            paracetamol            | R1      | GW = 0.15 GN                           | result
            paracetamol            | D       | m1 + m5 + m6 = m3 + m7                 | elsewhere
            methanol-loop          | J       | 0.5 + 0.03 n7 = n2 y2CH4               | correct
            methanol-loop          | J       | 33 + n7 y5CO = n2 y2CO                 | correct
            methanol-loop          | J       | y7CH4 = 0.03                           | result
            producer-gas           | Global  | 0.33 n1 = 9.05 + 1.34                  | correct
            producer-gas           | Global  | 0.33 n1 = 10.39                        | correct
            producer-gas           | Global  | n3CO2 = 9.05                           | correct
            jam                    | E       | x4F/x4S = 0.15*45/55                   | correct
            producer-gas           | Global  | n1 + n2 = n3                           | moles-not-conserved
            benzene-toluene        | C       | 2000 L/h * 0.872 kg/L = m2 + m3        | correct
            benzene-toluene        | C       | 0.45*1744 = 0.95 m2 + m3 x3B           | dimension
            acetic-acid-extraction | Global  | m1 + 100 = m4 + m5 + m6                | correct
            acetic-acid-extraction | Global  | m1 = 1000                              | result
            acetic-acid-extraction | Global  | m5 = 100                               | result
            jam                    | E       | m2 = x4S                               | correct
            trapped-argon          | Global  | 0.012 n1 = 0                           | correct
            propylene              | Process | n4Pa = 0.05 n1                         | correct
            propylene              | Process | n1 + n5 = n2                           | elsewhere
            """)
    void judges(String lesson, String volume, String text, String expected) {
        assertThat(Cases.outcome(checker(lesson, volume).judge(text, List.of())))
                .isEqualTo(expected);
    }

    @Test
    void namesTheEquationsThatARedundantOneFollowsFrom() {
        EquationChecker checker = checker("paracetamol", "R1");
        List<Judgement> earlier = new ArrayList<>();
        List.of("m1 + m5 = m2", "m1 = m2", "92 - GN = m2N", "GN = 0.9*92")
                .forEach(text -> earlier.add(checker.judge(text, earlier)));

        Judgement again = checker.judge("m2N = 0.1*92", earlier);

        assertThat(again.verdict()).isEqualTo(Verdict.REDUNDANT);
        assertThat(WORDS.plain(again.message()))
                .contains("92 - G[1,N] = m[2,N] and G[1,N] = 0.9*92")
                .doesNotContain("m[5]");
        assertThat(checker.needed()).isEqualTo(7);
        assertThat(checker.missing(earlier)).isEqualTo(4);
    }

    @Test
    void marksTheTermAndLightsItsStream() {
        Judgement judgement = checker("paracetamol", "D").judge("m3 x3W + m8 = 0.02 m4", List.of());

        assertThat(judgement.mistake()).isEqualTo("flow-direction");
        assertThat(judgement.marked())
                .singleElement()
                .isSameAs(requireNonNull(judgement.equation()).left().operands().get(1));
        assertThat(judgement.focus().streams()).containsExactly("8");
    }

    @Test
    void offersTheOtherSignConvention() {
        EquationChecker signed = checker(Problems.bundled("paracetamol"), "R1", SignConvention.SIGNED);

        assertThat(signed.judge("m2N - m1N = GN", List.of()).isCorrect()).isTrue();
        assertThat(signed.judge("m1N - m2N = GN", List.of()).rightByOtherSigns())
                .isTrue();
        assertThat(signed.judge("m1W - GW = m2W", List.of()).rightByOtherSigns())
                .isFalse();
    }

    @Test
    void notesCoarseRoundingAndXForY() {
        assertThat(WORDS.plain(checker("paracetamol", "R1")
                        .judge("GAP = 0.89 GN", List.of())
                        .message()))
                .contains("coarsely");
        assertThat(WORDS.plain(checker("paracetamol", "R1")
                        .judge("GAP = 0.886 GN", List.of())
                        .message()))
                .doesNotContain("coarsely");
        assertThat(WORDS.plain(checker("ethane-furnace", "F")
                        .judge("n3 x3CO2 = 2 xi1", List.of())
                        .message()))
                .contains("carbon dioxide balance", "mole fraction");
    }

    @Test
    void catchesAForgottenTraceStream() {
        Problem dosing =
                Problems.of("kg", "M mixer", "1 >M W; 2 >M A; 3 M> A W", "'given': {'m[1]': 1000, 'x[3,A]': '2 ppb'}");
        EquationChecker checker = checker(dosing, "M", SignConvention.MAGNITUDES);

        assertThat(Cases.outcome(checker.judge("m1 = m3", List.of()))).isEqualTo("missing-stream");
        Judgement total = checker.judge("m1 + m2 = m3", List.of());
        assertThat(Cases.outcome(checker.judge("m2 = 2e-9 m3", List.of(total)))).isEqualTo("correct");
    }

    @Test
    void roundingDoesNotExcuseASmallMistakeWhereOnlyTheScaleIsFree() {
        Problem dilute = Problems.of("mol", "R reactor A -> 2 B", "1 >R A I; 2 R> B I", "'given': {'y[1,A]': 0.002}");

        assertThat(Cases.outcome(
                        checker(dilute, "R", SignConvention.MAGNITUDES).judge("1.5 n1 - 1.5 xi1 = 1.5 n2", List.of())))
                .isEqualTo("result");
        assertThat(Cases.outcome(checker(dilute, "R", SignConvention.MAGNITUDES).judge("n1 - xi1 = n2", List.of())))
                .isEqualTo("generation-sign");
    }

    @Test
    void acceptsRightBalancesAmongConflictingData() {
        Problem conflict = Problems.of(
                "kg", "S separator", "1 >S A W; 2 S> A; 3 S> W", "'given': {'m[1]': 100, 'm[2]': 30, 'x[1,A]': 0.2}");
        EquationChecker checker = checker(conflict, "S", SignConvention.MAGNITUDES);

        assertThat(List.of("m1 x1A = m2", "0.2 m1 = 30", "100 = 30 + m3", "0.8*100 = m3"))
                .allMatch(text -> checker.judge(text, List.of()).isCorrect());
    }

    @Test
    void everyMistakeHasItsWords() {
        List<Mistake> all = new ArrayList<>(Mistakes.ALL);
        all.addAll(Mistakes.OF_ENERGY);
        assertThat(all).isNotEmpty().allSatisfy(mistake -> {
            assertThat(WORDS.plain(Mistakes.title(mistake.code()))).isNotBlank();
            assertThat(WORDS.plain(Mistakes.advice(mistake.code()))).endsWith(".");
        });
    }
}
