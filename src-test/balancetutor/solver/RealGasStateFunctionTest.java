package balancetutor.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;

/**
 * A real gas's duty depends on neither the zero of enthalpy nor the way from feed to product. The expected departure is the
 * integral of T (∂P/∂T) − P over the volume, by quadrature, and not the closed form that the product uses.
 */
class RealGasStateFunctionTest {
    private static final double R = 8.314462618;

    /** Of CO, H2O, CO2 and H2: the critical point in K and bar, the acentric factor, cp in J/(mol K), and Hf in kJ/mol. */
    private static final double[][] GASES = {
        {132.9, 35.0, 0.048, 30, -110},
        {647.1, 220.6, 0.345, 36, -242},
        {304.2, 73.8, 0.224, 45, -394},
        {33.2, 13.1, -0.216, 29, 0}
    };

    private static final List<String> IDS = List.of("A", "B", "C", "D");

    @Test
    void theDutyIsTheSameFromAnyReferenceAndByAnyPath() {
        Random random = new Random(13);
        for (int i = 0; i < 6; i++) {
            double[] fed = {1, random.nextDouble(1.2, 3), 0, 0};
            double extent = random.nextDouble(0.2, 0.9);
            double[] left = {1 - extent, fed[1] - extent, extent, extent};
            double[] in = {random.nextDouble(660, 900), random.nextDouble(50, 250)};
            double[] out = {random.nextDouble(660, 900), random.nextDouble(50, 250)};
            double expected = enthalpy(left, out) - enthalpy(fed, in);
            String ends = "'n[1,A]': 1, 'n[1,B]': %s, 'n[3,C]': %s, %s, %s"
                    .formatted(fed[1], extent, state(1, in), state(3, out));
            String between =
                    ends + ", " + state(2, new double[] {random.nextDouble(660, 1200), random.nextDouble(1, 300)});
            double[] elements = random.doubles(3, -500, 500).toArray();
            for (double[] zero : List.of(new double[3], elements)) {
                List<String> paths = List.of(
                        lesson("F reactor A + B -> C + D", "1 >F A B; 3 F> A B C D", ends, zero),
                        lesson(
                                "H heater; F reactor A + B -> C + D",
                                "1 >H A B; 2 H>F A B; 3 F> A B C D",
                                between,
                                zero),
                        lesson(
                                "F reactor 2 A + 2 B -> 2 C + 2 D; H heater",
                                "1 >F A B; 2 F>H A B C D; 3 H> A B C D",
                                between,
                                zero));
                assertThat(paths)
                        .allSatisfy(path -> assertThat(EnergyLessons.duty(path)).isCloseTo(expected, within(1e-3)));
            }
        }
    }

    private static String state(int stream, double[] state) {
        return "'T[%s]': %s, 'P[%s]': %s".formatted(stream, state[0], stream, state[1]);
    }

    /** @param zero where the enthalpies of carbon, hydrogen and oxygen start */
    private static String lesson(String units, String streams, String given, double[] zero) {
        String text =
                EnergyLessons.text("mol/s", units, streams, "'energy': 'peng-robinson', 'given': {" + given + "}");
        double[] shifts = {zero[0] + zero[2], 2 * zero[1] + zero[2], zero[0] + 2 * zero[2], 2 * zero[1]};
        for (int i = 0; i < GASES.length; i++) {
            double[] gas = GASES[i];
            text = text.replace("{\"id\": \"" + IDS.get(i) + "\"}", """
                {'id': '%s', 'thermo': {'substance': 'none', 'gas': {'cp': '%s J/(mol K)', 'formation': '%s kJ/mol'},
                 'critical': {'temperature': '%s K', 'pressure': '%s bar', 'acentric': %s}}}""".formatted(
                            IDS.get(i), gas[3], gas[4] + shifts[i], gas[0], gas[1], gas[2]));
        }
        return text;
    }

    private static double enthalpy(double[] flows, double[] state) {
        double kelvin = state[0];
        double total = Arrays.stream(flows).sum();
        double[] y = Arrays.stream(flows).map(flow -> flow / total).toArray();
        double density =
                new BrentSolver(1e-9).solve(200, each -> pressure(y, kelvin, each) - 1e5 * state[1], 1, 20_000);
        double internal = new IterativeLegendreGaussIntegrator(8, 1e-7, 1e-5)
                .integrate(
                        10_000,
                        each -> (pressure(y, kelvin, each)
                                        - kelvin
                                                * (pressure(y, kelvin + 0.1, each) - pressure(y, kelvin - 0.1, each))
                                                / 0.2)
                                / (each * each),
                        0,
                        density);
        double sum = total * (internal + 1e5 * state[1] / density - R * kelvin) / 1e3;
        for (int i = 0; i < flows.length; i++) {
            sum += flows[i] * (GASES[i][4] + GASES[i][3] * (kelvin - 298.15) / 1e3);
        }
        return sum;
    }

    /** Peng and Robinson's equation, in pascals from mol/m³. */
    private static double pressure(double[] y, double kelvin, double density) {
        double rootA = 0;
        double b = 0;
        for (int i = 0; i < y.length; i++) {
            double[] gas = GASES[i];
            double kappa = 0.37464 + 1.54226 * gas[2] - 0.26992 * gas[2] * gas[2];
            rootA += y[i]
                    * R
                    * gas[0]
                    * Math.sqrt(0.45724 / (1e5 * gas[1]))
                    * Math.abs(1 + kappa * (1 - Math.sqrt(kelvin / gas[0])));
            b += y[i] * 0.07780 * R * gas[0] / (1e5 * gas[1]);
        }
        double v = 1 / density;
        return R * kelvin / (v - b) - rootA * rootA / (v * v + 2 * b * v - b * b);
    }
}
