package balancetutor.solver;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.message.Status;
import java.util.Map;

/** Lessons with energy balances for tests, none of them in the course. */
public final class EnergyLessons {
    private EnergyLessons() {}

    /** As {@link Problems#text}, with energy balances. A stream is a gas unless its id ends in L; a unit F has heat. */
    public static String text(String flowUnit, String units, String streams, String keys) {
        return Problems.text(flowUnit, units, streams, (keys.contains("'energy'") ? "" : "'energy': 'ideal', ") + keys)
                .replaceAll("(\"id\": \"\\d+L\")(, \"(from|to)\")", "$1, \"phase\": \"liquid\"$2")
                .replaceAll("(\"id\": \"\\d+\")(, \"(from|to)\")", "$1, \"phase\": \"gas\"$2")
                .replace("\"id\": \"F\",", "\"id\": \"F\", \"heat\": true,");
    }

    public static String furnace(String reaction, String data) {
        return text(
                "mol/s",
                "F reactor " + reaction,
                "1 >F CH4; 2 >F O2 N2; 3 F> O2 N2 CO2 H2O",
                "'given': {'n[1]': 1, 'y[2,O2]': 0.21, 'T[1]': '25 °C', 'T[2]': '77 °F', " + data + "},"
                        + " 'relations': [{'type': 'excess', 'over': 'F', 'species': 'O2', 'value': 0.1}]");
    }

    /** A shift reactor with no cooling, whose feed is warmed by its own product. */
    public static String loop(String data, String relations) {
        String all = " CO H2O CO2 H2";
        return text(
                "mol/s",
                "M mixer; R reactor CO + H2O -> CO2 + H2; S splitter",
                "1 >M CO H2O; 2 M>R" + all + "; 3 R>S" + all + "; 4 S>" + all + "; 5 S>M" + all,
                "'given': {'y[1,CO]': 0.25, 'T[1]': 450" + data + "},"
                        + " 'relations': [{'type': 'conversion', 'over': 'R', 'species': 'CO', 'value': 0.6}"
                        + relations + "]");
    }

    /** The sum of the heats of a lesson that must be solved. */
    static double duty(String text) {
        Solution solution = Solver.solve(Problems.read(text.replace('\'', '"')));
        assertThat(solution.status()).as("%s", solution.diagnostics()).isEqualTo(Status.SOLVED);
        return solution.values().all().entrySet().stream()
                .filter(value -> value.getKey().startsWith("Q["))
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    public static String boiler() {
        return text(
                "kg/h",
                "P pump; B heater",
                "1L >P H2O; 2L P>B H2O; 3 B> H2O",
                "'given': {'m[1L]': 100, 'T[1L]': '20 °C', 'T[3]': '200 °C', 'P[1L]': '100 kPa', 'P[2L]': '0.5 MPa'},"
                        + " 'relations': [{'type': 'equation', 'equation': 'T[2L] = T[1L]'}]");
    }
}
