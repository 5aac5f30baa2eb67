package balancetutor.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.authoring.Validation;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.fields.LessonKeys;
import balancetutor.process.entry.RelationTypes;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the JSON Schema and the format's pages in step with the reader. */
class FormatReferenceTest {
    private static final String SCHEMA = textOf("content/lesson.schema.json");
    private static final String PAGE = Stream.of("lesson-format", "lesson-text", "phases", "energy", "reactors", "time")
            .map(page -> textOf("docs/" + page + ".md"))
            .collect(Collectors.joining());
    private static final Schema VALIDATOR =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(SCHEMA, InputFormat.JSON);

    private static String textOf(String file) {
        try {
            return Files.readString(Path.of(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, List<String>> keysByObject() {
        Map<String, List<String>> keys = new HashMap<>();
        RelationTypes.all().forEach(type -> keys.put(type.key(), type.keys()));
        keys.putAll(Map.of(
                "",
                LessonKeys.LESSON,
                "parameter",
                LessonKeys.PARAMETER,
                "species",
                LessonKeys.SPECIES,
                "unit",
                LessonKeys.UNIT,
                "reaction",
                LessonKeys.REACTION,
                "stream",
                LessonKeys.STREAM,
                "find",
                LessonKeys.FIND,
                "translation",
                LessonKeys.TRANSLATION,
                "notes",
                Lesson.STAGES,
                "hints",
                Lesson.STAGES));
        keys.putAll(Map.of(
                "time",
                LessonKeys.TIME,
                "definition",
                LessonKeys.DEFINITION,
                "thermo",
                LessonKeys.THERMO,
                "phaseData",
                LessonKeys.PHASE,
                "heatCapacity",
                LessonKeys.HEAT_CAPACITY,
                "critical",
                LessonKeys.CRITICAL));
        keys.putAll(Map.of("plot", LessonKeys.PLOT, "curve", LessonKeys.CURVE, "limit", LessonKeys.LIMIT));
        return keys;
    }

    @Test
    void theSchemaDescribesExactlyTheReadersKeys() {
        JsonObject root = JsonParser.parseString(SCHEMA).getAsJsonObject();
        keysByObject().forEach((name, keys) -> {
            JsonObject object =
                    name.isEmpty() ? root : root.getAsJsonObject("definitions").getAsJsonObject(name);
            Map<String, JsonElement> properties =
                    object.getAsJsonObject("properties").asMap();
            assertThat(properties.keySet()).as(name).containsExactlyInAnyOrderElementsOf(keys);
            assertThat(properties.values())
                    .allMatch(property -> property.getAsJsonObject().has("description"));
        });
    }

    @Test
    void theSchemaAndTheReaderRequireTheSameKeys() {
        JsonObject lesson = JsonParser.parseString(Samples.plant()).getAsJsonObject();
        List<JsonObject> objects = new ArrayList<>(List.of(lesson));
        for (String section : List.of("species", "units", "streams", "relations", "find")) {
            lesson.getAsJsonArray(section).forEach(item -> objects.add(item.getAsJsonObject()));
        }
        for (JsonObject object : objects) {
            for (String key : List.copyOf(object.keySet())) {
                JsonElement value = object.remove(key);
                assertThat(!VALIDATOR
                                .validate(lesson.toString(), InputFormat.JSON)
                                .isEmpty())
                        .as(key)
                        .isEqualTo(lacksAKey(lesson.toString()));
                object.add(key, value);
            }
        }
    }

    private static boolean lacksAKey(String text) {
        try {
            Samples.read(text);
            return false;
        } catch (InvalidLessonException e) {
            return e.diagnostics().stream()
                    .anyMatch(each -> Set.of("missing-key", "invalid-stream").contains(each.printedCode()));
        }
    }

    @Test
    void theSchemaAcceptsTheCourseAndRefusesAMisspeltKey() {
        for (LessonSource source : Course.bundled()) {
            assertThat(VALIDATOR.validate(source.text(), InputFormat.JSON))
                    .as(source.file())
                    .isEmpty();
        }
        assertThat(VALIDATOR.validate(Samples.plant("'species': 'E'", "'specie': 'E'"), InputFormat.JSON))
                .isNotEmpty();
    }

    @Test
    void thePagesExamplesAreLessons() throws InvalidLessonException {
        List<String> examples = Pattern.compile("```json(.*?)```", Pattern.DOTALL)
                .matcher(PAGE)
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(examples).isNotEmpty();
        for (String example : examples) {
            assertThat(Samples.read(example).warnings()).isEmpty();
            assertThat(Validation.of(new LessonSource("example.json", example)).diagnostics())
                    .isEmpty();
            assertThat(VALIDATOR.validate(example, InputFormat.JSON)).isEmpty();
        }
    }

    @Test
    void thePageNamesEveryKey() {
        keysByObject()
                .values()
                .forEach(keys -> assertThat(keys)
                        .allMatch(key -> PAGE.contains("`" + key + "`") || PAGE.contains("\"" + key + "\":")));
    }
}
