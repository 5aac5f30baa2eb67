package balancetutor.authoring.edits;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.document.JsonTree;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds relations and results, with what can be guessed filled in. */
public final class RelationEdits {
    private RelationEdits() {}

    /** @param unit the reactor that it is about, if the author has chosen one */
    public static Draft add(Draft draft, RelationType type, @Nullable String unit) {
        List<String> reactors = draft.flowsheet().units().stream()
                .filter(each -> each.type() == ProcessUnit.Type.REACTOR)
                .map(ProcessUnit::id)
                .toList();
        JsonObject relation = JsonTree.object("type", type.key());
        for (RelationType.Question question : type.questions()) {
            switch (question.input()) {
                case VOLUME -> {
                    String usual = reactors.size() == 1 && !isOverall(draft, type) ? reactors.get(0) : Problem.GLOBAL;
                    relation.addProperty("over", unit != null ? unit : usual);
                }
                case REACTOR -> {
                    String usual = reactors.isEmpty() ? "" : reactors.get(0);
                    relation.addProperty("over", unit != null ? unit : usual);
                }
                case PER -> relation.addProperty("per", "fed");
                case BY -> relation.addProperty("by", draft.outline().flow() == Quantity.MASS_FLOW ? "mass" : "mole");
                case TWO_STREAMS -> relation.add("streams", JsonTree.list(List.of("", "")));
                case REACTIONS -> {
                    if (draft.flowsheet().reactions().size() == 1) {
                        relation.add(
                                "reactions",
                                JsonTree.list(List.of(
                                        draft.flowsheet().reactions().get(0).id())));
                    }
                }
                default -> {}
            }
        }
        return draft.changed(tree -> tree.append(JsonPath.of("relations"), relation));
    }

    /** Round a recycle, an excess is that of the fresh feed, and a second conversion is the overall one. */
    private static boolean isOverall(Draft draft, RelationType type) {
        Flowsheet flowsheet = draft.flowsheet();
        boolean recycles = flowsheet.units().stream()
                .filter(unit -> unit.type() == ProcessUnit.Type.REACTOR)
                .anyMatch(reactor -> flowsheet.outlets(reactor.id()).stream()
                        .anyMatch(outlet -> SplitRatio.returns(flowsheet, outlet, reactor.id())));
        return recycles
                && (type == RelationType.EXCESS
                        || (type == RelationType.CONVERSION
                                && draft.items(JsonPath.of("relations")).stream()
                                        .anyMatch(other ->
                                                RelationType.of(draft, other).equals(Optional.of(type))
                                                        && flowsheet.hasUnit(draft.text(other.then("over"))))));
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
