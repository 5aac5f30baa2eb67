package balancetutor.thermo;

import balancetutor.units.Constants;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The Peng-Robinson equation of state (1976), with the van der Waals mixing rule and no interaction parameters. */
public final class PengRobinson {
    private static final double OMEGA_A = 0.4572355289;
    private static final double OMEGA_B = 0.0777960739;
    private static final double ROOT_2 = Math.sqrt(2);
    private static final State IDEAL = new State(1, 0);

    /** The compressibility factor, and the enthalpy departure in J/mol: real minus ideal. */
    public record State(double z, double departure) {}

    private PengRobinson() {}

    /**
     * The state at the largest root for a gas, and at the smallest otherwise. A root finder may pass through states that
     * mean nothing, so the fractions are normalised here, and without matter, pressure or temperature the gas is ideal.
     */
    public static State of(
            List<CriticalConstants> components, double[] moleFractions, double kelvin, double pascal, Phase phase) {
        double total = Arrays.stream(moleFractions).sum();
        // With no interaction parameters, a = Σ Σ xi xj √(ai aj) is the square of Σ xi √ai.
        double rootA = 0;
        double rootASlope = 0;
        double b = 0;
        for (int i = 0; i < components.size(); i++) {
            CriticalConstants critical = components.get(i);
            double x = moleFractions[i] / total;
            double omega = critical.acentric();
            double kappa = 0.37464 + 1.54226 * omega - 0.26992 * omega * omega;
            double rootReduced = Math.sqrt(kelvin / critical.kelvin());
            double rootAlpha = 1 + kappa * (1 - rootReduced);
            double weight = x
                    * Math.copySign(
                            Constants.R * critical.kelvin() * Math.sqrt(OMEGA_A / critical.pascal()), rootAlpha);
            rootA += weight * rootAlpha;
            rootASlope -= weight * kappa * rootReduced / (2 * kelvin);
            b += x * OMEGA_B * Constants.R * critical.kelvin() / critical.pascal();
        }
        if (!(Double.isFinite(b) && b > 0 && kelvin > 0 && pascal > 0)) {
            return IDEAL;
        }
        double rt = Constants.R * kelvin;
        double a = rootA * rootA;
        double reducedB = b * pascal / rt;
        double z = compressibility(a * pascal / (rt * rt), reducedB, phase);
        double logarithm = Math.log((z + (1 + ROOT_2) * reducedB) / (z + (1 - ROOT_2) * reducedB));
        return new State(z, rt * (z - 1) + (2 * kelvin * rootA * rootASlope - a) / (2 * ROOT_2 * b) * logarithm);
    }

    /** The cubic is negative at Z = B and positive at Z = 1 + B, and its turning points part the roots between them. */
    private static double compressibility(double a, double b, Phase phase) {
        double c2 = b - 1;
        double c1 = a - 3 * b * b - 2 * b;
        double c0 = b * b * b + b * b - a * b;
        DoubleUnaryOperator cubic = z -> ((z + c2) * z + c1) * z + c0;
        double low = b;
        double high = 1 + b;
        double spread = Math.sqrt(c2 * c2 - 3 * c1);
        double peak = (-c2 - spread) / 3;
        double trough = (-c2 + spread) / 3;
        if (phase == Phase.GAS && trough > low && cubic.applyAsDouble(trough) < 0) {
            low = trough;
        } else if (phase != Phase.GAS && peak > low && cubic.applyAsDouble(peak) > 0) {
            high = peak;
        }
        for (double middle = (low + high) / 2; middle > low && middle < high; middle = (low + high) / 2) {
            if (cubic.applyAsDouble(middle) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
