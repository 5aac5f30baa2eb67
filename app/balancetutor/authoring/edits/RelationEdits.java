package balancetutor.authoring.edits;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.DraftRelation;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.document.JsonTree;
import balancetutor.chemistry.Reaction;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.entry.Field;
import balancetutor.process.entry.FieldKind;
import balancetutor.process.entry.RelationType;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds relations and results, with what can be guessed filled in. */
public final class RelationEdits {
    private RelationEdits() {}

    /** @param unit the reactor that it is about, if the author has chosen one */
    public static Draft add(Draft draft, RelationType type, @Nullable String unit) {
        List<String> reactors = draft.flowsheet().units().stream()
                .filter(ProcessUnit::isReactor)
                .map(ProcessUnit::id)
                .toList();
        List<Reaction> reactions = draft.flowsheet().reactions();
        String reactor = Objects.requireNonNullElse(unit, reactors.isEmpty() ? "" : reactors.get(0));
        JsonObject relation = JsonTree.object("type", type.key());
        for (Field field : type.fields()) {
            String key = field.key();
            switch (field.kind()) {
                case VOLUME -> {
                    boolean inReactor = unit != null || (reactors.size() == 1 && !isOverall(draft, type));
                    relation.addProperty(key, inReactor ? reactor : Problem.GLOBAL);
                }
                case REACTOR -> relation.addProperty(key, reactor);
                case CHOICE -> {
                    if (field.isRequired()) {
                        relation.addProperty(key, field.options().get(0));
                    }
                }
                case BASIS ->
                    relation.addProperty(key, draft.outline().flow() == Quantity.MASS_FLOW ? Field.MASS : Field.MOLE);
                case TWO_STREAMS -> relation.add(key, JsonTree.list(List.of("", "")));
                case REACTIONS -> {
                    if (reactions.size() == 1) {
                        relation.add(key, JsonTree.list(List.of(reactions.get(0).id())));
                    }
                }
                default -> {}
            }
        }
        return draft.changed(tree -> tree.append(JsonPath.of("relations"), relation));
    }

    /**
     * Whether a new relation is more likely about the whole plant. With a recycle, an excess is that of the fresh feed,
     * and a second conversion is the overall one.
     */
    private static boolean isOverall(Draft draft, RelationType type) {
        Flowsheet flowsheet = draft.flowsheet();
        boolean recycles = flowsheet.units().stream()
                .filter(ProcessUnit::isReactor)
                .anyMatch(reactor -> flowsheet.outlets(reactor.id()).stream()
                        .anyMatch(outlet -> SplitRatio.returns(flowsheet, outlet, reactor.id())));
        return recycles
                && switch (type.inRecycle()) {
                    case REACTOR -> false;
                    case PLANT -> true;
                    case REACTOR_THEN_PLANT ->
                        DraftRelation.allIn(draft.tree()).stream()
                                .anyMatch(other ->
                                        other.type().equals(type) && flowsheet.hasUnit(other.textOf(FieldKind.VOLUME)));
                };
    }

    public static Draft addFind(Draft draft) {
        return draft.changed(
                tree -> tree.append(JsonPath.of("find"), JsonTree.object("id", IdKind.FIND.freeId("result", draft))));
    }

    /** Each relation's id, as the reader makes it up where there is none. */
    static List<String> ids(JsonTree tree) {
        List<JsonPath> relations = tree.items("relations");
        List<String> ids = new ArrayList<>(
                relations.stream().map(slot -> tree.id(slot.then("id"))).toList());
        Set<String> taken = new HashSet<>(ids);
        for (int i = 0; i < ids.size(); i++) {
            if (ids.get(i).isEmpty()) {
                String type = tree.id(relations.get(i).then("type"));
                String id = type;
                for (int number = 2; !taken.add(id); number++) {
                    id = type + number;
                }
                ids.set(i, id);
            }
        }
        return ids;
    }
}
