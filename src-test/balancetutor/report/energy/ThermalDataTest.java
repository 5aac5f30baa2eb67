package balancetutor.report.energy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.message.Mention;
import balancetutor.process.Quantity;
import balancetutor.report.Table;
import balancetutor.solver.EnergyLessons;
import balancetutor.solver.Problems;
import balancetutor.solver.Solver;
import balancetutor.text.Words;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Expected values are from the JANAF tables (by way of the Chemicals library), CoolProp and IAPWS-95. */
class ThermalDataTest {
    private static final Words WORDS = Words.english();

    private static ThermalData of(String lesson) {
        return new ThermalData(Solver.solve(Problems.read(lesson)).model());
    }

    private static double cell(Table table, String row, int column) {
        return table.rows().stream()
                .filter(cells -> WORDS.plain(cells.get(0)).equals(row))
                .map(cells -> ((Mention.Amount) cells.get(column)).value())
                .findFirst()
                .orElseThrow();
    }

    @Test
    void enthalpiesAreThoseOfTheTables() {
        ThermalData data = of(EnthalpyPathTest.FURNACE);
        assertThat(cell(data.at(1000), "CO2(g)", 1)).isCloseTo(33.403, within(0.05));
        assertThat(cell(data.at(1000), "CO2(g)", 2)).isCloseTo(33.403 - 393.52, within(0.1));
        assertThat(cell(data.at(1000), "CO2(g)", 3)).isCloseTo(33.403 / 701.85, within(1e-4));
        assertThat(cell(data.constants(), "H2O(g)", 1)).isCloseTo(-241.83, within(0.05));
        assertThat(data.warningAt(1000)).isEmpty();
        assertThat(data.warningAt(20_000)).isPresent();
    }

    @Test
    void aVapourIncludesItsLatentHeat() {
        ThermalData data = of(EnergyLessons.boiler());
        assertThat(cell(data.at(298.15), "H2O(l)", 1)).isZero();
        assertThat(cell(data.at(298.15), "H2O(g)", 1)).isCloseTo(2442, within(5.0));
    }

    @Test
    void aTemperatureIsReadInAnyScale() {
        ThermalData data = of(EnthalpyPathTest.FURNACE);
        for (String text : List.of("100", " 373,15 k", "100 °C", "100c", "212 °F")) {
            assertThat(data.read(Quantity.TEMPERATURE, text).orElseThrow())
                    .as(text)
                    .isCloseTo(373.15, within(1e-9));
        }
        for (String text : List.of("", "hot", "0 K", "-300 °C", "5 bar", "1e999")) {
            assertThat(data.read(Quantity.TEMPERATURE, text)).as(text).isEmpty();
        }
    }

    @Test
    void nothingDependsOnTheAnswer() {
        String reaction = "CH4 + 2 O2 -> CO2 + 2 H2O";
        ThermalData cooled = of(EnergyLessons.furnace(reaction, "'Q[F]': -500"));
        assertThat(cooled.enthalpies())
                .isEqualTo(of(EnergyLessons.furnace(reaction, "'Q[F]': 0")).enthalpies());
        assertThat(cooled.given(Quantity.TEMPERATURE)).allMatch(kelvin -> Math.abs(kelvin - 298.15) < 1e-9);
    }

    @Test
    void aHeatOfReactionThatIsAskedForIsLeftOut() {
        String asking = EnthalpyPathTest.FURNACE.replace(
                "\"given\"", "\"find\": [{\"id\": \"heat\", \"expression\": \"dHr[1]\"}], \"given\"");
        assertThat(WORDS.plain(of(EnthalpyPathTest.FURNACE).facts().get(0))).contains("-802.");
        assertThat(WORDS.plain(of(asking).facts().get(0))).contains("Hess").doesNotContain("802");
    }
}
