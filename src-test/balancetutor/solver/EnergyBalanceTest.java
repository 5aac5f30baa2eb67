package balancetutor.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import balancetutor.algebra.Symbol;
import balancetutor.authoring.Validation;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import balancetutor.message.Diagnostic;
import balancetutor.message.Status;
import balancetutor.method.Formulation;
import balancetutor.method.FreedomColumn;
import balancetutor.model.Model;
import balancetutor.process.Flowsheet;
import balancetutor.solver.diagnosis.DoubtfulConditions;
import balancetutor.solver.sequential.Acceleration;
import balancetutor.solver.sequential.SequentialMethod;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Species;
import balancetutor.tutor.Learner;
import balancetutor.units.FlowUnit;
import balancetutor.units.LessonUnits;
import balancetutor.units.UnitParser;
import balancetutor.units.UnitSystem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from the JANAF tables (by way of the Chemicals library), CoolProp and IAPWS-95, or by hand from them. */
class EnergyBalanceTest {
    private static final String BURN = "CH4 + 2 O2 -> CO2 + 2 H2O";

    private static Solution solve(String text) {
        return Solver.solve(Problems.read(text));
    }

    private static Map<String, Double> values(String text) {
        Solution solution = solve(text);
        assertThat(solution.status()).as("%s", solution.diagnostics()).isEqualTo(Status.SOLVED);
        return solution.values().all();
    }

    private static String heater(String flowUnit, String keys) {
        return EnergyLessons.text(flowUnit, "H heater", "1 >H N2; 2 H> N2", keys);
    }

    private static List<String> errors(String text) {
        try {
            LessonReader.read(new LessonSource("test.json", text));
            return List.of();
        } catch (InvalidLessonException e) {
            return e.diagnostics().stream()
                    .map(each -> Learner.say(each.message()))
                    .toList();
        }
    }

    @ParameterizedTest
    @CsvSource({"mol/s, 2 mol/s, 11.822", "kmol/h, 2 mol/s, 42559", "kg/min, 56.028 g/s, 709.3", "mol, 2 mol, 11.822"})
    void heatsNitrogenInAnyUnit(String flowUnit, String flow, double duty) {
        // From 298.15 to 500 K it takes 5.911 kJ/mol.
        String given = "'given': {'" + (flow.contains("g") ? "m" : "n") + "[1]': '" + flow
                + "', 'T[1]': '25 °C', 'T[2]': 500}";
        assertThat(values(heater(flowUnit, given)).get("Q[H]")).isCloseTo(duty, withinPercentage(0.2));
    }

    @Test
    void findsAFlowOrATemperatureFromTheDuty() {
        assertThat(values(heater("mol/s", "'given': {'Q[H]': '5911 W', 'T[1]': 298.15, 'T[2]': 500}"))
                        .get("n[1]"))
                .isCloseTo(1, within(0.002));
        assertThat(values(heater("mol/s", "'given': {'Q[H]': 5.911, 'T[1]': 298.15, 'n[1]': 1}"))
                        .get("T[2]"))
                .isCloseTo(500, within(0.5));
    }

    @Test
    void aGasVolumeFollowsFromItsState() {
        String given = "'given': {'V[1]': '22.414 L/s', 'T[1]': '0 °C', 'P[1]': '1 atm', 'T[2]': 500}";
        assertThat(values(heater("mol/s", given)).get("n[2]")).isCloseTo(1, within(1e-4));
    }

    @Test
    void aFurnaceHasTheSameDutyByItsReactionAndByItsElements() {
        // −802.3 kJ, and from 298 to 600 K: 12.912 for CO2, 10.501 for water, 9.244 for O2 and 8.894 for N2.
        double duty = -802.3 + 12.912 + 2 * 10.501 + 0.2 * 9.244 + 2.2 * 79 / 21 * 8.894;
        double byReaction = values(EnergyLessons.furnace(BURN, "'T[3]': 600")).get("Q[F]");
        assertThat(byReaction).isCloseTo(duty, withinPercentage(0.1));
        assertThat(values(EnergyLessons.furnace("", "'T[3]': 600")).get("Q[F]")).isCloseTo(byReaction, within(1e-6));
    }

    @Test
    void aStatedHeatOfReactionReplacesTheFormationData() {
        String text = EnergyLessons.furnace(BURN, "'T[3]': '25 °C'")
                .replace("\"equation\"", "\"enthalpy\": \"-800000 J/mol\", \"equation\"");
        assertThat(values(text)).containsKey("dh[3,CO2]").doesNotContainKey("h[3,CO2]");
        assertThat(values(text).get("Q[F]")).isCloseTo(-800, within(1e-6));
    }

    @Test
    void aPumpDoesTheWorkOfVolumeTimesPressureAndABoilerPaysTheLatentHeat() {
        Map<String, Double> values = values(EnergyLessons.boiler());
        assertThat(values.get("W[P]")).isCloseTo(100 * 0.001002 * 400, withinPercentage(0.5));
        assertThat(values.get("Q[B]")).isCloseTo(100 * (2880.0 - 84.4), withinPercentage(0.2));
    }

    @Test
    void anAdiabaticLoopAgreesWithTheSequentialMethodAndWithASingleReactor() {
        Solution loop = solve(
                EnergyLessons.loop(", 'n[1]': 10", ", {'type': 'ratio', 'of': 'n[5]', 'to': 'n[3]', 'value': 0.5}"));
        Map<String, Double> values = loop.values().all();
        // Of 2.5 mol/s of CO, 0.6/(1 − 0.4·0.5) is converted overall.
        String once = EnergyLessons.text(
                "mol/s",
                "R reactor CO + H2O -> CO2 + H2",
                "1 >R CO H2O; 2 R> CO H2O CO2 H2",
                "'given': {'n[1]': 10, 'y[1,CO]': 0.25, 'T[1]': 450, 'extent[1]': 1.875}");
        assertThat(values.get("T[4]")).isCloseTo(values(once).get("T[2]"), within(1e-6));
        for (Acceleration acceleration : Acceleration.values()) {
            Map<String, Double> torn = SequentialMethod.run(loop.model(), acceleration)
                    .solution()
                    .values()
                    .all();
            assertThat(torn.get("T[2]")).as("%s", acceleration).isCloseTo(values.get("T[2]"), within(1e-5));
        }
        // Turned round, the mixer's temperature fixes the recycle.
        assertThat(values(EnergyLessons.loop(", 'n[1]': 10, 'T[2]': " + values.get("T[2]"), ""))
                        .get("n[5]"))
                .isCloseTo(10, within(1e-5));
    }

    @Test
    void theEnergyBalanceCountsInTheTable() {
        Model model = solve(EnergyLessons.furnace(BURN, "'T[3]': 600")).model();
        FreedomColumn column = FreedomColumn.of(Formulation.inFractions(model), model.volume("F"));
        // Streams of 2, 2 and 4 variables, three temperatures, an extent and Q.
        assertThat(column.rows().stream().map(column::count)).containsExactly(13, 6, 1, 2, 3, 1, 0);
    }

    @Test
    void saysWhatIsMissingInConflictImpossibleOrBeyondTheData() {
        Function<String, Solution> with =
                data -> solve(heater("mol/s", "'given': {'n[1]': 1, 'T[1]': 300" + data + "}"));
        assertThat(with.apply("").diagnostics().get(0).items()).containsExactly("T[2]", "Q[H]");
        assertThat(with.apply(", 'T[2]': 500, 'Q[H]': 9").status()).isEqualTo(Status.INCONSISTENT);
        assertThat(with.apply(", 'Q[H]': -20").status()).isEqualTo(Status.INFEASIBLE);
        Solution hot = with.apply(", 'Q[H]': 400");
        assertThat(hot.status()).isEqualTo(Status.SOLVED);
        assertThat(hot.diagnostics()).extracting(Diagnostic::printedCode).containsExactly("outside-data-range");
        assertThat(Learner.say(hot.diagnostics().get(0).message())).contains("T[2]", "N2");
    }

    @Test
    void speciesWhoseDataEndTogetherAreNamedTogether() throws Exception {
        Map<Species, Phase> phases = new LinkedHashMap<>();
        Flowsheet furnace =
                LessonReader.read(Course.find("methane-furnace")).problem().flowsheet();
        List.of("O2", "N2", "CO2").forEach(id -> phases.put(furnace.species(id), Phase.GAS));
        assertThat(Learner.say(DoubtfulConditions.outsideRange(
                                Symbol.of("T", "3"),
                                7000,
                                phases,
                                LessonUnits.of(
                                        UnitParser.USUAL,
                                        UnitSystem.steady(
                                                FlowUnit.parse("mol/s").orElseThrow())))
                        .orElseThrow()
                        .message()))
                .contains("end at 6000 K for oxygen, nitrogen and carbon dioxide.");
    }

    @Test
    void aResultMayBeAboutAnotherCase() {
        String keys = "'given': {'n[1]': 1, 'T[1]': 298.15, 'T[2]': 350}, 'find': [{'id': 'hot', 'expression': 'T[2]',"
                + " 'suppose': {'Q[H]': '5.911 kW'}, 'without': ['T[2]']}], 'answers': {'hot': '227 °C'}";
        assertThat(values(heater("mol/s", keys)).get("hot")).isCloseTo(500, within(0.5));
        assertThat(Validation.of(new LessonSource("test.json", heater("mol/s", keys)))
                        .passes())
                .isTrue();
    }

    @Test
    void refusesWhatCannotBeWorkedOutAndSaysTheCure() {
        assertThat(errors(heater("mol/s", "'given': {'W[H]': 1}")))
                .singleElement()
                .asString()
                .contains("\"work\": true");
        assertThat(errors(heater("mol/s", "'given': {'Q[H]': '1 kJ'}")))
                .singleElement()
                .asString()
                .contains("kW");
        assertThat(errors(heater("mol/s", "'given': {'T[1]': -5}")))
                .singleElement()
                .asString()
                .contains("°C");
        assertThat(errors(EnergyLessons.text("mol/s", "H heater", "1 >H X; 2 H> X", "'given': {}")))
                .singleElement()
                .asString()
                .contains("thermo");
        assertThat(errors(Problems.text("mol/s", "H heater", "1 >H N2; 2 H> N2", "'given': {'T[1]': 300}")))
                .singleElement()
                .asString()
                .contains("\"energy\"");
    }
}
