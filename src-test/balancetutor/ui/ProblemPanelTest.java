package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.lesson.LessonSource;
import balancetutor.progress.AttemptJournal;
import balancetutor.progress.Progress;
import balancetutor.progress.SelfStudy;
import balancetutor.progress.UserFolder;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Stage;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProblemPanelTest extends WindowTestBase {
    private double height() {
        javafx.scene.Node panel = find("#problem-panel");
        return onFx(() -> panel.getLayoutBounds().getHeight());
    }

    @Test
    void onePressEnlargesTheStatementAndAnotherGivesTheRoomBack() {
        open("paracetamol");
        assertThat(textOf("#problem-panel")).contains("C₆H₅NO₂", "C₆H₇NO").doesNotContain("AP + W");
        double usual = height();
        click("#enlarge");
        assertThat(height()).isGreaterThan(1.3 * usual);
        click("#enlarge");
        assertThat(height()).isCloseTo(usual, within(2.0));
    }

    @Test
    void aStatementThatAsksNothingIsFollowedByItsQuestions() throws IOException {
        Path file = Files.writeString(
                home.resolve("quiet.json"), Learner.source("jam").text().replace("**", ""));
        open(file.toString());
        assertThat(textOf("#problem-panel"))
                .contains(
                        "After a wet week, the fruit has less solids. What changes for the same amount of jam, by the same recipe?");
    }

    @Test
    void questionsChoicesAndFeedbackAreSetAsMarkdown() throws Exception {
        JsonObject lesson = JsonParser.parseString(Learner.source("jam").text()).getAsJsonObject();
        List.of("translations", "conclusion").forEach(lesson::remove);
        lesson.addProperty("statement", "Make **much** jam.");
        lesson.add("questions", JsonParser.parseString("""
                [{"id": "a", "text": "Is $x_1$ *large*?", "choices": [
                  {"text": "**Yes**", "right": true}, {"text": "> 2*3*4", "feedback": "Not *so* large."}]}]"""));
        Path file = Files.writeString(home.resolve("marked.json"), lesson.toString());
        try (AttemptJournal journal =
                new SelfStudy(new Progress(new UserFolder(home)), LessonSource.read(file)).open(null, false, "en")) {
            new Learner(journal.attempt()).goTo(Stage.QUESTIONS);
        }
        open(file.toString());

        assertThat(textOf("#problem-panel")).contains("large").doesNotContain("*", "$");
        assertThat(textOf("#questions .emphasis")).isEqualTo("large");
        assertThat(textOf("#questions")).contains("> 2*3*4").doesNotContain("**", "$");
        click("#choice-a-2");
        until(
                "the feedback",
                () -> everythingIn(stage.getScene().getRoot()).stream()
                        .anyMatch(node -> "Not so large.".equals(node.getAccessibleText())));
    }
}
