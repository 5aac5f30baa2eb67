package balancetutor.authoring.document;

import balancetutor.lesson.fields.UnitSuffix;
import balancetutor.lesson.json.PlainNumber;
import balancetutor.units.Constants;
import balancetutor.units.Dimension;
import balancetutor.units.QuantityKind;
import balancetutor.units.Unit;
import balancetutor.units.UnitParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The units that a draft's figures are written in, and the conditions that gauge pressures and standard volumes rest on. */
public final class DraftUnits {
    public static final JsonPath ATMOSPHERE = JsonPath.of("atmosphere");
    public static final JsonPath STANDARD_TEMPERATURE = JsonPath.of("standard", "temperature");
    public static final JsonPath STANDARD_PRESSURE = JsonPath.of("standard", "pressure");

    private static final List<String> WITH_FIGURES = List.of("given", "basis", "answers", "relations", "find", "time");

    private DraftUnits() {}

    /** The unit that a figure ends in, as psig in {@code 50 psig}. Its size is that at the usual conditions. */
    public static Optional<Unit> of(String figure) {
        String suffix = figure.substring(UnitSuffix.startIn(figure)).strip();
        return suffix.isEmpty() ? Optional.empty() : UnitParser.USUAL.parse(suffix);
    }

    /** The units of its data, results and answers. */
    public static List<Unit> written(Draft draft) {
        List<String> texts = new ArrayList<>();
        WITH_FIGURES.forEach(section -> collect(draft.tree(), JsonPath.of(section), texts));
        UnitParser parser = parser(draft.tree());
        return texts.stream()
                .filter(text -> !text.isEmpty())
                .distinct()
                .flatMap(text -> parser.parseDescribed(text).stream())
                .toList();
    }

    /** Whether it states an atmosphere, or has a gauge pressure that needs one. */
    public static boolean usesAtmosphere(Draft draft) {
        return !draft.text(ATMOSPHERE).isEmpty()
                || written(draft).stream()
                        .anyMatch(unit -> unit.hasOffset() && unit.dimension().equals(Dimension.PRESSURE));
    }

    /** Whether it states standard conditions, or has a standard volume that needs them. */
    public static boolean usesStandard(Draft draft) {
        return !draft.members(STANDARD_PRESSURE.parent()).isEmpty()
                || written(draft).stream().anyMatch(Unit::isStandardVolume);
    }

    /** The value at the slot, with the working unit spelt out if it is a bare number: {@code 350 K} for a temperature of 350. */
    public static String spelt(Draft draft, JsonPath slot, QuantityKind kind) {
        String text = draft.text(slot);
        return PlainNumber.isPlain(text)
                ? (text + " " + draft.outline().units().working().of(kind).name()).strip()
                : text;
    }

    /** A condition that cannot be read yet is taken as the usual one. */
    static UnitParser parser(JsonTree tree) {
        if (tree.get(ATMOSPHERE) == null && tree.get(STANDARD_PRESSURE.parent()) == null) {
            return UnitParser.USUAL;
        }
        return new UnitParser(
                condition(tree, ATMOSPHERE, "Pa").orElse(Constants.PASCALS_PER_ATMOSPHERE),
                condition(tree, STANDARD_TEMPERATURE, "K").orElse(Constants.ZERO_CELSIUS),
                condition(tree, STANDARD_PRESSURE, "Pa").orElse(Constants.PASCALS_PER_ATMOSPHERE));
    }

    private static Optional<Double> condition(JsonTree tree, JsonPath slot, String si) {
        String text = tree.id(slot);
        String number = text.substring(0, UnitSuffix.startIn(text)).strip();
        JsonPath parameter = JsonPath.of("parameters", number);
        String figure = tree.get(parameter) == null ? number : tree.id(parameter) + tree.id(parameter.then("value"));
        Unit target = UnitParser.unit(si);
        return of(text).filter(unit -> PlainNumber.isPlain(figure) && unit.converts(target))
                .map(unit -> unit.convert(Double.parseDouble(figure), target))
                .filter(value -> value > 0 && Double.isFinite(value));
    }

    private static void collect(JsonTree tree, JsonPath slot, List<String> units) {
        String text = tree.id(slot);
        units.add(slot.last().equals("unit") ? text : text.substring(UnitSuffix.startIn(text)));
        tree.items(slot).forEach(item -> collect(tree, item, units));
        tree.members(slot).forEach(member -> collect(tree, member, units));
    }
}
