package balancetutor.solver;

import static balancetutor.solver.EnergyLessons.duty;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Enthalpy is a function of state, so a duty cannot depend on where its zero is or on the way from feed to product. */
@Tag("slow")
class StateFunctionTest {
    private static final int CASES = 25;

    @Test
    void theDutyDoesNotDependOnTheReferenceState() {
        Random random = new Random(7);
        for (int i = 0; i < CASES; i++) {
            double in = random.nextDouble(300, 600);
            double out = random.nextDouble(280, 335);
            double spare = random.nextDouble(0.1, 3);
            // By hand: bring the feed to 25 °C, react, condense the methanol at 338 K, and bring all to the outlet.
            double expected = (0.029 + (2 + spare) * 0.028) * (298.15 - in)
                    + (-201 + 110)
                    + 0.045 * (338 - 298.15)
                    - 35
                    + 0.081 * (out - 338)
                    + spare * 0.028 * (out - 298.15);
            // Each element's zero is moved at random, and the methanol is tied to it through either phase.
            double carbon = random.nextDouble(-500, 500);
            double hydrogen = random.nextDouble(-500, 500);
            double oxygen = random.nextDouble(-500, 500);
            double vapour = -201 + carbon + 4 * hydrogen + oxygen;
            double liquid = vapour + (0.045 - 0.081) * (338 - 298.15) - 35;
            String monoxide = formation(-110 + carbon + oxygen);
            List<String> references = List.of(
                    synthesis(formation(-110), formation(0), formation(-201), "", ""),
                    synthesis(monoxide, formation(2 * hydrogen), formation(vapour), "", ""),
                    synthesis(monoxide, formation(2 * hydrogen), "", formation(liquid), ""),
                    synthesis("", "", "", "", ", 'enthalpy': '" + (-91 + liquid - vapour) + " kJ/mol'"));
            for (String reference : references) {
                String given = "'n[1,CO]': 1, 'n[1,H2]': " + (2 + spare) + ", 'T[1]': " + in + ", 'T[2]': " + out;
                assertThat(duty(reference.replace("GIVEN", given)))
                        .as(reference)
                        .isCloseTo(expected, within(1e-7));
            }
        }
    }

    private static String formation(double kilojoules) {
        return "'formation': '" + kilojoules + " kJ/mol', ";
    }

    private static String synthesis(String monoxide, String hydrogen, String vapour, String liquid, String reaction) {
        return """
                { 'format': 1, 'id': 't', 'title': 'T', 'flowUnit': 'mol/s', 'energy': 'ideal',
                  'species': [
                    { 'id': 'CO', 'thermo': { 'gas': { %s 'cp': '29 J/(mol K)' } } },
                    { 'id': 'H2', 'thermo': { 'gas': { %s 'cp': '28 J/(mol K)' } } },
                    { 'id': 'M', 'thermo': { 'gas': { %s 'cp': '45 J/(mol K)' }, 'liquid': { %s 'cp': '81 J/(mol K)' },
                                             'latentHeat': '35 kJ/mol', 'boilingPoint': '338 K' } }],
                  'units': [{ 'id': 'R', 'type': 'reactor', 'heat': true, 'reactions': [{ 'id': '1', 'equation': 'CO + 2 H2 -> M' %s }] }],
                  'streams': [{ 'id': '1', 'to': 'R', 'species': ['CO', 'H2'] },
                              { 'id': '2', 'from': 'R', 'species': ['H2', 'M'], 'phase': { 'M': 'liquid' } }],
                  'given': { GIVEN } }
                """.formatted(monoxide, hydrogen, vapour, liquid, reaction);
    }

    @Test
    void theDutyDoesNotDependOnTheReactionPath() {
        Random random = new Random(11);
        for (int i = 0; i < CASES; i++) {
            String given = "'n[1,CH4]': 1, 'n[1,O2]': " + random.nextDouble(2.1, 5) + ", 'T[1]': "
                    + random.nextDouble(250, 900) + ", 'T[3]': " + random.nextDouble(400, 2500);
            double direct = duty(burner("CH4 + 2 O2 -> CO2 + 2 H2O", given));
            assertThat(duty(burner("", given))).as("by elements").isCloseTo(direct, within(1e-6));
            assertThat(duty(burner("0.5 CH4 + O2 -> 0.5 CO2 + H2O", given)))
                    .as("halved")
                    .isCloseTo(direct, within(1e-6));
            String between = given + ", 'T[2]': " + random.nextDouble(300, 3000);
            assertThat(duty(twoSteps("CH4 + 1.5 O2 -> CO + 2 H2O", "CO H2O", "2 CO + O2 -> 2 CO2", between)))
                    .as("through CO")
                    .isCloseTo(direct, within(1e-6));
            assertThat(duty(twoSteps("CH4 + O2 -> CO2 + 2 H2", "CO2 H2", "2 H2 + O2 -> 2 H2O", between)))
                    .as("through H2")
                    .isCloseTo(direct, within(1e-6));
        }
    }

    private static String burner(String reaction, String given) {
        return EnergyLessons.text(
                "mol/s", "F reactor " + reaction, "1 >F CH4 O2; 3 F> O2 CO2 H2O", "'given': {" + given + "}");
    }

    private static String twoSteps(String first, String intermediates, String second, String given) {
        return EnergyLessons.text(
                        "mol/s",
                        "F reactor " + first + "; G reactor " + second,
                        "1 >F CH4 O2; 2 F>G O2 " + intermediates + "; 3 G> O2 CO2 H2O",
                        "'given': {" + given + "}")
                .replace("\"id\": \"G\",", "\"id\": \"G\", \"heat\": true,");
    }
}
