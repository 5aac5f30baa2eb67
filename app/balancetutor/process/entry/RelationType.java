package balancetutor.process.entry;

import balancetutor.message.Phrase;
import balancetutor.process.RelationRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A type of relation that authors can write: its fields, and how they are read into a rule. Its words are the messages
 * whose keys begin with {@code relation.<key>}.
 */
public final class RelationType {
    /** Checks the fields against each other and the flowsheet. */
    @FunctionalInterface
    public interface Reader {
        /** Null only if the lesson has an error. */
        @Nullable
        RelationRule read(RelationEntry entry);
    }

    /** Which {@link FieldKind#VOLUME} Studio proposes when the only reactor is in a recycle loop. */
    public enum InRecycle {
        REACTOR,
        PLANT,
        /** The reactor for the first relation of the type, and the plant for the next. */
        REACTOR_THEN_PLANT
    }

    private final String key;
    private final Reader reader;
    private final List<Field> fields;
    private final Traits traits;

    /** What few types have. */
    private record Traits(
            Function<WrittenFields, String> wording,
            InRecycle inRecycle,
            boolean hasConditions,
            Predicate<WrittenFields> needsSpeciesData) {
        static final Traits USUAL = new Traits(written -> "", InRecycle.REACTOR, false, written -> false);
    }

    /** @param key its {@code type} in a lesson file */
    public RelationType(String key, Reader reader, Field... fields) {
        this(key, reader, List.of(fields), Traits.USUAL);
    }

    private RelationType(String key, Reader reader, List<Field> fields, Traits traits) {
        this.key = key;
        this.reader = reader;
        this.fields = fields;
        this.traits = traits;
    }

    /** With several wordings of its statement. The function gives the ending of the message's key, such as "-limiting". */
    public RelationType worded(Function<WrittenFields, String> wording) {
        return with(new Traits(wording, traits.inRecycle, traits.hasConditions, traits.needsSpeciesData));
    }

    public RelationType proposing(InRecycle volume) {
        return with(new Traits(traits.wording, volume, traits.hasConditions, traits.needsSpeciesData));
    }

    /** A lesson that has it may state temperatures and pressures; and, if the test holds, its species' data are looked up. */
    public RelationType withConditions(Predicate<WrittenFields> needsSpeciesData) {
        return with(new Traits(traits.wording, traits.inRecycle, true, needsSpeciesData));
    }

    private RelationType with(Traits other) {
        return new RelationType(key, reader, fields, other);
    }

    public String key() {
        return key;
    }

    public List<Field> fields() {
        return fields;
    }

    public Optional<Field> field(String fieldKey) {
        return fields.stream().filter(field -> field.key().equals(fieldKey)).findFirst();
    }

    /** The first field that is of one of these kinds. */
    public Optional<Field> field(FieldKind... kinds) {
        return fields.stream()
                .filter(field -> List.of(kinds).contains(field.kind()))
                .findFirst();
    }

    /** Every key that its JSON object may have. */
    public List<String> keys() {
        List<String> keys = new ArrayList<>(List.of("type", "id", "text"));
        fields.forEach(field -> keys.add(field.key()));
        return keys;
    }

    public @Nullable RelationRule read(RelationEntry entry) {
        return reader.read(entry);
    }

    public InRecycle inRecycle() {
        return traits.inRecycle;
    }

    public boolean hasConditions() {
        return traits.hasConditions;
    }

    public boolean needsSpeciesData(WrittenFields written) {
        return traits.needsSpeciesData.test(written);
    }

    /** The message {@code relation.<key>.<part>}. */
    public Phrase say(String part) {
        return Phrase.of("relation." + key + "." + part);
    }

    public Phrase title() {
        return say("title");
    }

    /** One or two sentences for an author who has not met it. */
    public Phrase about() {
        return say("about");
    }

    public Phrase label(Field field) {
        return say("field." + field.key());
    }

    /** The label of the second of {@link FieldKind#TWO_STREAMS}. */
    public Phrase secondLabel(Field field) {
        return say("field." + field.key() + ".second");
    }

    /** What it means to leave out an optional stream or species, such as "all inlets". */
    public Phrase blank(Field field) {
        return say("field." + field.key() + ".blank");
    }

    public Phrase option(Field field, String option) {
        return say("field." + field.key() + "." + option);
    }

    /** Its sentence in a statement, with a slot for each field. */
    public Phrase statement(WrittenFields written) {
        return say("statement" + traits.wording.apply(written));
    }

    /** The further sentence of an {@linkplain Field.Presence#EXTRA extra} field. */
    public Phrase statement(Field extra) {
        return say("statement." + extra.key());
    }

    @Override
    public String toString() {
        return key;
    }
}
