package balancetutor.lesson.read;

import static balancetutor.lesson.Samples.plant;
import static balancetutor.lesson.Samples.read;
import static balancetutor.lesson.Samples.withKeys;
import static balancetutor.lesson.Samples.withRelation;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import balancetutor.algebra.Printer;
import balancetutor.lesson.ExpectedAnswer;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.Parameter;
import balancetutor.lesson.Samples;
import balancetutor.message.Diagnostic;
import balancetutor.process.Datum;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.Relation;
import balancetutor.process.Stream;
import balancetutor.process.relation.Analysis;
import balancetutor.process.relation.Conversion;
import balancetutor.process.relation.Excess;
import balancetutor.process.relation.Recovery;
import balancetutor.process.relation.SameComposition;
import balancetutor.process.relation.StatedEquation;
import balancetutor.process.relation.Yield;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LessonReaderTest {
    private static final String TRANSLATED = withKeys("""
            'goal': 'Close a loop.', 'notes': { 'data': 'Note {feed}', 'results': 'Done' },
            'hints': { 'equations': ['Try {feed}', 'Then {x}'] },
            'translations': { 'es': { 'statement': 'Entran {feed} kg/h.', 'notes': { 'data': 'Nota {feed}' },
              'species': { 'E': 'etileno' }, 'units': { 'T': 'Purga' }, 'streams': { '1': 'carga' },
              'relations': { 'ratio': 'Razón' }, 'find': { 'share': 'Parte' }, 'parameters': { 'feed': 'Carga' } } }""");

    @Test
    void readsTheProblemAndFillsInDefaults() throws InvalidLessonException {
        Lesson lesson = read(plant());
        Problem problem = lesson.problem();
        assertThat(lesson.statement()).isEqualTo("Feed 100 kg/h.");
        assertThat(lesson.parameters()).containsExactly(new Parameter("feed", "feed", 100, 50.0, 200.0, 10.0));
        assertThat(List.of(lesson.tolerance(), lesson.answerTolerance())).containsExactly(0.01, 0.001);
        assertThat(lesson.warnings()).isEmpty();
        assertThat(problem.usesExtents()).isFalse();
        assertThat(problem.given()).extracting(Datum::value).containsExactly(100.0, 0.5, 0.02);
        assertThat(problem.flowsheet().species("W").molarMass()).isCloseTo(18.015, within(1e-9));
        assertThat(problem.flowsheet().inlets("Rx")).extracting(Stream::id).containsExactly("1", "5");
        assertThat(problem.relations().get(0))
                .isEqualTo(new Relation("conversion", "", new Conversion("Rx", "E", 0.25, false)));
        assertThat(Printer.print(problem.finds().get(0).expression())).isEqualTo("m[3]/100");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            m[1]       | 2.4 t/d        | 100
            m[1]       | 20*1 g/min     | 1.2
            m[1]       | 1.1*feed       | 110
            m[1]       | feed lb/h      | 45.359237
            m[1]       | (feed+20)kg/h  | 120
            m[1]       | 1e-3kg/s       | 3.6
            m[1]       | sqrt(feed)     | 10
            m[1]       | 1 500,5        | 1500.5
            m[1]       | 1,500.5        | 1500.5
            m[1]       | 1.500.000      | 1500000
            m[1]       | 1.500          | 1.5
            m[1]       | 0,125          | 0.125
            n[1, E]    | 500 mol/min    | 30
            V[3]       | 2 m3/h         | 2000
            V[3]       | 1 gal/min      | 227.12470704
            G[r1,A]    | 1 t/h          | 1000
            extent[r1] | -2 mol/h       | -0.002
            x[3,A]     | 3 ppb          | 3e-9
            x[3,A]     | 12,5%          | 0.125
            x[3,A]     | 15 wt %        | 0.15
            y[3,A]     | 100/3 mol%     | 0.333333333333
            """)
    void convertsValuesToTheLessonsUnits(String symbol, String value, double expected) throws InvalidLessonException {
        Lesson lesson = read(plant("'m[1]': 'feed'", "'" + symbol + "': '" + value + "'"));
        assertThat(lesson.problem().given().get(0).value()).isCloseTo(expected, withinPercentage(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"kg/h, 800 kg/m3, 0.8", "g, 0.8 g/cm3, 800", "t/d, 0.8 kg/L, 0.0008", "lb, 28.316846592 lb/ft3, 1"})
    void densityIsInTheLessonsMassPerLitre(String unit, String density, double expected) throws InvalidLessonException {
        Lesson lesson = read(plant("'kg/h'", "'" + unit + "'", "0.8 kg/L", density));
        assertThat(lesson.problem().flowsheet().stream("3").density()).isCloseTo(expected, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'm[3]': 68.20        | m[3]         | 68.2  | 0.01
            'm[3]': '1.5e3'      | m[3]         | 1500  | 100
            'm[3]': '0,25 t/h'   | m[3]         | 250   | 10
            'share': '68.5 %'    | m[3]/100     | 0.685 | 0.001
            '2*share': '4/3'     | 2*m[3]/100   | 1.33333333333333 | 0
            """)
    void answersKnowTheirLastDigit(String entry, String expression, double value, double digit)
            throws InvalidLessonException {
        ExpectedAnswer answer = read(plant("'m[3]': '68.0'", entry)).answers().get(0);
        assertThat(Printer.print(answer.expression())).isEqualTo(expression);
        assertThat(answer.value()).isCloseTo(value, within(1e-12));
        assertThat(answer.lastDigit()).isCloseTo(digit, within(1e-12));
        assertThat(answer.place().line()).isEqualTo(31);
    }

    @Test
    void rescalesACompleteSetOfRoundedFractions() throws InvalidLessonException {
        Lesson lesson = read(plant("'x[1,E]': 0.5", "'x[1,E]': 0.5, 'x[1,W]': 0.475"));
        assertThat(lesson.problem().given().get(1).value()).isCloseTo(0.5 / 0.995, within(1e-15));
        assertThat(lesson.warnings()).extracting(Diagnostic::printedCode).containsExactly("fractions-rescaled");
        assertThat(read(plant("'x[1,E]': 0.5", "'x[1,E]': 0.7, 'x[1,W]': 0.28")).warnings())
                .isEmpty();
    }

    @Test
    void moistureIsNoPartOfTheDryAnalysis() throws InvalidLessonException {
        Lesson lesson = read(withRelation("""
                { 'type': 'analysis', 'stream': 1, 'by': 'mass', 'without': ['W'], 'total': '1 t/h',
                  'shares': { 'E': '90.2 %', 'I': '10 %', 'W': 1.5 } }"""));
        Analysis analysis = (Analysis) lesson.problem().relations().get(0).rule();
        assertThat(analysis.shares().get("E")).isCloseTo(90.2 / 100.2, within(1e-15));
        assertThat(analysis.shares()).containsEntry("W", 1.5);
        assertThat(analysis.total()).isEqualTo(1000);
    }

    @Test
    void readsEveryKindOfRelationAndGivesEachAnIdOfItsOwn() throws InvalidLessonException {
        List<Relation> relations = read(withRelation("""
                { 'type': 'conversion', 'over': 'Global', 'value': '90 %' },
                { 'type': 'yield', 'over': 'Rx', 'product': 'A', 'reactant': 'E', 'per': 'consumed', 'value': 1.2 },
                { 'type': 'excess', 'over': 'Rx', 'species': 'W', 'value': '-5 %', 'reactions': ['r1'], 'stream': 1 },
                { 'type': 'recovery', 'species': 'A', 'from': 2, 'to': 3, 'value': 1, 'id': 'conversion2' },
                { 'type': 'sameComposition', 'streams': [5, 6] },
                { 'type': 'equation', 'equation': '0*m[1] + m[1] = feed/M[E]' }""")).problem().relations();
        assertThat(relations)
                .extracting(Relation::id)
                .containsExactly(
                        "conversion",
                        "yield",
                        "excess",
                        "conversion2",
                        "sameComposition",
                        "equation",
                        "conversion3",
                        "ratio");
        assertThat(relations)
                .extracting(Relation::rule)
                .startsWith(
                        new Conversion("Global", null, 0.9, true),
                        new Yield("Rx", "A", "E", false, 1.2, 1),
                        new Excess("Rx", "W", -0.05, List.of("r1"), "1"),
                        new Recovery("A", "2", "3", 1),
                        new SameComposition("5", "6"));
        assertThat(((StatedEquation) relations.get(5).rule()).equation()).hasToString("0*m[1] + m[1] = 100/M[E]");
    }

    @Test
    void oneReactantAndOneProductNeedNoMolarMassesUnlessExtentsAreUsed() throws InvalidLessonException {
        String text = plant("E + W -> A", "E -> I");
        assertThat(read(text).problem().flowsheet().reaction("r1").products()).containsExactly("I");
        assertThat(Samples.errorsOf(text.replace("\"flowUnit\"", "\"reactionVariables\": \"extents\", \"flowUnit\"")))
                .extracting(Diagnostic::printedCode)
                .containsExactly("missing-molar-mass");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'C2H5OH'    | 'C2H5OH', 'molarMass': 46 | reaction-mass-adjusted
            '0.8 kg/L'  | 0.8                       | unit-assumed
            {feed}      | {fede}                    | unknown-placeholder
            'of': 'm[5]'| 'of': 'm[5] + m[5,A]'     | absent-species
            """)
    void warnsOfWhatIsDoubtfulButReadable(String old, String text, String code) throws InvalidLessonException {
        assertThat(read(plant(old, text)).warnings())
                .extracting(Diagnostic::printedCode)
                .containsExactly(code);
    }

    @Test
    void settingsReachValuesExpressionsTextsAndLaterParameters() throws InvalidLessonException {
        String text = plant("'step': 10 }", "'step': 10 }, 'cut': 'feed/10 %'", "{feed} kg/h", "{feed} and {cut}");
        Lesson lesson = LessonReader.read(new LessonSource("f", text), Map.of("feed", 0.1 + 0.2), "en");
        assertThat(lesson.statement()).isEqualTo("Feed 0.3 and 0.03 %.");
        assertThat(LessonReader.read(new LessonSource("f", text), Map.of("feed", 2.0 / 3), "en")
                        .statement())
                .startsWith("Feed 2/3 and 0.0666");
        assertThat(lesson.problem().given().get(0).value()).isEqualTo(0.1 + 0.2);
        assertThat(lesson.parameters().get(1).value()).isCloseTo(0.0003, within(1e-15));
        assertThat(lesson.problem().finds().get(0).expression().evaluate(symbol -> 3))
                .isCloseTo(10, within(1e-12));
    }

    @Test
    void anUnknownSettingListsTheParameters() {
        assertThatThrownBy(() -> LessonReader.read(new LessonSource("f", plant()), Map.of("rate", 1.0), "en"))
                .isInstanceOfSatisfying(
                        InvalidLessonException.class,
                        e -> assertThat(e.diagnostics())
                                .extracting(Samples::wordsOf)
                                .containsExactly("The lesson has no parameter “rate” to set. Set feed."));
    }

    @Test
    void aTranslationReplacesWhatItHasAndBringsItsDecimalMark() throws InvalidLessonException {
        Lesson lesson = LessonReader.read(new LessonSource("f", TRANSLATED), Map.of("feed", 62.5), "es-ES");
        Flowsheet flowsheet = lesson.problem().flowsheet();
        assertThat(lesson.statement()).isEqualTo("Entran 62,5 kg/h.");
        assertThat(lesson.goal()).isEqualTo("Close a loop.");
        assertThat(lesson.notes()).isEqualTo(Map.of("data", "Nota 62,5", "results", "Done"));
        assertThat(List.of(
                        flowsheet.species("E").name(),
                        flowsheet.unit("T").name(),
                        flowsheet.stream("1").name(),
                        lesson.problem().relations().get(1).text(),
                        lesson.problem().finds().get(0).label(),
                        lesson.parameters().get(0).label()))
                .containsExactly("etileno", "Purga", "carga", "Razón", "Parte", "Carga");
    }

    @Test
    void aLanguageWithNoTranslationChangesNothing() throws InvalidLessonException {
        Lesson lesson = LessonReader.read(new LessonSource("f", TRANSLATED), Map.of("feed", 62.5), "de");
        assertThat(lesson.statement()).isEqualTo("Feed 62.5 kg/h.");
        assertThat(lesson.hints()).isEqualTo(Map.of("equations", List.of("Try 62.5", "Then {x}")));
    }
}
