package balancetutor.checking.scratch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.algebra.Symbol;
import balancetutor.notation.Notation;
import balancetutor.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every expected value was worked out on paper. */
class ScratchSheetTest {
    private static ScratchSheet sheet(String lines) {
        return ScratchSheet.of(List.of(lines.split("\\|")));
    }

    private static String remarks(ScratchSheet sheet) {
        return sheet.remarks().stream()
                .map(remark -> remark.line() + " " + remark.kind() + " " + remark.others())
                .collect(Collectors.joining("; "));
    }

    private static void assertValues(ScratchSheet sheet, int solution, double... values) {
        List<Double> found = List.copyOf(sheet.solutions().get(solution).values());
        assertThat(found).hasSize(values.length);
        for (int i = 0; i < values.length; i++) {
            assertThat(found.get(i)).isCloseTo(values[i], within(1e-5 * Math.abs(values[i])));
        }
    }

    @Test
    void anEvaporatorIsCountedOrderedAndSolved() {
        ScratchSheet sheet =
                sheet("F = 100|Total: F = V + P|Salt: 4 % * F = 0.25P|0.96 F = V + 0.75 P   (water balance)|# done");
        assertThat(sheet.unknowns()).map(Symbol::toString).containsExactly("F", "V", "P");
        assertThat(sheet.independent()).isEqualTo(3);
        assertThat(remarks(sheet)).isEqualTo("4 REPEATS [2, 3]");
        assertThat(sheet.order().stream().map(step -> step.lines() + "" + step.unknowns()))
                .containsExactly("[1][F]", "[3][P]", "[2][V]");
        assertThat(sheet.isOnlySolution()).isTrue();
        assertValues(sheet, 0, 100, 84, 16);
    }

    @Test
    void simultaneousLinesAreOneStep() {
        ScratchSheet sheet = sheet("D + B = 100|0.9 D + 0.1 B = 42|R/D = 3");
        assertThat(sheet.order().stream().map(step -> step.lines() + "" + step.unknowns()))
                .containsExactly("[1, 2][D, B]", "[3][R]");
        assertThat(sheet.isOnlySolution()).isTrue();
        assertValues(sheet, 0, 40, 60, 120);
    }

    @Test
    void whatIsFixedIsSolvedThoughOthersStayOpen() {
        ScratchSheet sheet = sheet("x + y + z = 3|y + z = 1");
        assertThat(sheet.freedom()).isEqualTo(1);
        assertThat(sheet.open()).map(Symbol::toString).containsExactly("y", "z");
        assertValues(sheet, 0, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            a + b = 10|c = 1|2a + 2b = 21                  @ 2 @ 3 CONTRADICTS [1]
            F = 100|x F = 30|x = 0.5|y = 2x                @ 3 @ 3 CONTRADICTS [1, 2]
            x = 1|x = 2|y = 3|y = 4                        @ 2 @ 2 CONTRADICTS [1]; 4 CONTRADICTS [3]
            x + 1 = x                                      @ 0 @ 1 CONTRADICTS []
            x/(x + 1) = 1                                  @ 0 @ 1 CONTRADICTS []
            P = 20/0.25 = 90                               @ 1 @ 1 CONTRADICTS []
            2 x = 8 => x = 5                               @ 1 @ 1 CONTRADICTS []
            2 x = 8 => x = 4                               @ 1 @ ''
            P = 100/3 = 33.3                               @ 1 @ ''
            3 P = 100|P = 33.3                             @ 1 @ 2 ROUNDED [1]
            3 P = 100|P = 33.4                             @ 1 @ 2 CONTRADICTS [1]
            2 (a + b) = 2a + 2b                            @ 0 @ 1 REPEATS []
            x^2 = -1                                       @ 0 @ 1 UNSOLVED []
            exp(x) = 0                                     @ 0 @ 1 UNSOLVED []
            1/sqrt(x) = 0                                  @ 0 @ 1 CONTRADICTS []
            x + y = 1|z = 2|x y = 5                        @ 2 @ 3 UNSOLVED [1]
            x^2 = 4|x = -2                                 @ 1 @ 2 NARROWS [1]
            x^2 + y^2 = 1|y = 1                            @ 2 @ ''
            x^2 = 4|x = 3                                  @ 1 @ 2 CONTRADICTS [1]
            x^2 = 0                                        @ 1 @ ''
            (x - 1)^2 = 0|y = 2x                           @ 2 @ ''
            x y = 6|2 y x = 12                             @ 1 @ 2 REPEATS [1]
            F = A + B|x1 = x2|x1 = x3|x1 F = x2 A + x3 B   @ 3 @ 4 REPEATS [1, 2, 3]
            x = 0|x y = 0                                  @ 1 @ 2 REPEATS [1]
            x = 1e-12|y = 1e12 x|z = 1e9 y                 @ 3 @ ''
            """)
    void linesThatDoNotCountAreNamed(String lines, int independent, String remarks) {
        ScratchSheet sheet = sheet(lines);
        assertThat(sheet.lines()).allMatch(line -> line.fault() == null);
        assertThat(remarks(sheet)).isEqualTo(remarks);
        assertThat(sheet.independent()).isEqualTo(independent);
        assertThat(sheet.open().isEmpty()).isEqualTo(sheet.freedom() == 0);
        sheet.remarks()
                .forEach(remark ->
                        assertThat(Words.english().plain(remark.message())).doesNotContain("{"));
    }

    @Test
    void severalRootsAreAllGivenWithThePositiveOneFirst() {
        ScratchSheet sheet = sheet("x^2/((1 - x)(1 - x)) = 4|y = 1 - x");
        assertThat(sheet.isOnlySolution()).isFalse();
        assertThat(sheet.solutions()).hasSize(2);
        assertValues(sheet, 0, 2.0 / 3, 1.0 / 3);
        assertValues(sheet, 1, 2, -1);
        assertThat(sheet("x^2 = 4|y^2 = 9").solutions()).hasSize(4);
        assertThat(sheet("(x - 1)(x - 2)(x + 300) = 0").solutions()).hasSize(3);
        assertThat(sheet("(x - 1)^2 = 0").solutions()).hasSize(1);
    }

    @Test
    void aSingleRootOfACurveIsNotCalledTheOnlyOne() {
        ScratchSheet sheet = sheet("log10(p) = 8 - 1700/(T + 230)|p = 1000");
        assertThat(sheet.isOnlySolution()).isTrue();
        assertValues(sheet, 0, 1000, 110);
        sheet = sheet("k = 1e10 exp(-8000/T)|k = 1");
        assertThat(sheet.isOnlySolution()).isFalse();
        assertValues(sheet, 0, 1, 8000 / (10 * Math.log(10)));
    }

    @Test
    void aRecycleInTotalsAndFractionsIsSolved() {
        // Half of the A that enters the reactor reacts, and a tenth of the rest is purged with the inert.
        ScratchSheet sheet =
                sheet("M = 100 + R|xA M = 99 + yA R|P = 0.5 xA M|M = P + R + W|yA (R + W) = 0.5 xA M|W = 0.1 (R + W)");
        assertThat(remarks(sheet)).isEmpty();
        assertValues(sheet, 0, 190, 90, 18.0 / 19, 0.9, 90, 10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            m_1 + m₁ + m[1] + m1 = 4          @ [m[1]]
            n[R,propylene] = 2 n_R_propylene  @ [n[R,propylene]]
            \\dot{m}_{2} = \\frac{x_{A}}{2}   @ [m[2], x[A]]
            F' = 2 F                          @ [F′, F]
            out = 0.5 (feed - vapour)         @ [out, feed, vapour]
            out = 0.5 (feed)|feed = 2         @ [out, feed]
            out = 0.5   (given)               @ [out]
            0.5 L + 0.2 m3 = 2 mW             @ [L, m[3], m[W]]
            F = 100 kg/h|V = 2 L/min          @ [F, V]
            n = 5 kmol propane|m = 3 kg * n   @ [n, m]
            y = e^x                           @ [y, x]
            """)
    void anyWordIsAName(String lines, String unknowns) {
        ScratchSheet sheet = sheet(lines);
        assertThat(sheet.unknowns()).hasToString(unknowns);
        Notation notation = ScratchSheet.notation(sheet.unknowns());
        for (Symbol unknown : sheet.unknowns()) {
            assertThat(ScratchSheet.preview(notation.spell(unknown) + " = 1", notation)
                            .get(0)
                            .get(0))
                    .isEqualTo(unknown);
        }
    }

    @Test
    void anOverallBalanceInPlaceOfADatumLeavesALoopOpen() {
        ScratchSheet sheet =
                sheet("F = 100|M = F + R|xM M = 0.005 F + xP R|0.33 F + cP R = cM M|e = 0.2 cM M|G = M - 3 e"
                        + "|cP G = cM M - e|xP G = xM M|G = P + R|0.005 F = xP P");
        assertThat(remarks(sheet)).isEqualTo("10 REPEATS [3, 8, 9]");
        assertThat(sheet.freedom()).isEqualTo(1);
        assertThat(sheet.solutions()).hasSize(1);
        assertValues(sheet, 0, 100);
    }

    @Test
    void aUnitIsLeftOutAndThatIsSaid() {
        ScratchSheet sheet = sheet("F = 2 kg/h + 3 lb/h");
        assertThat(sheet.lines().get(0).units()).containsExactly("kg/h", "lb/h");
        assertValues(sheet, 0, 5);
    }

    @Test
    void anUnreadableLineIsLeftOutAndTheRestSolved() {
        ScratchSheet sheet = sheet("x = 2|y = (x + |z = tan(x)|w = 1/0");
        assertThat(sheet.leftOut()).containsExactly(2, 3, 4);
        assertValues(sheet, 0, 2);
    }

    @Test
    void theLimitsAreStatedOnTheLineThatPassesThem() {
        List<String> lines = new ArrayList<>(List.of("x1 = 1"));
        IntStream.rangeClosed(2, 61).forEach(i -> lines.add("x" + i + " x" + (i - 1) + " = 1"));
        IntStream.rangeClosed(62, 101).forEach(i -> lines.add("x" + (i - 60) + " = 1"));
        ScratchSheet sheet = ScratchSheet.of(lines);
        assertThat(sheet.leftOut()).containsExactly(61, 101);
        assertThat(Words.english().plain(sheet.lines().get(60).fault())).contains("60 unknowns");
        assertThat(Words.english().plain(sheet.lines().get(100).fault())).contains("100 lines");
        assertThat(sheet.independent()).isEqualTo(60);
    }

    @Test
    void anEmptySheetHasNothingToSay() {
        assertThat(ScratchSheet.of(List.of()).solutions()).isEmpty();
    }
}
