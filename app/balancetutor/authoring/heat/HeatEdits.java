package balancetutor.authoring.heat;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.EnergyEdits;
import com.google.gson.JsonPrimitive;
import java.util.stream.Collectors;

/** Edits to stated enthalpies, contents, walls, and the tables of a species. A table is typed as one line: {@code key: value; key: value}. */
public final class HeatEdits {

    public static final String STATED = "stated";

    private HeatEdits() {}

    public static boolean isStated(Draft draft, JsonPath species) {
        return draft.text(species.then("properties")).strip().equals(STATED);
    }

    public static boolean isHeld(Draft draft, String stream) {
        return draft.text(draft.outline().stream(stream).then("held")).equals("true");
    }

    /** A stated enthalpy does not become an internal energy, so it stays in the data for the author to see to. */
    public static Draft hold(Draft draft, String stream, boolean held) {
        JsonPath slot = draft.outline().stream(stream).then("held");
        return held ? draft.changed(tree -> tree.put(slot, new JsonPrimitive(true))) : draft.without(slot);
    }

    public static String rows(Draft draft, JsonPath table) {
        return draft.members(table).stream()
                .map(row -> row.last() + ": " + draft.text(row))
                .collect(Collectors.joining("; "));
    }

    /** A row that is half typed is kept with no value, so that the reader can say what it lacks. */
    public static Draft withRows(Draft draft, JsonPath table, String typed) {
        Draft written = draft.changed(tree -> {
            tree.remove(table);
            for (String row : typed.split(";", -1)) {
                String[] parts = row.split(":", 2);
                if (!parts[0].isBlank()) {
                    tree.put(
                            table.then(EnergyEdits.withDegrees(parts[0].strip())),
                            parts.length > 1 ? parts[1].strip() : "");
                }
            }
        });
        return withoutEmptyHolder(written, table);
    }

    public static Draft withFigureOrRows(Draft draft, JsonPath slot, String typed) {
        return typed.contains(":")
                ? withRows(draft, slot, typed)
                : draft.without(slot).withFigure(slot, typed);
    }

    /** Sets a member of an item's {@code wall} or {@code heatOfSolution}, which goes when it is left empty. */
    public static Draft withPart(Draft draft, JsonPath slot, String typed) {
        return withoutEmptyHolder(draft.withText(slot, typed), slot);
    }

    private static Draft withoutEmptyHolder(Draft draft, JsonPath slot) {
        JsonPath holder = slot.first(3);
        return draft.members(holder).isEmpty() ? draft.without(holder) : draft;
    }
}
