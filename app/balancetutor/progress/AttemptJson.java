package balancetutor.progress;

import static java.util.Objects.requireNonNull;

import balancetutor.lesson.LessonSource;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptEntry;
import balancetutor.tutor.AttemptHeader;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.Skill;
import balancetutor.tutor.Stage;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Headers and entries as JSON, for every file that stores an attempt. Reading what is neither throws a runtime exception. */
public final class AttemptJson {
    private static final Gson GSON = new GsonBuilder().disableHtmlEscaping().create();
    private static final Map<String, Class<? extends Action>> ACTIONS = new HashMap<>();

    static {
        for (Class<?> type : Action.class.getPermittedSubclasses()) {
            ACTIONS.put(type.getSimpleName(), type.asSubclass(Action.class));
        }
    }

    private AttemptJson() {}

    public static JsonObject of(AttemptHeader header) {
        JsonObject json = new JsonObject();
        json.addProperty("file", header.source().file());
        json.addProperty("mode", header.mode().name());
        json.add("parameters", GSON.toJsonTree(header.parameters()));
        json.add("filledIn", GSON.toJsonTree(new TreeSet<>(header.filledIn())));
        json.addProperty("text", header.source().text());
        return json;
    }

    public static AttemptHeader header(JsonObject json) {
        Map<String, Double> parameters = new LinkedHashMap<>();
        json.getAsJsonObject("parameters")
                .entrySet()
                .forEach(each -> parameters.put(each.getKey(), each.getValue().getAsDouble()));
        Set<Stage> filledIn = EnumSet.noneOf(Stage.class);
        json.getAsJsonArray("filledIn").forEach(stage -> filledIn.add(Stage.valueOf(stage.getAsString())));
        return new AttemptHeader(
                new LessonSource(
                        json.get("file").getAsString(), json.get("text").getAsString()),
                parameters,
                Mode.valueOf(json.get("mode").getAsString()),
                filledIn);
    }

    public static JsonObject of(Action action) {
        JsonObject json = new JsonObject();
        json.addProperty("action", action.getClass().getSimpleName());
        json.add("with", GSON.toJsonTree(action));
        return json;
    }

    public static JsonObject of(AttemptEntry entry) {
        JsonObject json = new JsonObject();
        json.addProperty("stage", entry.stage().name());
        json.asMap().putAll(of(entry.action()).asMap());
        json.addProperty("outcome", entry.outcome().name());
        json.addProperty("skill", entry.skill().name());
        if (entry.mistake() != null) {
            json.addProperty("mistake", entry.mistake());
        }
        if (entry.byTutor()) {
            json.addProperty("byTutor", true);
        }
        if (entry.continues()) {
            json.addProperty("continues", true);
        }
        return json;
    }

    /** The action of an entry, without its verdict. */
    public static Action action(JsonObject json) {
        Class<? extends Action> type = ACTIONS.get(json.get("action").getAsString());
        if (type == null) {
            throw new JsonParseException("No such action: " + json.get("action"));
        }
        return requireNonNull(GSON.fromJson(json.get("with"), type));
    }

    public static AttemptEntry entry(JsonObject json) {
        return new AttemptEntry(
                Stage.valueOf(json.get("stage").getAsString()),
                action(json),
                Outcome.valueOf(json.get("outcome").getAsString()),
                json.has("mistake") ? json.get("mistake").getAsString() : null,
                Skill.valueOf(json.get("skill").getAsString()),
                json.has("byTutor"),
                json.has("continues"));
    }
}
