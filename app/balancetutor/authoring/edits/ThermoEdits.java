package balancetutor.authoring.edits;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.document.JsonTree;
import balancetutor.lesson.fields.UnitSuffix;
import balancetutor.process.Quantity;
import balancetutor.thermo.Substance;
import balancetutor.thermo.Substances;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Edits to a species' {@code thermo}. It is just the name of a substance until figures are added, when it becomes an
 * object.
 */
public final class ThermoEdits {
    public static final String SUBSTANCE = "substance";
    public static final String NONE = "none";
    public static final String COEFFICIENTS = "coefficients";
    private static final Set<String> WORDS = Set.of(SUBSTANCE, "source", "unit");

    private ThermoEdits() {}

    /** The text at a path under a species' {@code thermo}. A list of coefficients is joined by semicolons. */
    public static String get(Draft draft, JsonPath path) {
        if (path.last().equals(COEFFICIENTS)) {
            return String.join("; ", draft.ids(path));
        }
        return path.last().equals(SUBSTANCE) && draft.members(path.parent()).isEmpty()
                ? draft.text(path.parent())
                : draft.text(path);
    }

    /** Blank text removes the key, and with it any object that is left empty. */
    public static Draft set(Draft draft, JsonPath path, String typed) {
        JsonPath thermo = path.first(3);
        String key = path.last().toString();
        return draft.changed(tree -> {
            String name = tree.text(thermo);
            if (!name.isEmpty()) {
                tree.put(thermo.then(SUBSTANCE), name);
            }
            if (typed.isBlank()) {
                tree.remove(path);
            } else if (key.equals(COEFFICIENTS)) {
                JsonArray list = new JsonArray();
                Arrays.stream(typed.split(";|,\\s", -1))
                        .filter(each -> !each.isBlank())
                        .forEach(each -> list.add(JsonTree.figure(each)));
                tree.put(path, list);
            } else {
                tree.put(
                        path,
                        WORDS.contains(key)
                                ? new JsonPrimitive(typed)
                                : JsonTree.figure(EnergyEdits.withDegrees(typed)));
            }
            for (JsonPath around = path.parent();
                    around.steps().size() >= 3 && tree.get(around) instanceof JsonObject left && left.isEmpty();
                    around = around.parent()) {
                tree.remove(around);
            }
            if (tree.members(thermo).equals(List.of(thermo.then(SUBSTANCE)))) {
                tree.put(thermo, tree.text(thermo.then(SUBSTANCE)));
            }
        });
    }

    /** Turns a heat capacity into a polynomial whose first term it is, or back into that term. */
    public static Draft withPolynomial(Draft draft, JsonPath cp, boolean polynomial) {
        if (!polynomial) {
            String first = draft.text(cp.then(COEFFICIENTS).then(0));
            return set(draft, cp, first.isEmpty() ? "" : first + " " + draft.text(cp.then("unit")));
        }
        String constant = draft.text(cp);
        int unit = UnitSuffix.startIn(constant);
        String usualUnit = isPerMass(draft, cp.first(2)) ? "kJ/(kg K)" : "J/(mol K)";
        return set(
                set(draft, cp.then("unit"), unit < constant.length() ? constant.substring(unit) : usualUnit),
                cp.then(COEFFICIENTS),
                constant.substring(0, unit));
    }

    /** Whether a species' figures can only be per kg, because nothing tells its molar mass. */
    public static boolean isPerMass(Draft draft, JsonPath species) {
        return draft.outline().flow() == Quantity.MASS_FLOW
                && draft.text(species.then("formula")).isBlank()
                && draft.text(species.then("molarMass")).isBlank()
                && bundled(draft, species).isEmpty();
    }

    /** The bundled substance that a species takes its data from, as the reader finds it. */
    public static Optional<Substance> bundled(Draft draft, JsonPath species) {
        String named = get(draft, species.then("thermo").then(SUBSTANCE)).strip();
        String formula = draft.tree().id(species.then("formula"));
        if (!named.isEmpty()) {
            return Substances.find(named, null);
        }
        return java.util.stream.Stream.of("name", "id")
                .flatMap(key ->
                        Substances.find(draft.text(species.then(key)), formula.isEmpty() ? null : formula).stream())
                .findFirst();
    }

    public static String nameOf(Substance bundled) {
        return Substances.names().stream()
                .filter(name -> Substances.find(name, null).equals(Optional.of(bundled)))
                .findFirst()
                .orElseThrow();
    }

    /** The places under a {@code thermo} that hold numbers, and so may use parameters. */
    static List<JsonPath> figuresIn(JsonTree tree, JsonPath path) {
        List<JsonPath> figures = new ArrayList<>();
        for (JsonPath member : tree.members(path)) {
            boolean scale = (path.last().equals("cp") || path.last().equals("cv"))
                    && member.last().equals("temperature");
            if (!tree.members(member).isEmpty()) {
                figures.addAll(figuresIn(tree, member));
            } else if (!scale && !WORDS.contains(member.last().toString())) {
                figures.add(member);
            }
        }
        return figures;
    }
}
