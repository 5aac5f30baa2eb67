package balancetutor.process.relation;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.IdKind;
import balancetutor.authoring.edits.RelationEdits;
import balancetutor.authoring.edits.Removal;
import balancetutor.authoring.edits.Renaming;
import balancetutor.authoring.statement.StatementWriter;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Samples;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.process.entry.Field;
import balancetutor.process.entry.FieldKind;
import balancetutor.process.entry.Referent;
import balancetutor.process.entry.RelationType;
import balancetutor.process.entry.RelationTypes;
import balancetutor.text.Words;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every type of relation to its own fields, and so says what is still to be written for a new one. */
class RelationTypesTest {
    static List<RelationType> types() {
        return RelationTypes.all();
    }

    private static JsonObject definition(String name) throws IOException {
        return JsonParser.parseString(Files.readString(Path.of("content/lesson.schema.json")))
                .getAsJsonObject()
                .getAsJsonObject("definitions")
                .getAsJsonObject(name);
    }

    private static List<String> texts(JsonArray array) {
        return array.asList().stream().map(JsonElement::getAsString).toList();
    }

    @Test
    void theListAndTheSchemaNameEachTypeByItsOwnKey() throws IOException {
        List<String> keys = types().stream().map(RelationType::key).toList();
        JsonObject relation = definition("relation");
        assertThat(RelationTypes.keys()).containsExactlyElementsOf(keys);
        assertThat(texts(relation.getAsJsonObject("properties")
                        .getAsJsonObject("type")
                        .getAsJsonArray("enum")))
                .isEqualTo(keys);
        assertThat(relation.getAsJsonArray("allOf"))
                .extracting(branch -> branch.getAsJsonObject()
                        .getAsJsonObject("then")
                        .get("$ref")
                        .getAsString())
                .isEqualTo(keys.stream().map(key -> "#/definitions/" + key).toList());
    }

    @ParameterizedTest
    @MethodSource("types")
    void theSchemaFollowsTheFields(RelationType type) throws IOException {
        JsonObject schema = definition(type.key());
        List<String> required = new ArrayList<>(List.of("type"));
        for (Field field : type.fields()) {
            JsonObject property = schema.getAsJsonObject("properties").getAsJsonObject(field.key());
            String shape = String.valueOf(property.get("type"));
            assertThat(shape.contains("array"))
                    .as(field.key())
                    .isEqualTo(field.kind().shape() == FieldKind.Shape.LIST);
            assertThat(shape.contains("object"))
                    .as(field.key())
                    .isEqualTo(field.kind().shape() == FieldKind.Shape.BY_ID);
            assertThat(property.has("enum") ? texts(property.getAsJsonArray("enum")) : List.of())
                    .isEqualTo(field.options());
            if (field.isRequired()) {
                required.add(field.key());
            }
        }
        assertThat(texts(schema.getAsJsonArray("required"))).isEqualTo(required);
    }

    @ParameterizedTest
    @MethodSource("types")
    void hasItsWords(RelationType type) {
        List<Phrase> phrases = new ArrayList<>(List.of(type.title(), type.about()));
        for (Field field : type.fields()) {
            phrases.add(type.label(field));
            switch (field.kind()) {
                case CHOICE, BASIS -> field.options().forEach(option -> phrases.add(type.option(field, option)));
                case TWO_STREAMS -> phrases.add(type.secondLabel(field));
                case SPECIES, STREAM, OUTLET, STANDARD_STATE -> {
                    if (!field.isRequired()) {
                        phrases.add(type.blank(field));
                    }
                }
                default -> {}
            }
            if (field.presence() == Field.Presence.EXTRA) {
                phrases.add(type.statement(field));
            }
        }
        assertThat(phrases).extracting(Phrase::key).allMatch(Words.english()::has);
    }

    @ParameterizedTest
    @MethodSource("types")
    void isWordedInAStatementWhetherBlankOrFilledIn(RelationType type) {
        for (String language : Words.LANGUAGES) {
            Words words = new Words(language, Locale.ROOT);
            for (Draft draft : List.of(RelationEdits.add(new Draft(Samples.plant()), type, null), filledIn(type))) {
                String statement = new StatementWriter(draft, words::plain).text();
                assertThat(statement.replace("{feed}", "")).doesNotContain("{", "relation.");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("types")
    void aBareEntryIsToldEachKeyThatItNeeds(RelationType type) {
        List<String> missing = Samples.errorsOf(Samples.withRelation("{'type': '" + type.key() + "'}")).stream()
                .filter(error -> error.code() == DiagnosticCode.MISSING_KEY)
                .flatMap(error -> error.items().stream())
                .toList();
        assertThat(missing)
                .containsAll(type.fields().stream()
                        .filter(Field::isRequired)
                        .map(Field::key)
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("types")
    void renamingReachesEveryFieldAndRemovalTakesTheRelation(RelationType type) {
        Draft draft = filledIn(type);
        Map<String, IdKind> named = Map.of(
                "E",
                IdKind.SPECIES,
                "Rx",
                IdKind.UNIT,
                "r1",
                IdKind.REACTION,
                "5",
                IdKind.STREAM,
                "feed",
                IdKind.PARAMETER);
        String before = first(draft);
        named.forEach((id, kind) -> {
            assertThat(first(Renaming.rename(draft, kind, id, "other")))
                    .isEqualTo(before.replaceAll("\\b" + id + "\\b", "other"));
            if (kind != IdKind.PARAMETER) {
                assertThat(first(Removal.remove(draft, kind, id)).equals(before))
                        .as(id)
                        .isEqualTo(!before.matches(".*\\b" + id + "\\b.*"));
            }
        });
    }

    @Test
    void aUnitThatComparesSomethingElseIsRefused() throws InvalidLessonException {
        String ofYield =
                "{'type': 'yield', 'over': 'Rx', 'product': 'A', 'reactant': 'E', 'per': 'fed', 'value': '0.2 %s'}";
        String ofMasses = "{'type': 'ratio', 'of': 'm[3,A]', 'to': 'm[3,W]', 'value': '0.2 %s'}";
        for (String right : List.of(ofYield.formatted("mol/mol"), ofMasses.formatted("kg/kg"))) {
            assertThat(Samples.read(Samples.withRelation(right))
                            .problem()
                            .relations()
                            .get(0)
                            .rule()
                            .statedFigures())
                    .containsExactly(0.2);
        }
        for (String wrong : List.of(ofYield.formatted("kg/kg"), ofMasses.formatted("mol/mol"))) {
            assertThat(Samples.errorsOf(Samples.withRelation(wrong)))
                    .extracting(Diagnostic::code)
                    .containsExactly(DiagnosticCode.WRONG_UNIT);
        }
    }

    private static String first(Draft draft) {
        return String.valueOf(draft.tree().get(JsonPath.of("relations", 0)));
    }

    /** The sample plant, with a first relation whose every field names something of it. */
    private static Draft filledIn(RelationType type) {
        StringBuilder relation = new StringBuilder("{'type': '" + type.key() + "'");
        for (Field field : type.fields()) {
            Referent referent = field.kind().referent();
            String id = referent == null ? "" : sampleOf(referent);
            String text = switch (field.kind().content()) {
                case IDS -> id;
                case OPTION -> field.options().get(0);
                case VALUES -> "feed/200";
                case EXPRESSIONS -> "feed*m[5,E]";
            };
            String value = switch (field.kind().shape()) {
                case ONE -> "'" + text + "'";
                case LIST -> "['" + text + "']";
                case BY_ID -> "{'" + id + "': '" + text + "'}";
            };
            relation.append(", '").append(field.key()).append("': ").append(value);
        }
        return new Draft(Samples.withRelation(relation + "}"));
    }

    private static String sampleOf(Referent referent) {
        return switch (referent) {
            case SPECIES -> "E";
            case UNIT -> "Rx";
            case REACTION -> "r1";
            case STREAM -> "5";
        };
    }
}
