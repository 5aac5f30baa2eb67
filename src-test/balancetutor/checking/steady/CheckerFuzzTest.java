package balancetutor.checking.steady;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.algebra.Symbol;
import balancetutor.model.SignConvention;
import balancetutor.notation.Notation;
import balancetutor.notation.UnreadableException;
import balancetutor.notation.steady.SteadySymbolTable;
import balancetutor.solver.Problems;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import balancetutor.text.Words;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Any text at all gets a verdict and a message. For a long run, add {@code -Dfuzz=300000}. */
class CheckerFuzzTest {
    private static final List<String> PIECES = List.of(
            "m", "n", "x", "y", "G", "M", "V", "ξ", "xi", "1", "2", "5", "N", "W", "AP", "CO", "_", ",", ".", ";", ":",
            " ", "(", ")", "[", "]", "{", "}", "+", "-", "−", "*", "/", "^", "=", "==", "%", "²", "e", "1e308",
            "1e-400", "0", "kg", "kg/h", "mol", "ppm", "ln(", "sqrt(", "exp(", "\u0307", "\ud83d", "😀", "٣", "\0",
            "\n");
    private static final List<String> OPERANDS = List.of(
            "m1", "m2", "m5", "n1", "n2", "x2N", "y2W", "x1N", "x1AP", "GN", "GW", "ξ1", "M[N]", "0", "1", "0.9",
            "0.886", "92%", "123", "1e90", "1e-300", "5 kg/h");

    @Test
    void randomTextIsReadOrRefusedWithItsPlace() {
        Solution solution = Solver.solve(Problems.bundled("paracetamol"));
        Notation notation =
                SteadySymbolTable.notation(solution.model(), solution.model().volume("R1"));
        Random random = new Random(4);
        int refused = 0;
        for (int i = 0; i < Integer.getInteger("fuzz", 10_000); i++) {
            String text = random.ints(1 + random.nextInt(12), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining());
            try {
                switch (i % 4) {
                    case 0 -> notation.symbols(text);
                    case 1 -> notation.number(text, Symbol.of("m", "2"));
                    default -> notation.equation(i % 4 == 2 ? text : text + " = m1");
                }
            } catch (UnreadableException why) {
                refused++;
                assertThat(why.span().start()).as(text).isBetween(0, why.span().end());
                assertThat(why.span().end()).as(text).isLessThanOrEqualTo(text.length() + 5);
                assertThat(Words.english().plain(why.phrase())).isNotBlank();
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void randomEquationsGetTheSameVerdictEveryTime() {
        Solution solution = Solver.solve(Problems.bundled("paracetamol"));
        Supplier<EquationChecker> fresh =
                () -> new EquationChecker(solution, solution.model().volume("R1"), SignConvention.MAGNITUDES);
        EquationChecker used = fresh.get();
        Random random = new Random(5);
        for (int i = 0; i < Integer.getInteger("fuzz", 10_000) / 80; i++) {
            String text = expression(random, 3) + " = " + expression(random, 2);
            String message = Words.english().plain(used.judge(text, List.of()).message());
            if (i % 10 == 0) {
                assertThat(Words.english()
                                .plain(fresh.get().judge(text, List.of()).message()))
                        .as(text)
                        .isEqualTo(message);
            }
        }
    }

    private static String expression(Random random, int depth) {
        if (depth == 0 || random.nextInt(4) == 0) {
            return OPERANDS.get(random.nextInt(OPERANDS.size()));
        }
        String inner =
                expression(random, depth - 1) + "++--**/^".charAt(random.nextInt(8)) + expression(random, depth - 1);
        return List.of("(", "(", "(", "(", "-(", "ln(", "sqrt(").get(random.nextInt(7)) + inner + ")";
    }
}
