package balancetutor.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import balancetutor.algebra.SyntaxException.Fault;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExprTest {
    private static final Symbol A = Symbol.of("a");
    private static final Symbol B = Symbol.of("b");
    private static final ToDoubleFunction<Symbol> POINT = at(2, 3);

    private static ToDoubleFunction<Symbol> at(double a, double b) {
        return symbol -> symbol.equals(A) ? a : b;
    }

    @ParameterizedTest
    @CsvSource({
        "a + b*4, 14",
        "(a + b)*4, 20",
        "a - b - 1, -2",
        "12/a/b, 2",
        "-a^2, -4",
        "a^b^2, 512",
        "a^-1, 0.5",
        "a*-b, -6",
        "sqrt(a + 7), 3",
        "ln(exp(b)), 3",
        "log10(1e3), 3",
        "a − b ÷ 2 × 4, -4"
    })
    void evaluatesByTheUsualPrecedenceAndPrintsWhatReadsBack(String text, double value) throws SyntaxException {
        Expr expr = BracketNotation.expression(text);

        assertThat(expr.evaluate(POINT)).isCloseTo(value, within(1e-12));
        assertThat(BracketNotation.expression(Printer.print(expr)).evaluate(POINT))
                .isCloseTo(value, within(1e-12));
    }

    @Test
    void symbolsAreEqualByNameAndIndices() throws SyntaxException {
        assertThat(BracketNotation.expression("x[ 2, N ]"))
                .isEqualTo(Symbol.of("x", "2", "N"))
                .hasSameHashCodeAs(Symbol.of("x", "2", "N"))
                .hasToString("x[2,N]");
        // These two ids have one hash.
        assertThat(Symbol.of("m", "Aa")).isNotEqualTo(Symbol.of("m", "BB"));
    }

    @ParameterizedTest
    @CsvSource({
        "'', EMPTY, 0",
        "a + = b, MISSING_OPERAND, 4",
        "a b = 1, MISSING_OPERATOR, 2",
        "(a = b, UNCLOSED_BRACKET, 0",
        "a) = b, UNOPENED_BRACKET, 1",
        "a = b = 1, CHAINED_EQUALS, 6",
        "a ? b, STRAY_CHARACTER, 2",
        "a + b, MISSING_EQUALS, 4"
    })
    void aFaultIsNamedWithItsPlace(String text, Fault fault, int start) {
        assertThatThrownBy(() -> BracketNotation.equation(text)).isInstanceOfSatisfying(SyntaxException.class, e -> {
            assertThat(e.fault()).isEqualTo(fault);
            assertThat(e.span().start()).isEqualTo(start);
        });
    }

    @Test
    void deepAndLongTextIsRefused() {
        assertThatThrownBy(() -> BracketNotation.expression("(".repeat(65) + "1" + ")".repeat(65)))
                .hasMessageContaining("TOO_DEEP");
        assertThatThrownBy(() -> BracketNotation.expression("1+".repeat(1000) + "1"))
                .hasMessageContaining("TOO_LONG");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a*b*a - b", "a/(a + b)", "a^b", "sqrt(a*b)/exp(a)", "-ln(a)*log10(b)"})
    void theGradientIsThatOfFiniteDifferences(String text) throws SyntaxException {
        Expr expr = BracketNotation.expression(text);
        Map<Symbol, Double> slopes = Gradient.of(expr, POINT);
        double h = 1e-6;

        assertThat(slopes.get(A))
                .isCloseTo((expr.evaluate(at(2 + h, 3)) - expr.evaluate(at(2 - h, 3))) / (2 * h), within(1e-7));
        assertThat(slopes.get(B))
                .isCloseTo((expr.evaluate(at(2, 3 + h)) - expr.evaluate(at(2, 3 - h))) / (2 * h), within(1e-7));
    }

    @Test
    void whatIsLeftOfACancellationIsNothing() throws SyntaxException {
        assertThat(Gradient.of(BracketNotation.expression("0.3*a - 0.1*a - 0.2*a"), POINT)
                        .get(A))
                .isZero();
        assertThat(BracketNotation.equation("0.3 - 0.1 - 0.2 = 0").holds(POINT, 1e-12))
                .isTrue();
        assertThat(BracketNotation.equation("1e-20 = 0").holds(POINT, 1e-12)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a/b = 2/3", "a/(a + b) = 0.4", "1/a = 1.5/b", "(a/4)/(a/4 + b/2) = 0.25", "a/b + 1/b = 1"})
    void clearingDenominatorsKeepsTheRootAndLeavesItLinear(String text) throws SyntaxException {
        Equation cleared = Denominators.clear(BracketNotation.equation(text), any -> true);

        assertThat(cleared.residual().degreeIn(any -> true)).isOne();
        assertThat(cleared.holds(POINT, 1e-12)).isTrue();
        assertThat(cleared.holds(at(2, 4), 1e-3)).isFalse();
    }
}
