package balancetutor.authoring.edits;

import static java.util.Objects.requireNonNull;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.document.JsonTree;
import balancetutor.authoring.document.SymbolScanner;
import balancetutor.authoring.document.UnitPosition;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Edits to a draft's flowsheet: units, streams, and the species that streams carry. */
public final class FlowsheetEdits {
    private FlowsheetEdits() {}

    /** The id that the next unit of a type gets: R, then R2.  */
    public static String nextUnit(Draft draft, ProcessUnit.Type type, Function<String, String> words) {

        // A vessel's volume would be V[V].
        return IdKind.UNIT.freeId(
                type.has(ProcessUnit.Trait.ACCUMULATES) ? words.apply("studiotime.vessel-id") : type.tag(), draft);
    }

    /** The types of unit that the lesson can have as it is. */
    public static List<ProcessUnit.Type> typesFor(Draft draft) {
        return TimeEdits.isOn(draft)
                ? List.of(ProcessUnit.Type.VESSEL, ProcessUnit.Type.REACTOR)
                : Arrays.stream(ProcessUnit.Type.values())
                        .filter(type -> !type.has(ProcessUnit.Trait.ACCUMULATES))
                        .filter(type -> !type.has(ProcessUnit.Trait.THERMAL)
                                || EnergyEdits.isBalanced(draft)
                                || draft.flowsheet().units().stream().anyMatch(unit -> unit.type() == type))
                        .toList();
    }

    public static boolean mayAdd(Draft draft, ProcessUnit.Type type) {
        return type.has(ProcessUnit.Trait.ACCUMULATES) || typesFor(draft).contains(type);
    }

    /** Adds a unit. Adding a vessel turns a steady lesson into one in time. */
    public static Draft addUnit(Draft draft, String id, ProcessUnit.Type type) {
        String model = TimeEdits.isOn(draft) && type.isReactor() ? "cstr" : "";
        return (type.has(ProcessUnit.Trait.ACCUMULATES) ? TimeSwitch.turn(draft, true) : draft)
                .changed(tree -> tree.append(
                        JsonPath.of("units"), JsonTree.object("id", id, "type", type.key(), "model", model)));
    }

    public static Draft place(Draft draft, Map<String, UnitPosition> positions) {
        return draft.changed(tree -> positions.forEach((id, position) -> {
            if (!position.equals(draft.outline().positions().get(id))) {
                JsonArray pair = new JsonArray();
                pair.add(position.across());
                pair.add(position.down());
                tree.put(draft.outline().unit(id).then("position"), pair);
            }
        }));
    }

    /** Forgets all positions, which leaves the layout automatic. */
    public static Draft arrange(Draft draft) {
        return draft.changed(tree -> tree.items("units").forEach(unit -> tree.remove(unit.then("position"))));
    }

    /** Changes a unit's type. One that stops being a reactor loses its reactions. */
    public static Draft retype(Draft draft, String unit, ProcessUnit.Type type) {
        JsonPath slot = draft.outline().unit(unit);
        boolean losesVolume = !TimeEdits.isOn(draft)
                && !type.isReactor()
                && draft.flowsheet().unit(unit).hasVolume();
        Draft retyped = (losesVolume ? DesignEdits.withModel(draft, unit, "") : draft).changed(tree -> {
            tree.put(slot.then("type"), type.key());
            if (!type.has(ProcessUnit.Trait.HAS_SIDES)) {
                tree.remove(slot.then("sides"));
            }
            if (TimeEdits.isOn(draft) && type.isReactor()) {
                tree.put(slot.then("model"), "cstr");
            } else if (type.has(ProcessUnit.Trait.ACCUMULATES)) {
                tree.remove(slot.then("model"));
            } else if (!type.isReactor()) {
                draft.items(slot.then("reactions"))
                        .forEach(reaction -> Removal.remove(
                                tree, IdKind.REACTION, draft.tree().id(reaction.then("id"))));
            }
        });
        return EnergyEdits.keepExchanges(draft, retyped, unit);
    }

    /**
     * Adds a stream; a feed has no {@code from} and a product no {@code to}. It starts with the species that it is bound
     * to carry. A separator's outlets start empty, since which way each species goes is the author's to say.
     */
    public static Draft connect(Draft draft, String id, @Nullable String from, @Nullable String to) {
        JsonObject stream = JsonTree.object("id", id, "from", from == null ? "" : from, "to", to == null ? "" : to);
        stream.add("species", new JsonArray());
        Draft joined = draft.changed(tree -> tree.append(JsonPath.of("streams"), stream));
        Flowsheet flowsheet = joined.flowsheet();
        Set<String> species = new LinkedHashSet<>();
        species.add(TimeEdits.carrier(draft));
        if (from != null && flowsheet.hasUnit(from) && flowsheet.unit(from).isVessel()) {
            // What it starts with may not have been said yet.
            flowsheet.species().forEach(each -> species.add(each.id()));
        } else if (from != null && flowsheet.hasUnit(from) && passesAll(flowsheet, from)) {
            flowsheet.inlets(from).forEach(inlet -> species.addAll(inlet.species()));
            flowsheet.unit(from).reactions().forEach(reaction -> species.addAll(reaction.products()));
        }
        return spread(joined, id, species);
    }

    /**
     * Adds a species to a stream, or removes it with its data. An added species is carried on downstream as long as it
     * has only one way to go. A splitter's streams always change together.
     */
    public static Draft carry(Draft draft, String stream, String species, boolean carried) {
        if (carried) {
            return spread(draft, stream, List.of(species));
        }
        Set<String> streams = reach(draft.flowsheet(), stream, species, false);
        return draft.changed(tree -> {
            for (String each : streams) {
                JsonPath list = draft.outline().stream(each).then("species");
                tree.remove(list.then(tree.ids(list).indexOf(species)));
                tree.remove(list.parent().then("phase").then(species));
            }
            TimeData.stated(draft, TimeData.GIVEN).forEach((symbol, slot) -> {
                if (TimeEdits.isOn(draft) && symbol.indices().equals(List.of(stream, species))) {
                    tree.remove(slot);
                }
            });
            tree.removeAll(tree.members(JsonPath.of("given")).stream()
                    .filter(datum -> SymbolScanner.parse(datum.last().toString())
                            .filter(symbol -> species.equals(Quantity.speciesOf(symbol))
                                    && streams.contains(Quantity.streamOf(symbol)))
                            .isPresent())
                    .toList());
        });
    }

    /** Takes a species out of a stream, and out of those downstream that are left with no source of it. */
    public static Draft drop(Draft draft, String stream, String species) {
        Draft without = carry(draft, stream, species, false);
        for (String reached : reach(draft.flowsheet(), stream, species, false)) {
            String next = draft.flowsheet().stream(reached).to();
            without = next == null ? without : withdraw(without, next, species);
        }
        return without;
    }

    static boolean passesAll(Flowsheet flowsheet, String unit) {
        ProcessUnit.Type type = flowsheet.unit(unit).type();
        return type.has(ProcessUnit.Trait.KEEPS_COMPOSITION)
                || (!type.has(ProcessUnit.Trait.SEPARATES)
                        && flowsheet.outlets(unit).size() == 1);
    }

    static Draft spread(Draft draft, String stream, Collection<String> species) {
        Flowsheet flowsheet = draft.flowsheet();
        return draft.changed(tree -> species.stream()
                .filter(flowsheet::hasSpecies)
                .forEach(each -> {
                    for (String reached : reach(flowsheet, stream, each, true)) {
                        if (!flowsheet.stream(reached).carries(each)) {
                            JsonPath list = draft.outline().stream(reached).then("species");
                            tree.append(list, new JsonPrimitive(each));
                            List<String> order = tree.items("species").stream()
                                    .map(slot -> tree.id(slot.then("id")))
                                    .toList();
                            // In the lesson's order, however they were ticked.
                            requireNonNull(tree.get(list))
                                    .getAsJsonArray()
                                    .asList()
                                    .sort(Comparator.comparingInt(
                                            item -> item.isJsonPrimitive() ? order.indexOf(item.getAsString()) : -1));
                        }
                    }
                }));
    }

    /** Removes a species downstream of a unit that has no source of it, stopping where a datum would be lost. */
    static Draft withdraw(Draft draft, String unit, String species) {
        Flowsheet flowsheet = draft.flowsheet();
        if (!passesAll(flowsheet, unit)
                || flowsheet.unit(unit).isVessel()
                || flowsheet.inlets(unit).stream().anyMatch(inlet -> inlet.carries(species))
                || flowsheet.unit(unit).reactions().stream()
                        .anyMatch(reaction -> reaction.products().contains(species))
                || flowsheet.outlets(unit).stream().noneMatch(outlet -> outlet.carries(species))) {
            return draft;
        }
        String outlet = flowsheet.outlets(unit).get(0).id();
        Draft without = carry(draft, outlet, species, false);
        if (!Objects.equals(
                without.tree().get(JsonPath.of("given")), draft.tree().get(JsonPath.of("given")))) {
            return draft;
        }
        for (String stream : reach(flowsheet, outlet, species, false)) {
            String next = flowsheet.stream(stream).to();
            without = next == null ? without : withdraw(without, next, species);
        }
        return without;
    }

    static Set<String> reach(Flowsheet flowsheet, String start, String species, boolean adding) {
        Set<String> reached = new LinkedHashSet<>();
        Deque<Stream> open =
                new ArrayDeque<>(flowsheet.hasStream(start) ? List.of(flowsheet.stream(start)) : List.of());
        while (!open.isEmpty()) {
            Stream stream = open.remove();
            if (!reached.add(stream.id())) {
                continue;
            }
            for (String end : Arrays.asList(stream.from(), stream.to())) {
                if (end != null && flowsheet.unit(end).isSplitter()) {
                    open.addAll(flowsheet.inlets(end));
                    open.addAll(flowsheet.outlets(end));
                }
            }
            String next = stream.to();
            // If another inlet already brings it, the author has already decided whether the outlet carries it.
            if (adding
                    && next != null
                    && passesAll(flowsheet, next)
                    && flowsheet.inlets(next).stream().noneMatch(inlet -> inlet.carries(species))) {
                open.addAll(flowsheet.outlets(next));
            }
        }
        return reached;
    }
}
