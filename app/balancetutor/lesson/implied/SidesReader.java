package balancetutor.lesson.implied;

import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.fields.JsonFields;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Relation;
import balancetutor.process.Stream;
import balancetutor.process.relation.SideBalance;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the {@code sides} of each exchanger into the balances that keep them apart. */
public final class SidesReader {
    private final Flowsheet flowsheet;
    private final Findings findings;
    private final String unit;
    private final List<Stream> streams = new ArrayList<>();

    private SidesReader(Flowsheet flowsheet, Findings findings, String unit) {
        this.flowsheet = flowsheet;
        this.findings = findings;
        this.unit = unit;
        streams.addAll(flowsheet.inlets(unit));
        streams.addAll(flowsheet.outlets(unit));
    }

    /** @param units the list that the flowsheet's units were read from, with no errors */
    public static List<Relation> read(@Nullable JsonNode units, Flowsheet flowsheet, Findings findings) {
        List<Relation> relations = new ArrayList<>();
        for (int i = 0; units != null && i < units.children().size(); i++) {
            ProcessUnit unit = flowsheet.units().get(i);
            JsonNode node = units.children().get(i);
            JsonNode sides = node.member("sides");
            boolean stated = sides != null && sides.kind() != JsonNode.Kind.NULL;
            SidesReader reader = new SidesReader(flowsheet, findings, unit.id());
            if (unit.type().has(ProcessUnit.Trait.HAS_SIDES)) {
                relations.addAll(
                        reader.balances(sides != null && stated ? reader.stated(sides) : reader.evident(node)));
            } else if (sides != null && stated) {
                reader.refuse(sides, reader.say("not-an-exchanger"));
            }
        }
        return relations;
    }

    /** None if there is an error. */
    private List<List<Stream>> stated(JsonNode node) {
        int before = findings.errors();
        List<Stream> left = new ArrayList<>(streams);
        List<List<Stream>> sides = new ArrayList<>();
        for (JsonNode list : JsonFields.items(node, findings)) {
            List<Stream> side = new ArrayList<>();
            for (JsonNode id : JsonFields.items(list, findings)) {
                String text = id.text().strip();
                if (flowsheet.hasStream(text) && left.remove(flowsheet.stream(text))) {
                    side.add(flowsheet.stream(text));
                } else {
                    refuse(id, say("stranger").with("stream", text));
                }
            }
            if (findings.errors() == before && !isWhole(side)) {
                refuse(list, say("unmatched"));
            }
            sides.add(side);
        }
        if (findings.errors() == before && (!left.isEmpty() || sides.size() < 2)) {
            refuse(node, say("incomplete"));
        }
        return findings.errors() == before ? sides : List.of();
    }

    /** Where no sides are stated, each inlet goes with the one outlet that has its species. */
    private List<List<Stream>> evident(JsonNode node) {
        Map<Set<String>, List<Stream>> bySpecies = new LinkedHashMap<>();
        for (Stream stream : streams) {
            bySpecies
                    .computeIfAbsent(Set.copyOf(stream.species()), any -> new ArrayList<>())
                    .add(stream);
        }
        if (bySpecies.size() > 1 && bySpecies.values().stream().allMatch(side -> side.size() == 2 && isWhole(side))) {
            return List.copyOf(bySpecies.values());
        }
        refuse(node, say("incomplete"));
        return List.of();
    }

    /** Whether what enters the side also leaves it. */
    private boolean isWhole(List<Stream> side) {
        Set<String> entering = new HashSet<>();
        Set<String> leaving = new HashSet<>();
        side.forEach(stream -> (unit.equals(stream.to()) ? entering : leaving).addAll(stream.species()));
        return !entering.isEmpty() && entering.equals(leaving);
    }

    private List<Relation> balances(List<List<Stream>> sides) {
        List<Relation> relations = new ArrayList<>();
        for (int i = 0; i < sides.size(); i++) {
            List<Stream> later = sides.subList(i + 1, sides.size()).stream()
                    .flatMap(List::stream)
                    .toList();
            List<String> shared = sides.get(i).stream()
                    .flatMap(stream -> stream.species().stream())
                    .distinct()
                    .filter(species -> later.stream().anyMatch(stream -> stream.carries(species)))
                    .toList();
            if (!shared.isEmpty()) {
                List<String> ids = sides.get(i).stream().map(Stream::id).toList();
                // No author's id has a dot in it.
                relations.add(new Relation("side." + unit + "." + (i + 1), "", new SideBalance(unit, ids, shared)));
            }
        }
        return relations;
    }

    private Phrase say(String key) {
        return Findings.phrase("steam.sides." + key, "unit", unit);
    }

    private void refuse(JsonNode node, Phrase message) {
        findings.error(node, DiagnosticCode.INVALID_UNIT, message, unit);
    }
}
