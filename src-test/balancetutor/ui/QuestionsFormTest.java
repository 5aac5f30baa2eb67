package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonQuestion;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import balancetutor.solver.Problems;
import balancetutor.ui.studio.StudioScreen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Studio's Questions page, by keyboard. Controls are found by their spoken names. */
class QuestionsFormTest extends WindowTestBase {
    private Path file;

    private void edit(String text) throws IOException {
        file = Files.writeString(home.resolve("lesson.json"), text);
        robot.interact(() -> frame.push(shell -> StudioScreen.of(shell, file)));
        find(".freedom .sum");
        press(KeyCode.SHORTCUT, KeyCode.DIGIT9);
    }

    private Lesson saved(String language) throws InvalidLessonException {
        press(KeyCode.SHORTCUT, KeyCode.S);
        untilSaid("Saved");
        return LessonReader.read(LessonSource.read(file), Map.of(), language);
    }

    private void untilSaid(String words) {
        until(
                words,
                () -> everythingIn(stage.getScene().getRoot()).stream()
                        .anyMatch(node -> spoken(node).replace('\u00a0', ' ').contains(words)));
    }

    private static String spoken(Node node) {
        return Objects.requireNonNullElse(
                node.getAccessibleText(), node instanceof Labeled label ? Objects.toString(label.getText(), "") : "");
    }

    private String keyboardIsAt() {
        return onFx(() -> spoken(focused()));
    }

    private void tabTo(String name) {
        for (int presses = 0; presses < 80 && !keyboardIsAt().equals(name); presses++) {
            press(KeyCode.TAB);
        }
        assertThat(keyboardIsAt()).isEqualTo(name);
    }

    private void use(String name) {
        tabTo(name);
        press(KeyCode.SPACE);
    }

    /** Tabs to a menu, and fires the item at the end of the path, each step of which is how a text starts. */
    private void pick(String menu, String... path) {
        tabTo(menu);
        robot.interact(() -> {
            MenuButton button = (MenuButton) focused();
            button.show();
            List<MenuItem> items = button.getItems();
            for (String text : path) {
                MenuItem item = items.stream()
                        .filter(each -> each.getText().startsWith(text))
                        .findFirst()
                        .orElseThrow();
                if (item instanceof Menu submenu) {
                    items = submenu.getItems();
                } else {
                    button.hide();
                    item.fire();
                }
            }
        });
        settle();
    }

    @Test
    void questionsOfEachKindAreWrittenFromNothing() throws Exception {
        edit(Problems.text(
                "kg/h",
                "E separator",
                "1 >E S W; 2 E> W; 3 E> S W",
                "'given': {'m[1]': 100, 'x[1,S]': 0.1, 'x[3,S]': 0.4}"));
        use("Numeric answer");
        write("Boiled off?");
        untilSaid("Choose what question “a” asks for");
        press(KeyCode.TAB);
        write("m1");
        untilSaid("which is one of the data");
        pick("Choose what it asks for", "Stream 2", "m[2]");
        // 10 kg/h of salt leave in 25 kg/h of brine.
        untilSaid("= 75 kg/h");

        pick("Add question", "Multiple choice");
        write("Start with?");
        tabTo("Choice 1");
        write("Water");
        tabTo("Feedback on choice 1");
        write("Two ways out.");
        tabTo("Choice 2");
        write("Salt");
        untilSaid("Mark the right choice of question “b”");
        use("Choice 2 is right");

        pick("Add question", "Answer in words");
        write("And weaker?");
        press(KeyCode.TAB);
        write("More boils.");
        tabTo("Points");
        write("many");
        untilSaid("The points of question “c” must be a number");
        assertThat(onFx(() -> focused().getPseudoClassStates())).contains(PseudoClass.getPseudoClass("mistaken"));
        enter("3");

        robot.interact(() -> shown(".index .list-view").orElseThrow().requestFocus());
        press(KeyCode.END);
        use("Insert the answer to “a”");
        write(" boil off.");
        untilSaid("75 kg/h boil off.");

        Lesson lesson = saved("en");
        assertThat(((LessonQuestion.Numeric) lesson.questions().get(0)).result().id())
                .isEqualTo("m[2]");
        assertThat(lesson.questions().subList(1, 3))
                .containsExactly(
                        new LessonQuestion.MultipleChoice(
                                "b",
                                "Start with?",
                                1,
                                List.of(
                                        new LessonQuestion.Choice("Water", false, "Two ways out."),
                                        new LessonQuestion.Choice("Salt", true, ""))),
                        new LessonQuestion.Open("c", "And weaker?", 3, "More boils."));
        assertThat(lesson.conclusion()).isEqualTo("{a} boil off.");
    }

    @Test
    void aTranslatedQuestionIsMovedRenamedRemovedAndBroughtBack() throws Exception {
        edit(Course.bundled("jam").orElseThrow().text());
        untilSaid("This has a translation (es)");
        use("Move the question down");
        press(KeyCode.SPACE);
        press(KeyCode.SPACE);
        assertThat(keyboardIsAt()).isEqualTo("Move the question up");
        tabTo("Id of the question");
        enter("fruit");
        use("Remove fruit");
        untilSaid("The closing sentence is gone too");
        press(KeyCode.SHORTCUT, KeyCode.Z);

        Lesson lesson = saved("es");
        assertThat(lesson.questions()).extracting(LessonQuestion::id).containsExactly("b", "c", "d", "fruit");
        assertThat(lesson.questions().get(3).text()).isEqualTo("¿Cuánta fruta hace falta?");
        assertThat(lesson.conclusion()).contains("{fruit} de fruta");
        press(KeyCode.SHORTCUT, KeyCode.J);
        find(".code-area");
    }
}
