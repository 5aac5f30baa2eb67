package balancetutor.solver.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.algebra.BracketNotation;
import balancetutor.algebra.Symbol;
import balancetutor.algebra.SyntaxException;
import balancetutor.message.Diagnostic;
import balancetutor.message.Phrase;
import balancetutor.message.Status;
import balancetutor.process.CountScope;
import balancetutor.process.Datum;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Relation;
import balancetutor.solver.EnergyLessons;
import balancetutor.solver.Problems;
import balancetutor.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The working of each row, the findings, and the choice of what to specify. The counts are worked by hand. */
class CountReasonsTest {
    private static final String MIXER = "1 >M A W; 2 >M A W; 3 M> A W";

    @Test
    void eachUnitHasItsOwnReasonForItsBalances() {
        FullCount count = count(
                CountScope.MATERIAL_ONLY,
                "S splitter; P separator; R reactor A -> B, B -> C, A -> C",
                "1 >S A B; 2 S> A B; 3 S>P A B; 4 P> B; 5 P>R A; 6 R> A B C",
                "'m[1]': 1",
                "");
        assertThat(count.rows())
                .map(CountRow::key)
                .containsExactly("streamVariables", "balances", "compositions", "given", "relations", "left");
        assertThat(count.rows()).map(count::of).containsExactly(18, 4, 2, 8, 0, 4);
        assertThat(count.flowsheet().units()).map(count::balancesOf).containsExactly(1, 2, 1);
        assertThat(working(count, CountRow.STREAM_VARIABLES)).contains("N = 3 variables", "6 × 3 = 18");
        assertThat(working(count, CountRow.BALANCES))
                .containsSubsequence("S cannot change", "P has 2, one for each species", "3 − 2 = 1");
        assertThat(working(count, CountRow.GIVEN))
                .contains("Absent species give 7", "2 in stream 5", "1 more: m[1]", "makes 8")
                .doesNotContain("stream 6");
        assertThat(working(count, CountRow.RELATIONS)).isEqualTo("There is no other relation.");
        assertThat(working(count, CountRow.LEFT)).contains("18 variables less 14 restrictions leave 4");
        assertThat(new CountReasons(count).rule(CountRow.STREAM_VARIABLES).key())
                .endsWith("-material");
        assertThat(new CountReasons(count).rule(CountRow.GIVEN).key()).isEqualTo("count.rule.given");
    }

    @Test
    void aStatedEquationCountsInTheRowOfItsKind() {
        FullCount count = count(
                CountScope.NO_ENERGY_BALANCE,
                "M mixer",
                MIXER,
                "",
                equations("2*m[1] = 4", "x[1,A] = x[2,A]", "m[2] = m[1]", "T[1] = T[2]"));
        assertThat(count.rows()).contains(CountRow.EQUALITIES).doesNotContain(CountRow.ENERGY);
        assertThat(List.of(CountRow.GIVEN, CountRow.COMPOSITIONS, CountRow.RELATIONS, CountRow.EQUALITIES))
                .map(row -> working(count, row))
                .containsExactly(
                        "There is one: 2*m[1] = 4.",
                        "There is one: x[1,A] = x[2,A].",
                        "There is one: m[2] = m[1].",
                        "There is one: T[1] = T[2].");
    }

    @Test
    void ofADatumAndARelationThatRepeatEachOtherEitherMayBeDropped() {
        FullCount count =
                count(CountScope.MATERIAL_ONLY, "M mixer", MIXER, "'m[1]': 2", equations("m[2] = m[1]", "2*m[2] = 4"));
        assertThat(count.repeated(CountRow.GIVEN)).isEmpty();
        assertThat(working(count, CountRow.RELATIONS))
                .contains("(m[2] = m[1]) is settled by others", "2*m[2] = 4", "does not count");
        assertThat(count.columns())
                .map(column -> List.copyOf(column.values()))
                .containsExactly(List.of(6, 2, 0, 2, 0, 2), List.of(6, 2, 0, 1, 1, 2));
    }

    @Test
    void theMaterialSolutionSeesNothingThermal() {
        FullCount count = count(
                CountScope.FULL,
                "M mixer",
                MIXER,
                "'m[1]': 2, 'T[1]': 300",
                equations("T[2] = T[1]") + ", " + Problems.ratio("m[2]", "m[1]", 3));
        assertThat(count.material().problem().given()).map(Datum::symbol).containsExactly(Quantity.MASS_FLOW.at("1"));
        assertThat(count.material().problem().relations()).map(Relation::id).containsExactly("ratio");
        assertThat(count.solution().values().all().get("m[3]")).isCloseTo(8, within(1e-9));
        assertThat(count.vocabulary().problem().conditions().of(count.flowsheet().stream("3")))
                .hasSize(2);
    }

    @Test
    void dataThatCannotHoldAreAFaultButMissingOnesAreNot() {
        FullCount negative = count(CountScope.FULL, "M mixer", "1 >M A; 2 >M A; 3 M> A", "'m[1]': 2, 'm[3]': 1", "");
        assertThat(negative.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(negative.diagnostics()).map(Diagnostic::printedCode).containsExactly("negative-flow");
        FullCount solved =
                count(CountScope.MATERIAL_ONLY, "M mixer", "1 >M A; 2 >M A; 3 M> A", "'m[1]': 2, 'm[3]': 3", "");
        assertThat(solved.status()).isEqualTo(Status.SOLVED);
        assertThat(solved.diagnostics()).isEmpty();
        assertThat(new CountReasons(solved).example().key()).isEqualTo("count.nothing-to-choose");
    }

    @ParameterizedTest
    @CsvSource({"400.5, redundant-data", "500, conflicting-data"})
    void temperaturesThatRepeatEachOtherMustAgree(double kelvin, String code) {
        FullCount count =
                count(CountScope.FULL, "M mixer", MIXER, "'T[1]': 400, 'T[2]': " + kelvin, equations("T[2] = T[1]"));
        assertThat(count.diagnostics()).map(Diagnostic::printedCode).containsExactly(code);
    }

    @Test
    void idealGasesAtOneTemperatureLeaveAMixerNoEnergyBalance() {
        Problem problem = Problems.read(EnergyLessons.text(
                "mol",
                "M mixer",
                MIXER,
                "'energy': 'none', 'count': 'full', 'relations': [" + equations("T[1] = T[2]", "T[3] = T[1]") + "]"));
        assertThat(new FullCount(problem, CountScope.FULL).of(CountRow.ENERGY)).isZero();
    }

    @Test
    void aChoiceThatIsNotFreeIsToldWhatFixesIt() throws SyntaxException {
        Specification choice = count(CountScope.MATERIAL_ONLY, "M mixer", "1 >M A; 2 >M A; 3 M> A", "", "")
                .specification();
        List<Symbol> flows =
                List.of(Quantity.MASS_FLOW.at("1"), Quantity.MASS_FLOW.at("2"), Quantity.MASS_FLOW.at("3"));
        assertThat(choice.add(flows.get(0))).isTrue();
        assertThat(choice.open()).isEqualTo(flows.subList(1, 3));
        assertThat(choice.add(flows.get(1))).isTrue();
        assertThat(choice.add(flows.get(2))).isFalse();
        Specification.Dependence why = choice.dependence(flows.get(2)).orElseThrow();
        assertThat(why.choices()).isEqualTo(flows.subList(0, 2));
        assertThat(why.reasons())
                .singleElement()
                .extracting(name -> ((Phrase) name).key())
                .isEqualTo("name.species-balance");
        assertThat(choice.understands(BracketNotation.expression("m[1]/m[2]"))).isTrue();
        for (String text : List.of("2", "T[1]", "m[9]", "n[1]", "m[1]/(m[2] - m[2])")) {
            assertThat(choice.understands(BracketNotation.expression(text)))
                    .as(text)
                    .isFalse();
        }
    }

    @Test
    void theTutorChoosesFeedsThenConditionsThenWhatComesOut() {
        FullCount count = count(CountScope.NO_ENERGY_BALANCE, "S separator", "2 S> A W; 3 S> A W; 1 >S A W", "", "");
        assertThat(count.specification().complete())
                .map(Object::toString)
                .containsExactly("m[1]", "x[1,A]", "T[2]", "P[2]", "T[3]", "P[3]", "T[1]", "P[1]", "x[2,A]", "x[3,A]");
        assertThat(count.variables()).endsWith(Quantity.MASS_FLOW.at("2"), Quantity.MASS_FLOW.at("3"));
        assertThat(count.variables(count.flowsheet().stream("1"))).hasSize(5);
    }

    private static String equations(String... equations) {
        return Arrays.stream(equations).map(Problems::equation).collect(Collectors.joining(", "));
    }

    private static FullCount count(CountScope scope, String units, String streams, String given, String relations) {
        return new FullCount(
                Problems.of(
                        "kg",
                        units,
                        streams,
                        "'count': '%s', 'given': {%s}, 'relations': [%s]".formatted(scope.code(), given, relations)),
                scope);
    }

    private static String working(FullCount count, CountRow row) {
        return Words.english().plain(new CountReasons(count).of(row));
    }
}
