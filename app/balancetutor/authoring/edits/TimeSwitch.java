package balancetutor.authoring.edits;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.document.JsonTree;
import balancetutor.process.Flowsheet;
import balancetutor.thermo.Species;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Turns a steady lesson into one in time, and back. The two share species, units, streams and wording. What belongs to one
 * of them alone waits in the lesson's metadata, in the shape of a lesson, so that renaming and removing can reach it.
 */
public final class TimeSwitch {
    private static final JsonPath METADATA = JsonPath.of("metadata");
    private static final JsonPath ASIDE = METADATA.then("setAside");
    private static final List<String> OWN = List.of(
            "time",
            "given",
            "basis",
            "relations",
            "find",
            "answers",
            "count",
            "reactionVariables",
            "networkStage",
            "expectedStatus");
    private static final List<String> TRANSLATED = List.of("relations", "find", "define", "plots");
    private static final Set<String> OF_FEEDS = Set.of("n", "m", "x", "y", "T", "P");

    private TimeSwitch() {}

    public static Draft turn(Draft draft, boolean on) {
        if (on == TimeEdits.isOn(draft)) {
            return draft;
        }
        return draft.changed(tree -> {
            Optional<JsonTree> waiting = aside(tree).filter(other -> TimeEdits.isOn(other) == on);
            JsonTree leaving = takeOut(tree);
            if (waiting.isPresent()) {
                ownSlots(waiting.get()).forEach(slot -> copy(waiting.get(), tree, slot));
                copy(waiting.get(), tree, JsonPath.of("flowUnit"));
            } else {
                begin(draft, tree, on);
            }
            for (JsonPath unit : tree.items("units")) {
                convert(tree, unit, waiting.orElse(new JsonTree(new JsonObject())), on);
            }
            boolean blank = tree.items("units").isEmpty() && leaving.root.size() == 1;
            if (!blank) {
                tree.put(ASIDE, leaving.root);
            } else if (tree.get(ASIDE) != null) {
                tree.remove(tree.members(METADATA).size() == 1 ? METADATA : ASIDE);
            }
        });
    }

    /** The lesson for others to have, without the other kind's data and answers. */
    public static Draft withoutAside(Draft draft) {
        if (aside(draft.tree()).isEmpty()) {
            return draft;
        }
        return draft.without(draft.members(METADATA).size() == 1 ? METADATA : ASIDE);
    }

    /** Edits to it are edits to the lesson. */
    static Optional<JsonTree> aside(JsonTree tree) {
        return tree.get(ASIDE) instanceof JsonObject object ? Optional.of(new JsonTree(object)) : Optional.empty();
    }

    private static JsonTree takeOut(JsonTree tree) {
        JsonTree aside = new JsonTree(new JsonObject());
        copy(tree, aside, JsonPath.of("flowUnit"));
        for (JsonPath slot : ownSlots(tree)) {
            copy(tree, aside, slot);
            tree.remove(slot);
        }
        for (JsonPath unit : tree.items("units")) {
            aside.append(JsonPath.of("units"), new JsonObject());
            List.of("id", "type", "model").forEach(key -> copy(tree, aside, unit.then(key)));
            for (JsonPath reaction : tree.items(unit.then("reactions"))) {
                aside.append(unit.then("reactions"), new JsonObject());
                List.of("id", "rate").forEach(key -> copy(tree, aside, reaction.then(key)));
            }
        }
        return aside;
    }

    private static List<JsonPath> ownSlots(JsonTree tree) {
        List<JsonPath> slots = new ArrayList<>(OWN.stream().map(JsonPath::of).toList());
        tree.members(JsonPath.of("translations"))
                .forEach(language -> TRANSLATED.forEach(key -> slots.add(language.then(key))));
        return slots;
    }

    /** The first time, what is known of the feeds carries over, where it means the same. */
    private static void begin(Draft draft, JsonTree tree, boolean on) {
        Flowsheet flowsheet = draft.flowsheet();
        TimeData.stated(draft, TimeData.GIVEN).forEach((symbol, slot) -> {
            if (OF_FEEDS.contains(symbol.name())
                    && flowsheet.hasStream(symbol.index(0))
                    && flowsheet.stream(symbol.index(0)).from() == null
                    && ParameterEdits.numberIn(draft.text(slot)).isPresent()
                    && (on || EnergyEdits.hasConditions(draft) || !"TP".contains(symbol.name()))) {
                copy(draft.tree(), tree, slot);
            }
        });
        if (on) {
            boolean fresh = draft.members(TimeData.GIVEN).isEmpty();
            String unit = draft.outline().flowUnit().toString();
            String rateUnit;
            if (fresh && unit.equals("kg/h")) {
                rateUnit = "mol/min";
            } else if (unit.contains("/")) {
                rateUnit = unit;
            } else {
                rateUnit = unit + "/min";
            }
            tree.put(JsonPath.of("flowUnit"), rateUnit);
            tree.put(TimeEdits.DURATION, "");
            flowsheet.species().stream()
                    .map(Species::id)
                    .filter(id -> flowsheet.streams().isEmpty()
                            && flowsheet.reactions().isEmpty()
                            && Set.of("H2O", "air").contains(id))
                    .findFirst()
                    .ifPresent(id -> tree.put(TimeEdits.CARRIER, id));
        }
    }

    /** A unit becomes what it was the last time, or else the nearest thing that the other kind of lesson has. */
    private static void convert(JsonTree tree, JsonPath unit, JsonTree waiting, boolean on) {
        List<JsonPath> reactions = tree.items(unit.then("reactions"));
        Optional<JsonPath> former = twin(waiting, waiting.items("units"), tree.id(unit.then("id")))
                .filter(slot ->
                        reactions.isEmpty() || Set.of("reactor", "vessel").contains(waiting.id(slot.then("type"))));
        if (former.isEmpty() && on && tree.get(unit.then("model")) != null) {
            return;
        }
        String steadyType = reactions.isEmpty() ? "other" : "reactor";
        tree.put(
                unit.then("type"),
                former.map(slot -> waiting.id(slot.then("type"))).orElse(on ? "vessel" : steadyType));
        restore(tree, unit.then("model"), former.map(slot -> waiting.get(slot.then("model"))));
        for (JsonPath reaction : reactions) {
            restore(
                    tree,
                    reaction.then("rate"),
                    twin(waiting, waiting.reactions(), tree.id(reaction.then("id")))
                            .map(slot -> waiting.get(slot.then("rate"))));
        }
    }

    private static Optional<JsonPath> twin(JsonTree tree, List<JsonPath> among, String id) {
        return among.stream()
                .filter(slot -> tree.id(slot.then("id")).equals(id))
                .findFirst();
    }

    private static void restore(JsonTree tree, JsonPath slot, Optional<JsonElement> value) {
        value.ifPresentOrElse(found -> tree.put(slot, found.deepCopy()), () -> tree.remove(slot));
    }

    private static void copy(JsonTree from, JsonTree to, JsonPath slot) {
        JsonElement value = from.get(slot);
        if (value != null) {
            to.put(slot, value.deepCopy());
        }
    }
}
