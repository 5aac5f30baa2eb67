package balancetutor.model.energy;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Correlation;
import balancetutor.chemistry.Reaction;
import balancetutor.model.material.Stoichiometry;
import balancetutor.model.steam.SteamStates;
import balancetutor.process.Conditions;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Species;
import balancetutor.thermo.Substance;
import balancetutor.thermo.water.SteamTables;
import balancetutor.thermo.water.Water;
import balancetutor.units.Constants;
import balancetutor.units.FlowUnit;
import java.util.OptionalDouble;

/** The thermal data of a lesson's species and reactions, in kilojoules per the lesson's own measure. */
public final class SpeciesHeats {
    private static final double REFERENCE = Substance.STANDARD_KELVIN;

    private final Problem problem;
    private final Flowsheet flowsheet;
    private final Conditions conditions;
    private final Stoichiometry stoichiometry;

    SpeciesHeats(Problem problem, Stoichiometry stoichiometry) {
        this.problem = problem;
        this.flowsheet = problem.flowsheet();
        this.conditions = problem.conditions();
        this.stoichiometry = stoichiometry;
    }

    /** The data of a species in a lesson with energy balances, where the reader has made sure of them. */
    public Substance substance(String species) {
        return requireNonNull(flowsheet.species(species).thermo(), species);
    }

    public boolean hasData(String species) {
        return flowsheet.species(species).thermo() != null && Double.isFinite(kilojoules(species));
    }

    /** What turns the joules per mole or per kilogram of a species' data into the lesson's unit. */
    public double kilojoules(String species) {
        return kilojoules(flowsheet.species(species), problem.flowUnit());
    }

    /** The same for a species that has data; not a number if that takes a molar mass which it lacks. */
    public static double kilojoules(Species species, FlowUnit flowUnit) {
        Double molarMass = species.molarMass();
        double grams = molarMass == null ? Double.NaN : molarMass;
        double size = flowUnit.size();
        boolean byMass = flowUnit.kind() == FlowUnit.Kind.MASS;
        if (requireNonNull(species.thermo()).isPerMass()) {
            return (byMass ? size : size * grams) / 1e6;
        }
        return (byMass ? size / grams : size) / 1e3;
    }

    /**
     * Whether the species' enthalpy can be counted from the elements. Not where a stated heat of reaction stands in for the
     * formation data, for the two would disagree in their last digits. One that never reacts needs no such data: it starts at 0.
     */
    public boolean hasFormation(String species) {
        return hasData(species)
                && conditions.energy().reactionEnthalpies().keySet().stream()
                        .allMatch(reaction -> flowsheet.reaction(reaction).coefficient(species) == 0);
    }

    /** In the species' reference phase. */
    public double formation(String species) {
        return flowsheet.hasTableZero(species) || conditions.energy().stated().contains(species)
                ? 0
                : substance(species).formation(conditions.referencePhase(species)) * kilojoules(species);
    }

    /** The enthalpy that the steam tables give to the reference state of their water: 0 unless it reacts. */
    public double referenceInTables(String water) {
        if (!flowsheet.hasTableZero(water) && conditions.referencePhase(water) == Phase.LIQUID) {
            // Straight from the table, so that water in that very state is left with no round-off.
            return new SteamStates(problem).kilojoules(flowsheet.species(water))
                    * Water.saturatedLiquid(REFERENCE).enthalpy();
        }
        return (reference(water) - ((SteamTables) substance(water).properties()).zero()) * kilojoules(water);
    }

    /** In the units of the species' data. */
    private double reference(String species) {
        Substance substance = substance(species);
        return substance.properties() instanceof SteamTables tables && flowsheet.hasTableZero(species)
                ? tables.zero()
                : substance.enthalpy(conditions.referencePhase(species), REFERENCE);
    }

    public boolean hasLatentHeat(String species) {
        // That of the steam tables depends on the pressure.
        return hasData(species)
                && !SteamTables.describe(flowsheet.species(species))
                && substance(species).has(Phase.GAS)
                && substance(species).has(Phase.LIQUID);
    }

    /** At the boiling point, or at the reference temperature if none is known. */
    public double latentHeat(String species) {
        Substance substance = substance(species);
        double kelvin = substance.boilingPoint().orElse(REFERENCE);
        return (substance.enthalpy(Phase.GAS, kelvin) - substance.enthalpy(Phase.LIQUID, kelvin)) * kilojoules(species);
    }

    /** Whether one figure is the species' heat capacity throughout the lesson. */
    public boolean hasConstantHeatCapacity(String species) {
        Phase phase = conditions.referencePhase(species);
        return hasData(species)
                && substance(species).hasConstantHeatCapacity(phase)
                && flowsheet.streams().stream()
                        .allMatch(stream -> !stream.carries(species)
                                || (conditions.phaseOf(stream, species) == phase
                                        && !conditions.energy().capacities().containsKey(stream.id())));
    }

    public double heatCapacity(String species) {
        return substance(species).heatCapacity(conditions.referencePhase(species), REFERENCE) * kilojoules(species);
    }

    /** The heat capacity at constant volume that goes with one at constant pressure; empty if that takes a molar mass which it lacks. */
    public OptionalDouble atConstantVolume(String species, Phase phase, double capacity) {
        Double grams = problem.isByMass() ? flowsheet.species(species).molarMass() : Double.valueOf(1);
        if (phase != Phase.GAS) {
            return OptionalDouble.of(capacity);
        }
        return grams == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(capacity - Constants.R * problem.flowUnit().size() / grams / 1e3);
    }

    /** Per unit of extent, between the reference states: as stated, or by Hess's law. */
    public double reactionEnthalpy(Reaction reaction) {
        Double stated = conditions.energy().reactionEnthalpies().get(reaction.id());
        double sum = 0;
        if (stated == null) {
            for (String species : reaction.species()) {
                double amount = stoichiometry
                        .perExtent(reaction, species)
                        .evaluate(molarMass -> requireNonNull(
                                flowsheet.species(molarMass.index(0)).molarMass()));
                sum += Math.copySign(amount, reaction.coefficient(species)) * formation(species);
            }
        }
        return stated == null ? sum : stated;
    }

    /** The volume of the lesson's measure of a liquid or solid, in cubic metres. */
    public OptionalDouble volume(String species, Phase phase) {
        OptionalDouble volume = hasData(species) ? substance(species).molarVolume(phase) : OptionalDouble.empty();
        return volume.isEmpty() ? volume : OptionalDouble.of(volume.getAsDouble() * kilojoules(species) * 1e3);
    }

    /** The enthalpy in this phase over that in the reference state, as a function of the temperature and, where it is passed too, the pressure in bar. */
    public Correlation change(String species, Phase phase) {
        Substance substance = substance(species);
        double factor = kilojoules(species);
        double reference = reference(species);
        return new Correlation() {
            @Override
            public double value(double[] state) {
                return (substance.properties().enthalpy(phase, state[0], pascalIn(state)) - reference) * factor;
            }

            @Override
            public double slope(double[] state, int position) {
                return position == 0
                        ? substance.properties().heatCapacity(phase, state[0], pascalIn(state)) * factor
                        : Correlation.super.slope(state, position);
            }

            @Override
            public double magnitude(double[] state) {
                // Near the reference state the value is a small difference, with the round-off of the whole.
                return Math.abs(value(state))
                        + Math.abs(0.01 * slope(state, 0) * state[0])
                        + Math.abs(1e-3 * reference * factor);
            }
        };
    }

    /** The mean heat capacity from the reference temperature, as a function of the temperature. */
    public Correlation meanHeatCapacity(String species, Phase phase) {
        Substance substance = substance(species);
        double factor = kilojoules(species);
        return kelvin -> factor
                * (Math.abs(kelvin[0] - REFERENCE) < 0.01
                        ? substance.heatCapacity(phase, (kelvin[0] + REFERENCE) / 2)
                        : (substance.enthalpy(phase, kelvin[0]) - substance.enthalpy(phase, REFERENCE))
                                / (kelvin[0] - REFERENCE));
    }

    private static double pascalIn(double[] state) {
        return state.length > 1 ? state[1] * Constants.PASCALS_PER_BAR : Substance.STANDARD_PASCAL;
    }
}
