package balancetutor.authoring.edits;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.DraftRelation;
import balancetutor.authoring.document.DraftUnits;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.document.JsonTree;
import balancetutor.authoring.document.SymbolScanner;
import balancetutor.lesson.fields.DigitSeparators;
import balancetutor.lesson.fields.UnitSuffix;
import balancetutor.process.Quantity;
import balancetutor.process.entry.Field;
import balancetutor.units.Unit;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Edits to a draft's parameters: the named figures that give each learner their own numbers. */
public final class ParameterEdits {
    private static final BigDecimal SPREAD = new BigDecimal("0.2");

    private ParameterEdits() {}

    public static Draft add(Draft draft) {
        return draft.withFigure(JsonPath.of("parameters", IdKind.PARAMETER.freeId("p", draft), "value"), "1");
    }

    /** One of a parameter's keys, whether it is written in full or as a lone value. */
    public static String get(Draft draft, String name, String key) {
        JsonPath slot = JsonPath.of("parameters", name);
        return key.equals("value") && draft.members(slot).isEmpty() ? draft.text(slot) : draft.text(slot.then(key));
    }

    public static Draft set(Draft draft, String name, String key, String typed) {
        JsonPath slot = JsonPath.of("parameters", name);
        Draft full = draft.text(slot).isEmpty() ? draft : draft.withFigure(slot.then("value"), draft.text(slot));
        return key.equals("label") ? full.withText(slot.then(key), typed) : full.withFigure(slot.then(key), typed);
    }

    /** The given values and the relations' values that are still plain figures. */
    public static List<JsonPath> fixedFigures(Draft draft) {
        List<JsonPath> slots = new ArrayList<>(draft.members(JsonPath.of("given")));
        draft.items(JsonPath.of("relations")).forEach(relation -> slots.add(relation.then(Field.VALUE)));
        slots.addAll(draft.members(TimeEdits.INITIAL));
        draft.items(TimeEdits.DEFINE).forEach(definition -> slots.add(definition.then("expression")));
        slots.add(TimeEdits.DURATION);
        slots.removeIf(slot -> numberIn(draft.text(slot)).isEmpty());
        return slots;
    }

    /**
     * Turns one of the {@link #fixedFigures} into a parameter that varies by about 20 % either way; a fraction stays
     * below 1. If the statement has that figure just once, it is replaced there too.
     */
    public static Draft vary(Draft draft, JsonPath slot, String label) {
        String text = draft.text(slot);
        Optional<BigDecimal> number = numberIn(text);
        if (number.isEmpty()) {
            return draft;
        }
        String unit = text.substring(UnitSuffix.startIn(text)).strip();
        boolean defined = slot.first(2).equals(TimeEdits.DEFINE);
        boolean given = !slot.section().equals("relations");
        String stem = given
                ? slot.last().toString().replace(',', '_').replaceAll("[^\\p{L}\\p{Nd}_]", "")
                : draft.text(slot.parent().then("type")).replaceAll("\\P{L}", "");
        String prefix = stem.isEmpty() || Character.isDigit(stem.charAt(0)) ? "p" : stem;
        String name = defined ? draft.tree().id(slot.parent().then("id")) : IdKind.PARAMETER.freeId(prefix, draft);
        BigDecimal value = number.get();
        BigDecimal whole = BigDecimal.valueOf(
                DraftUnits.of(text).filter(Unit.ONE::converts).map(Unit.ONE::in).orElse(1.0));
        boolean share = given
                ? SymbolScanner.parse(slot.last().toString())
                        .filter(Quantity::isFraction)
                        .isPresent()
                : DraftRelation.at(draft, slot.parent())
                        .flatMap(relation -> relation.type().field(Field.VALUE))
                        .filter(Field::isPartOfWhole)
                        .isPresent();
        BigDecimal reach = value.multiply(SPREAD);
        if (share && value.compareTo(whole) < 0) {
            reach = reach.min(whole.subtract(value).multiply(new BigDecimal("0.5")));
        }
        BigDecimal quarter = reach.multiply(new BigDecimal("0.25"));
        BigDecimal step = BigDecimal.ONE.scaleByPowerOfTen(quarter.precision() - quarter.scale() - 1);
        step = step.multiply(BigDecimal.valueOf(5)).compareTo(quarter) <= 0
                ? step.multiply(BigDecimal.valueOf(5))
                : step;
        reach = reach.divideToIntegralValue(step).multiply(step);
        JsonObject parameter = new JsonObject();
        parameter.add("value", figure(value));
        parameter.add("min", figure(value.subtract(reach)));
        parameter.add("max", figure(share && value.compareTo(whole) == 0 ? value : value.add(reach)));
        parameter.add("step", figure(step));
        String shown = defined ? draft.text(slot.parent().then("unit")) : unit;
        parameter.addProperty("label", shown.isEmpty() ? label : label + " (" + shown + ")");
        String written = text.substring(0, UnitSuffix.startIn(text)).strip();
        return draft.changed(tree -> {
            tree.put(JsonPath.of("parameters", name), parameter);
            tree.put(slot, (name + " " + unit).strip());
            if (defined) {
                // The parameter takes the constant's place, under the name that the laws know it by.
                tree.remove(slot.parent());
                tree.members(JsonPath.of("translations"))
                        .forEach(language -> tree.remove(language.then("define").then(name)));
            }
            List<JsonPath> prose =
                    new ArrayList<>(given ? List.of() : List.of(slot.parent().then("text")));
            prose.add(JsonPath.of("statement"));
            tree.members(JsonPath.of("translations")).forEach(language -> prose.add(language.then("statement")));
            prose.forEach(each -> tree.retext(each, words -> follow(words, written, unit, name)));
        });
    }

    /** Whether learners are told a parameter's value, in the statement or in a relation's wording. */
    public static boolean isTold(Draft draft, String name) {
        List<JsonPath> prose = new ArrayList<>(List.of(JsonPath.of("statement")));
        draft.items(JsonPath.of("relations")).forEach(relation -> prose.add(relation.then("text")));
        return prose.stream().anyMatch(slot -> draft.text(slot).contains("{" + name + "}"));
    }

    /** Removes a parameter, and writes its value wherever it was used. */
    static Draft fix(Draft draft, String name) {
        String value = get(draft, name, "value").strip();
        String number = value.substring(0, UnitSuffix.startIn(value)).strip();
        String arithmetic = asOperand(value, number);
        return draft.changed(tree -> {
            tree.remove(JsonPath.of("parameters", name));
            List<JsonPath> plots = tree.items(TimeEdits.PLOTS);
            for (int i = plots.size() - 1; i >= 0; i--) {
                if (tree.id(plots.get(i).then("sweep")).equals(name)) {
                    TimeEdits.removePlot(tree, plots.get(i));
                }
            }
            tree.members(JsonPath.of("translations"))
                    .forEach(language -> tree.remove(language.then("parameters").then(name)));
            tree.retext(JsonPath.of(), text -> text.replace("{" + name + "}", value));
            new Renaming(tree, IdKind.PARAMETER, name, arithmetic).apply();
        });
    }

    /** The value as a term of a formula: {@code 25%} becomes {@code ((25)/100)}. */
    private static String asOperand(String value, String number) {
        if (value.endsWith("%")) {
            return "((" + number + ")/100)";
        }
        return value.matches("[\\d.]+") ? value : "(" + value + ")";
    }

    /**
     * The prose with the figure replaced by the parameter, if it occurs just once. A single digit with no unit is left
     * alone, since it may be a stream's number.
     */
    private static String follow(String prose, String figure, String unit, String name) {
        String alone = "(?<![\\p{L}\\d.,_\\[])" + Pattern.quote(figure) + "(?![\\p{L}\\d_\\]]|[.,]\\d)";
        Pattern pattern =
                Pattern.compile(unit.isEmpty() ? alone + "(?! ?%)" : alone + "(?= ?" + Pattern.quote(unit) + ")");
        boolean mayBeAnId = unit.isEmpty() && figure.length() == 1;
        return !mayBeAnId && pattern.matcher(prose).results().count() == 1
                ? pattern.matcher(prose).replaceFirst("{" + name + "}")
                : prose;
    }

    private static JsonElement figure(BigDecimal number) {
        return JsonTree.figure(number.stripTrailingZeros().toPlainString());
    }

    static Optional<BigDecimal> numberIn(String text) {
        String plain = DigitSeparators.plain(
                text.substring(0, UnitSuffix.startIn(text)).strip());
        return plain != null && plain.matches("\\d{1,15}(\\.\\d{1,15})?")
                ? Optional.of(new BigDecimal(plain)).filter(number -> number.signum() > 0)
                : Optional.empty();
    }
}
