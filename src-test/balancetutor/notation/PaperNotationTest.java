package balancetutor.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Parser;
import balancetutor.algebra.Printer;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import balancetutor.model.Model;
import balancetutor.notation.steady.SteadySymbolTable;
import balancetutor.notation.time.TimeSymbolTable;
import balancetutor.solver.Problems;
import balancetutor.solver.Solver;
import balancetutor.text.Words;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What people write on paper or paste, read the same in every kind of lesson. */
class PaperNotationTest {
    private static Notation steady(String id, String volume) {
        Model model = Solver.modelOf(Problems.bundled(id));
        return SteadySymbolTable.notation(model, model.volume(volume));
    }

    private static Notation inTime(String id, String unit) throws InvalidLessonException {
        Dynamics dynamics =
                LessonReader.read(Course.find(id)).solve().simulation().dynamics();
        return TimeSymbolTable.notation(dynamics, dynamics.flowsheet().unit(unit));
    }

    private static String read(Notation notation, String text) throws UnreadableException {
        return notation.line(text).links().stream()
                .map(link -> link.equation().toString())
                .collect(Collectors.joining(" ; "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Carbon: a = b                  | n[1] = n[2]
            2. a = b   (N2 balance)        | n[1] = n[2]
            b) a = b # from the statement  | n[1] = n[2]
            Total balance a = b            | n[1] = n[2]
            a = b = 2 => b = 2             | n[1] = n[2] ; n[2] = 2 ; n[2] = 2
            a = 3, b = 4                   | n[1] = 3 ; n[2] = 4
            a:b = 3:1                      | n[1]/n[2] = 3/1
            a = ½b + 1½                    | n[1] = 1/2*n[2] + (1 + 1/2)
            a = 7.37×10⁻⁵ b                | n[1] = 7.37e-5*n[2]
            a = 2 x 4.25 bˆ2               | n[1] = 2*4.25*n[2]^2
            $a = \\frac{b}{2} \\cdot 3$    | n[1] = n[2]/2*3
            a = 0,92 b + 5 %               | n[1] = 0.92*n[2] + 0.05
            a = 3.5 mol air/mol fuel * b   | n[1] = 3.5*n[2]
            a = exp(-b) + ab               | n[1] = exp(-n[2]) + n[1]*n[2]
            """)
    void theSameTextReadsTheSameInEveryKindOfLesson(String text, String expected)
            throws UnreadableException, InvalidLessonException {
        Map<String, Expr> names = Map.of("a", Symbol.of("n", "1"), "b", Symbol.of("n", "2"));
        for (Notation notation :
                List.of(steady("ethane-furnace", "F"), steady("methane-furnace", "F"), inTime("ventilation", "room"))) {
            assertThat(read(notation.withNames(names), text)).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ethane-furnace    | F      | n3_C2H6 + n[3,ethane] + n_CO    | n[3,E] + n[3,E] + n[3,CO]
            ethane-furnace    | F      | \\dot{n}_{3,CO_2} + F1          | n[3,CO2] + n[1]
            ethane-furnace    | F      | n1 X                            | n[1]*0.9
            methanol-loop     | Global | n_purge                         | n[6]
            steam-boiler      | B      | m (h_out - h_in)                | m[2]*(h[3] - h[2])
            steam-boiler      | B      | m Cp_l ΔT                       | m[2]*4.25*(T[3] - T[2])
            steam-boiler      | B      | ∫_25^180 4.25 dT                | 4.25*(180 - 25)
            steam-boiler      | B      | ∫_{1}^{2} (3 + 4T) dT           | 3*(2 - 1) + 4*(2^2 - 1^2)/2
            shift-equilibrium | R      | y_CO2 + [CO] + ξe               | y[3,CO2] + y[3,CO] + extent[1]
            steam-reformer    | R      | P/P° + 26.5 bar^2               | P[3]/1 + 26.5
            methane-furnace   | F      | ΔHc + 25 ℃                      | dHr[1] + 298.15
            """)
    void readsTheTextbooksSymbols(String lesson, String volume, String text, String expected)
            throws UnreadableException {
        assertThat(Printer.print(steady(lesson, volume).expression(text))).isEqualTo(expected);
    }

    @Test
    void aLearnersNameHidesTheTutorsSpellingAndAUnitButNotBracketNotation() throws UnreadableException {
        Notation own = steady("ethane-furnace", "F")
                .withNames(Map.of("n1", Symbol.of("n", "3", "CO"), "L", Symbol.of("n", "2")));
        assertThat(read(own, "n1 + n[1] = 2 L")).isEqualTo("n[3,CO] + n[1] = 2*n[2]");
        assertThat(own.spell(Symbol.of("n", "1"))).isEqualTo("n[1]");
    }

    @Test
    void aFaultInPastedTextPointsAtWhatWasPasted() {
        String text = "$\\dot{n}_1 = \\frac{1}{2} \\cdot n_9$";
        assertThatThrownBy(() -> steady("ethane-furnace", "F").line(text))
                .isInstanceOfSatisfying(
                        UnreadableException.class,
                        why -> assertThat(why.span().in(text)).startsWith("n_9"));
    }

    @Test
    void anUnknownSymbolInAClosingBracketIsNoComment() {
        assertThatThrownBy(() -> steady("steam-boiler", "B").line("Q = m2 (Cq dZ)"))
                .isInstanceOf(UnreadableException.class);
    }

    @Test
    void aFieldTakesSymbolsWhoseValuesAreFound() throws UnreadableException {
        Notation notation = steady("potassium-nitrate", "E");
        Function<Symbol, OptionalDouble> found =
                symbol -> symbol.equals(Symbol.of("m", "5")) ? OptionalDouble.of(578) : OptionalDouble.empty();
        assertThat(notation.number("100 + m5", Symbol.of("m", "3"), found).value())
                .isEqualTo(678);
        assertThatThrownBy(() -> notation.number("100 + m4", Symbol.of("m", "3"), found))
                .isInstanceOf(UnreadableException.class);
    }

    /** For a long run, add {@code -Dfuzz=300000}. */
    @Test
    void anyJumbleIsReadOrRefusedWithItsPlace() throws InvalidLessonException {
        List<String> pieces = List.of(
                ("\\frac|\\dot|\\hat|\\int|\\text|\\left(|\\xi|\\|$|{|}|{|}|_|^|(|)|[|]|∫|dT|dt|dX|dV|d|/|T|X|C|CO2|n|m|h|Cp|_in|_out|ΔH|ΔT|P°|rho|½|⁻³|²|ˆ|℃|°C|mol|kg|"
                                + " | |  |=|=|=>|;|:|,|#|'|x|1|2|25|0.5|10^|e|+|-|*|balance|of|%|ppm|F_A0|r_A|V|Q|Ĥ|\u0302")
                        .split("\\|", -1));
        List<Notation> notations = List.of(
                steady("methane-furnace", "F"),
                steady("steam-boiler", "B"),
                steady("tank-with-recycle", "R"),
                inTime("ideal-reactors", "PFR"),
                inTime("draining-tank", "tank"));
        Random random = new Random(14);
        for (int i = 0; i < Integer.getInteger("fuzz", 6000); i++) {
            String text = random.ints(1 + random.nextInt(10), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            Notation notation = notations.get(i % notations.size());
            try {
                if (i % 3 == 0) {
                    notation.number(text, "K", false);
                } else {
                    notation.line(i % 3 == 1 ? text : text + " = 1");
                }
            } catch (UnreadableException why) {
                assertThat(why.span().start()).as(text).isBetween(0, why.span().end());
                assertThat(Words.english().plain(why.phrase())).isNotBlank();
            } catch (RuntimeException failure) {
                throw new AssertionError(text, failure);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\frac{1}{", "(", "∫_1^2 ", "n1 = ", "_{", "d(", "1 mol of ", "m", "²"})
    void longAndDeepTextIsRefused(String piece) throws InvalidLessonException {
        for (Notation notation : List.of(steady("steam-boiler", "B"), inTime("draining-tank", "tank"))) {
            for (int length : List.of(Parser.MAX_LENGTH, 100_000)) {
                assertThatThrownBy(() -> notation.line(piece.repeat(length / piece.length())))
                        .isInstanceOf(UnreadableException.class);
            }
        }
    }
}
