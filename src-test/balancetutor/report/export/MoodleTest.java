package balancetutor.report.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.lesson.Lesson;
import balancetutor.text.markup.Pictures;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.stages.working.QuestionsWork;
import balancetutor.tutor.teaching.TeachingMethods;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class MoodleTest {
    @TempDir
    Path folder;

    private Element quiz(Lesson lesson) throws Exception {
        return Exported.xml(Exported.write(lesson, folder.resolve("a.xml"), false));
    }

    private static String text(Element question, String part) {
        return Exported.texts(Exported.all(question, part).get(0), "text").get(0);
    }

    private static List<String> fields(Element cloze) {
        return Pattern.compile("\\{([^}]*)}")
                .matcher(text(cloze, "questiontext"))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void aCoolersInletTemperatureEarnsNothingInMoodleOrInTheTutor() throws Exception {
        Lesson lesson = Cooler.lesson("Cool it.");
        List<String> fields = fields(Exported.all(quiz(lesson), "question").get(1));

        // 582 W over 10 mol/s of 29.1 J/(mol K) is 2 K. A temperature gets 1 % of 50 K, and a difference 1 % of itself.
        String[] outlet = fields.get(0).split(":=?", -1);
        assertThat(Double.parseDouble(outlet[2])).isCloseTo(298, within(0.01));
        assertThat(outlet[3]).isEqualTo("0.5");
        assertThat(Double.parseDouble(fields.get(1).split(":=?", -1)[3])).isCloseTo(0.02, within(1e-4));
        QuestionsWork tutor = new QuestionsWork(
                new AttemptContext(lesson, TeachingMethods.CURRENT, false), result -> Optional.empty());
        assertThat(tutor.judge(new Action.Answer("a", "298.45")).outcome()).isEqualTo(Outcome.RIGHT);
        assertThat(tutor.judge(new Action.Answer("a", "298.55")).outcome()).isNotEqualTo(Outcome.RIGHT);
    }

    @Test
    void eachKindOfQuestionIsAskedWithItsPoints() throws Exception {
        List<Element> questions = Exported.all(quiz(Cooler.lesson("Cool it.")), "question");

        assertThat(questions)
                .extracting(each -> each.getAttribute("type"))
                .containsExactly("category", "cloze", "category", "essay");
        assertThat(fields(questions.get(1)))
                .extracting(field -> field.substring(0, field.indexOf(':')))
                .containsExactly("25", "10", "30");
        assertThat(text(questions.get(1), "questiontext"))
                .contains("How cold does it leave?")
                .doesNotContain("Why?");
        assertThat(text(questions.get(1), "generalfeedback"))
                .contains("Short solution", "energy balance")
                .doesNotContain("leaves&gt;");
        assertThat(text(questions.get(2), "category")).isEqualTo("$course$/top/Cooler/(d)");
        assertThat(Exported.texts(questions.get(3), "defaultgrade")).containsExactly("4");
        assertThat(text(questions.get(3), "graderinfo")).contains(">Heat &lt;leaves&gt;.</p>");
    }

    @Test
    void aChoiceStaysTextAfterMoodleHasDecodedIt() throws Exception {
        String[] choices = fields(Exported.all(quiz(Cooler.lesson("Cool it.")), "question")
                        .get(1))
                .get(2)
                .split("~", -1);

        assertThat(choices).hasSize(2).endsWith("=The other");
        List<String> shown = new ArrayList<>();
        for (String part : choices[0].substring("30:MULTICHOICE_V:%0%".length()).split("(?<!&amp;)#", 2)) {
            String html = Exported.xml("<p>" + part + "</p>").getTextContent();
            shown.add(Exported.xml("<p>" + html + "</p>").getTextContent());
        }
        assertThat(shown).containsExactly("=<b>1 ~ 2 #3 } &", "No ~ } <i>");
    }

    @Test
    void aStatementKeepsItsTableFormulaAndPicture() throws Exception {
        String statement = "| A | B |\n| - | - |\n| 1 | 2 |\n\n$\\dot{m}_1 = 5$\n\n![Tank]("
                + Pictures.address("png", 40, 30) + ")";

        assertThat(text(Exported.all(quiz(Cooler.lesson(statement)), "question").get(1), "questiontext"))
                .contains("<th scope=\"col\">A</th>", "<sub>1</sub>", "alt=\"Tank\"")
                .doesNotContain("\\dot", "| 1");
    }

    @Test
    void variantsShareAnEssayThatDoesNotChange() throws Exception {
        Exported.to(folder.resolve("a.xml"), false)
                .write(Exported.lesson("recycle-and-purge"), new ClassSet(3, 1, Map.of()));

        assertThat(Exported.all(Exported.xml(folder.resolve("a.xml")), "question"))
                .extracting(each -> each.getAttribute("type"))
                .containsExactly("category", "cloze", "cloze", "cloze", "category", "essay");
    }
}
