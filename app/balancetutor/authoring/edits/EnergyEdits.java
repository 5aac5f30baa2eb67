package balancetutor.authoring.edits;

import balancetutor.algebra.Symbol;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.lesson.fields.UnitSuffix;
import balancetutor.message.Mention;
import balancetutor.process.EnergyOptions;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.SymbolFamily;
import balancetutor.process.VolumeRule;
import balancetutor.thermo.Phase;
import balancetutor.units.AuthorsUnits;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a lesson says about energy: whether it is balanced, phases, conditions, heat and work. */
public final class EnergyEdits {
    public static final JsonPath ENERGY = JsonPath.of("energy");
    /** In place of a stream's phase, when each species has its own. */
    public static final String BY_SPECIES = "by-species";

    private EnergyEdits() {}

    public static String treatment(Draft draft) {
        return draft.text(ENERGY).strip();
    }

    public static boolean isBalanced(Draft draft) {
        return !treatment(draft).isEmpty() && !treatment(draft).equals(EnergyOptions.Treatment.NONE.code());
    }

    /** Whether streams may have a temperature and a pressure, and units heat and work. */
    public static boolean hasConditions(Draft draft) {
        return !treatment(draft).isEmpty() || draft.outline().impliesConditions();
    }

    /** A blank code switches energy off. Nothing is deleted, so a lesson that has conditions keeps those without balances. */
    public static Draft treat(Draft draft, String code) {
        boolean stated = DataTable.given(draft).keySet().stream()
                        .anyMatch(symbol -> SymbolFamily.MATERIAL.lacks(symbol) && !VolumeRule.isNeededBy(symbol))
                || draft.flowsheet().streams().stream()
                        .anyMatch(stream -> !phaseOf(draft, stream.id()).isEmpty())
                || draft.items(JsonPath.of("units")).stream()
                        .anyMatch(unit -> draft.text(unit.then("heat")).equals("true")
                                || draft.text(unit.then("work")).equals("true"));
        return draft.withText(ENERGY, code.isEmpty() && stated ? EnergyOptions.Treatment.NONE.code() : code);
    }

    /** The key on a unit that says whether it has heat, or work. */
    public static JsonPath switchOf(Draft draft, String unit, Quantity exchange) {
        return draft.outline().unit(unit).then(exchange == Quantity.HEAT ? "heat" : "work");
    }

    public static boolean exchanges(Draft draft, String unit, Quantity exchange) {
        String said = draft.text(switchOf(draft, unit, exchange));
        return draft.flowsheet().hasUnit(unit)
                && hasConditions(draft)
                && (said.isEmpty() ? isImplied(draft, unit, exchange) : said.equals("true"));
    }

    /** The heat and the work of each unit that has any. */
    public static Map<String, List<Symbol>> exchangesIn(Draft draft) {
        Map<String, List<Symbol>> all = new HashMap<>();
        if (hasConditions(draft)) {
            for (ProcessUnit unit : draft.flowsheet().units()) {
                for (Quantity exchange : List.of(Quantity.HEAT, Quantity.WORK)) {
                    if (exchanges(draft, unit.id(), exchange)) {
                        all.computeIfAbsent(unit.id(), id -> new ArrayList<>()).add(exchange.at(unit.id()));
                    }
                }
            }
        }
        return all;
    }

    /** Gives a unit heat or work, which starts energy balances in a lesson with no conditions; or takes it and its value away. */
    public static Draft exchange(Draft draft, String unit, Quantity exchange, boolean has) {
        if (!draft.flowsheet().hasUnit(unit)) {
            return draft;
        }
        JsonPath slot = switchOf(draft, unit, exchange);
        Draft said = has == isImplied(draft, unit, exchange)
                ? draft.without(slot)
                : draft.changed(tree -> tree.put(slot, new JsonPrimitive(has)));
        if (!has) {
            return give(said, exchange.at(unit), "");
        }
        return hasConditions(said) ? said : treat(said, EnergyOptions.Treatment.IDEAL.code());
    }

    /** After a change of type, a unit still has the heat and work that it had, unless it is now a splitter. */
    static Draft keepExchanges(Draft before, Draft after, String unit) {
        Draft kept = after;
        for (Quantity exchange : List.of(Quantity.HEAT, Quantity.WORK)) {
            if (after.flowsheet().hasUnit(unit) && after.flowsheet().unit(unit).isSplitter()) {
                kept = exchange(kept, unit, exchange, false);
            } else if (exchanges(before, unit, exchange)) {
                kept = exchange(kept, unit, exchange, true);
            } else {
                kept = kept.without(switchOf(kept, unit, exchange));
            }
        }
        return kept;
    }

    /** Gives a condition its value, or takes that away. */
    public static Draft give(Draft draft, Symbol symbol, String typed) {
        return draft.withFigure(
                DataTable.slotOf(draft, symbol), Quantity.TEMPERATURE.names(symbol) ? withDegrees(typed) : typed);
    }

    /** Few keyboards have a degree sign, so {@code 25 C} gets one. */
    public static String withDegrees(String typed) {
        Matcher scale = Pattern.compile("(.*\\d) ?[º°]?([cCfF])").matcher(typed.strip());
        return scale.matches()
                        && UnitSuffix.startIn(typed.strip()) < typed.strip().length()
                ? scale.group(1) + " °" + scale.group(2).toUpperCase(Locale.ROOT)
                : typed;
    }

    /** A phase's code, {@link #BY_SPECIES}, or nothing. */
    public static String phaseOf(Draft draft, String stream) {
        JsonPath slot = draft.outline().stream(stream).then("phase");
        return draft.tree().get(slot) instanceof JsonObject
                ? BY_SPECIES
                : draft.text(slot).strip();
    }

    /** The streams of a splitter change together. By species, each starts in the phase that the whole stream had. */
    public static Draft withPhase(Draft draft, String stream, String phase) {
        String before = phaseOf(draft, stream);
        return before.equals(phase)
                ? draft
                : draft.changed(tree -> {
                    for (String each : FlowsheetEdits.reach(draft.flowsheet(), stream, "", false)) {
                        JsonPath slot = draft.outline().stream(each).then("phase");
                        if (phase.isEmpty()) {
                            tree.remove(slot);
                        } else if (!phase.equals(BY_SPECIES)) {
                            tree.put(slot, phase);
                        } else {
                            tree.put(slot, new JsonObject());
                            draft.flowsheet().stream(each).species().stream()
                                    .filter(species -> !before.isEmpty())
                                    .forEach(species -> tree.put(slot.then(species), before));
                        }
                    }
                });
    }

    /** The phase of one species, in a stream that has them {@link #BY_SPECIES}. */
    public static Draft withPhase(Draft draft, String stream, String species, String phase) {
        return draft.changed(tree -> FlowsheetEdits.reach(draft.flowsheet(), stream, species, false).stream()
                .filter(each -> phaseOf(draft, each).equals(BY_SPECIES))
                .forEach(each ->
                        tree.put(draft.outline().stream(each).then("phase").then(species), phase)));
    }

    /** Gives the phase to every stream that has none. */
    public static Draft fillPhases(Draft draft, Phase phase) {
        return draft.changed(tree -> draft.flowsheet().streams().stream()
                .filter(stream -> phaseOf(draft, stream.id()).isEmpty())
                .forEach(stream -> tree.put(draft.outline().stream(stream.id()).then("phase"), phase.code())));
    }

    /** A working value in the unit that the author has used for its kind, so that °C is answered in °C. */
    public static Mention.Amount inAuthorsUnit(Draft draft, Quantity quantity, double value) {
        LessonUnits units = draft.outline().units();
        AuthorsUnits written = new AuthorsUnits();
        DataTable.given(draft).forEach((symbol, slot) -> {
            String text = draft.text(slot);
            QuantityKind kind = Quantity.kindOf(symbol);
            units.unit(kind, text.substring(UnitSuffix.startIn(text))).ifPresent(unit -> written.noteDatum(kind, unit));
        });
        LessonUnits shown = units.showing(written.system(units.working()));
        return new Mention.Amount(shown.show(quantity.kind(), value), shown.name(quantity.kind()));
    }

    private static boolean isImplied(Draft draft, String unit, Quantity exchange) {
        return draft.flowsheet()
                .unit(unit)
                .type()
                .has(exchange == Quantity.HEAT ? ProcessUnit.Trait.HEAT : ProcessUnit.Trait.WORK);
    }
}
