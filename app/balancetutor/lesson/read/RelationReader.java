package balancetutor.lesson.read;

import balancetutor.lesson.fields.DeclaredIds;
import balancetutor.lesson.fields.DidYouMean;
import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.fields.JsonFields;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.Relation;
import balancetutor.process.RelationRule;
import balancetutor.process.entry.Field;
import balancetutor.process.entry.ReactingVolume;
import balancetutor.process.entry.Referent;
import balancetutor.process.entry.RelationType;
import balancetutor.process.entry.RelationTypes;
import balancetutor.process.entry.WrittenFields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads {@code relations}. Each entry's {@link RelationType} says which fields it has and what they must satisfy. */
final class RelationReader {
    final ReadContext reading;
    final Flowsheet flowsheet;
    final SymbolReader symbols;

    private final Findings findings;
    private final Map<String, ReactingVolume> volumes = new HashMap<>();
    private final Map<RelationType, Set<String>> subjects = new HashMap<>();

    private record Declared(
            RelationType type, JsonFields fields, @Nullable String id) {}

    /** An entry whose type is spelt rightly, before it is read. */
    record Unread(RelationType type, JsonNode node) implements WrittenFields {
        @Override
        public boolean has(Field field) {
            JsonNode value = node.member(field.key());
            return value != null && value.kind() != JsonNode.Kind.NULL;
        }

        @Override
        public String text(Field field) {
            JsonNode value = node.member(field.key());
            return value != null && value.isText() ? value.text().strip() : "";
        }
    }

    RelationReader(ReadContext reading, Flowsheet flowsheet, SymbolReader symbols) {
        this.reading = reading;
        this.findings = reading.findings;
        this.flowsheet = flowsheet;
        this.symbols = symbols;
    }

    /** A first look at the relations, for what the sections that are read earlier must know. It reports no errors. */
    static List<Unread> among(@Nullable JsonNode relations) {
        List<Unread> entries = new ArrayList<>();
        if (relations == null) {
            return entries;
        }
        for (JsonNode node : relations.children()) {
            JsonNode key = node.member("type");
            if (key != null) {
                RelationTypes.named(key.text().strip()).ifPresent(type -> entries.add(new Unread(type, node)));
            }
        }
        return entries;
    }

    List<Relation> read(JsonFields lesson) {
        // The author's ids are taken first, so that a made-up one never clashes with them.
        List<Declared> entries = new ArrayList<>();
        if (lesson.mayHaveLost("relations", JsonNode.Kind.ARRAY)) {
            reading.relations.doubtAll();
        }
        for (JsonNode node : lesson.items("relations")) {
            RelationType type = typeOf(node);
            if (type == null) {
                reading.relations.doubtAll();
                continue;
            }
            JsonFields fields = reading.fields(node, type.keys());
            JsonNode id = fields.get("id");
            entries.add(new Declared(type, fields, id == null ? null : reading.relations.declare(id, "-")));
        }
        List<Relation> relations = new ArrayList<>();
        Map<String, Integer> numbers = new HashMap<>();
        for (Declared entry : entries) {
            String id = entry.id() != null ? entry.id() : freeId(entry, numbers);
            String text = reading.wording.name("relations", id, entry.fields().get("text"), "");
            RelationRule rule = new JsonRelationEntry(this, entry.type(), entry.fields(), id).read();
            if (rule != null) {
                relations.add(new Relation(id, text, rule));
            }
        }
        return relations;
    }

    private @Nullable RelationType typeOf(JsonNode node) {
        JsonNode type = node.member("type");
        if (type == null) {
            for (JsonNode member : JsonFields.members(node, findings)) {
                type = DidYouMean.meant(member.key(), List.of("type")) != null ? member : type;
            }
        }
        if (type == null && node.kind() == JsonNode.Kind.OBJECT) {
            Phrase message = Findings.say("missing-type").withAny("names", RelationTypes.keys(), Findings::quoted);
            findings.error(node, DiagnosticCode.MISSING_KEY, message, "type");
        }
        String key = JsonFields.choiceOf(type, RelationTypes.keys(), findings);
        return key == null ? null : RelationTypes.named(key).orElseThrow();
    }

    private String freeId(Declared entry, Map<String, Integer> numbers) {
        String key = entry.type().key();
        int number = numbers.getOrDefault(key, 0);
        String id;
        do {
            id = ++number == 1 ? key : key + number;
        } while (reading.relations.has(id));
        numbers.put(key, number);
        reading.relations.add(id, entry.fields().node());
        return id;
    }

    ReactingVolume inside(String over) {
        return volumes.computeIfAbsent(over, id -> ReactingVolume.of(flowsheet, id));
    }

    boolean isFirst(RelationType type, String subject) {
        return subjects.computeIfAbsent(type, first -> new HashSet<>()).add(subject);
    }

    DeclaredIds idsOf(Referent kind) {
        return switch (kind) {
            case SPECIES -> reading.species;
            case UNIT -> reading.units;
            case REACTION -> reading.reactions;
            case STREAM -> reading.streams;
        };
    }
}
