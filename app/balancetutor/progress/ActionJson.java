package balancetutor.progress;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Symbol;
import balancetutor.progress.StoredNames.ActionForm;
import balancetutor.tutor.Action;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** An action as JSON, under its {@link StoredNames}: {@code {"action":"NameState","with":{"text":"V"}}}. */
public final class ActionJson {
    private static final Map<Class<?>, ActionForm> BY_TYPE = formsBy(ActionForm::type);
    private static final Map<String, ActionForm> BY_NAME = formsBy(ActionForm::name);

    private static final Gson GSON = new GsonBuilder()
            .setFieldNamingStrategy(ActionJson::keyOf)
            .registerTypeHierarchyAdapter(Enum.class, (JsonSerializer<Enum<?>>)
                    (constant, type, context) -> new JsonPrimitive(StoredNames.of(constant)))
            .registerTypeHierarchyAdapter(Enum.class, (JsonDeserializer<Object>)
                    (json, type, context) -> StoredNames.constant((Class<?>) type, json.getAsString()))
            .registerTypeAdapter(Symbol.class, (JsonSerializer<Symbol>) (symbol, type, context) -> of(symbol))
            .registerTypeAdapter(Symbol.class, (JsonDeserializer<Symbol>) (json, type, context) -> symbol(json))
            .create();

    private ActionJson() {}

    private static <K> Map<K, ActionForm> formsBy(Function<ActionForm, K> key) {
        return StoredNames.ACTIONS.stream().collect(Collectors.toUnmodifiableMap(key, form -> form));
    }

    public static JsonObject of(Action action) {
        JsonObject json = new JsonObject();
        json.addProperty(
                "action", requireNonNull(BY_TYPE.get(action.getClass())).name());
        json.add("with", GSON.toJsonTree(action));
        return json;
    }

    /** Throws a runtime exception if the JSON is not an action. */
    public static Action read(JsonObject json) {
        ActionForm form = BY_NAME.get(json.get("action").getAsString());
        if (form == null) {
            throw new JsonParseException("No such action: " + json.get("action"));
        }
        return requireNonNull(GSON.fromJson(json.get("with"), form.type()));
    }

    private static String keyOf(Field component) {
        Class<?> action = component.getDeclaringClass();
        int position = Arrays.stream(action.getRecordComponents())
                .map(RecordComponent::getName)
                .toList()
                .indexOf(component.getName());
        return requireNonNull(BY_TYPE.get(action)).parts().get(position);
    }

    private static JsonObject of(Symbol symbol) {
        JsonObject json = new JsonObject();
        json.addProperty("name", symbol.name());
        json.add("indices", GSON.toJsonTree(symbol.indices()));
        // The first release compares symbols by this stored number, and must be able to mark a hand-in of format 1.
        int hash = symbol.name().hashCode();
        for (String index : symbol.indices()) {
            hash = hash * 1_000_003 + index.hashCode();
        }
        json.addProperty("hash", hash);
        return json;
    }

    private static Symbol symbol(JsonElement element) {
        JsonObject json = element.getAsJsonObject();
        return new Symbol(
                json.get("name").getAsString(),
                json.getAsJsonArray("indices").asList().stream()
                        .map(JsonElement::getAsString)
                        .toList());
    }
}
