package balancetutor.process;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Correlation;
import balancetutor.chemistry.Reaction;
import balancetutor.thermo.Substance;
import balancetutor.units.Constants;
import java.util.function.ToDoubleFunction;

/** K = exp(−ΔG°/RT) from the species' data, as a function of the temperature, with its slope by van 't Hoff's equation. */
public final class GibbsConstant implements Correlation {
    /** No data go beyond this many kelvins, and extrapolating them would only add false roots. */
    private static final double HOTTEST = 10_000;

    private final Flowsheet flowsheet;
    private final ReactingSystem system;
    private final Reaction reaction;
    private final boolean inLogarithms;

    /** @param inLogarithms whether its value is ln K */
    public GibbsConstant(Flowsheet flowsheet, ReactingSystem system, Reaction reaction, boolean inLogarithms) {
        this.flowsheet = flowsheet;
        this.system = system;
        this.reaction = reaction;
        this.inLogarithms = inLogarithms;
    }

    @Override
    public double value(double[] kelvin) {
        if (!(kelvin[0] > 0 && kelvin[0] <= HOTTEST)) {
            return Double.NaN;
        }
        double logarithm = -sum(species -> substance(species).gibbs(system.phaseOf(species), kelvin[0]))
                / (Constants.R * kelvin[0]);
        return inLogarithms ? logarithm : Math.exp(logarithm);
    }

    @Override
    public double slope(double[] kelvin, int position) {
        double heat = sum(species -> substance(species).enthalpy(system.phaseOf(species), kelvin[0]));
        return (inLogarithms ? 1 : value(kelvin)) * heat / (Constants.R * kelvin[0] * kelvin[0]);
    }

    private double sum(ToDoubleFunction<String> property) {
        return reaction.species().stream()
                .mapToDouble(species -> reaction.coefficient(species) * property.applyAsDouble(species))
                .sum();
    }

    private Substance substance(String species) {
        return requireNonNull(flowsheet.species(species).thermo(), species);
    }
}
