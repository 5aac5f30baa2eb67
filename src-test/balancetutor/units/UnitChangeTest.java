package balancetutor.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.algebra.BracketNotation;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.algebra.SyntaxException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitChangeTest {
    private static final Map<String, QuantityKind> KINDS = Map.of(
            "m",
            QuantityKind.MASS_FLOW,
            "n",
            QuantityKind.MOLAR_FLOW,
            "V",
            QuantityKind.VOLUME_FLOW,
            "T",
            QuantityKind.TEMPERATURE,
            "P",
            QuantityKind.PRESSURE,
            "Q",
            QuantityKind.ENERGY_FLOW,
            "h",
            QuantityKind.SPECIFIC_ENERGY,
            "y",
            QuantityKind.MOLE_RATIO);

    private static LessonUnits american(String pressure, String heat) {
        AuthorsUnits written = new AuthorsUnits();
        written.noteDatum(QuantityKind.TEMPERATURE, UnitParser.unit("°F"));
        written.noteDatum(QuantityKind.PRESSURE, UnitParser.unit(pressure));
        written.noteDatum(QuantityKind.VOLUME_FLOW, UnitParser.unit("ft3/h"));
        written.noteDatum(QuantityKind.ENERGY_FLOW, UnitParser.unit(heat));
        written.noteProperty(UnitParser.unit("Btu/(lb °F)"));
        LessonUnits units = LessonUnits.of(
                UnitParser.USUAL, UnitSystem.steady(FlowUnit.parse("lb/h").orElseThrow()));
        return units.showing(written.system(units.working()));
    }

    private static UnitChange change(LessonUnits units) {
        return UnitChange.toShown(units, symbol -> KINDS.get(symbol.name()));
    }

    /** R is 10.73 psia ft³/(lbmol °R), water has 62.43 lb/ft³ and 1 Btu/(lb °F), and a bar is 14.5 psi. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            T[2] = T[1] + 10; T[2] = T[1] + 18
            T[2] = 373.15; T[2] = 212
            V[1] = n[1]*37.7138*T[1]/P[1]; V[1] = n[1]*10.732*(T[1] + 459.67)/P[1]
            m[1]/2.20462 = V[1]; m[1]/62.428 = V[1]
            m[1] = 2.20462*V[1]; m[1] = 62.428*V[1]
            Q[H] = m[1]*1.8991*(T[2] - 298.15); Q[H] = m[1]*1*(T[2] - 77)
            Q[H] = m[2]*h[2] - m[1]*h[1]; Q[H] = m[2]*h[2] - m[1]*h[1]
            y[1,A] = y[1,B]*P[1]^2; y[1,A] = y[1,B]*(P[1]/14.504)^2
            y[1,A] = exp(1000/T[1]); y[1,A] = exp(1800/(T[1] + 459.67))
            """)
    void readsAsItWouldInAnAmericanTextbook(String working, String shown) throws SyntaxException {
        Equation changed = change(american("psia", "Btu/h")).of(BracketNotation.equation(working));
        String rounded = Pattern.compile("\\d+\\.\\d+")
                .matcher(changed.toString())
                .replaceAll(number -> new BigDecimal(number.group(), new MathContext(5))
                        .stripTrailingZeros()
                        .toPlainString());
        assertThat(rounded).isEqualTo(shown);
    }

    @Test
    void anyExpressionKeepsItsValue() {
        Random random = new Random(7);
        List<Symbol> symbols = KINDS.keySet().stream()
                .sorted()
                .flatMap(letter -> Stream.of(Symbol.of(letter, "1"), Symbol.of(letter, "2")))
                .toList();
        LessonUnits units = american("psig", "hp");
        for (int trial = 0; trial < 1500; trial++) {
            Map<Symbol, Double> values = new HashMap<>();
            symbols.forEach(symbol -> values.put(symbol, 1 + 3 * random.nextDouble()));
            ToDoubleFunction<Symbol> shown = symbol -> units.show(KINDS.get(symbol.name()), values.get(symbol));
            Expr expr = any(3, symbols, random);
            Symbol result = symbols.get(random.nextInt(symbols.size()));
            QuantityKind kind = KINDS.get(result.name());
            double value = expr.evaluate(values::get);
            double slack = 1e-7 * (1 + expr.magnitude(values::get));
            if (Double.isFinite(value) && Math.abs(value) < 1e6) {
                assertThat(units.fromShown(kind, change(units).of(expr, kind).evaluate(shown)))
                        .as("%s", expr)
                        .isCloseTo(value, within(slack));
                Equation equation = change(units).of(new Equation(expr, Expr.of(value)));
                assertThat(equation.holds(shown, 1e-7)).as("%s", equation).isTrue();
            }
        }
    }

    private static Expr any(int depth, List<Symbol> symbols, Random random) {
        Supplier<Expr> inner = () -> any(depth - 1, symbols, random);
        return switch (random.nextInt(depth == 0 ? 3 : 11)) {
            case 0 -> Expr.of(0.5 + random.nextInt(5));
            case 1, 2 -> symbols.get(random.nextInt(symbols.size()));
            case 3, 4 -> inner.get().plus(inner.get());
            case 5 -> inner.get().minus(Expr.of(0.1).times(inner.get()));
            case 6, 7 -> inner.get().times(inner.get());
            case 8 -> inner.get().over(inner.get());
            case 9 -> new Expr.Power(inner.get(), Expr.of(random.nextBoolean() ? 2 : 0.5));
            default -> new Expr.Apply(Symbol.of("h", "A"), point -> 2 * point[0] + 1, List.of(inner.get()));
        };
    }
}
