package balancetutor.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.relation.Conversion;
import balancetutor.process.relation.Equilibrium;
import balancetutor.solver.diagnosis.DoubtfulConditions;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Species;
import balancetutor.units.FlowUnit;
import balancetutor.units.LessonUnits;
import balancetutor.units.UnitParser;
import balancetutor.units.UnitSystem;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a solution settles and reports beside its flows. Every expected value was worked out by hand. */
class FindingsTest {
    private static final String SHIFT = "CO + H2O <=> CO2 + H2";
    private static final String GASES = "CO H2O CO2 H2";

    @ParameterizedTest
    @CsvSource({"4, diagnosis.missing-data", "70, diagnosis.missing-many"})
    void theMissingValuesAreCounted(int feeds, String key) {
        String streams =
                IntStream.range(0, feeds).mapToObj(feed -> feed + " >M A; ").collect(Collectors.joining());
        Phrase message = Solver.solve(Problems.of("kg", "M mixer", streams + "out M> A", "'given': {'m[0]': 1}"))
                .diagnostics()
                .get(0)
                .message();
        assertThat(message.key()).isEqualTo(key);
        assertThat(message.mentions()).containsEntry("count", new Mention.Count(feeds - 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"'x[1,A]': 0.3", "'x[1,W]': 0.7"})
    void anEmptyStreamHandsOnItsStatedComposition(String fraction) {
        Solution solution = Solver.solve(Problems.of(
                "kg",
                "M mixer",
                "1 >M A W; 2 >M A W; 3 M> A W",
                "'given': {'m[1]': 0, 'm[2]': 10, " + fraction
                        + "}, 'relations': [{'type': 'sameComposition', 'streams': ['1', '2']}]"));
        assertThat(solution.values().all().get("m[3,A]")).isCloseTo(3, within(1e-9));
    }

    @Test
    void theLimitingReactantIsFoundThoughDataAreMissing() {
        Problem problem = Problems.of(
                "mol",
                "R reactor A + B -> C",
                "1 >R I A B; 2 R> I A B C; 3 R> C",
                "'given': {'n[1,I]': 1, 'n[1,A]': 10, 'n[1,B]': 8}, 'relations': [{'type': 'conversion', 'over': 'R', 'value': 0.5}]");
        assertThat(Solver.modelOf(problem).relation("conversion").rule())
                .isEqualTo(new Conversion("R", "B", 0.5, true));
    }

    @Test
    void theModelKnowsWhatAnEquilibriumLacks() throws InvalidLessonException {
        Problem dry = EquilibriumLessons.read(EquilibriumLessons.reactor(GASES, SHIFT, Map.of("CO", 1.0), "", "'K': 4"))
                .problem();
        assertThat(Solver.modelOf(dry).equilibria().rules().values())
                .flatExtracting(Equilibrium::absent)
                .containsExactlyInAnyOrder("H2O", "CO2", "H2");
    }

    @Test
    void anEquilibriumReportsItsConstant() {
        assertThat(shift("", "'K': 4").values().all()).containsEntry("K[1]", 4.0);
    }

    @Test
    void tenTimesThePressureRaisesAPotentialByRtLnTen() {
        // The shift keeps its moles, so only the pressure differs.
        Function<Double, ChemicalPotentials> at =
                bar -> ChemicalPotentials.byStream(shift("'T[2]': 800, 'P[2]': " + bar, ""))
                        .get("2");
        assertThat(at.apply(10.0).species().get("CO") - at.apply(1.0).species().get("CO"))
                .isCloseTo(8.3145e-3 * 800 * Math.log(10), within(1e-3));
    }

    @Test
    void elementsHaveNoPotentialsWhereAReactionIsLeftOut() {
        String both = SHIFT + "; CH4 + H2O <=> CO + 3 H2";
        Map<String, Double> feed = Map.of("CO", 1.0, "H2O", 2.0, "O2", 1.0, "CH4", 1.0);
        Solution solution = EquilibriumLessons.solve(EquilibriumLessons.reactor(
                GASES + " CH4 O2", both + "; 2 O2 + CH4 <=> CO2 + 2 H2O", feed, "'T[2]': 2000, 'P[2]': 1", ""));
        assertThat(ChemicalPotentials.byStream(solution).get("2").elements()).containsOnlyKeys("C", "H", "O");
        Solution apart = EquilibriumLessons.solve(EquilibriumLessons.reactor(
                "NO2 N2O4 N2 O2 NO",
                "N2O4 <=> 2 NO2; N2 + O2 <=> 2 NO",
                Map.of("N2O4", 1.0, "N2", 1.0, "O2", 1.0),
                "'T[2]': 350, 'P[2]': 1",
                ""));
        assertThat(ChemicalPotentials.byStream(apart).get("2").elements()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "3, 1"})
    void dataReachTwoKelvinsBeyondTheirEnds(double beyond, int warnings) {
        Species nitrogen = Problems.read(heater("")).flowsheet().species("N2");
        for (double kelvin : List.of(
                nitrogen.thermo().highest(Phase.GAS) + beyond, nitrogen.thermo().lowest(Phase.GAS) - beyond)) {
            assertThat(DoubtfulConditions.outsideRange(
                            Quantity.TEMPERATURE.at("2"),
                            kelvin,
                            Map.of(nitrogen, Phase.GAS),
                            LessonUnits.of(
                                    UnitParser.USUAL,
                                    UnitSystem.steady(FlowUnit.parse("mol/s").orElseThrow())))
                            .stream())
                    .hasSize(warnings);
        }
    }

    @Test
    void anotherCaseBeyondTheDataHasItsOwnWarning() {
        Solution solution = Solver.solve(Problems.read(
                heater(", 'find': [{'id': 'hot', 'label': 'Hot', 'expression': 'Q[H]', 'suppose': {'T[2]': 9000}}]")));
        assertThat(solution.diagnostics()).singleElement().satisfies(warning -> {
            assertThat(warning.printedCode()).isEqualTo("outside-data-range");
            assertThat(warning.items()).containsExactly("hot");
        });
    }

    @Test
    void onlyAPlantWithATubeIsToldThatItsConversionMayBeOutOfReach() {
        Solution solution = Solver.solve(Problems.of(
                "kg",
                "S splitter",
                "1 >S A; 2 S> A; 3 S> A",
                "'given': {'m[1]': 100}, 'relations': [" + Problems.equation("m[2]*m[3] = 2600") + "]"));
        assertThat(solution.diagnostics())
                .extracting(each -> each.message().key())
                .containsExactly("diagnosis.not-converged");
    }

    private static Solution shift(String given, String constant) {
        return EquilibriumLessons.solve(
                EquilibriumLessons.reactor(GASES, SHIFT, Map.of("CO", 1.0, "H2O", 1.0), given, constant));
    }

    private static String heater(String more) {
        return EnergyLessons.text(
                "mol/s", "H heater", "1 >H N2; 2 H> N2", "'given': {'n[1]': 1, 'T[1]': 300, 'T[2]': 400}" + more);
    }
}
