package balancetutor.lesson.read;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.lesson.fields.DeclaredIds;
import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.fields.FractionSum;
import balancetutor.lesson.fields.JsonFields;
import balancetutor.lesson.fields.ValueReader;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.process.Problem;
import balancetutor.process.entry.Field;
import balancetutor.process.entry.FieldKind;
import balancetutor.process.entry.FieldValue;
import balancetutor.process.entry.Referent;
import balancetutor.units.Constants;
import balancetutor.units.Dimension;
import balancetutor.units.FlowUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The JSON of one field of a relation, or of one item of it, read as the {@link Field} says. */
final class JsonFieldValue extends JsonFaultSite implements FieldValue {
    private final RelationReader reader;
    private final ValueReader values;
    private final JsonFields fields;
    private final Field field;
    private final @Nullable JsonNode node;
    private final @Nullable String key;

    /** @param key that of an item of an object */
    JsonFieldValue(
            RelationReader reader,
            JsonFields fields,
            String relation,
            Field field,
            @Nullable JsonNode node,
            @Nullable String key) {
        super(reader.reading.findings, node == null ? fields.node() : node, relation);
        this.reader = reader;
        this.values = reader.reading.values;
        this.fields = fields;
        this.field = field;
        this.node = node;
        this.key = key;
    }

    /** What messages call the value. */
    private String name() {
        if (key != null) {
            return key;
        }
        return field.key().equals(Field.VALUE) ? relation : field.key();
    }

    @Override
    public boolean isPresent() {
        return node != null;
    }

    @Override
    public void require() {
        fields.require(field.key());
    }

    @Override
    public @Nullable String id() {
        DeclaredIds ids = reader.idsOf(requireNonNull(field.kind().referent(), field.key()));
        if (key != null) {
            return ids.check(key, site, site.keyStart()) ? key : null;
        } else if (field.kind() == FieldKind.VOLUME
                && node != null
                && node.isText()
                && !ids.has(node.text().strip())) {
            String text = node.text().strip();
            if (text.equals(Problem.GLOBAL)) {
                return text;
            } else if (ids.areAllSound()) {
                List<String> known = new ArrayList<>(ids.all());
                known.add(Problem.GLOBAL);
                findings.unknown(
                        node,
                        node.start(),
                        DiagnosticCode.UNKNOWN_REFERENCE,
                        Findings.say("unknown-unit"),
                        text,
                        known);
                return null;
            }
        }
        return ids.resolve(node);
    }

    @Override
    public @Nullable String key() {
        return key;
    }

    @Override
    public List<FieldValue> items() {
        if (field.kind() == FieldKind.CONSTANTS && node != null && node.kind() != JsonNode.Kind.OBJECT) {
            return List.of(this);
        }
        boolean byId = field.kind().shape() == FieldKind.Shape.BY_ID;
        List<FieldValue> items = new ArrayList<>();
        List<JsonNode> children = byId ? JsonFields.members(node, findings) : JsonFields.items(node, findings);
        for (JsonNode item : children) {
            items.add(new JsonFieldValue(reader, fields, relation, field, item, byId ? item.key() : null));
        }
        return items;
    }

    @Override
    public @Nullable List<String> twoStreams() {
        List<FieldValue> items = items();
        if (node == null || node.kind() != JsonNode.Kind.ARRAY) {
            return null;
        } else if (items.size() != 2) {
            refuse(Findings.say("two-streams"));
            return null;
        }
        String first = items.get(0).id();
        String second = items.get(1).id();
        DeclaredIds streams = reader.idsOf(Referent.STREAM);
        if (first == null || second == null || !streams.isSound(first) || !streams.isSound(second)) {
            return null;
        } else if (first.equals(second)) {
            items.get(1).refuse(Findings.say("same-stream", "stream", first));
            return null;
        }
        return List.of(first, second);
    }

    @Override
    public @Nullable String option() {
        return JsonFields.choiceOf(node, field.options(), findings);
    }

    @Override
    public @Nullable Double number(Dimension... compared) {
        ValueReader.Written written = values.written(node, name());
        if (written == null) {
            return null;
        }
        String fault = unitFault(written, List.of(compared));
        if (fault != null) {
            error(DiagnosticCode.WRONG_UNIT, Findings.say(fault, "name", name(), "unit", written.unit()), name());
            return null;
        }
        return switch (field.bounds()) {
            case NONE -> written.pure();
            case NOT_NEGATIVE -> values.notNegative(written.pure(), node, name());
            case POSITIVE -> values.positive(written.pure(), node, name());
            case ZERO_TO_ONE -> values.fraction(node, name());
        };
    }

    @Override
    public boolean isTable() {
        return node != null && node.kind() == JsonNode.Kind.OBJECT;
    }

    @Override
    public @Nullable NavigableMap<Double, Double> table() {
        int before = findings.errors();
        NavigableMap<Double, Double> table = new TreeMap<>();
        for (JsonNode point : JsonFields.members(node, findings)) {
            Double kelvin = new PropertyReader(reader.reading, false, null).kelvinInKey(point);
            Double number = new JsonFieldValue(reader, fields, relation, field, point, point.key()).number();
            if (kelvin != null && number != null && table.put(kelvin, number) != null) {
                findings.errorInKey(
                        point,
                        DiagnosticCode.INVALID_VALUE,
                        Findings.say("table-temperature", "key", point.key()),
                        point.key());
            }
        }
        if (findings.errors() == before && table.size() < 2) {
            refuse(Findings.say("table-points"));
        }
        return findings.errors() > before ? null : table;
    }

    /** The key of the message that refuses the unit, if it must be refused. */
    private @Nullable String unitFault(ValueReader.Written written, List<Dimension> compared) {
        String unit = written.unit();
        Dimension ratioOf = written.ratioOf();
        if (field.kind() == FieldKind.MASS_RATIO) {
            boolean ofWhole = unit.contains("%") || unit.startsWith("pp");
            return unit.isEmpty() || (Dimension.MASS.equals(ratioOf) && !ofWhole) ? null : "mass-ratio";
        } else if (!written.isPureNumber()) {
            return "unit-on-number";
        }
        return ratioOf == null || compared.contains(ratioOf) ? null : "other-ratio";
    }

    @Override
    public @Nullable Double fraction(boolean byMass) {
        return node == null ? null : values.fraction(node, name(), kindOf(byMass));
    }

    @Override
    public @Nullable Double flow(boolean byMass) {
        return values.flow(node, name(), kindOf(byMass));
    }

    @Override
    public @Nullable Double pressure() {
        Double pascal = new PropertyReader(reader.reading, false, null).pascal(node);
        return pascal == null ? null : pascal / Constants.PASCALS_PER_BAR;
    }

    private static FlowUnit.Kind kindOf(boolean byMass) {
        return byMass ? FlowUnit.Kind.MASS : FlowUnit.Kind.AMOUNT;
    }

    @Override
    public @Nullable Expr expression() {
        return reader.symbols.expression(node);
    }

    @Override
    public @Nullable Equation equation() {
        return reader.symbols.equation(node);
    }

    @Override
    public boolean supports(Symbol symbol) {
        return reader.symbols.check.isMeant(symbol, site);
    }

    @Override
    public double divisorOf(String stream, List<String> species, double sum, boolean complete) {
        List<String> items = new ArrayList<>(species);
        items.add(0, stream);
        return FractionSum.divisor(sum, complete, items, site, findings);
    }
}
