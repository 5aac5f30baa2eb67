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
 * Turns a steady lesson into one in time, and back. Both kinds share species, units, streams and the statement. What belongs
 * only to the other kind is set aside in the lesson's metadata, in the shape of a lesson, so that renaming and removing
 * reach it too.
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
            "questions",
            "conclusion",
            "answers",
            "count",
            "reactionVariables",
            "networkStage",
            "expectedStatus");
    private static final List<String> TRANSLATED =
            List.of("relations", "find", "define", "plots", "questions", "conclusion");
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
                ownSlots(waiting.get()).forEach(path -> copy(waiting.get(), tree, path));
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

    /** The lesson as it is handed out, without the data and answers that were set aside. */
    public static Draft withoutAside(Draft draft) {
        if (aside(draft.tree()).isEmpty()) {
            return draft;
        }
        return draft.without(draft.members(METADATA).size() == 1 ? METADATA : ASIDE);
    }

    /** The part that was set aside. It is a view: edits to it change the lesson's tree. */
    static Optional<JsonTree> aside(JsonTree tree) {
        return tree.get(ASIDE) instanceof JsonObject object ? Optional.of(new JsonTree(object)) : Optional.empty();
    }

    private static JsonTree takeOut(JsonTree tree) {
        JsonTree aside = new JsonTree(new JsonObject());
        copy(tree, aside, JsonPath.of("flowUnit"));
        for (JsonPath path : ownSlots(tree)) {
            copy(tree, aside, path);
            tree.remove(path);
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

    /** On the first switch, carries over those data of the feeds that mean the same in both kinds of lesson. */
    private static void begin(Draft draft, JsonTree tree, boolean on) {
        Flowsheet flowsheet = draft.flowsheet();
        TimeData.stated(draft, TimeData.GIVEN).forEach((symbol, path) -> {
            if (OF_FEEDS.contains(symbol.name())
                    && flowsheet.hasStream(symbol.index(0))
                    && flowsheet.stream(symbol.index(0)).from() == null
                    && ParameterEdits.numberIn(draft.text(path)).isPresent()
                    && (on || EnergyEdits.hasConditions(draft) || !"TP".contains(symbol.name()))) {
                copy(draft.tree(), tree, path);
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
                .filter(path ->
                        reactions.isEmpty() || Set.of("reactor", "vessel").contains(waiting.id(path.then("type"))));
        if (former.isEmpty() && on && tree.get(unit.then("model")) != null) {
            return;
        }
        String steadyType = reactions.isEmpty() ? "other" : "reactor";
        tree.put(
                unit.then("type"),
                former.map(path -> waiting.id(path.then("type"))).orElse(on ? "vessel" : steadyType));
        restore(tree, unit.then("model"), former.map(path -> waiting.get(path.then("model"))));
        for (JsonPath reaction : reactions) {
            restore(
                    tree,
                    reaction.then("rate"),
                    twin(waiting, waiting.reactions(), tree.id(reaction.then("id")))
                            .map(path -> waiting.get(path.then("rate"))));
        }
    }

    private static Optional<JsonPath> twin(JsonTree tree, List<JsonPath> among, String id) {
        return among.stream()
                .filter(path -> tree.id(path.then("id")).equals(id))
                .findFirst();
    }

    private static void restore(JsonTree tree, JsonPath path, Optional<JsonElement> value) {
        value.ifPresentOrElse(found -> tree.put(path, found.deepCopy()), () -> tree.remove(path));
    }

    private static void copy(JsonTree from, JsonTree to, JsonPath path) {
        JsonElement value = from.get(path);
        if (value != null) {
            to.put(path, value.deepCopy());
        }
    }
}
