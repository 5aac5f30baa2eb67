package balancetutor.authoring.document;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A lesson's JSON as an edit sees it. Reading forgives any shape, and writing makes the objects on the way. */
public final class JsonTree {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d{1,15})?");
    private static final Set<String> OPTIONAL = Set.of(
            "given",
            "basis",
            "relations",
            "find",
            "answers",
            "parameters",
            "reactions",
            "without",
            "suppose",
            "shares",
            "define",
            "initial",
            "plots",
            "limit",
            "K");

    public final JsonObject root;

    public JsonTree(JsonObject root) {
        this.root = root;
    }

    /** A figure as typed: a JSON number if it is one, and otherwise text. */
    public static JsonElement figure(String typed) {
        String text = typed.strip();
        return NUMBER.matcher(text).matches() ? new JsonPrimitive(new BigDecimal(text)) : new JsonPrimitive(text);
    }

    /** An object of keys and texts in turn, without those that are empty. */
    public static JsonObject object(String... keysAndTexts) {
        JsonObject object = new JsonObject();
        for (int i = 0; i < keysAndTexts.length; i += 2) {
            if (!keysAndTexts[i + 1].isEmpty()) {
                object.addProperty(keysAndTexts[i], keysAndTexts[i + 1]);
            }
        }
        return object;
    }

    public static JsonArray list(Collection<String> texts) {
        JsonArray list = new JsonArray();
        texts.forEach(list::add);
        return list;
    }

    @Nullable
    public JsonElement get(JsonPath slot) {
        JsonElement at = root;
        for (Object step : slot.steps()) {
            if (at instanceof JsonObject object && step instanceof String key) {
                at = object.get(key);
            } else if (at instanceof JsonArray list && step instanceof Integer i && i >= 0 && i < list.size()) {
                at = list.get(i);
            } else {
                return null;
            }
        }
        return at;
    }

    public String text(JsonPath slot) {
        return get(slot) instanceof JsonPrimitive plain ? plain.getAsString() : "";
    }

    /** The text as a reference to something, which the reader takes without blanks. */
    public String id(JsonPath slot) {
        return text(slot).strip();
    }

    public List<String> ids(JsonPath list) {
        return items(list).stream().map(this::id).toList();
    }

    public List<JsonPath> items(JsonPath list) {
        int size = get(list) instanceof JsonArray array ? array.size() : 0;
        return IntStream.range(0, size).mapToObj(list::then).toList();
    }

    public List<JsonPath> items(String section) {
        return items(JsonPath.of(section));
    }

    public List<JsonPath> members(JsonPath object) {
        return get(object) instanceof JsonObject found
                ? found.keySet().stream().map(object::then).toList()
                : List.of();
    }

    public List<JsonPath> reactions() {
        return items("units").stream()
                .flatMap(unit -> items(unit.then("reactions")).stream())
                .toList();
    }

    /** Does nothing if the slot is in a list item that is not there. */
    public void put(JsonPath slot, JsonElement value) {
        if (slot.last() instanceof Integer i) {
            if (get(slot.parent()) instanceof JsonArray list && i >= 0 && i < list.size()) {
                list.set(i, value);
            }
            return;
        }
        if (!(get(slot.parent()) instanceof JsonObject)) {
            put(slot.parent(), new JsonObject());
        }
        if (get(slot.parent()) instanceof JsonObject object) {
            object.add(slot.last().toString(), value);
        }
    }

    public void put(JsonPath slot, String text) {
        put(slot, new JsonPrimitive(text));
    }

    public void append(JsonPath list, JsonElement item) {
        if (!(get(list) instanceof JsonArray)) {
            put(list, new JsonArray());
        }
        if (get(list) instanceof JsonArray array) {
            array.add(item);
        }
    }

    /** An optional list or object goes with its last member. */
    public void remove(JsonPath slot) {
        JsonElement parent = get(slot) == null ? null : get(slot.parent());
        boolean emptied = false;
        if (parent instanceof JsonObject object) {
            object.remove(slot.last().toString());
            emptied = object.isEmpty();
        } else if (parent instanceof JsonArray list) {
            list.remove((int) slot.last());
            emptied = list.isEmpty();
        }
        if (emptied
                && slot.steps().size() > 1
                && OPTIONAL.contains(slot.parent().last().toString())) {
            remove(slot.parent());
        }
    }

    /** Removes slots that are listed in the order of the file, last first so that positions hold. */
    public void removeAll(List<JsonPath> slots) {
        for (int i = slots.size() - 1; i >= 0; i--) {
            remove(slots.get(i));
        }
    }

    /** Changes an object's keys and keeps their order. */
    public void rekey(JsonPath slot, UnaryOperator<String> change) {
        if (get(slot) instanceof JsonObject object) {
            Map<String, JsonElement> members = new LinkedHashMap<>(object.asMap());
            object.asMap().clear();
            members.forEach((key, value) -> object.add(change.apply(key), value));
        }
    }

    /** Changes a text, or each text of a list or an object. What does not change keeps its spelling in the file. */
    public void retext(JsonPath slot, UnaryOperator<String> change) {
        if (get(slot) instanceof JsonPrimitive plain) {
            String changed = change.apply(plain.getAsString());
            if (!changed.equals(plain.getAsString())) {
                put(slot, changed);
            }
        } else {
            items(slot).forEach(item -> retext(item, change));
            members(slot).forEach(member -> retext(member, change));
        }
    }
}
