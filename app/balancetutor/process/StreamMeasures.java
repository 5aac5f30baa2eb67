package balancetutor.process;

import balancetutor.algebra.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the problem's own words measure a stream by: a mass or moles and fractions, or else, for dilute liquids, a volume and
 * concentrations. The drawing, the stream table and a working on paper use these.
 */
public final class StreamMeasures {
    private final Problem problem;
    private final Map<String, Quantity> concentrations = new HashMap<>();
    /** By stream, the data other than its species' flows and fractions. */
    private final Map<String, List<Symbol>> givenOn = new HashMap<>();

    private final boolean byVolume;

    /** @param mentioned every symbol that the lesson gives, relates or asks for */
    StreamMeasures(Problem problem, List<Symbol> mentioned) {
        this.problem = problem;
        for (Datum datum : problem.given()) {
            Symbol symbol = datum.symbol();
            String stream = Quantity.streamOf(symbol);
            if (stream != null && (Quantity.speciesOf(symbol) == null || SymbolFamily.MATERIAL.lacks(symbol))) {
                givenOn.computeIfAbsent(stream, id -> new ArrayList<>()).add(symbol);
            }
        }
        List<Symbol> parts = mentioned.stream()
                .filter(symbol -> Quantity.streamOf(symbol) != null && Quantity.speciesOf(symbol) != null)
                .toList();
        for (Quantity kind : List.of(Quantity.MASS_CONCENTRATION, Quantity.CONCENTRATION)) {
            parts.stream().filter(kind::names).forEach(part -> concentrations.putIfAbsent(part.index(1), kind));
        }
        byVolume = !concentrations.isEmpty()
                && problem.isAsDenseAsWater()
                && !problem.flowsheet().hasVolumes()
                && mentioned.stream().noneMatch(Quantity::isFraction);
        parts.forEach(part -> concentrations.putIfAbsent(part.index(1), Quantity.MASS_CONCENTRATION));
    }

    public boolean areByVolume() {
        return byVolume;
    }

    /** Of a stream's total. */
    public Quantity flow() {
        return byVolume ? Quantity.VOLUME_FLOW : problem.flow();
    }

    /** Whether the species' share of a stream is of interest, as that of the solvent in a dilute liquid is not. */
    public boolean lists(String species) {
        return !byVolume || concentrations.containsKey(species);
    }

    public List<String> listed(Stream stream) {
        return stream.species().stream().filter(this::lists).toList();
    }

    /** The kind of fraction or concentration that says how much of the species a stream has. */
    public Quantity share(String species) {
        return byVolume ? concentrations.getOrDefault(species, Quantity.MASS_CONCENTRATION) : problem.fraction();
    }

    public Symbol share(Stream stream, String species) {
        return share(species).at(stream.id(), species);
    }

    /**
     * What a stream's label lists below its flow and its species: its conditions, and then what else is given of it, such as a
     * humidity, a density or a volume.
     *
     * @param flow the kind of total that the label has
     */
    public List<Symbol> notes(Stream stream, Quantity flow) {
        Set<Symbol> notes = new LinkedHashSet<>(problem.conditions().of(stream));
        notes.addAll(givenOn.getOrDefault(stream.id(), List.of()));
        notes.remove(flow.at(stream.id()));
        if (byVolume && flow == Quantity.VOLUME_FLOW) {
            stream.species().forEach(species -> notes.remove(share(stream, species)));
        }
        return List.copyOf(notes);
    }
}
