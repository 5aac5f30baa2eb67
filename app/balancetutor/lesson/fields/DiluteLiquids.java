package balancetutor.lesson.fields;

import balancetutor.algebra.Symbol;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Species;
import balancetutor.units.FlowUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a volume as a lesson's flow unit means: dilute liquids, whose volumes add. They are worked by mass, at the density of
 * water, which cancels from every volume and concentration. In any other lesson this changes nothing.
 */
public final class DiluteLiquids {
    private final @Nullable FlowUnit volume;
    private final Findings findings;
    private final Set<String> solutes = new HashSet<>();
    private @Nullable String addedSolvent;

    public DiluteLiquids(@Nullable FlowUnit flowUnit, JsonFields lesson, Findings findings) {
        this.findings = findings;
        volume = flowUnit != null && flowUnit.kind() == FlowUnit.Kind.VOLUME ? flowUnit : null;
        if (volume != null) {
            Pattern part = Pattern.compile("\\b[Ccmn]\\[[^\\],]*,([^\\]]*)]");
            Deque<JsonNode> waiting = new ArrayDeque<>();
            List.of("given", "relations", "find")
                    .forEach(key -> Optional.ofNullable(lesson.get(key)).ifPresent(waiting::add));
            while (!waiting.isEmpty()) {
                JsonNode node = waiting.pop();
                waiting.addAll(node.children());
                part.matcher(node.key() + " " + node.text())
                        .results()
                        .forEach(match -> solutes.add(match.group(1).strip()));
            }
        }
    }

    /** The species to add to every stream, if the lesson names the amount of each of its own, so that all are solutes. */
    public Optional<Species> unlistedSolvent(Set<String> listed) {
        if (volume == null || !solutes.containsAll(listed)) {
            return Optional.empty();
        }
        String id = "Liq";
        while (listed.contains(id)) {
            id += "_";
        }
        addedSolvent = id;
        return Optional.of(new Species(id, id, null, null));
    }

    public List<String> withSolvent(Collection<String> present) {
        List<String> all = new ArrayList<>(present);
        Optional.ofNullable(addedSolvent).ifPresent(all::add);
        return List.copyOf(all);
    }

    /** The stream at the density of water. One with a volume of its own is refused, since volumes would not add. */
    public Stream diluted(Stream stream, Collection<Species> species, JsonNode node) {
        if (volume == null) {
            return stream;
        } else if (stream.density() != null
                || stream.phases().containsValue(Phase.GAS)
                || species.stream().anyMatch(each -> each.density() != null && stream.carries(each.id()))) {
            findings.error(
                    node,
                    DiagnosticCode.INVALID_STREAM,
                    DensityReader.say("not-dilute", "stream", stream.id()),
                    stream.id());
        }
        return stream.withVolume(volume.worked().densityOfWater(), null);
    }

    /** Whether the lesson may name the symbol: not if its value would rest on the assumed density. That is reported. */
    public boolean allows(Symbol symbol, JsonNode node, int offset) {
        String species = Quantity.speciesOf(symbol);
        boolean amount = Quantity.MASS_FLOW.names(symbol) || Quantity.MOLAR_FLOW.names(symbol);
        boolean rests = Quantity.isFraction(symbol)
                || (amount && species == null)
                || Quantity.DENSITY.names(symbol)
                || Quantity.SPECIFIC_GRAVITY.names(symbol);
        if (volume != null && rests) {
            findings.error(
                    node,
                    offset,
                    DiagnosticCode.INVALID_SYMBOL,
                    DensityReader.say("by-volume", "symbol", symbol.toString()),
                    List.of(symbol.toString()));
        }
        return volume == null || !rests;
    }

    /** A volume with no unit is in the lesson's flow unit. */
    public ValueReader.Written inFlowUnit(ValueReader.Written written) {
        return volume != null && written.unit().isEmpty()
                ? new ValueReader.Written(written.number(), written.arithmetic(), volume.toString())
                : written;
    }
}
