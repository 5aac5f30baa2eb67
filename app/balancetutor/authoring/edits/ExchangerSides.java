package balancetutor.authoring.edits;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.document.JsonTree;
import balancetutor.process.Stream;
import com.google.gson.JsonArray;
import java.util.List;

/** Says which streams of an exchanger share a side. Studio knows of two sides; the text may have more. */
public final class ExchangerSides {
    private ExchangerSides() {}

    /** The ids of the streams that touch the unit. */
    public static List<String> streamsOf(Draft draft, String unit) {
        return draft.flowsheet().streams().stream()
                .filter(stream -> unit.equals(stream.from()) || unit.equals(stream.to()))
                .map(Stream::id)
                .toList();
    }

    public static boolean isOnFirst(Draft draft, String unit, String stream) {
        return draft.tree()
                .ids(draft.outline().unit(unit).then("sides").then(0))
                .contains(stream);
    }

    /** Puts a stream on the first side or takes it off. All others are on the second. */
    public static Draft put(Draft draft, String unit, String stream, boolean onFirst) {
        JsonArray first = new JsonArray();
        JsonArray second = new JsonArray();
        for (String each : streamsOf(draft, unit)) {
            boolean isFirst = each.equals(stream) ? onFirst : isOnFirst(draft, unit, each);
            (isFirst ? first : second).add(each);
        }
        JsonArray sides = new JsonArray();
        sides.add(first);
        sides.add(second);
        JsonPath slot = draft.outline().unit(unit).then("sides");
        return draft.changed(tree -> {
            if (first.isEmpty()) {
                tree.remove(slot);
            } else {
                tree.put(slot, sides);
            }
        });
    }

    /** Every place where a side names a stream. */
    static List<JsonPath> slots(JsonTree tree) {
        return tree.items("units").stream()
                .flatMap(unit -> tree.items(unit.then("sides")).stream())
                .flatMap(side -> tree.items(side).stream())
                .toList();
    }

    static void forget(JsonTree tree, String stream) {
        tree.removeAll(slots(tree).stream()
                .filter(slot -> tree.id(slot).equals(stream))
                .toList());
    }
}
