package balancetutor.lesson.fields;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Symbol;
import balancetutor.lesson.Limits;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.process.EnergyOptions;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.process.VolumeRule;
import balancetutor.thermo.Species;
import balancetutor.units.LessonUnits;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the densities of species, and those data that are properties and no equations: a gas's Z, and the rho or SG of a stream
 * that nothing else gives a volume. Elsewhere a given density says something of the composition, and stays a datum.
 */
public final class DensityReader {
    private final Map<String, JsonNode> given = new HashMap<>();
    private final Map<Symbol, JsonNode> taken = new HashMap<>();
    private final ValueReader values;
    private final Findings findings;
    private final EnergyOptions.Treatment treatment;

    public DensityReader(
            @Nullable JsonNode data, ValueReader values, Findings findings, EnergyOptions.Treatment treatment) {
        this.values = values;
        this.findings = findings;
        this.treatment = treatment;
        if (data != null && data.kind() == JsonNode.Kind.OBJECT) {
            data.children().forEach(member -> given.putIfAbsent(member.key().replace(" ", ""), member));
        }
    }

    public static Phrase say(String key, String... slotsAndTexts) {
        return Findings.phrase("volume." + key, slotsAndTexts);
    }

    /** In the lesson's mass unit per litre. */
    @Nullable
    public Double ofSpecies(JsonFields species) {
        JsonNode gravity = species.get("specificGravity");
        if (gravity != null && species.get("density") != null) {
            findings.errorInKey(gravity, DiagnosticCode.INVALID_VALUE, say("density-twice"), gravity.key());
        }
        return gravity == null ? values.density(species.get("density")) : fromGravity(gravity);
    }

    private @Nullable Double fromGravity(JsonNode node) {
        Double gravity = positive(node);
        LessonUnits units = values.units();
        return gravity == null || units == null ? null : gravity * units.flow().densityOfWater();
    }

    private @Nullable Double positive(JsonNode node) {
        return values.moderate(
                Limits.DATUM, values.positive(values.pure(node, node.key()), node, node.key()), node, node.key());
    }

    /** The stream with the properties that the lesson's data give it. */
    public Stream withGiven(Stream stream, Map<String, Species> species) {
        VolumeRule rule = VolumeRule.of(stream, id -> requireNonNull(species.get(id)));
        if (rule == VolumeRule.GAS_LAW && treatment != EnergyOptions.Treatment.PENG_ROBINSON) {
            JsonNode factor = take(Quantity.COMPRESSIBILITY, stream);
            return factor == null ? stream : stream.withVolume(null, positive(factor));
        } else if (rule != VolumeRule.NONE) {
            return stream;
        }
        JsonNode density = take(Quantity.DENSITY, stream);
        JsonNode gravity = density == null ? take(Quantity.SPECIFIC_GRAVITY, stream) : null;
        return stream.withVolume(gravity == null ? values.density(density) : fromGravity(gravity), null);
    }

    private @Nullable JsonNode take(Quantity quantity, Stream stream) {
        Symbol symbol = quantity.at(stream.id());
        JsonNode node = given.get(symbol.toString());
        if (node != null) {
            taken.put(symbol, node);
        }
        return node;
    }

    /** Whether this member of the data has become a property of its stream. */
    public boolean hasTaken(JsonNode member) {
        return taken.containsValue(member);
    }
}
