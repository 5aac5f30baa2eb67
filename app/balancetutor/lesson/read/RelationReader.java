package balancetutor.lesson.read;

import static balancetutor.lesson.fields.Findings.say;
import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.FlowUnit;
import balancetutor.lesson.fields.DidYouMean;
import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.fields.FractionSum;
import balancetutor.lesson.fields.JsonFields;
import balancetutor.lesson.fields.LessonKeys;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.process.Flowsheet;
import balancetutor.process.Relation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads {@code relations}: those between streams here, and those about reactions in {@link ReactionRuleReader}. */
final class RelationReader {
    private final ReadContext reading;
    private final Findings findings;
    private final Flowsheet flowsheet;
    private final SymbolReader symbols;
    private final ReactionRuleReader reactionRules;
    private final EquilibriumReader equilibria;

    private record Entry(
            String type, JsonFields fields, @Nullable String id) {}

    RelationReader(ReadContext reading, Flowsheet flowsheet, SymbolReader symbols) {
        this.reading = reading;
        this.findings = reading.findings;
        this.flowsheet = flowsheet;
        this.symbols = symbols;
        this.equilibria = new EquilibriumReader(reading, flowsheet, symbols);
        this.reactionRules = new ReactionRuleReader(reading, flowsheet, symbols);
    }

    List<Relation> read(JsonFields lesson) {
        // The author's ids are taken first, so that a made-up one never clashes with them.
        List<Entry> entries = new ArrayList<>();
        if (lesson.mayHaveLost("relations", JsonNode.Kind.ARRAY)) {
            reading.relations.doubtAll();
        }
        for (JsonNode node : lesson.items("relations")) {
            String type = typeOf(node);
            if (type == null) {
                reading.relations.doubtAll();
                continue;
            }
            JsonFields fields = reading.fields(node, requireNonNull(LessonKeys.RELATIONS.get(type)));
            JsonNode id = fields.get("id");
            entries.add(new Entry(type, fields, id == null ? null : reading.relations.declare(id, "-")));
        }
        List<Relation> relations = new ArrayList<>();
        Map<String, Integer> numbers = new HashMap<>();
        for (Entry entry : entries) {
            String id = entry.id() != null ? entry.id() : freeId(entry, numbers);
            String text = reading.wording.name("relations", id, entry.fields().get("text"), "");
            Relation.Rule rule = rule(entry.type(), entry.fields(), id);
            if (rule != null) {
                relations.add(new Relation(id, text, rule));
            }
        }
        return relations;
    }

    private @Nullable String typeOf(JsonNode node) {
        JsonNode type = node.member("type");
        if (type == null) {
            for (JsonNode member : JsonFields.members(node, findings)) {
                type = DidYouMean.meant(member.key(), List.of("type")) != null ? member : type;
            }
        }
        if (type == null && node.kind() == JsonNode.Kind.OBJECT) {
            findings.error(
                    node,
                    DiagnosticCode.MISSING_KEY,
                    say("missing-type").withAny("names", LessonKeys.RELATIONS.keySet(), Findings::quoted),
                    "type");
        }
        return JsonFields.choiceOf(type, LessonKeys.RELATIONS.keySet(), findings);
    }

    private String freeId(Entry entry, Map<String, Integer> numbers) {
        int number = numbers.getOrDefault(entry.type(), 0);
        String id;
        do {
            id = ++number == 1 ? entry.type() : entry.type() + number;
        } while (reading.relations.has(id));
        numbers.put(entry.type(), number);
        reading.relations.add(id, entry.fields().node());
        return id;
    }

    private Relation.@Nullable Rule rule(String type, JsonFields fields, String id) {
        return switch (type) {
            case "conversion" -> reactionRules.conversion(fields, id);
            case "yield" -> reactionRules.productYield(fields, id);
            case "selectivity" -> reactionRules.selectivity(fields, id);
            case "excess" -> reactionRules.excess(fields, id);
            case "recovery" -> recovery(fields, id);
            case "ratio" -> ratio(fields, id);
            case "analysis" -> analysis(fields, id);
            case "sameComposition" -> sameComposition(fields, id);
            case "equilibrium" -> equilibria.read(fields, id);
            case "equation" -> stated(fields, id);
            default -> throw new IllegalArgumentException(type);
        };
    }

    private Relation.@Nullable Rule recovery(JsonFields fields, String id) {
        String species = reading.species.resolve(fields.require("species"));
        String from = reading.streams.resolve(fields.require("from"));
        String to = reading.streams.resolve(fields.require("to"));
        Double value = reading.values.fraction(fields.require("value"), id);
        if (species == null || from == null || to == null) {
            return null;
        } else if (from.equals(to)) {
            findings.error(
                    requireNonNull(fields.get("to")),
                    DiagnosticCode.INVALID_RELATION,
                    say("same-stream", "stream", to),
                    id);
            return null;
        }
        checkCarries(from, species, requireNonNull(fields.get("from")), id);
        checkCarries(to, species, requireNonNull(fields.get("to")), id);
        return value == null ? null : new Relation.Recovery(species, from, to, value);
    }

    private boolean checkCarries(String stream, String species, JsonNode at, String id) {
        boolean carries = flowsheet.stream(stream).carries(species);
        if (!carries && reading.streams.isSound(stream)) {
            findings.error(
                    at,
                    DiagnosticCode.ABSENT_SPECIES,
                    say("absent-species", "stream", stream, "species", species),
                    id,
                    species);
        }
        return carries;
    }

    private Relation.@Nullable Rule ratio(JsonFields fields, String id) {
        Expr of = symbols.expression(fields.require("of"));
        Expr to = symbols.expression(fields.require("to"));
        Double value = reading.values.pure(fields.require("value"), id);
        return of == null || to == null || value == null || !hasVariable(of, to, fields, id)
                ? null
                : new Relation.Ratio(of, to, value);
    }

    private Relation.@Nullable Rule stated(JsonFields fields, String id) {
        Equation equation = symbols.equation(fields.require("equation"));
        return equation == null || !hasVariable(equation.left(), equation.right(), fields, id)
                ? null
                : new Relation.Stated(equation);
    }

    private boolean hasVariable(Expr left, Expr right, JsonFields fields, String id) {
        boolean found = left instanceof Symbol
                || !left.symbols().isEmpty()
                || !right.symbols().isEmpty();
        if (!found) {
            findings.error(fields.node(), DiagnosticCode.INVALID_RELATION, say("no-variable"), id);
        }
        return found;
    }

    private Relation.@Nullable Rule sameComposition(JsonFields fields, String id) {
        JsonNode list = fields.require("streams");
        List<JsonNode> nodes = JsonFields.items(list, findings);
        if (list == null || list.kind() != JsonNode.Kind.ARRAY) {
            return null;
        } else if (nodes.size() != 2) {
            findings.error(list, DiagnosticCode.INVALID_RELATION, say("two-streams"), id);
            return null;
        }
        String first = reading.streams.resolve(nodes.get(0));
        String second = reading.streams.resolve(nodes.get(1));
        if (first == null || second == null || !reading.streams.isSound(first) || !reading.streams.isSound(second)) {
            return null;
        } else if (first.equals(second)) {
            findings.error(nodes.get(1), DiagnosticCode.INVALID_RELATION, say("same-stream", "stream", first), id);
        } else if (!Set.copyOf(flowsheet.stream(first).species())
                .equals(Set.copyOf(flowsheet.stream(second).species()))) {
            findings.error(
                    list,
                    DiagnosticCode.INVALID_RELATION,
                    say("different-species", "first", first, "second", second),
                    id);
        }
        return new Relation.SameComposition(first, second);
    }

    private Relation.@Nullable Rule analysis(JsonFields fields, String id) {
        int before = findings.errors();
        String stream = reading.streams.resolve(fields.require("stream"));
        String by = JsonFields.choiceOf(fields.require("by"), List.of("mass", "mole"), findings);
        FlowUnit.Kind kind = "mass".equals(by) ? FlowUnit.Kind.MASS : FlowUnit.Kind.AMOUNT;
        Set<String> without = new LinkedHashSet<>();
        boolean sound = fields.isUnderstood();
        for (JsonNode node : fields.items("without")) {
            String species = reading.species.resolve(node);
            sound &= species != null;
            if (species != null && (stream == null || flowsheet.stream(stream).carries(species))) {
                without.add(species);
            }
        }
        boolean knowsRemainder = sound && findings.errors() == before;
        JsonNode list = fields.get("total") == null ? fields.require("shares") : fields.get("shares");
        Map<String, Double> shares = new LinkedHashMap<>();
        for (JsonNode member : JsonFields.members(list, findings)) {
            String species = member.key();
            Double share = without.contains(species) || !knowsRemainder
                    ? reading.values.notNegative(reading.values.pure(member, species), member, species)
                    : reading.values.fraction(member, species, kind);
            if (reading.species.check(species, member, member.keyStart())
                    && stream != null
                    && checkCarries(stream, species, member, id)
                    && share != null) {
                shares.put(species, share);
            } else {
                sound = false;
            }
        }
        Double total = by == null ? null : reading.values.flow(fields.get("total"), "total", kind);
        if (stream == null || !sound || !reading.streams.isSound(stream) || findings.errors() > before) {
            return null;
        }
        List<String> remainder = new ArrayList<>(flowsheet.stream(stream).species());
        remainder.removeAll(without);
        if (remainder.isEmpty() || (shares.isEmpty() && fields.get("total") == null)) {
            findings.error(
                    fields.node(),
                    DiagnosticCode.INVALID_RELATION,
                    say(remainder.isEmpty() ? "nothing-left" : "no-shares", "stream", stream),
                    id);
            return null;
        } else if (reading.flowUnit != null && !reading.isBy(kind)) {
            Set<String> weighed = new LinkedHashSet<>(remainder);
            weighed.addAll(shares.keySet());
            symbols.check.haveMolarMasses(
                    weighed,
                    say("the-relation", "id", id),
                    fields.node(),
                    fields.node().start());
        }
        rescale(shares, remainder, stream, list == null ? fields.node() : list);
        return new Relation.Analysis(
                stream, kind == FlowUnit.Kind.MASS, List.copyOf(without), Collections.unmodifiableMap(shares), total);
    }

    /** Only the shares of the remainder are parts of a whole; moisture per dry mass is not. */
    private void rescale(Map<String, Double> shares, List<String> remainder, String stream, JsonNode at) {
        List<String> parts = new ArrayList<>(remainder);
        parts.retainAll(shares.keySet());
        double sum = 0;
        for (String species : parts) {
            sum += shares.getOrDefault(species, 0.0);
        }
        List<String> items = new ArrayList<>(parts);
        items.add(0, stream);
        double divisor = FractionSum.divisor(sum, parts.size() == remainder.size(), items, at, findings);
        for (String species : parts) {
            shares.put(species, shares.getOrDefault(species, 0.0) / divisor);
        }
    }
}
