package balancetutor.model.balance;

import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;

/** One unit, a connected group or the whole plant, with the streams that cross its boundary and the reactions inside. */
public final class ControlVolume {
    private final String id;
    private final List<ProcessUnit> units;
    private final List<Stream> inlets = new ArrayList<>();
    private final List<Stream> outlets = new ArrayList<>();
    private final List<Stream> streams;
    private final List<Reaction> reactions = new ArrayList<>();
    private final List<Symbol> exchanges = new ArrayList<>();
    private final List<Symbol> unitVariables = new ArrayList<>();
    private final Set<String> streamIds = new HashSet<>();
    private final Set<String> reactionIds = new HashSet<>();

    private ControlVolume(String id, List<ProcessUnit> units, Flowsheet flowsheet) {
        this.id = id;
        this.units = List.copyOf(units);
        boolean process = id.equals(Problem.PROCESS);
        Set<String> inside = new HashSet<>();
        units.forEach(unit -> inside.add(unit.id()));
        for (ProcessUnit unit : units) {
            for (Stream inlet : flowsheet.inlets(unit.id())) {
                if (!inside.contains(inlet.from())) {
                    inlets.add(inlet);
                }
            }
            for (Stream outlet : flowsheet.outlets(unit.id())) {
                if (!inside.contains(outlet.to())) {
                    outlets.add(outlet);
                }
            }
            reactions.addAll(unit.reactions());
            exchanges.addAll(unit.exchanges());
        }
        Comparator<Stream> inOrder = Comparator.comparingInt(stream -> flowsheet.positionOfStream(stream.id()));
        inlets.sort(inOrder);
        outlets.sort(inOrder);
        streams = new ArrayList<>(process ? flowsheet.streams() : inlets);
        streams.addAll(process ? List.of() : outlets);
        streams.sort(inOrder);
        streams.forEach(stream -> streamIds.add(stream.id()));
        reactions.forEach(reaction -> reactionIds.add(reaction.id()));
        units.forEach(unit ->
                unitVariables.addAll(showsDesignOf(unit, flowsheet) ? unit.variables() : unit.energyVariables()));
    }

    /**
     * Whether a reactor's volume is a variable here. It is where its design equation can be written: a stirred tank's
     * needs the outlet, and a plug-flow reactor's the inlets too.
     */
    private boolean showsDesignOf(ProcessUnit unit, Flowsheet flowsheet) {
        return unit.hasVolume()
                && flowsheet.outlets(unit.id()).stream().allMatch(outlet -> crosses(outlet.id()))
                && (!unit.isTube() || flowsheet.inlets(unit.id()).stream().allMatch(inlet -> crosses(inlet.id())));
    }

    public static ControlVolume of(Flowsheet flowsheet, ProcessUnit unit) {
        return new ControlVolume(unit.id(), List.of(unit), flowsheet);
    }

    public static ControlVolume global(Flowsheet flowsheet) {
        return new ControlVolume(Problem.GLOBAL, flowsheet.units(), flowsheet);
    }

    /** The volume around these units, which must exist. Around all of several units it is {@code Global}. */
    public static ControlVolume around(Flowsheet flowsheet, Collection<String> unitIds) {
        List<ProcessUnit> units = inOrder(flowsheet, unitIds);
        return units.size() > 1 && units.size() == flowsheet.units().size()
                ? global(flowsheet)
                : new ControlVolume(joined(units), units, flowsheet);
    }

    /** The units' ids in the lesson's order, joined by {@code +}. */
    public static String idOf(Flowsheet flowsheet, Collection<String> unitIds) {
        return joined(inOrder(flowsheet, unitIds));
    }

    private static String joined(List<ProcessUnit> units) {
        StringJoiner id = new StringJoiner("+");
        units.forEach(unit -> id.add(unit.id()));
        return id.toString();
    }

    /** The volume with this id ({@code R1}, {@code Global}, {@code R1+R2}, {@code Process}), if its units exist. */
    public static Optional<ControlVolume> named(Flowsheet flowsheet, String id) {
        if (id.equals(Problem.GLOBAL) || id.equals(Problem.PROCESS)) {
            return Optional.of(new ControlVolume(id, flowsheet.units(), flowsheet));
        }
        List<String> ids = Arrays.stream(id.split("\\+", -1)).map(String::strip).toList();
        return ids.stream().allMatch(flowsheet::hasUnit) ? Optional.of(around(flowsheet, ids)) : Optional.empty();
    }

    private static List<ProcessUnit> inOrder(Flowsheet flowsheet, Collection<String> unitIds) {
        Map<Integer, ProcessUnit> byPosition = new TreeMap<>();
        unitIds.forEach(id -> byPosition.put(flowsheet.positionOfUnit(id), flowsheet.unit(id)));
        return List.copyOf(byPosition.values());
    }

    public String id() {
        return id;
    }

    public List<ProcessUnit> units() {
        return units;
    }

    public List<Stream> inlets() {
        return Collections.unmodifiableList(inlets);
    }

    public List<Stream> outlets() {
        return Collections.unmodifiableList(outlets);
    }

    /** The streams that cross the boundary, in the lesson's order. */
    public List<Stream> streams() {
        return Collections.unmodifiableList(streams);
    }

    public List<Reaction> reactions() {
        return Collections.unmodifiableList(reactions);
    }

    /** The heats and works of the units inside. */
    public List<Symbol> exchanges() {
        return Collections.unmodifiableList(exchanges);
    }

    /** The {@link #exchanges}, and the volumes of the reactors whose design equations can be written here. */
    public List<Symbol> unitVariables() {
        return Collections.unmodifiableList(unitVariables);
    }

    public boolean isGlobal() {
        return id.equals(Problem.GLOBAL);
    }

    /**
     * Whether this is {@code Process}: not a true control volume, but the sum of the units' problems, to which every
     * stream belongs.
     */
    public boolean isProcess() {
        return id.equals(Problem.PROCESS);
    }

    /** Whether this is one unit's own volume. */
    public boolean isUnit() {
        return units.size() == 1 && id.equals(units.get(0).id());
    }

    /** Whether this is a splitter's own volume, which alone has its equal compositions. */
    public boolean isSplitter() {
        return isUnit() && units.get(0).isSplitter();
    }

    /** The splitters whose equalities count here: a splitter's own volume has itself, and {@code Process} has all. */
    public List<ProcessUnit> splitters() {
        return isUnit() || isProcess()
                ? units.stream().filter(ProcessUnit::isSplitter).toList()
                : List.of();
    }

    public boolean crosses(String streamId) {
        return streamIds.contains(streamId);
    }

    /** Whether the symbol belongs to a stream that crosses the boundary, or to something inside. Species' data belong to all. */
    public boolean owns(Symbol symbol) {
        if (Quantity.unitOf(symbol) != null) {
            return unitVariables.contains(
                    Quantity.SPACE_TIME.names(symbol) ? Quantity.REACTOR_VOLUME.at(symbol.index(0)) : symbol);
        }
        String stream = Quantity.streamOf(symbol);
        String reaction = Quantity.reactionOf(symbol);
        return stream != null ? streamIds.contains(stream) : reaction == null || reactionIds.contains(reaction);
    }

    /** The species that cross the boundary or react inside. */
    public Set<String> species() {
        Set<String> species = new LinkedHashSet<>();
        streams.forEach(stream -> species.addAll(stream.species()));
        reactions.forEach(reaction -> species.addAll(reaction.coefficients().keySet()));
        return species;
    }

    @Override
    public String toString() {
        return id;
    }
}
