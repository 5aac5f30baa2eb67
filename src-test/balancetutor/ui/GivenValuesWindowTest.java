package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.assignments.Assignment;
import balancetutor.assignments.Homework;
import balancetutor.assignments.Pupils;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.progress.AttemptJournal;
import balancetutor.progress.AttemptSource;
import balancetutor.progress.Progress;
import balancetutor.progress.SelfStudy;
import balancetutor.progress.UserFolder;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import balancetutor.tutor.teaching.TeachingMethods;
import balancetutor.ui.lesson.LessonScreen;
import java.util.stream.Collectors;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;

/** What the drawing and the results show of a lesson by volume, and of one on humidity. */
class GivenValuesWindowTest extends WindowTestBase {
    /** On the UI thread. */
    private String cards() {
        return everythingIn(robot.lookup(".flowsheet").query()).stream()
                .filter(node -> node.getStyleClass().contains("stream-card"))
                .flatMap(card -> everythingIn(card).stream())
                .filter(Text.class::isInstance)
                .map(text -> ((Text) text).getText())
                .collect(Collectors.joining())
                .replaceAll("[\\s\u00a0]", "");
    }

    @Test
    void aHumidityIsOnItsCardFromTheStartSinceTheTableHasNoCellForIt() {
        open("tea-dryer");
        until("the cards are drawn", () -> cards().contains("=60%"));
        assertThat(onFx(this::cards)).contains("=10°C").doesNotContain("45");
    }

    @Test
    void volumesAndConcentrationsAppearOnceTheyAreEnteredAndAnAnswerOnlyOnceItIsFound() throws InvalidLessonException {
        AttemptSource stages = new SelfStudy(
                new Progress(new UserFolder(home)), Learner.source("nitrate-blend"), TeachingMethods.CURRENT);
        try (AttemptJournal journal = stages.open(Mode.GUIDED, false, "en")) {
            new Learner(journal.attempt()).goTo(Stage.CALCULATE);
        }
        robot.interact(() -> frame.tutor(Learner.source("nitrate-blend"), TeachingMethods.CURRENT));
        find("#tutor");
        until("the cards are drawn", () -> cards().contains("=74mg/L"));
        assertThat(onFx(this::cards)).contains("=400m³/h").doesNotContain("=16");
    }

    @Test
    void aResultIsTickedOnceALineGivesItAndTheResultsGoByVolume() {
        open("nitrate-blend");
        find("#lines");
        assertThat(shown(".asked.found")).isEmpty();
        enter("m[4,N] = 400*40/1000 = 16");
        find(".asked.found");
        answerByHints();
        answerByHints();
        assertThat(textOf(".answers")).doesNotContain("over");
        click("#choose-explore");
        assertThat(textOf("#what-if")).contains("m³/h", "400").doesNotContain("400000");
    }

    @Test
    void aStuckStudentIsToldWhatSkippingCostsBeforeItIsDone() {
        Assignment assignment = Pupils.read("""
                {"kind": "assignment", "format": 3, "title": "T", "mode": "guided", "method": "eight-stages/2", "lessons": ["jam"]}""");
        Homework work = new Homework(assignment, Pupils.student("Student 001"), new Progress(new UserFolder(home)));
        robot.interact(() ->
                frame.push(LessonScreen.maker(work.sitting(assignment.lessons().get(0)), null)));
        assertThat(textOf("#go-on")).contains("Skip the rest");
        click("#go-on");
        assertThat(textOf("#skip-cost")).contains("earns none");
        click("#go-on");
        assertThat(textOf(".desk-head")).contains("Variables");
    }
}
