package balancetutor.process;

import balancetutor.thermo.water.SteamTables;
import balancetutor.algebra.Symbol;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Substance;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Which streams have a temperature and a pressure among their variables, and the phase of each species in each. A
 * pressure is a variable only where something depends on it, so that nobody has to state one that changes nothing.
 */
public final class Conditions {
    private final Flowsheet flowsheet;
    private final EnergyOptions energy;
    private final boolean pumped;
    private final Set<Symbol> mentioned;
    private final Set<Symbol> variables = new HashSet<>();
    private final Map<String, Phase> referencePhases = new ConcurrentHashMap<>();

    /** @param mentioned the symbols of the lesson's data, relations and results */
    Conditions(Flowsheet flowsheet, EnergyOptions energy, Collection<Symbol> mentioned) {
        this.flowsheet = flowsheet;
        this.energy = energy;
        this.mentioned = new HashSet<>(mentioned);
        pumped = energy.isBalanced()
                && flowsheet.units().stream().anyMatch(unit -> unit.type().has(ProcessUnit.Trait.PRESSURISES));
        if (energy.isBalanced()) {
            for (Stream stream : flowsheet.streams()) {
                add(Quantity.TEMPERATURE, stream);
                if (stream.saturation() == Saturation.WET) {
                    add(Quantity.QUALITY, stream);
                }
                if (isSteam(stream) ? isFixedByPressure(stream) : isRealGas(stream) || stream.species().stream()
                                .anyMatch(each -> isCompressed(stream, each) || needsPressure(stream, each))) {
                    add(Quantity.PRESSURE, stream);
                }
            }
        }
        for (Symbol symbol : mentioned) {
            String id = Quantity.streamOf(symbol);
            Stream stream = id == null ? null : flowsheet.stream(id);
            Quantity quantity = Quantity.of(symbol);
            if (stream != null && quantity != null) {
                quantity.restsOn().forEach(condition -> add(condition, stream));
            }
            boolean gasVolume = stream != null
                    && VolumeRule.isNeededBy(symbol)
                    && VolumeRule.of(stream, flowsheet) == VolumeRule.GAS_LAW;
            if (stream != null && (gasVolume || Quantity.TEMPERATURE.names(symbol))) {
                add(Quantity.TEMPERATURE, stream);
            }
            if (stream != null && (gasVolume || Quantity.PRESSURE.names(symbol) || Quantity.SATURATION_TEMPERATURE.names(symbol) || Quantity.PARTIAL_PRESSURE.names(symbol))) {
                add(Quantity.PRESSURE, stream);
            }
        }
    }

    /** A saturated state needs only its temperature, and so does a liquid, which is then taken as saturated. */
    private static boolean isFixedByPressure(Stream steam) {
        return steam.saturation() == Saturation.NONE && !steam.phases().containsValue(Phase.LIQUID);
    }

    /** Whether the stream is water alone, with its properties from the steam tables. */
    public boolean isSteam(Stream stream) {
        return stream.isPure() && SteamTables.describe(flowsheet.species(stream.species().get(0)));
    }

    /** Whether the species is counted from the zero of the printed steam tables, as it is unless it reacts. */
    public boolean hasTableZero(String species) {
        return SteamTables.describe(flowsheet.species(species))
                && flowsheet.reactions().stream().allMatch(reaction -> reaction.coefficient(species) == 0)
                && flowsheet.streams().stream()
                        .filter(stream -> stream.carries(species))
                        .flatMap(stream -> Arrays.asList(stream.from(), stream.to()).stream())
                        .noneMatch(end -> end != null && flowsheet.unit(end).isBalancedByElements());
    }

    /**
     * Makes a temperature or pressure a variable of a stream, and of all streams that share its state through
     * splitters.
     */
    private void add(Quantity quantity, Stream first) {
        Deque<Stream> waiting = new ArrayDeque<>(List.of(first));
        while (!waiting.isEmpty()) {
            Stream stream = waiting.pop();
            if (variables.add(quantity.at(stream.id()))) {
                for (String end : Arrays.asList(stream.from(), stream.to())) {
                    if (end != null && flowsheet.unit(end).isSplitter()) {
                        waiting.addAll(flowsheet.inlets(end));
                        waiting.addAll(flowsheet.outlets(end));
                    }
                }
            }
        }
    }

    public EnergyOptions energy() {
        return energy;
    }

    /** Whether the lesson's data, relations or results name a symbol of this quantity. */
    public boolean mentions(Quantity quantity) {
        return mentioned.stream().anyMatch(quantity::names);
    }

    /** Whether a gas has a Z that no equation of state gives: the stated one, or else 1 if the lesson asks. */
    public boolean hasPlainCompressibility(Stream stream) {
        return !isRealGas(stream)
                && VolumeRule.of(stream, flowsheet) == VolumeRule.GAS_LAW
                && (stream.compressibility() != null || mentioned.contains(Quantity.COMPRESSIBILITY.at(stream.id())));
    }

    /** The temperatures and pressures that are variables. */
    Set<Symbol> variables() {
        return variables;
    }

    /** Whether any stream has a temperature or a pressure, or any unit heat, work or a volume. */
    public boolean areInUse() {
        return !variables.isEmpty() || flowsheet.exchangesEnergy() || flowsheet.hasVolumes();
    }

    /** The stream's temperature and pressure, where they are variables. */
    public List<Symbol> of(Stream stream) {
        if (variables.isEmpty()) {
            return List.of();
        }
        List<Symbol> own =
                new ArrayList<>(List.of(Quantity.TEMPERATURE.at(stream.id()), Quantity.PRESSURE.at(stream.id()), Quantity.QUALITY.at(stream.id())));
        own.retainAll(variables);
        return own;
    }

    public boolean hasTemperature(Stream stream) {
        return !variables.isEmpty() && variables.contains(Quantity.TEMPERATURE.at(stream.id()));
    }

    public boolean hasPressure(Stream stream) {
        return !variables.isEmpty() && variables.contains(Quantity.PRESSURE.at(stream.id()));
    }

    /**
     * A species' phase in a stream: as stated, or else the one that it has data for. An absent species takes the
     * stream's phase, if it can.
     */
    public Phase phaseOf(Stream stream, String species) {
        Substance substance = flowsheet.species(species).thermo();
        Phase stated = stream.phases().get(species);
        if (stated != null) {
            return stated;
        } else if (substance != null && !stream.carries(species)) {
            return stream.phase().filter(substance::has).orElseGet(() -> referencePhase(species));
        }
        return substance == null ? Phase.GAS : substance.standardPhase();
    }

    /** The phase that a species' enthalpy is counted from: the most condensed in which the lesson has it. */
    public Phase referencePhase(String species) {
        Substance substance = flowsheet.species(species).thermo();
        return referencePhases.computeIfAbsent(
                species,
                id -> flowsheet.streams().stream()
                        .filter(stream -> stream.carries(id))
                        .map(stream -> phaseOf(stream, id))
                        .max(Comparator.naturalOrder())
                        .orElse(substance == null ? Phase.GAS : substance.standardPhase()));
    }

    public boolean isGas(Stream stream) {
        return stream.species().stream().allMatch(species -> phaseOf(stream, species) == Phase.GAS);
    }

    /** Whether the stream's enthalpy and volume depart from an ideal gas's. */
    public boolean isRealGas(Stream stream) {
        return energy.treatment() == EnergyOptions.Treatment.PENG_ROBINSON && isGas(stream) && !isSteam(stream);
    }

    /** Whether the species' enthalpy has a term for pressure. A liquid's is small, and counts only in a plant with a pump. */
    public boolean isCompressed(Stream stream, String species) {
        return pumped && !isSteam(stream) && stream.carries(species)
                && phaseOf(stream, species) == Phase.LIQUID
                && !needsPressure(stream, species);
    }

    /** Whether the species' property model reads the stream's pressure. */
    public boolean needsPressure(Stream stream, String species) {
        Substance substance = flowsheet.species(species).thermo();
        return substance != null
                && stream.carries(species)
                && substance.properties().needsPressure(phaseOf(stream, species));
    }
}
