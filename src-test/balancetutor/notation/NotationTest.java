package balancetutor.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Printer;
import balancetutor.algebra.Span;
import balancetutor.algebra.Symbol;
import balancetutor.model.Model;
import balancetutor.notation.steady.SteadySymbolTable;
import balancetutor.solver.Problems;
import balancetutor.solver.Solver;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {
    private static Notation notation(String lesson, String volume) {
        Model model = Solver.solve(Problems.bundled(lesson)).model();
        return SteadySymbolTable.notation(model, model.volume(volume));
    }

    private static final Notation R1 = notation("paracetamol", "R1");

    private static UnreadableException refusal(Notation notation, String text) {
        return org.junit.jupiter.api.Assertions.assertThrows(UnreadableException.class, () -> notation.equation(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x2N",
                "xN2",
                "x_N2",
                "x2_N",
                "x_{N,2}",
                "x(2,N)",
                "x[N,2]",
                "x₂N",
                "x[2][N]",
                "X2N",
                "x[ 2 , N ]"
            })
    void readsEverySpellingOfAFraction(String text) throws UnreadableException {
        assertThat(R1.expression(text)).isEqualTo(Symbol.of("x", "2", "N"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ṁ1 + M5 − m_2        | m[1] + m[5] - m[2]
            GN + GN1 + G1W       | G[1,N] + G[1,N] + G[1,W]
            ξ1 + xi1 + ξ         | extent[1] + extent[1] + extent[1]
            0.9m1xN1             | 0.9*m[1]*x[1,N]
            m7(1-xN7)            | m[7]*(1 - x[7,N])
            3[m1 ÷ M[N]]         | 3*m[1]/M[N]
            0,92·m1 × 92%        | 0.92*m[1]*0.92
            4.5 t/h + 1e-3       | 4500 + 0.001
            2 m3 + 2 m3/h        | 2*m[3] + 2000
            1,000.5 + 18 g/mol   | 1000.5 + 18
            m1² + m1**2          | m[1]^2 + m[1]^2
            """)
    void readsWhatLearnersType(String text, String read) throws UnreadableException {
        assertThat(Printer.print(R1.expression(text))).isEqualTo(read);
    }

    @Test
    void offersBothReadingsOfWhatHasTwo() {
        assertThat(refusal(R1, "m1 = 1,385").readings()).containsExactly("m1 = 1.385", "m1 = 1385");
        assertThat(refusal(R1, "m1/2m5 = 1").readings()).containsExactly("m1/2*m5 = 1", "m1/(2*m5) = 1");

        assertThat(refusal(notation("paracetamol", "Global"), "GAP = 1").readings())
                .containsExactly("G[1,AP] = 1", "G[2,AP] = 1");
    }

    @Test
    void pointsAtTheFaultAndSuggestsWhatWasMeant() {
        assertThat(refusal(R1, "m2 = m1 + m9").span()).isEqualTo(new Span(10, 12));
        assertThat(refusal(R1, "x2ap = 1").readings()).containsExactly("x[2,AP] = 1");
        assertThat(refusal(R1, "xW = 1").readings()).containsExactly("x[1,W] = 1", "x[2,W] = 1");
        assertThat(refusal(R1, "m2 = 100 kg").readings()).containsExactly("m2 = 100 kg/h");
    }

    @Test
    void keepsHowNumbersWereTyped() throws UnreadableException {
        assertThat(R1.equation("92 % = 4.5 t/h"))
                .isEqualTo(new Equation(new Expr.Num(0.92, "92 %"), new Expr.Num(4500, "4.5 t/h")));
    }

    @Test
    void readsNumberFieldsInTheSymbolsUnit() throws UnreadableException {
        Symbol flow = Symbol.of("m", "2");
        Symbol fraction = Symbol.of("x", "2", "N");
        assertThat(R1.number("2.4 t/d", flow).value()).isCloseTo(100, within(1e-12));
        assertThat(R1.number("1/4 t/h", flow).value()).isCloseTo(250, within(1e-12));
        assertThat(R1.number("0.9*92", flow).value()).isCloseTo(82.8, within(1e-12));
        assertThat(R1.number("−0,25", flow)).isEqualTo(new TypedValue(-0.25, 0.01));
        assertThat(R1.number("9 %", fraction)).isEqualTo(new TypedValue(0.09, 0.01));
        assertThat(R1.number("5 ppm", fraction).value()).isEqualTo(5e-6);
        for (String wrong : List.of("5 kmol/h", "2*5 kmol/h", "9 %", "m1", "1/0", "", "1 = 1")) {
            assertThatThrownBy(() -> R1.number(wrong, flow), wrong).isInstanceOf(UnreadableException.class);
        }
        assertThatThrownBy(() -> R1.number("5 kg/h", fraction)).isInstanceOf(UnreadableException.class);
    }

    @Test
    void readsListsAndCompletesWords() throws UnreadableException {
        assertThat(R1.symbols("m2,m5; x[2,N] GN"))
                .map(Symbol::toString)
                .containsExactly("m[2]", "m[5]", "x[2,N]", "G[1,N]");
        assertThat(R1.completions("x2")).map(Symbol::toString).containsExactly("x[2,N]", "x[2,W]", "x[2,AP]");
        assertThat(R1.completions("m"))
                .map(Symbol::toString)
                .startsWith("m[1]", "m[2]", "m[5]")
                .contains("m[8]");
        assertThat(R1.spell(Symbol.of("x", "2", "N"))).isEqualTo("x2N");
    }

    @Test
    void spellsWhatReadsBackEvenWhereIdsCollide() throws UnreadableException {
        Model model = Solver.solve(Problems.of(
                        "mol", "S separator", "1 >S 1 2 i; 12 S> 1 2; 2 S> 1 i; a_1 S> 2", "'given': {'n[1]': 1}"))
                .model();
        Notation notation = SteadySymbolTable.notation(model, model.volume("S"));
        for (Symbol symbol : notation.completions("")) {
            assertThat(notation.expression(notation.spell(symbol))).isEqualTo(symbol);
        }
        assertThat(refusal(notation, "y12 = 1").readings()).hasSize(2);
    }

    @Test
    void refusesWhatIsPastTheLimits() {
        assertThat(refusal(R1, "m1+".repeat(3_000_000)).phrase().key()).isEqualTo("syntax.too-long");
        assertThat(refusal(R1, "(".repeat(65) + "m1" + ")".repeat(65) + "=1")
                        .phrase()
                        .key())
                .isEqualTo("syntax.too-deep");
        assertThat(refusal(R1, "m1 ".repeat(660) + "?").span().start()).isEqualTo(1980);
    }
}
