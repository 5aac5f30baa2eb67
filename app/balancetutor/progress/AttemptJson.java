package balancetutor.progress;

import balancetutor.lesson.LessonSource;
import balancetutor.tutor.AttemptEntry;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.Skill;
import balancetutor.tutor.Stage;
import balancetutor.tutor.TeachingMethod;
import balancetutor.tutor.attempt.AttemptHeader;
import balancetutor.tutor.teaching.TeachingMethods;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Reads and writes an attempt's header and entries as JSON, for every file that stores one. Invalid JSON throws a
 * runtime exception.
 */
public final class AttemptJson {
    private AttemptJson() {}

    public static JsonObject of(AttemptHeader header) {
        JsonObject json = new JsonObject();
        json.addProperty("file", header.source().file());
        putMethod(header.method(), json);
        json.addProperty("mode", StoredNames.of(header.mode()));
        JsonObject parameters = new JsonObject();
        header.parameters().forEach(parameters::addProperty);
        json.add("parameters", parameters);
        JsonArray filledIn = new JsonArray();
        new TreeSet<>(header.filledIn()).forEach(stage -> filledIn.add(StoredNames.of(stage)));
        json.add("filledIn", filledIn);
        json.addProperty("text", header.source().text());
        return json;
    }

    public static AttemptHeader header(JsonObject json) {
        Map<String, Double> parameters = new LinkedHashMap<>();
        json.getAsJsonObject("parameters")
                .entrySet()
                .forEach(each -> parameters.put(each.getKey(), each.getValue().getAsDouble()));
        Set<Stage> filledIn = EnumSet.noneOf(Stage.class);
        json.getAsJsonArray("filledIn")
                .forEach(stage -> filledIn.add(StoredNames.constant(Stage.class, stage.getAsString())));
        return new AttemptHeader(
                new LessonSource(
                        json.get("file").getAsString(), json.get("text").getAsString()),
                parameters,
                method(json).orElseThrow(),
                StoredNames.constant(Mode.class, json.get("mode").getAsString()),
                filledIn);
    }

    /** Names the method in the header of an attempt, or in a hand-in's part. */
    public static void putMethod(TeachingMethod method, JsonObject json) {
        if (TeachingMethods.needsNaming(method)) {
            json.addProperty("method", method.id());
        }
    }

    /** The method that {@link #putMethod} named; empty if it is one of a later release. */
    public static Optional<TeachingMethod> method(JsonObject json) {
        return json.has("method")
                ? TeachingMethods.withId(json.get("method").getAsString())
                : Optional.of(TeachingMethods.OF_FORMAT_1);
    }

    public static JsonObject of(AttemptEntry entry) {
        JsonObject json = new JsonObject();
        json.addProperty("stage", StoredNames.of(entry.stage()));
        json.asMap().putAll(ActionJson.of(entry.action()).asMap());
        json.addProperty("outcome", StoredNames.of(entry.outcome()));
        json.addProperty("skill", StoredNames.of(entry.skill()));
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

    public static AttemptEntry entry(JsonObject json) {
        return new AttemptEntry(
                StoredNames.constant(Stage.class, json.get("stage").getAsString()),
                ActionJson.read(json),
                StoredNames.constant(Outcome.class, json.get("outcome").getAsString()),
                json.has("mistake") ? json.get("mistake").getAsString() : null,
                StoredNames.constant(Skill.class, json.get("skill").getAsString()),
                json.has("byTutor"),
                json.has("continues"));
    }
}
