package balancetutor.lesson.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import balancetutor.dynamics.Simulation;
import balancetutor.lesson.ExpectedAnswer;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.process.RequestedResult;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An oil of 0.5 Btu/(lb °F) and 200 lb/lbmol, heated from 100 to 150 °F at 1000 lb/h, takes 25 000 Btu/h. */
class ResultUnitsTest {
    private static final String HEATER = """
            {"format": %d, "id": "oil", "title": "Oil", "flowUnit": "lb/h", "energy": "ideal", %s
             "parameters": {"one": 1},
             "species": [{"id": "L", "molarMass": 200, "thermo": {"substance": "none", "liquid": {"cp": "0.5 Btu/(lb °F)"}}}],
             "units": [{"id": "H", "type": "heater"}],
             "streams": [{"id": "1", "to": "H", "species": ["L"], "density": "50 lb/ft3"}, {"id": "2", "from": "H", "species": ["L"]}],
             "given": {"m[1]": 1000, "T[1]": "100 ℉", "T[2]": "150 °F", "P[1]": "50 psig", "P[2]": "45 psig"},
             "find": [%s]}
            """;

    private static final String TANK = """
            {"format": %d, "id": "tank", "title": "Tank", "flowUnit": "g/min",
             "time": {"duration": "1 h", "define": [%s]},
             "species": [{"id": "S"}], "units": [{"id": "T", "type": "vessel"}],
             "streams": [{"id": "1", "to": "T", "species": ["S"]}, {"id": "2", "from": "T", "species": ["S"]}],
             "given": {"q[1]": "10 gpm", "C[1,S]": "2 lb/gal", "V[T]": "600 gal"},
             "find": [%s]}
            """;

    private static String find(String id, String expression, String unit) {
        return "{\"id\": \"%s\", \"expression\": \"%s\", \"unit\": \"%s\"}".formatted(id, expression, unit);
    }

    private static Lesson read(String text) throws InvalidLessonException {
        return LessonReader.read(new LessonSource("lesson.json", text));
    }

    private static Lesson heater(int format, String... finds) throws InvalidLessonException {
        return read(HEATER.formatted(format, "", String.join(",", finds)));
    }

    private static double last(Lesson lesson) {
        List<RequestedResult> finds = lesson.problem().finds();
        return lesson.solution().values().of(finds.get(finds.size() - 1)).orElseThrow();
    }

    private static List<DiagnosticCode> warnings(Lesson lesson) {
        return lesson.warnings().stream().map(Diagnostic::code).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (T[1] + T[2])/2; °F; 125
            (T[2] - T[1])/2; °F; 25
            T[2] - 298.15; °F; 73
            T[2] + 10; °F; 168
            Q[H]/(m[1]*Cp[L]); °C; 27.777778
            T[1] + Q[H]/(m[1]*Cp[L]); °F; 150
            (m[1]*T[1] + m[2]*T[2])/(m[1] + m[2]); °F; 125
            sqrt(T[1]*T[1]); °F; 100
            one*Q[H]; MMBtu/d; 0.6
            Q[H]/m[1]; Btu/lb; 25
            Q[H]/n[1]; Btu/lb-mol; 5000
            P[1] - P[2]; psig; 5
            (P[1] + P[2])/2; psig; 47.5
            P[2] - 1.01325; psig; 45
            V[1]; gpm; 2.4935065
            (P[1] - P[2])*V[1]; ft lbf/h; 14400
            Q[H] + (P[1] - P[2])*V[1]; Btu/h; 25018.505
            m[1]/(m[1] + m[2]); g of feed/kg; 500
            V[2]; SCFH; 1795.1866
            """)
    void format2ConvertsByDimension(String expression, String unit, double expected) throws InvalidLessonException {
        Lesson lesson = heater(2, find("a", expression, unit));
        assertThat(last(lesson)).isCloseTo(expected, withinPercentage(1e-4));
        assertThat(warnings(lesson)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"Q[H]; kg/h", "Q[H]; kJ", "m[1]; drums", "m[1] + T[1]; kg/h", "n[1]/n[2]; kg/kg"})
    void aUnitOfAnotherKindIsAnErrorOrInFormat1AWarning(String expression, String unit) throws InvalidLessonException {
        assertThatThrownBy(() -> heater(2, find("a", expression, unit)))
                .isInstanceOfSatisfying(
                        InvalidLessonException.class,
                        refusal -> assertThat(refusal.diagnostics())
                                .extracting(Diagnostic::code)
                                .containsExactly(DiagnosticCode.WRONG_UNIT));
        assertThat(warnings(heater(1, find("a", expression, unit)))).containsExactly(DiagnosticCode.UNIT_NOT_CONVERTED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            m[1]/m[2]; %; 100; false
            Q[H]/m[1]; Btu/lb; 25; false
            m[1]/2; lb/h; 500; false
            50*m[1]/m[2]; %; 50; true
            one*m[1]/m[2]; %; 1; true
            """)
    void format1LeavesWhatMayHaveBeenConvertedByHand(String expression, String unit, double expected, boolean warned)
            throws InvalidLessonException {
        Lesson lesson = heater(1, find("a", expression, unit));
        assertThat(last(lesson)).isCloseTo(expected, withinPercentage(1e-6));
        assertThat(warnings(lesson)).hasSize(warned ? 1 : 0);
    }

    @Test
    void aResultThatIsNamedIsInItsOwnUnit() throws InvalidLessonException {
        assertThat(last(heater(2, find("a", "T[2]", "°F"), find("b", "a - 10", "°C"))))
                .isCloseTo(60, within(1e-9));
        assertThat(last(heater(1, find("a", "Q[H]", "Btu/h"), find("b", "a/m[1]", "Btu/ton"))))
                .isCloseTo(50_000, within(1e-6));
    }

    @Test
    void aHandConversionOfAnEarlierResultKeepsItsFigure() throws InvalidLessonException {
        assertThat(last(heater(1, find("a", "m[1]/m[2]", "%"), find("b", "100*a", "%"))))
                .isCloseTo(100, within(1e-9));
    }

    @Test
    void gaugePressuresAndStandardVolumesFollowTheLesson() throws InvalidLessonException {
        String keys = "\"atmosphere\": \"12 psia\", \"standard\": {\"temperature\": \"60 °F\"},";
        assertThat(last(read(HEATER.formatted(2, keys, find("a", "P[1]", "psia")))))
                .isCloseTo(62, within(1e-9));
        assertThat(last(read(HEATER.formatted(2, keys, find("a", "n[1]", "SCFH")))))
                .isCloseTo(5 * 379.48, within(0.05));
    }

    @Test
    void anExpectedAnswerMayBeInAnyUnitOfItsKind() throws InvalidLessonException {
        String answers = "\"answers\": {\"a\": \"10 °C\", \"T[2] - T[1]\": \"9 °F\", \"T[2]\": \"32 °F\"},";
        assertThat(read(HEATER.formatted(2, answers, find("a", "T[1]", "°F"))).answers())
                .extracting(ExpectedAnswer::value)
                .containsExactly(50.0, 5.0, 273.15);
    }

    /** After one residence time the tank has 1 − 1/e of the feed's 2 lb/gal. */
    @Test
    void aLessonInTimeFollowsTheSameRules() throws InvalidLessonException {
        Lesson lesson = read(TANK.formatted(2, "", find("a", "C[T,S]*V[T]/2", "lb")));
        Simulation run = lesson.solve().simulation();
        assertThat(run.valueOf(run.dynamics().description().sought().get(0)).orElseThrow())
                .isCloseTo(600 * (1 - Math.exp(-1)), withinPercentage(1e-3));
        assertThat(warnings(read(TANK.formatted(1, find("c", "C[T,S]", "mg/L"), ""))))
                .containsExactly(DiagnosticCode.UNIT_NOT_CONVERTED);
    }
}
