package balancetutor.authoring.edits;

import balancetutor.algebra.Symbol;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.document.JsonTree;
import balancetutor.authoring.document.SymbolScanner;
import balancetutor.dynamics.TransientProblem;
import balancetutor.dynamics.Vessels;
import balancetutor.lesson.fields.UnitSuffix;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.units.FlowUnit;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Edits to a lesson in time, other than to its flowsheet: the run, definitions, rates and plots. */
public final class TimeEdits {
    public static final JsonPath TIME = JsonPath.of("time");
    public static final JsonPath DURATION = TIME.then("duration");
    public static final JsonPath VOLUME_UNIT = TIME.then("volumeUnit");
    public static final JsonPath FLUID = TIME.then("fluid");
    public static final JsonPath CARRIER = TIME.then("carrier");
    public static final JsonPath DEFINE = TIME.then("define");
    public static final JsonPath INITIAL = TIME.then("initial");
    public static final JsonPath PLOTS = TIME.then("plots");
    public static final String GAS = "ideal-gas";

    private TimeEdits() {}

    public static boolean isOn(Draft draft) {
        return isOn(draft.tree());
    }

    static boolean isOn(JsonTree tree) {
        return tree.get(TIME) != null;
    }

    /** Whether the lesson needs a duration. One with only steady reactors does not. */
    public static boolean hasRun(Draft draft) {
        List<ProcessUnit> units = draft.flowsheet().units();
        return units.isEmpty() || units.stream().anyMatch(Vessels::isVessel);
    }

    public static boolean isGas(Draft draft) {
        return draft.tree().id(FLUID).equals(GAS);
    }

    public static String carrier(Draft draft) {
        return draft.tree().id(CARRIER);
    }

    /** Sets the fluid to gas or liquid. A gas has no carrier, since each of its species has a balance. */
    public static Draft withFluid(Draft draft, boolean gas) {
        return gas ? draft.withText(FLUID, GAS).without(CARRIER) : draft.without(FLUID);
    }

    public static Draft withCarrier(Draft draft, String species) {
        Draft changed = draft.withText(CARRIER, species);
        for (Stream stream : draft.flowsheet().streams()) {
            changed = carry(changed, stream.id());
        }
        return changed;
    }

    /** Puts the carrier in a stream, unless the stream is given only as an amount, as a vapour or a dosed solid is. */
    static Draft carry(Draft draft, String stream) {
        Set<Symbol> given = TimeData.stated(draft, TimeData.GIVEN).keySet();
        boolean dosed = !given.contains(Quantity.VOLUME_FLOW_IN_TIME.at(stream))
                && given.stream()
                        .anyMatch(symbol -> (Quantity.MOLAR_FLOW.names(symbol) || Quantity.MASS_FLOW.names(symbol))
                                && symbol.index(0).equals(stream));
        return FlowsheetEdits.carry(draft, stream, carrier(draft), !dosed);
    }

    /** Changes the flow unit. From mass to moles or back, flows and fractions keep their figures. */
    public static Draft withFlowUnit(Draft draft, String unit) {
        Draft changed = draft.withText(JsonPath.of("flowUnit"), unit);
        FlowUnit before = draft.outline().flowUnit();
        FlowUnit after = changed.outline().flowUnit();
        if (before.kind() == after.kind()
                || TimeData.stated(draft, TimeData.GIVEN).keySet().stream().anyMatch(Quantity.flowIn(after)::names)) {
            return changed;
        }
        return changed.changed(tree -> Renaming.resymbol(tree, symbol -> {
            if (Quantity.flowIn(before).names(symbol)) {
                return new Symbol(Quantity.flowIn(after).letter(), symbol.indices());
            }
            return Quantity.fractionIn(before).names(symbol)
                    ? new Symbol(Quantity.fractionIn(after).letter(), symbol.indices())
                    : symbol;
        }));
    }

    public static Draft addDefinition(Draft draft) {
        JsonObject definition = JsonTree.object("id", IdKind.DEFINITION.freeId("k", draft));
        definition.addProperty("expression", "");
        return draft.changed(tree -> tree.append(DEFINE, definition));
    }

    /** The plain names in laws that are neither defined nor parameters, in the order of the file. */
    public static List<String> undefined(Draft draft) {
        JsonTree tree = draft.tree();
        Set<String> names = new LinkedHashSet<>();
        tree.members(TimeData.GIVEN).stream()
                .map(tree::text)
                .forEach(text -> names.addAll(SymbolScanner.namesIn(text.substring(0, UnitSuffix.startIn(text)))));
        expressions(tree).forEach(slot -> names.addAll(SymbolScanner.namesIn(tree.text(slot))));
        return names.stream()
                .filter(name -> !Set.of("R", "pi", "e").contains(name)
                        && IdKind.DEFINITION.objectionTo(name, draft).isEmpty())
                .toList();
    }

    public static Draft define(Draft draft, String name) {
        return addDefinition(draft)
                .withText(DEFINE.then(draft.items(DEFINE).size()).then("id"), name);
    }

    public static Draft addPlot(Draft draft) {
        List<String> taken = draft.items(PLOTS).stream()
                .map(plot -> draft.tree().id(plot.then("id")))
                .toList();
        int number = taken.size() + 1;
        while (taken.contains("plot" + number)) {
            number++;
        }
        JsonObject plot = JsonTree.object("id", "plot" + number);
        return addCurve(draft.changed(tree -> tree.append(PLOTS, plot)), PLOTS.then(taken.size()));
    }

    public static Draft removePlot(Draft draft, JsonPath plot) {
        return draft.changed(tree -> removePlot(tree, plot));
    }

    static void removePlot(JsonTree tree, JsonPath plot) {
        String id = tree.id(plot.then("id"));
        untranslate(tree, key -> key.equals(id) || key.startsWith(id + "."));
        tree.remove(plot);
    }

    public static Draft addCurve(Draft draft, JsonPath plot) {
        JsonObject curve = new JsonObject();
        curve.addProperty("expression", "");
        return draft.changed(tree -> tree.append(plot.then("curves"), curve));
    }

    /** Removes a curve, and its plot if it was the last. */
    public static Draft removeCurve(Draft draft, JsonPath curve) {
        return draft.changed(tree -> removeCurve(tree, curve));
    }

    static void removeCurve(JsonTree tree, JsonPath curve) {
        JsonPath plot = curve.parent().parent();
        List<JsonPath> curves = tree.items(curve.parent());
        if (curves.size() == 1) {
            removePlot(tree, plot);
            return;
        }
        // A curve with no id is translated under its position, so translations move with it.
        List<String> before =
                new ArrayList<>(curves.stream().map(each -> keyOf(tree, each)).toList());
        untranslate(tree, before.remove((int) curve.last())::equals);
        tree.remove(curve);
        rekeyCurves(tree, before, tree.items(curve.parent()));
    }

    /** What a curve shows: an expression, or the id of a result. */
    public static String drawn(Draft draft, JsonPath curve) {
        return draft.text(curve) + draft.text(curve.then("expression")) + draft.text(curve.then("find"));
    }

    public static Draft draw(Draft draft, JsonPath curve, String typed) {
        boolean result = IdKind.FIND.idsIn(draft).contains(typed.strip())
                && !IdKind.DEFINITION.idsIn(draft).contains(typed.strip());
        return draft.changed(tree -> {
            List<String> before = List.of(keyOf(tree, curve));
            tree.remove(curve.then(result ? "expression" : "find"));
            tree.put(curve.then(result ? "find" : "expression"), result ? typed.strip() : typed);
            rekeyCurves(tree, before, List.of(curve));
        });
    }

    /** Sets another key of a curve, which may so far be a bare expression. */
    public static Draft describe(Draft draft, JsonPath curve, String key, String typed) {
        return (draft.text(curve).isEmpty() ? draft : draw(draft, curve, draft.text(curve)))
                .withText(curve.then(key), typed);
    }

    public static List<JsonPath> curves(JsonTree tree) {
        return tree.items(PLOTS).stream()
                .flatMap(plot -> tree.items(plot.then("curves")).stream())
                .toList();
    }

    /** The key of a curve in the translations. */
    static String keyOf(JsonTree tree, JsonPath curve) {
        String id = tree.id(curve.then(tree.id(curve.then("id")).isEmpty() ? "find" : "id"));
        return tree.id(curve.first(3).then("id")) + "."
                + (id.isEmpty() ? Integer.toString((int) curve.last() + 1) : id);
    }

    static void rekeyCurves(JsonTree tree, List<String> before, List<JsonPath> curves) {
        for (JsonPath language : tree.members(JsonPath.of("translations"))) {
            tree.rekey(
                    language.then("plots"),
                    key -> before.contains(key) ? keyOf(tree, curves.get(before.indexOf(key))) : key);
        }
    }

    /** The places that hold arithmetic with no unit after it, apart from results. */
    public static List<JsonPath> expressions(JsonTree tree) {
        List<JsonPath> slots = new ArrayList<>();
        tree.reactions().forEach(reaction -> slots.add(reaction.then("rate")));
        tree.items(DEFINE).forEach(definition -> slots.add(definition.then("expression")));
        tree.items(PLOTS).forEach(plot -> slots.addAll(List.of(plot.then("over"), plot.then("sweep"))));
        for (JsonPath curve : curves(tree)) {
            slots.addAll(
                    tree.members(curve).isEmpty()
                            ? List.of(curve)
                            : List.of(curve.then("expression"), curve.then("over")));
        }
        return slots;
    }

    /** The places that hold a figure, perhaps with a unit, apart from given values. */
    static List<JsonPath> figures(JsonTree tree) {
        List<JsonPath> slots = new ArrayList<>(List.of(DURATION, INITIAL));
        for (JsonPath plot : tree.items(PLOTS)) {
            slots.addAll(List.of(
                    plot.then("from"),
                    plot.then("to"),
                    plot.then("limit").then("value"),
                    plot.then("limit").then("averagedOver")));
        }
        tree.items("find").stream()
                .map(find -> find.then("at"))
                .filter(at -> !isNamedMoment(tree.id(at)))
                .forEach(slots::add);
        return slots;
    }

    public static boolean isNamedMoment(String at) {
        return Arrays.stream(TransientProblem.Moment.values())
                .anyMatch(moment -> moment.code().equals(at));
    }

    private static void untranslate(JsonTree tree, Predicate<String> doomed) {
        for (JsonPath language : tree.members(JsonPath.of("translations"))) {
            tree.removeAll(tree.members(language.then("plots")).stream()
                    .filter(key -> doomed.test(key.last().toString()))
                    .toList());
        }
    }
}
