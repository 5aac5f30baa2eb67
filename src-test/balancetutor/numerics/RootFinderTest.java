package balancetutor.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.algebra.BracketNotation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.algebra.SyntaxException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    @ParameterizedTest
    @CsvSource({"NOT_NEGATIVE, 2", "USUALLY_POSITIVE, 1"})
    void anEmptyStreamIsARootOnlyWhereThereIsNoOther(Unknown.Range range, int roots) throws SyntaxException {
        // a is 0 or 3; c is 0 in both.
        EquationSystem system = Systems.of(3, 2, range, "b*(5 - b) = 4", "a = b - 1", "c = 0");
        List<Root> found = RootFinder.find(system, Systems.first(3));
        assertThat(found)
                .hasSize(roots)
                .allMatch(Root::meetsEveryRow)
                .anyMatch(root -> Math.abs(root.values().applyAsDouble(Symbol.of("a")) - 3) < 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a = b - 2", "a = 2 - b"})
    void aRootThatLeadsToANegativeFlowGivesWay(String difference) throws SyntaxException {
        assertThat(roots("b*(5 - b) = 4", difference, "c = 1")).singleElement().matches(root -> root.x()[0] > 0);
        assertThat(roots("a = -1", "b = 1", "c = 1")).singleElement().matches(root -> root.x()[0] == -1);
    }

    @Test
    void aBlockIsSolvedWithTheRestHeld() throws SyntaxException {
        EquationSystem system = Systems.of(2, 2, Unknown.Range.NOT_NEGATIVE, "a*(5 - a) = b", "a*a = b", "a*b = 2");
        int[] column = {0};
        double[] x = {0, 4};
        assertThat(RootFinder.hasSeveralRoots(system, new int[] {0}, column, x)).isTrue();
        assertThat(RootFinder.hasSeveralRoots(system, new int[] {1}, column, x)).isFalse();
        assertThat(RootFinder.solveFor(system, new int[] {1}, column, x)).isTrue();
        assertThat(x).containsExactly(new double[] {2, 4}, within(1e-12));
        assertThat(RootFinder.solveFor(system, new int[] {2}, column, x)).isTrue();
        assertThat(x).containsExactly(0.5, 4);
        assertThat(RootFinder.solveFor(system, new int[] {0}, column, new double[] {0, 7}))
                .isFalse();
    }

    @Test
    void aBlockThatNewtonCannotSolveIsApproachedSlowly() throws SyntaxException {
        double[] x = {0};
        assertThat(RootFinder.solveFor(
                        Systems.of(1, 2, Unknown.Range.ANY, "(a - 9)/sqrt(1 + (a - 9)^2) = 0.6"),
                        new int[] {0},
                        new int[] {0},
                        x))
                .isTrue();
        assertThat(x[0]).isCloseTo(9.75, within(1e-9));
    }

    @Test
    void aFreedomIsInTheUnknownsOwnUnits() throws SyntaxException {
        List<Unknown> unknowns = List.of(
                new Unknown(Symbol.of("a"), 1, Unknown.Range.ANY),
                new Unknown(Symbol.of("b"), 1000, Unknown.Range.ANY));
        EquationSystem system = new EquationSystem(unknowns, List.of(BracketNotation.expression("a + b - 5")));
        double[] freedom = RootFinder.findQuickly(system, new int[] {0}).get(0).freedom(new double[] {1, 1});
        assertThat(freedom[0] / freedom[1]).isCloseTo(-1, within(1e-12));
    }

    @Test
    void aRowHoldsAgainstTheSizeOfItsTermsAndTooManyRowsAreNamed() throws SyntaxException {
        EquationSystem system =
                Systems.of(2, 1, Unknown.Range.ANY, "b = 1", "a = 1e6", "a = 1e6 + 1e-4", "a = 1e6 + 1");
        assertThat(IntStream.range(0, system.height()).filter(row -> system.holds(row, new double[] {1e6, 1}, 1e-9)))
                .containsExactly(0, 1, 2);
        assertThat(system.overdetermined(new int[] {0, 2, 3}).stream()).containsExactly(2, 3);
    }

    @Test
    void aLongProductIsEvaluatedWithoutBeingMultipliedOut() throws SyntaxException {
        assertThat(Systems.of(2, 1, Unknown.Range.ANY, "(b + a)*".repeat(40) + "1 = 0")
                        .residual(0, new double[] {1, 1}))
                .isEqualTo(0x1p40);
        assertThat(Systems.of(3, 1, Unknown.Range.ANY, "c*a + a + c = 0").columnsOf(0))
                .containsExactly(0, 2);
    }

    private static List<Root> roots(String... equations) throws SyntaxException {
        return RootFinder.find(
                Systems.of(3, 2, Unknown.Range.NOT_NEGATIVE, equations), Systems.first(equations.length));
    }
}
