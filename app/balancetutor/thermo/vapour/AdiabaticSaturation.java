package balancetutor.thermo.vapour;

import balancetutor.numerics.RisingRoot;
import balancetutor.thermo.Phase;
import balancetutor.thermo.PhaseData;
import balancetutor.thermo.Substance;
import balancetutor.thermo.VapourPressure;
import java.util.Arrays;
import java.util.List;

/**
 * A gas that takes up a liquid with no heat from outside, until it is saturated at the liquid's temperature. For water in air
 * that is the wet-bulb temperature. Amounts are moles, and the gases are ideal.
 */
public record AdiabaticSaturation(VapourPressure pressure, Substance wet, List<Substance> dry) {
    private static final double COLDEST = 100;

    /** @param parts the amount of each dry species, on any scale that {@code vapour} shares */
    public double wetBulb(double kelvin, double bar, double vapour, double[] parts) {
        double total = Arrays.stream(parts).sum();
        return RisingRoot.between(
                bulb -> {
                    double saturated = pressure.bar(bulb);
                    double given = cooling(kelvin, bulb, parts) + vapour * aboveLiquid(kelvin, bulb);
                    return total * saturated * aboveLiquid(bulb, bulb) - given * (bar - saturated);
                },
                COLDEST,
                pressure.kelvin(bar));
    }

    /** The reverse: the amount of vapour that goes with these parts. */
    public double vapour(double kelvin, double bar, double bulb, double[] parts) {
        double saturated = pressure.bar(bulb);
        double most = Arrays.stream(parts).sum() * saturated / (bar - saturated);
        return (most * aboveLiquid(bulb, bulb) - cooling(kelvin, bulb, parts)) / aboveLiquid(kelvin, bulb);
    }

    private double cooling(double from, double to, double[] parts) {
        double heat = 0;
        for (int i = 0; i < parts.length; i++) {
            heat += parts[i] * dry.get(i).data(Phase.GAS).cp().enthalpyChange(to, from);
        }
        return heat;
    }

    private double aboveLiquid(double ofVapour, double ofLiquid) {
        return enthalpy(wet.data(Phase.GAS), ofVapour) - enthalpy(wet.data(Phase.LIQUID), ofLiquid);
    }

    private static double enthalpy(PhaseData phase, double kelvin) {
        return phase.enthalpy() + phase.cp().enthalpyChange(Substance.STANDARD_KELVIN, kelvin);
    }
}
