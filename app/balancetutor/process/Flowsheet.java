package balancetutor.process;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.thermo.Species;
import balancetutor.thermo.water.SteamTables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Species, units and streams in the lesson's order, and how they connect. */
public final class Flowsheet {
    private final List<Species> species;
    private final List<ProcessUnit> units;
    private final List<Stream> streams;
    private final List<Reaction> reactions;
    private final boolean exchangesEnergy;
    private final boolean hasVolumes;
    private final Map<String, Species> speciesById = new HashMap<>();
    private final Map<String, Integer> unitPositions = new HashMap<>();
    private final Map<String, Integer> streamPositions = new HashMap<>();
    private final Map<String, Reaction> reactionsById = new HashMap<>();
    private final Map<String, ProcessUnit> reactors = new HashMap<>();
    private final Map<String, List<Stream>> inlets = new HashMap<>();
    private final Map<String, List<Stream>> outlets = new HashMap<>();

    public Flowsheet(List<Species> species, List<ProcessUnit> units, List<Stream> streams) {
        this.species = List.copyOf(species);
        this.units = List.copyOf(units);
        this.streams = List.copyOf(streams);
        this.reactions =
                units.stream().flatMap(unit -> unit.reactions().stream()).toList();
        exchangesEnergy =
                units.stream().anyMatch(unit -> !unit.energyVariables().isEmpty());
        hasVolumes = units.stream().anyMatch(ProcessUnit::hasVolume);
        species.forEach(each -> speciesById.put(each.id(), each));
        for (int i = 0; i < units.size(); i++) {
            ProcessUnit unit = units.get(i);
            unitPositions.put(unit.id(), i);
            for (Reaction reaction : unit.reactions()) {
                reactionsById.put(reaction.id(), reaction);
                reactors.put(reaction.id(), unit);
            }
        }
        for (int i = 0; i < streams.size(); i++) {
            Stream stream = streams.get(i);
            streamPositions.put(stream.id(), i);
            inlets.computeIfAbsent(stream.to() == null ? Problem.GLOBAL : stream.to(), id -> new ArrayList<>())
                    .add(stream);
            outlets.computeIfAbsent(stream.from() == null ? Problem.GLOBAL : stream.from(), id -> new ArrayList<>())
                    .add(stream);
        }
        // What enters the surroundings is what leaves the plant.
        List<Stream> products = inlets(Problem.GLOBAL);
        inlets.put(Problem.GLOBAL, outlets(Problem.GLOBAL));
        outlets.put(Problem.GLOBAL, products);
    }

    public List<Species> species() {
        return species;
    }

    public Species species(String id) {
        return requireNonNull(speciesById.get(id), id);
    }

    public List<ProcessUnit> units() {
        return units;
    }

    public ProcessUnit unit(String id) {
        return units.get(positionOfUnit(id));
    }

    public int positionOfUnit(String id) {
        return requireNonNull(unitPositions.get(id), id);
    }

    public List<Stream> streams() {
        return streams;
    }

    public Stream stream(String id) {
        return streams.get(positionOfStream(id));
    }

    public int positionOfStream(String id) {
        return requireNonNull(streamPositions.get(id), id);
    }

    public List<Reaction> reactions() {
        return reactions;
    }

    public Reaction reaction(String id) {
        return requireNonNull(reactionsById.get(id), id);
    }

    public ProcessUnit reactorOf(String reaction) {
        return requireNonNull(reactors.get(reaction), reaction);
    }

    /** Whether the species is counted from the zero of the printed steam tables, as it is unless it reacts. */
    public boolean hasTableZero(String species) {
        return SteamTables.describe(species(species))
                && reactions.stream().allMatch(reaction -> reaction.coefficient(species) == 0)
                && streams.stream()
                        .filter(stream -> stream.carries(species))
                        .flatMap(stream -> Arrays.asList(stream.from(), stream.to()).stream())
                        .noneMatch(end -> end != null && unit(end).isBalancedByElements());
    }

    /** Whether any unit has heat or work. */
    public boolean exchangesEnergy() {
        return exchangesEnergy;
    }

    /** Whether any unit is a stirred tank or a tube. */
    public boolean hasVolumes() {
        return hasVolumes;
    }

    /** The symbol as an author means it: V of a reactor is its volume, unless a stream has the same id. */
    public Symbol meaningOf(Symbol symbol) {
        boolean ofReactor = hasVolumes
                && Quantity.VOLUME_FLOW.names(symbol)
                && symbol.indices().size() == 1
                && hasUnit(symbol.index(0))
                && !hasStream(symbol.index(0));
        return ofReactor ? Quantity.REACTOR_VOLUME.at(symbol.index(0)) : symbol;
    }

    public boolean hasSpecies(String id) {
        return speciesById.containsKey(id);
    }

    public boolean hasUnit(String id) {
        return unitPositions.containsKey(id);
    }

    public boolean hasStream(String id) {
        return streamPositions.containsKey(id);
    }

    public boolean hasReaction(String id) {
        return reactionsById.containsKey(id);
    }

    /** The streams that enter a unit, or the plant's feeds for {@link Problem#GLOBAL}. */
    public List<Stream> inlets(String over) {
        return Collections.unmodifiableList(inlets.getOrDefault(over, List.of()));
    }

    /** The streams that leave a unit, or the plant's products for {@link Problem#GLOBAL}. */
    public List<Stream> outlets(String over) {
        return Collections.unmodifiableList(outlets.getOrDefault(over, List.of()));
    }

    /** The one unit with this id, or all for {@link Problem#GLOBAL}. */
    public List<ProcessUnit> unitsOf(String over) {
        return over.equals(Problem.GLOBAL) ? units : List.of(unit(over));
    }
}
