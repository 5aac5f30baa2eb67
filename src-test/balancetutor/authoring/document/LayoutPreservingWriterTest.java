package balancetutor.authoring.document;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.authoring.edits.ChemistryEdits;
import balancetutor.authoring.edits.FlowsheetEdits;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.process.ProcessUnit;
import balancetutor.text.Words;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class LayoutPreservingWriterTest {
    private static final String TEXT = """
            // mine
            {
              "title": "Caf\\u00e9", /* kept, */
              "species": [
                // the solute
                { "id": "A" }, // first
                { "id": "B" }, // second
              ],
              "given": {"m[1]": 1.50e2, 7: null},
              "metadata": { "room": [1, true] }
            }
            """;

    @Test
    void anEditChangesItsOwnPlaceAlone() {
        assertThat(new Draft(TEXT)
                        .withText(JsonPath.of("species", 1, "id"), "C")
                        .text())
                .isEqualTo(TEXT.replace("\"B\"", "\"C\""));
        assertThat(new Draft(TEXT).withKey(JsonPath.of("given", "m[1]"), "m[2]").text())
                .isEqualTo(TEXT.replace("m[1]", "m[2]"));
        assertThat(new Draft(TEXT)
                        .withText(JsonPath.of("species", 0, "name"), "a \"b\"")
                        .text())
                .isEqualTo(TEXT.replace("\"A\" }", "\"A\", \"name\": \"a \\\"b\\\"\" }"));
    }

    @Test
    void commentsStayWithTheirItemsAsAListChanges() {
        Draft longer = ChemistryEdits.addSpecies(new Draft(TEXT), "C", Words.english()::plain);
        assertThat(longer.text()).isEqualTo(TEXT.replace("// second\n", "// second\n    { \"id\": \"C\" }\n"));
        assertThat(new Draft(TEXT).without(JsonPath.of("species", 1)).text())
                .contains("// the solute", "{ \"id\": \"A\" } // first\n  ],")
                .doesNotContain("second");
    }

    @Test
    void newLinesFollowTheFile() {
        String text = new Draft(TEXT.replace("\n", "\r\n"))
                .withFigure(JsonPath.of("basis", "m[1]"), "5")
                .text();
        assertThat(text)
                .contains("  \"basis\": {\r\n    \"m[1]\": 5\r\n  }\r\n}")
                .doesNotContainPattern("[^\r]\n");
    }

    @Test
    void randomEditsAgreeWithTheSameEditsOnGsonsTree() {
        Random random = new Random(1);
        for (LessonSource source : Course.bundled()) {
            JsonTree expected =
                    new JsonTree(JsonParser.parseString(source.text()).getAsJsonObject());
            Draft draft =
                    new Draft(source.text().replace(",\n", ", // a, \"b\" }\n").replace("[\n", "[ /* ,\n */"));
            for (int step = 0; step < 15; step++) {
                JsonPath slot = draft.slotAt(random.nextInt(draft.text().length()));
                int kind = random.nextInt(3);
                Consumer<JsonTree> edit = tree -> {
                    if (kind == 0) {
                        tree.remove(slot);
                    } else if (kind == 1) {
                        tree.put(
                                slot.parent().steps().isEmpty() || slot.last() instanceof String
                                        ? slot.parent().then("new")
                                        : slot,
                                JsonTree.object("k", "v"));
                    } else {
                        tree.append(slot, JsonTree.figure("2.5"));
                    }
                };
                if (!slot.steps().isEmpty()) {
                    edit.accept(expected);
                    draft = draft.changed(edit);
                    assertThat(draft.isEditable()).as(draft.text()).isTrue();
                    assertThat(JsonParser.parseString(draft.text())).isEqualTo(expected.root);
                }
            }
        }
    }

    @Test
    void textThatIsNoObjectIsLeftAlone() {
        for (String text : List.of("", "{ \"id\": ", "[1]", "{\"id\": 1, \"id\": 2}")) {
            assertThat(FlowsheetEdits.addUnit(new Draft(text), "R", ProcessUnit.Type.REACTOR)
                            .text())
                    .isEqualTo(text);
        }
    }
}
