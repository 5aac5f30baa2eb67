package balancetutor.dynamics;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Correlation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.model.energy.SpeciesHeats;
import balancetutor.process.Flowsheet;
import balancetutor.process.Quantity;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Substance;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The definitions of the energy symbols of a lesson in time, as {@link MaterialDefinitions} has those of matter. Each
 * species' enthalpy is counted from that species at 25 °C, in the phase that the vessels hold.
 */
final class EnergyDefinitions {
    private static final double REFERENCE = Substance.STANDARD_KELVIN;

    private final TransientProblem lesson;
    private final Flowsheet flowsheet;
    private final Vessels vessels;
    private final Expr gasConstant;

    EnergyDefinitions(TransientProblem lesson, Vessels vessels, Expr gasConstant) {
        this.lesson = lesson;
        this.vessels = vessels;
        this.gasConstant = gasConstant;
        flowsheet = lesson.flowsheet();
    }

    @Nullable
    Expr of(Symbol symbol, Quantity quantity) {
        String owner = symbol.index(0);
        boolean isUnit = flowsheet.hasUnit(owner);
        if (!lesson.energy().isBalanced()) {
            return null;
        } else if (symbol.indices().size() == 2) {
            return (isUnit || flowsheet.hasStream(owner)) && hasData(symbol.index(1))
                    ? ofSpecies(owner, quantity, symbol.index(1))
                    : null;
        }
        return switch (quantity) {
            case HEAT_CAPACITY, ISOCHORIC_HEAT_CAPACITY -> constantCapacity(owner, quantity);
            case REACTION_ENTHALPY -> flowsheet.hasReaction(owner) ? reactionEnthalpy(flowsheet.reaction(owner)) : null;
            case INTERNAL_ENERGY ->
                isUnit
                        ? weighted(owner, Quantity.HOLDUP, Quantity.SPECIFIC_ENERGY)
                                .plus(wall(owner)
                                        .times(Quantity.TEMPERATURE.at(owner).minus(Expr.of(REFERENCE))))
                        : null;
            case ENTHALPY_FLOW -> flowsheet.hasStream(owner) ? weighted(owner, lesson.flow(), Quantity.ENTHALPY) : null;
            default -> isUnit || flowsheet.hasStream(owner) ? weighted(owner, lesson.fraction(), quantity) : null;
        };
    }

    /** The sum of amount times property over every species of a unit or a stream, the carrier included. */
    Expr weighted(String owner, Quantity amount, Quantity property) {
        return MaterialDefinitions.sum(
                allIn(owner), species -> amount.at(owner, species).times(property.at(owner, species)));
    }

    /** The heat capacity of the vessel itself, which is at the temperature of what it holds. */
    Expr wall(String unit) {
        return Expr.of(lesson.energy().walls().getOrDefault(unit, 0.0));
    }

    List<String> allIn(String owner) {
        if (!flowsheet.hasUnit(owner)) {
            return flowsheet.stream(owner).species();
        }
        List<String> all = new ArrayList<>(vessels.speciesOf(flowsheet.unit(owner)));
        all.addAll(lesson.carrier().isEmpty() ? List.of() : List.of(lesson.carrier()));
        return all;
    }

    private @Nullable Expr ofSpecies(String owner, Quantity quantity, String species) {
        Substance substance = substance(species);
        Phase phase = phaseIn(owner, species);
        double joules = joules(species);
        double zero = substance.enthalpy(phaseOf(species), REFERENCE);
        Symbol kelvin = Quantity.TEMPERATURE.at(owner);
        Expr expansion = lesson.isGas() ? gasConstant : Expr.ZERO;
        Correlation enthalpy = new Correlation() {
            @Override
            public double value(double[] at) {
                return (substance.enthalpy(phase, at[0]) - zero) * joules;
            }

            @Override
            public double slope(double[] at, int position) {
                return substance.heatCapacity(phase, at[0]) * joules;
            }
        };
        return !substance.has(phase)
                ? null
                : switch (quantity) {
                    case ENTHALPY -> new Expr.Apply(quantity.at(species), enthalpy, List.of(kelvin));
                    case SPECIFIC_ENERGY -> Quantity.ENTHALPY.at(owner, species).minus(expansion.times(kelvin));
                    case HEAT_CAPACITY ->
                        new Expr.Apply(quantity.at(species), at -> enthalpy.slope(at, 0), List.of(kelvin));
                    case ISOCHORIC_HEAT_CAPACITY ->
                        Quantity.HEAT_CAPACITY.at(owner, species).minus(expansion);
                    default -> null;
                };
    }

    private @Nullable Expr constantCapacity(String species, Quantity quantity) {
        if (!hasData(species)) {
            return null;
        }
        double capacity = substance(species).heatCapacity(phaseOf(species), REFERENCE);
        double expansion = lesson.isGas() && quantity == Quantity.ISOCHORIC_HEAT_CAPACITY ? lesson.gasConstant() : 0;
        return substance(species).hasConstantHeatCapacity(phaseOf(species))
                ? Expr.of(capacity * joules(species) - expansion)
                : null;
    }

    private @Nullable Expr reactionEnthalpy(Reaction reaction) {
        Double stated = lesson.energy().reactionEnthalpies().get(reaction.id());
        double sum = 0;
        if (stated == null) {
            for (String species : reaction.species()) {
                if (!hasData(species) || !substance(species).hasFormation()) {
                    return null;
                }
                sum += reaction.coefficient(species) * substance(species).formation(phaseOf(species)) * joules(species);
            }
        }
        return Expr.of(stated == null ? sum : 1e3 * stated);
    }

    boolean hasData(String species) {
        return flowsheet.hasSpecies(species)
                && flowsheet.species(species).thermo() != null
                && substance(species).has(phaseOf(species))
                && Double.isFinite(joules(species));
    }

    Substance substance(String species) {
        return requireNonNull(flowsheet.species(species).thermo());
    }

    /** A feed may come in another phase, as live steam does. */
    Phase phaseIn(String owner, String species) {
        return flowsheet.hasStream(owner)
                ? flowsheet.stream(owner).phases().getOrDefault(species, phaseOf(species))
                : phaseOf(species);
    }

    private Phase phaseOf(String species) {
        if (lesson.isGas()) {
            return Phase.GAS;
        }
        if (substance(species).has(Phase.LIQUID)) {
            return Phase.LIQUID;
        }
        return substance(species).standardPhase();
    }

    private double joules(String species) {
        return 1e3
                * SpeciesHeats.kilojoules(
                        flowsheet.species(species), lesson.units().flow());
    }
}
