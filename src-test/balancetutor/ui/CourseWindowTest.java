package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.read.LessonReader;
import balancetutor.progress.AttemptJournal;
import balancetutor.progress.Progress;
import balancetutor.progress.SelfStudy;
import balancetutor.progress.UserFolder;
import balancetutor.text.Theory;
import balancetutor.text.Words;
import balancetutor.tutor.Action;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Stage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class CourseWindowTest extends WindowTestBase {
    @Test
    void theMenuOfTopicsAndTheSearchLeadToALesson() {
        click("#topic-menu");
        MenuButton menu = (MenuButton) find("#topic-menu");
        robot.interact(() -> {
            menu.getItems().get(menu.getItems().size() - 1).fire();
            menu.hide();
        });
        settle();
        Node first = find(card("series-reactions"));
        assertThat(onFx(this::focused)).isSameAs(first);
        assertThat(onFx(() -> first.localToScene(first.getLayoutBounds()).getMaxY()))
                .isBetween(0.0, 720.0);

        assertThat(textOfCard("series-reactions")).contains("When to stop a batch");

        click("#search");
        enter("maple");
        assertThat(onFx(() -> focused().getUserData())).isEqualTo("maple-syrup");
    }

    @Test
    void aBrokenFileShowsThePlaceAndTheCureAndOpensOnceMended() throws IOException {
        String jam = Learner.source("jam").text();
        Path file = Files.writeString(home.resolve("my lesson.json"), jam.replace("\"given\"", "\"givn\""));
        robot.interact(() -> frame.open(file.toString()));
        long line = jam.substring(0, jam.indexOf("\"given\"")).lines().count();
        assertThat(textOf(".reading")).contains("my lesson.json, line " + line, "givn", "“given”", "^");
        Files.writeString(file, jam);
        click("#again");
        assertThat(textOf(".statement")).contains("jam");
    }

    @Test
    void aSearchShowsItsResultsFromTheTop() {
        textOfCard("series-reactions");
        robot.interact(() -> ((TextField) shown("#search").orElseThrow()).setText("steam"));
        settle();
        Node first = find(".lesson-card");
        assertThat(onFx(() -> first.localToScene(first.getLayoutBounds()).getMinY()))
                .isPositive();
    }

    @Test
    void aFolderOpensAsACourse() throws IOException {
        Path folder = Files.createDirectory(home.resolve("week 3"));
        Files.writeString(
                folder.resolve("a.json"), Learner.source("maple-syrup").text());
        Files.writeString(folder.resolve("notes.json"), "[]");
        robot.interact(() -> frame.open(folder.toString()));
        until(
                "the folder's lessons",
                () -> shown(card("maple-syrup")).isPresent()
                        && shown(card("jam")).isEmpty());
        assertThat(textOf(".topics")).contains("notes.json");
    }

    @Test
    void enterStartsTheFirstLesson() {
        assertThat(onFx(() -> focused().getId())).isEqualTo("watch");
        press(KeyCode.ENTER);
        find("#tutor");
        assertThat(textOf("#mode")).contains("Worked example");
    }

    @Test
    void aLookIntoALaterLessonLeavesTheNextOneOnOffer() throws InvalidLessonException {
        openAt("maple-syrup", Stage.VARIABLES);
        click("#back");
        assertThat(textOf(".learner"))
                .containsSubsequence("WHERE YOU LEFT OFF", "Maple", "NEXT LESSON", "Try it myself");
    }

    @Test
    void aCardShowsItsGoalUnderThePointer() throws InvalidLessonException {
        robot.moveTo(find(card("jam")));
        assertThat(textOf(".tooltip"))
                .isEqualTo(LessonReader.read(Learner.source("jam")).goal());
    }

    @Test
    void searchNarrowsTheLessons() {
        click("#search");
        write("PURGE methanol");
        assertThat(onFx(() -> shown(card("methanol-loop")).isPresent()
                        && shown(card("jam")).isEmpty()))
                .isTrue();
        write("zzz");
        assertThat(textOf(".topics")).contains("No lesson mentions");
    }

    @Test
    void mistakesComeBackAsAdviceAndPractice() throws InvalidLessonException {
        try (AttemptJournal journal =
                new SelfStudy(new Progress(new UserFolder(home)), Learner.source("jam")).open(null, false, "en")) {
            Learner learner = new Learner(journal.attempt()).goTo(Stage.EQUATIONS);
            for (String wrong : List.of("m1 = m3 + m4", "m1 + m2 = m4", "m2 = m3 + m4")) {
                learner.act(new Action.WriteEquation("E", wrong));
                learner.followHint();
            }
            learner.finish();
        }
        start();
        assertThat(textOf(".learner")).contains("(3 times)", "Stream left out", "least sure skill: Balances");
        click("#practise");
        find("#tutor");
        assertThat(textOf("#mode")).contains("Practice");
    }

    @Test
    void everyTheoryPageOpensWithItsDrawingInEachLanguage() {
        for (String language : Words.LANGUAGES) {
            robot.interact(() -> frame.speak(language));
            for (String page : Theory.PAGES) {
                robot.interact(() -> frame.showTheory(page));
                assertThat(textOf(".reading"))
                        .contains(Theory.title(page, frame.words()).split(" ")[0]);
                assertThat(onFx(() -> shown(".figure-drawing").isPresent()))
                        .as(page)
                        .isEqualTo(!page.equals("glossary"));
            }
        }
    }

    @Test
    void themeZoomAndLanguageAreRemembered() {
        click("#theme");
        press(KeyCode.SHORTCUT, KeyCode.EQUALS);
        click("#view");
        click("#language-es");
        start();
        assertThat(frame.theme().darkProperty().get()).isTrue();
        assertThat(frame.theme().zoomProperty().get()).isCloseTo(1.1, within(1e-9));
        assertThat(textOfCard("jam")).containsIgnoringCase("mermelada");
    }
}
