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

/**
 * A lesson's JSON as a mutable tree, for edits. Reading a missing or misshapen value gives an empty result, and writing
 * creates any missing parent objects.
 */
public final class JsonTree {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d{1,15})?");
    private static final Set<String> OPTIONAL = Set.of(
            "antoine",
            "vapourPressure",
            "given",
            "basis",
            "relations",
            "find",
            "questions",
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
            "standard",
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

    /** An object from alternating keys and texts, leaving out those whose text is empty. */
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
    public JsonElement get(JsonPath path) {
        JsonElement at = root;
        for (Object step : path.steps()) {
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

    public String text(JsonPath path) {
        return get(path) instanceof JsonPrimitive plain ? plain.getAsString() : "";
    }

    /** The text at a path as an id: stripped of blanks, as the reader takes it. */
    public String id(JsonPath path) {
        return text(path).strip();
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

    /** Sets a value. Does nothing if the path goes through a list item that does not exist. */
    public void put(JsonPath path, JsonElement value) {
        if (path.last() instanceof Integer i) {
            if (get(path.parent()) instanceof JsonArray list && i >= 0 && i < list.size()) {
                list.set(i, value);
            }
            return;
        }
        if (!(get(path.parent()) instanceof JsonObject)) {
            put(path.parent(), new JsonObject());
        }
        if (get(path.parent()) instanceof JsonObject object) {
            object.add(path.last().toString(), value);
        }
    }

    public void put(JsonPath path, String text) {
        put(path, new JsonPrimitive(text));
    }

    public void append(JsonPath list, JsonElement item) {
        if (!(get(list) instanceof JsonArray)) {
            put(list, new JsonArray());
        }
        if (get(list) instanceof JsonArray array) {
            array.add(item);
        }
    }

    /** Removes a value, and with it an optional list or object that is left empty. */
    public void remove(JsonPath path) {
        JsonElement parent = get(path) == null ? null : get(path.parent());
        boolean emptied = false;
        if (parent instanceof JsonObject object) {
            object.remove(path.last().toString());
            emptied = object.isEmpty();
        } else if (parent instanceof JsonArray list) {
            list.remove((int) path.last());
            emptied = list.isEmpty();
        }
        if (emptied
                && path.steps().size() > 1
                && OPTIONAL.contains(path.parent().last().toString())) {
            remove(path.parent());
        }
    }

    /**
     * Removes paths that are given in the order of the file. The last goes first, so that list positions stay valid.
     */
    public void removeAll(List<JsonPath> paths) {
        for (int i = paths.size() - 1; i >= 0; i--) {
            remove(paths.get(i));
        }
    }

    /** Changes an object's keys and keeps their order. */
    public void rekey(JsonPath path, UnaryOperator<String> change) {
        if (get(path) instanceof JsonObject object) {
            Map<String, JsonElement> members = new LinkedHashMap<>(object.asMap());
            object.asMap().clear();
            members.forEach((key, value) -> object.add(change.apply(key), value));
        }
    }

    /** Changes a text, or each text of a list or an object. What does not change keeps its spelling in the file. */
    public void retext(JsonPath path, UnaryOperator<String> change) {
        if (get(path) instanceof JsonPrimitive plain) {
            String changed = change.apply(plain.getAsString());
            if (!changed.equals(plain.getAsString())) {
                put(path, changed);
            }
        } else {
            items(path).forEach(item -> retext(item, change));
            members(path).forEach(member -> retext(member, change));
        }
    }
}
