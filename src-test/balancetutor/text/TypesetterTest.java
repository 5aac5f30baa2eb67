package balancetutor.text;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.algebra.BracketNotation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.SyntaxException;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesetterTest {
    private final Typesetter typesetter = new Typesetter(new Figures(Locale.ROOT));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            m[1]*x[1,N] - extent[2] | *m*_{1}·*x*_{1,N}−*ξ*_{2}
            (a+b)/(c*d)             | {*a*+*b*}/{*c*·*d*}
            a-(b-c)                 | *a*−(*b*−*c*)
            a+(b-c)                 | *a*+*b*−*c*
            a+(-b*c)                | *a*−*b*·*c*
            a*(-b)                  | *a*·(−*b*)
            (a+b)*(c/d)             | (*a*+*b*)·{*c*}/{*d*}
            (a/b)^(c+1)             | ({*a*}/{*b*})^{*c*+1}
            (-2)^2                  | (−2)^{2}
            1e-9 + 2.50E+03         | 10^{−9}+2.50×10^{3}
            1e3^2                   | (10^{3})^{2}
            sqrt(a+1)*log10(in)     | √{*a*+1}·log_{10}(in)
            """)
    void setsWithTheBracketsThatAreNeeded(String text, String expected) throws SyntaxException {
        assertThat(flat(typesetter.set(BracketNotation.expression(text)))).isEqualTo(expected);
    }

    @Test
    void aNumberKeepsItsWordingOrIsRounded() {
        assertThat(flat(typesetter.set(new Expr.Num(0.92, "92 %")))).isEqualTo("92 %");
        assertThat(flat(new Typesetter(new Figures(Locale.GERMANY)).set(Expr.of(-2.0 / 3))))
                .isEqualTo("−0,6667");
    }

    @ParameterizedTest
    @CsvSource({
        "Ca(OH)2,Ca(OH)_{2}",
        "CuSO4·5H2O,CuSO_{4}·5H_{2}O",
        "CuSO4.5H2O,CuSO_{4}.5H_{2}O",
        "CH1.8O0.5,CH_{1.8}O_{0.5}"
    })
    void formulasLowerTheirCounts(String formula, String expected) {
        assertThat(flat(Typesetter.formula(formula))).isEqualTo(expected);
    }

    @Test
    void anEquationBreaksBeforeItsSigns() throws SyntaxException {
        assertThat(typesetter.pieces(BracketNotation.equation("1+2=4-1")).stream()
                        .map(TypesetterTest::flat))
                .containsExactly("1", "+2", "=4", "−1");
    }

    @Test
    void speechSaysWhereGroupsEnd() throws SyntaxException {
        assertThat(new Speech(Words.english()).of(BracketNotation.equation("x[2,N]*(1-a)=b/2+1e-9")))
                .isEqualTo(
                        "x sub 2, N times open bracket 1 minus a close bracket equals fraction b over 2, end of fraction plus 1 times ten to the minus 9");
    }

    private static String flat(MathBox box) {
        if (box instanceof MathBox.Glyphs glyphs) {
            return glyphs.italic() ? "*" + glyphs.text() + "*" : glyphs.text();
        } else if (box instanceof MathBox.Sign sign) {
            return sign.text();
        } else if (box instanceof MathBox.Row row) {
            return row.items().stream().map(TypesetterTest::flat).collect(Collectors.joining());
        } else if (box instanceof MathBox.Script script) {
            return flat(script.base()) + (script.raised() ? "^{" : "_{") + flat(script.script()) + "}";
        } else if (box instanceof MathBox.Fraction fraction) {
            return "{" + flat(fraction.numerator()) + "}/{" + flat(fraction.denominator()) + "}";
        } else if (box instanceof MathBox.Root root) {
            return "√{" + flat(root.radicand()) + "}";
        }
        return box instanceof MathBox.Brackets brackets
                ? "(" + flat(brackets.content()) + ")"
                : flat(((MathBox.Part) box).content());
    }
}
