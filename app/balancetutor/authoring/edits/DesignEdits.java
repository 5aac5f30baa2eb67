package balancetutor.authoring.edits;

import balancetutor.algebra.Symbol;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.process.Quantity;
import java.util.Map;

/** Edits that make a steady flowsheet's reactor a stirred tank or a plug-flow reactor, or a plain reactor again. */
public final class DesignEdits {
    private DesignEdits() {}

    /** Sets the reactor's model. An empty one removes its rates and its volume too. */
    public static Draft withModel(Draft draft, String unit, String model) {
        JsonPath slot = draft.outline().unit(unit);
        return draft.changed(tree -> {
            if (model.isEmpty()) {
                tree.remove(slot.then("model"));
                tree.remove(volumeOf(draft, unit));
                draft.items(slot.then("reactions")).forEach(reaction -> tree.remove(reaction.then("rate")));
            } else {
                tree.put(slot.then("model"), model);
            }
        });
    }

    /** Where the volume is given, under either of its names, or would be. */
    public static JsonPath volumeOf(Draft draft, String unit) {
        Map<Symbol, JsonPath> given = DataTable.given(draft);
        Symbol volume = Quantity.REACTOR_VOLUME.at(unit);
        JsonPath slot = given.getOrDefault(volume, JsonPath.of("given", volume.toString()));
        return draft.flowsheet().hasStream(unit) ? slot : given.getOrDefault(Quantity.VOLUME_FLOW.at(unit), slot);
    }
}
