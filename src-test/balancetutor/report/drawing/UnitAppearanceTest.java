package balancetutor.report.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.process.ProcessUnit;
import balancetutor.text.Words;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Says what is still to be written for a new type of unit. */
class UnitAppearanceTest {
    @Test
    void eachTypeHasOneAppearanceAndAKeyOfItsOwn() {
        assertThat(UnitAppearance.values())
                .extracting(UnitAppearance::type)
                .containsExactlyInAnyOrder(ProcessUnit.Type.values());
        // On Studio's board, F adds a feed, P a product, and C connects.
        assertThat(UnitAppearance.values())
                .extracting(UnitAppearance::key)
                .doesNotHaveDuplicates()
                .doesNotContain('F', 'P', 'C');
    }

    @Test
    void eachTypeHasItsWords() {
        Words words = Words.english();
        for (ProcessUnit.Type type : ProcessUnit.Type.values()) {
            String name = "studio.type." + type.key();
            assertThat(List.of(name, name + ".add", name + ".about", "kit.unit." + type.key()))
                    .allMatch(words::has);
            assertThat(type.has(ProcessUnit.Trait.ACCUMULATES) || words.has("studio.say." + type.key()))
                    .as(name)
                    .isTrue();
        }
    }

    @Test
    void theSchemaListsEachType() throws IOException {
        JsonElement listed = JsonParser.parseString(Files.readString(Path.of("content/lesson.schema.json")));
        for (String key : List.of("definitions", "unit", "properties", "type", "enum")) {
            listed = listed.getAsJsonObject().get(key);
        }
        assertThat(listed.getAsJsonArray())
                .extracting(JsonElement::getAsString)
                .containsExactlyElementsOf(Arrays.stream(ProcessUnit.Type.values())
                        .map(ProcessUnit.Type::key)
                        .toList());
    }
}
