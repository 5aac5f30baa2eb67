package balancetutor.lesson.read;

import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.fields.JsonFields;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Mention;
import balancetutor.process.Flowsheet;
import balancetutor.process.RelationRule;
import balancetutor.process.entry.FaultSite;
import balancetutor.process.entry.Field;
import balancetutor.process.entry.FieldValue;
import balancetutor.process.entry.ReactingVolume;
import balancetutor.process.entry.Referent;
import balancetutor.process.entry.RelationEntry;
import balancetutor.process.entry.RelationType;
import balancetutor.units.FlowUnit;
import balancetutor.units.UnitParser;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** One object of {@code relations}, as its type sees it. */
final class JsonRelationEntry extends JsonFaultSite implements RelationEntry {
    private final RelationReader reader;
    private final ReadContext reading;
    private final RelationType type;
    private final JsonFields fields;
    private final int errorsBefore;

    JsonRelationEntry(RelationReader reader, RelationType type, JsonFields fields, String id) {
        super(reader.reading.findings, fields.node(), id);
        this.reader = reader;
        this.reading = reader.reading;
        this.type = type;
        this.fields = fields;
        errorsBefore = findings.errors();
    }

    @Nullable
    RelationRule read() {
        for (Field field : type.fields()) {
            if (field.isRequired()) {
                fields.require(field.key());
            }
        }
        return type.read(this);
    }

    @Override
    public String id() {
        return relation;
    }

    @Override
    public Flowsheet flowsheet() {
        return reader.flowsheet;
    }

    @Override
    public FieldValue get(Field field) {
        return new JsonFieldValue(reader, fields, relation, field, fields.get(field.key()), null);
    }

    @Override
    public boolean isUnderstood() {
        return fields.isUnderstood();
    }

    @Override
    public boolean hasErrors() {
        return findings.errors() > errorsBefore;
    }

    @Override
    public boolean isSound(Referent kind, String id) {
        return reader.idsOf(kind).isSound(id);
    }

    @Override
    public boolean areSound(Referent kind) {
        return reader.idsOf(kind).areAllSound();
    }

    @Override
    public boolean isByMass() {
        return reading.isBy(FlowUnit.Kind.MASS);
    }

    @Override
    public boolean isByMoles() {
        return reading.isBy(FlowUnit.Kind.AMOUNT);
    }

    @Override
    public boolean needMolarMasses(Collection<String> species) {
        return reader.symbols.check.haveMolarMasses(species, say("the-relation", "id", relation), site, site.start());
    }

    @Override
    public boolean needCarried(String stream, String species, FaultSite at) {
        boolean carries = flowsheet().stream(stream).carries(species);
        if (!carries && reading.streams.isSound(stream)) {
            at.error(
                    DiagnosticCode.ABSENT_SPECIES,
                    say("absent-species", "stream", stream, "species", species),
                    relation,
                    species);
        }
        return carries;
    }

    @Override
    public boolean isFirstAbout(String subject) {
        return reader.isFirst(type, subject);
    }

    @Override
    public FaultSite declarationOf(String species) {
        return new JsonFaultSite(findings, reading.species.nodeOf(species), relation);
    }

    @Override
    public ReactingVolume inside(String over) {
        return reader.inside(over);
    }

    @Override
    public double barsIn(String unit) {
        return reading.flowUnit == null ? 1 : UnitParser.unit(unit).in(UnitParser.unit("bar"));
    }

    @Override
    public Mention quoted(String text) {
        return Findings.quoted(text);
    }
}
