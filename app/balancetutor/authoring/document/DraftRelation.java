package balancetutor.authoring.document;

import balancetutor.process.entry.Field;
import balancetutor.process.entry.FieldKind;
import balancetutor.process.entry.Referent;
import balancetutor.process.entry.RelationType;
import balancetutor.process.entry.RelationTypes;
import balancetutor.process.entry.WrittenFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A relation of a draft, whose fields may be blank or wrong. */
public record DraftRelation(JsonTree tree, JsonPath path, RelationType type) implements WrittenFields {
    /** Empty if its type is none that is known. */
    public static Optional<DraftRelation> at(Draft draft, JsonPath path) {
        return at(draft.tree(), path);
    }

    private static Optional<DraftRelation> at(JsonTree tree, JsonPath path) {
        return RelationTypes.named(tree.id(path.then("type"))).map(type -> new DraftRelation(tree, path, type));
    }

    /** Those of a known type. */
    public static List<DraftRelation> allIn(JsonTree tree) {
        return tree.items("relations").stream()
                .flatMap(path -> at(tree, path).stream())
                .toList();
    }

    public JsonPath slot(Field field) {
        return path.then(field.key());
    }

    @Override
    public boolean has(Field field) {
        return !text(field).isEmpty()
                || !tree.items(slot(field)).isEmpty()
                || !tree.members(slot(field)).isEmpty();
    }

    @Override
    public String text(Field field) {
        return tree.id(slot(field));
    }

    /** The text of its first field of one of these kinds; empty if it has none. */
    public String textOf(FieldKind... kinds) {
        return type.field(kinds).map(this::text).orElse("");
    }

    /** The streams, units, species or reactions that its fields name. */
    public List<String> idsOf(Referent referent) {
        List<String> ids = new ArrayList<>();
        for (Field field : type.fields()) {
            if (field.kind().referent() == referent) {
                ids.addAll(idsIn(field));
            }
        }
        return ids;
    }

    public List<String> idsIn(Field field) {
        return switch (field.kind().shape()) {
            case ONE -> List.of(text(field));
            case LIST -> tree.ids(slot(field));
            case BY_ID ->
                tree.members(slot(field)).stream()
                        .map(member -> member.last().toString())
                        .toList();
        };
    }
}
