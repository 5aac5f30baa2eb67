package balancetutor.report.energy;

import static balancetutor.report.energy.EnthalpyPath.Kind.DEPARTURE;
import static balancetutor.report.energy.EnthalpyPath.Kind.LATENT;
import static balancetutor.report.energy.EnthalpyPath.Kind.PRESSURE;
import static balancetutor.report.energy.EnthalpyPath.Kind.REACTION;
import static balancetutor.report.energy.EnthalpyPath.Kind.SENSIBLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.process.Problem;
import balancetutor.report.drawing.Box;
import balancetutor.report.drawing.EnthalpyPathDiagram;
import balancetutor.solver.EnergyLessons;
import balancetutor.solver.Problems;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Expected values are from the JANAF tables (by way of the Chemicals library), CoolProp and IAPWS-95. */
class EnthalpyPathTest {
    static final String FURNACE = EnergyLessons.furnace("CH4 + 2 O2 -> CO2 + 2 H2O", "'T[3]': 600");

    private static EnthalpyPath path(String lesson, String volume) {
        Solution solution = Solver.solve(Problems.read(lesson));
        return EnthalpyPath.of(solution, solution.model().volume(volume)).orElseThrow();
    }

    private static void assertSteps(EnthalpyPath path, double... changes) {
        assertThat(path.legs()).hasSize(changes.length);
        for (int i = 0; i < changes.length; i++) {
            assertThat(path.legs().get(i).change()).isCloseTo(changes[i], within(0.005 * Math.abs(changes[i])));
        }
        assertThat(path.gap()).isZero();
    }

    @Test
    void aFurnaceReactsAndThenWarmsItsProducts() {
        EnthalpyPath path = path(FURNACE, "F");
        assertThat(path.legs()).extracting(EnthalpyPath.Leg::kind).containsExactly(REACTION, SENSIBLE);
        assertSteps(path, -802.5, 12.912 + 2 * 10.501 + 2.2 * 79 / 21 * 8.894 + 0.2 * 9.244);
    }

    @Test
    void aReactorWithNoStatedReactionTakesTheSamePath() {
        String byElements = EnergyLessons.text(
                "mol/s",
                "F reactor",
                "1 >F CH4; 2 >F O2; 3 F> O2 CO2 H2O",
                "'given': {'n[1]': 1, 'n[2]': 3, 'T[1]': 298.15, 'T[2]': 298.15, 'T[3]': 600}");
        assertSteps(path(byElements, "F"), -802.5, 12.912 + 2 * 10.501 + 9.244);
    }

    @Test
    void waterIsWarmedBoiledAndSuperheated() {
        EnthalpyPath path = path(EnergyLessons.boiler(), "B");
        assertThat(path.legs())
                .extracting(EnthalpyPath.Leg::kind)
                .containsExactly(PRESSURE, SENSIBLE, LATENT, SENSIBLE);
        assertSteps(path, -100 * 0.001002 * 400, 100 * 4.183 * 5, 100 * 2442, 100 * 332);
        assertSteps(path(EnergyLessons.boiler(), "P"), 100 * 0.001002 * 400);
        assertThat(path(EnergyLessons.boiler(), Problem.GLOBAL).exchanged()).hasSize(2);
    }

    @Test
    void aRealGasLeavesItsDepartureBehindAndTakesAnotherOn() {
        EnthalpyPath path = path(
                EnergyLessons.text(
                        "mol/s",
                        "F heater",
                        "1 >F CH4; 2 F> CH4",
                        "'energy': 'peng-robinson', 'given': {'n[1]': 1, 'T[1]': 298.15, 'T[2]': 298.15, 'P[1]': 100, 'P[2]': 1}"),
                "F");
        assertThat(path.legs()).extracting(EnthalpyPath.Leg::kind).containsExactly(DEPARTURE, DEPARTURE);
        assertThat(path.legs().get(0).change()).isBetween(1.6, 1.9);
        assertThat(path.gap()).isZero();
    }

    @Test
    void everyAdiabaticVolumeOfALoopComesBackToWhereItBegan() {
        List<EnthalpyPath> paths = EnthalpyPath.allOf(Solver.solve(Problems.read(
                EnergyLessons.loop(", 'n[1]': 4", ", {'type': 'ratio', 'of': 'n[5]', 'to': 'n[4]', 'value': 2}"))));
        assertThat(paths).extracting(path -> path.volume().id()).containsExactly("M", "R", Problem.GLOBAL);
        assertThat(paths).allMatch(path -> path.change() == 0 && path.legs().size() == 3);
    }

    @Test
    void thereIsNoPathWhileATemperatureIsOpen() {
        String open = EnergyLessons.text("mol/s", "F heater", "1 >F N2; 2 F> N2", "'given': {'n[1]': 1, 'T[1]': 300}");
        assertThat(EnthalpyPath.allOf(Solver.solve(Problems.read(open)))).isEmpty();
    }

    @Test
    void theDiagramKeepsItsWordsInsideAndHasAnArrowForEachStep() {
        EnthalpyPath path = path(FURNACE, "F");
        EnthalpyPathDiagram diagram = new EnthalpyPathDiagram(path, EnthalpyPathDiagram.leastWidth(path), 200);
        assertThat(diagram.labels())
                .allMatch(label -> new Box(0, 10, EnthalpyPathDiagram.leastWidth(path), 200).contains(label.at()));
        assertThat(diagram.strokes())
                .filteredOn(EnthalpyPathDiagram.Stroke::filled)
                .extracting(EnthalpyPathDiagram.Stroke::tone)
                .containsExactly(
                        EnthalpyPathDiagram.Tone.GUIDE,
                        EnthalpyPathDiagram.Tone.FALL,
                        EnthalpyPathDiagram.Tone.RISE,
                        EnthalpyPathDiagram.Tone.SUPPLIED);
    }
}
