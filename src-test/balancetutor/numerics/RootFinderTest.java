package balancetutor.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.algebra.BracketNotation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.algebra.SyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RootFinderTest {
    @Test
    void solvesBlockAfterBlock() throws SyntaxException {
        assertThat(roots("c = exp(a - b)", "a + b = 5", "a - b = 1"))
                .singleElement()
                .satisfies(root -> assertThat(root.x()).containsExactly(new double[] {3, 2, Math.E}, within(1e-12)));
    }

    @Test
    void keepsEveryRootThatIsNotNegative() throws SyntaxException {
        assertThat(roots("a*b = 6", "a + b = 5", "c*c = 4").stream()
                        .map(root -> Math.round(root.x()[0]) + " " + Math.round(root.x()[2])))
                .containsExactlyInAnyOrder("2 2", "3 2");
    }

    @Test
    void showsFreedomAndConflict() throws SyntaxException {
        Root root = roots("a + b = 5", "2*a + 2*b = 11", "c = 1").get(0);

        assertThat(root.factors().rank()).isEqualTo(2);
        assertThat(root.meetsEveryRow()).isFalse();
        double[] freedom = root.freedom(new double[] {1, 1, 1});
        assertThat(freedom[0]).isNotZero().isEqualTo(-freedom[1]);
        assertThat(freedom[2]).isZero();
    }

    @Test
    void roundOffIsZeroAndATraceIsNot() throws SyntaxException {
        assertThat(roots("a + 0.1 + 0.2 = 0.3", "b = 1e-15*c", "c = 2").get(0).x())
                .containsExactly(0, 2e-15, 2);
    }

    @Test
    void findsNoRootWhereThereIsNone() throws SyntaxException {
        assertThat(roots("a*a + 1 = 0", "b = 1", "c = 1")).noneMatch(Root::meetsEveryRow);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(a + b)*(b - 2*c)/4 - -a*a", "a*(b + c*(a - 1)) + 3"})
    void aRowMultipliedOutIsTheSameRow(String text) throws SyntaxException {
        Expr expr = BracketNotation.expression(text);
        double[] x = {2, 3, 5};
        int[] all = {0, 1, 2};
        Residual tree = new Residual.Tree(expr, symbol -> symbol.name().charAt(0) - 'a');
        Residual polynomial = Polynomial.of(expr, symbol -> symbol.name().charAt(0) - 'a');

        assertThat(polynomial.value(x)).isEqualTo(tree.value(x));
        assertThat(polynomial.magnitude(x)).isEqualTo(tree.magnitude(x));
        assertThat(polynomial.slopes(all, x)).containsExactly(tree.slopes(all, x));
    }

    private static List<Root> roots(String... equations) throws SyntaxException {
        List<Expr> residuals = new ArrayList<>();
        for (String equation : equations) {
            residuals.add(BracketNotation.equation(equation).residual());
        }
        List<Unknown> unknowns = List.of("a", "b", "c").stream()
                .map(name -> new Unknown(Symbol.of(name), 2, Unknown.Range.NOT_NEGATIVE))
                .toList();
        return RootFinder.find(
                new EquationSystem(unknowns, residuals),
                IntStream.range(0, equations.length).toArray());
    }
}
