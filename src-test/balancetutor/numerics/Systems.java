package balancetutor.numerics;

import balancetutor.algebra.BracketNotation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.algebra.SyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Small systems for tests, in the unknowns a, b, c and so on. */
final class Systems {
    private Systems() {}

    /** With as many unknowns as {@code width}, each of usual size {@code typical}. */
    static EquationSystem of(int width, double typical, Unknown.Range range, String... equations)
            throws SyntaxException {
        List<Expr> residuals = new ArrayList<>();
        for (String equation : equations) {
            residuals.add(BracketNotation.equation(equation).residual());
        }
        List<Unknown> unknowns = IntStream.range(0, width)
                .mapToObj(j -> new Unknown(Symbol.of(Character.toString('a' + j)), typical, range))
                .toList();
        return new EquationSystem(unknowns, residuals);
    }

    static int[] first(int count) {
        return IntStream.range(0, count).toArray();
    }
}
