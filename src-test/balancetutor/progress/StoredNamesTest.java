package balancetutor.progress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import balancetutor.progress.StoredNames.ActionForm;
import balancetutor.tutor.Action;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.Skill;
import balancetutor.tutor.Stage;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StoredNamesTest {
    private static final Path RELEASED = Path.of("src-test", "samples", "format-1");

    @Test
    void everyActionHasANameOfItsOwnAndAKeyForEachPart() {
        assertThat(StoredNames.ACTIONS)
                .<Class<?>>extracting(ActionForm::type)
                .containsExactlyInAnyOrder(Action.class.getPermittedSubclasses());
        assertThat(StoredNames.ACTIONS).extracting(ActionForm::name).doesNotHaveDuplicates();
        assertThat(StoredNames.ACTIONS)
                .allSatisfy(form ->
                        assertThat(form.parts()).hasSameSizeAs(form.type().getRecordComponents()));
    }

    /** The list names the type of each constant, as in {@code Mark.KNOWN}; files hold only what follows the dot. */
    @Test
    void noReleasedNameHasGone() throws IOException {
        List<String> names = new ArrayList<>();
        StoredNames.ACTIONS.forEach(form -> names.add(form.name() + form.parts()));
        for (Class<?> type : storedEnums()) {
            for (Object constant : type.getEnumConstants()) {
                String name = StoredNames.of((Enum<?>) constant);
                assertThat(StoredNames.constant(type, name)).isSameAs(constant);
                names.add(name);
            }
        }
        for (String line : Files.readAllLines(RELEASED.resolve("names.txt"))) {
            assertThat(names.remove(line.substring(line.indexOf('.') + 1)))
                    .as(line)
                    .isTrue();
        }
    }

    @Test
    void anActionIsWrittenAsTheFirstReleaseWroteIt() throws IOException {
        List<JsonObject> stored = new ArrayList<>();
        JsonElement handIn = JsonParser.parseString(Files.readString(RELEASED.resolve("hand-in.json")));
        for (JsonElement part : handIn.getAsJsonObject().getAsJsonArray("lessons")) {
            part.getAsJsonObject().getAsJsonArray("actions").forEach(action -> stored.add(action.getAsJsonObject()));
        }
        assertThat(stored).hasSizeGreaterThan(100).allSatisfy(json -> {
            JsonObject again = ActionJson.of(ActionJson.read(json));
            assertThat(again.get("action")).isEqualTo(json.get("action"));
            assertThat(again.get("with")).hasToString(json.get("with").toString());
        });
    }

    @Test
    void anUnknownConstantIsDamage() {
        JsonElement json = JsonParser.parseString("{\"action\":\"Conclude\",\"with\":{\"reason\":\"BORED\"}}");
        assertThatThrownBy(() -> ActionJson.read(json.getAsJsonObject())).isInstanceOf(JsonParseException.class);
    }

    private static Set<Class<?>> storedEnums() {
        Set<Class<?>> types = new HashSet<>(Set.of(Stage.class, Outcome.class, Skill.class));
        StoredNames.ACTIONS.stream()
                .flatMap(form -> Stream.of(form.type().getRecordComponents()))
                .map(StoredNamesTest::elementType)
                .filter(Class::isEnum)
                .forEach(types::add);
        return types;
    }

    private static Class<?> elementType(RecordComponent part) {
        return part.getGenericType() instanceof ParameterizedType list
                ? (Class<?>) list.getActualTypeArguments()[0]
                : part.getType();
    }
}
