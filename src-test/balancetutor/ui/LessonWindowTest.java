package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.progress.AttemptJournal;
import balancetutor.progress.Progress;
import balancetutor.progress.UserFolder;
import balancetutor.tutor.Action;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import balancetutor.tutor.attempt.AttemptHeader;
import balancetutor.tutor.teaching.TeachingMethods;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class LessonWindowTest extends WindowTestBase {
    private void choose(String item) {
        click("#mode");
        click("#" + item);
        find("#tutor");
    }

    @Test
    void aHalfTypedEquationOutlivesTheWindow() throws InvalidLessonException {
        openAt("paracetamol", Stage.EQUATIONS);
        click("#volume-D");
        enter("m3=m4+m8");
        write("m3*x3P = ");
        start();
        click("#continue");
        assertThat(textOf("#equation")).isEqualTo("m3*x3P = ");
        assertThat(textOf("#equations")).contains("total balance on D");
    }

    @Test
    void theEditorCompletesSymbolsAndPointsAtWhatItCannotRead() throws InvalidLessonException {
        openAt("paracetamol", Stage.EQUATIONS);
        write("G1A");
        press(KeyCode.TAB);
        write("=m9");
        assertThat(textOf("#equation")).isEqualTo("G1AP=m9");
        press(KeyCode.ENTER);
        assertThat(textOf("#preview .fault")).isEqualTo("m9");
        assertThat(textOf("#equations")).contains("Nothing is written");
    }

    @Test
    void aWorkedExampleGoesForwardsAndBackAndIsTakenOver() {
        click("#watch");
        click("#next-step");
        assertThat(textOf("#tutor")).contains("Stream 1 carries");
        click("#next-step");
        click("#step-back");
        assertThat(textOf("#tutor")).contains("Stream 1 carries");
        assertThat(textOf("#cell-2-")).isBlank();
        click("#cell-2-S");
        write("?");
        assertThat(textOf("#mode")).contains("Guided");
        click("#undo");
        assertThat(textOf("#cell-2-S")).isBlank();
        click("#redo");
        assertThat(textOf("#cell-2-S")).isEqualTo("1");
        choose("start-again");
        assertThat(textOf("#cell-1-F")).isBlank();
    }

    @Test
    void anAttemptOfTheFirstReleaseGoesOnWithItsOwnTables() throws InvalidLessonException {
        LessonSource jam = Course.bundled("jam").orElseThrow();
        AttemptHeader header = new AttemptHeader(jam, Map.of(), TeachingMethods.OF_FORMAT_1, Mode.GUIDED, Set.of());
        try (AttemptJournal journal = new Progress(new UserFolder(home))
                .open(Progress.nameOf("jam", "study"), jam, () -> header, false, "en")) {
            journal.attempt().act(new Action.MarkCell("1", "", Action.Mark.UNKNOWN));
        }
        open("jam");
        click("#cell-1-F");
        assertThat(textOf("#cell-1-F")).isEqualTo("0.15");
        click("#finish-stage");
        click("#go-on");
        enter("m1 x1F x1W");
        click("#variable-x-1-F");
        assertThat(textOf("#feedback")).contains("0.15");
    }

    @Test
    void aWorkedExampleJumpsToAnyStageAndItsEquationsGoAlongToTheWorking() {
        open("maple-syrup");
        choose("mode-worked");
        click("#stage-itinerary");
        until("the jump", () -> shown("#pick-RO").isPresent());
        choose("mode-guided");
        click("#method");
        click("#method-working");
        click("#bring-in");
        assertThat(textOf("#lines")).contains("total balance on RO", "sugar balance on E");
    }

    @Test
    void aTestShowsNoVerdictUntilItIsHandedIn() {
        open("jam");
        choose("mode-test");
        click("#cell-1-");
        enter("7");
        assertThat(onFx(() -> shown("#feedback").or(() -> shown("#hint")).or(() -> shown(".tone-wrong"))))
                .isEmpty();
        for (int stages = 0; stages < 8; stages++) {
            click("#go-on");
            assertThat(textOf("#go-on")).contains("Sure?");
            click("#go-on");
        }
        assertThat(textOf(".desk")).contains("is finished", "0 %");
        click("#stage-data");
        assertThat(find("#cell-1-").getStyleClass()).contains("tone-wrong");
    }

    @Test
    void closingAStageOfATestEntersWhatHasOnlyBeenTyped() {
        open("jam");
        choose("mode-test");
        for (int presses = 0; presses < 6; presses++) {
            press(KeyCode.SHORTCUT, KeyCode.ENTER);
        }
        write("m1+m2=m3+m4");
        click("#go-on");
        assertThat(shown(".equation-row")).isPresent();
        click("#go-on");
        write("9");
        press(KeyCode.SHORTCUT, KeyCode.ENTER);
        press(KeyCode.SHORTCUT, KeyCode.ENTER);
        click("#stage-freedom");
        assertThat(textOf("#count-E-variables")).isEqualTo("9");
    }

    @Test
    void aBoundaryIsDraggedAroundSeveralUnits() throws InvalidLessonException {
        openAt("paracetamol", Stage.EQUATIONS);
        List<Bounds> reactors = onFx(() -> boundsOf(".type-reactor"));
        robot.moveTo(reactors.get(0).getMinX() - 12, reactors.get(0).getMinY() - 12)
                .press(javafx.scene.input.MouseButton.PRIMARY)
                .moveTo(reactors.get(1).getMaxX() + 6, reactors.get(1).getMaxY() + 6)
                .release(javafx.scene.input.MouseButton.PRIMARY);
        settle();
        click("#equation");
        enter("G1AP=G2AP");
        assertThat(textOf("#equations")).contains("aminophenol balance on R1+R2");
    }

    private List<Bounds> boundsOf(String selector) {
        return stage.getScene().getRoot().lookupAll(".picture " + selector).stream()
                .map(node -> node.localToScreen(node.getBoundsInLocal()))
                .sorted(Comparator.comparingDouble(Bounds::getMinX))
                .toList();
    }

    @Test
    void aBasisIsChosenAndAPartialStepTaken() throws InvalidLessonException {
        openAt("orange-concentrate", Stage.ITINERARY);
        click("#pick-T");
        click("#solve");
        assertThat(textOf("#feedback")).contains("partial step");
        click("#pick-T");
        click("#partial");
        click("#pick-all");
        click("#take");
        assertThat(textOf("#feedback")).contains("Not yet");
        click("#leave");
        click("#basis");
        click("#assume");
        assertThat(textOf("#plan")).contains("as the basis");
        click("#rescale");
        assertThat(textOf("#feedback")).contains("First find");
    }

    @Test
    void aProblemWithNoSolutionIsConcludedAndItsStreamsLightUp() throws InvalidLessonException {
        openAt("trapped-argon", Stage.ITINERARY);
        click("#cannot");
        click("#because-no_way_out");
        assertThat(textOf("#feedback")).contains("Right", "argon");
        assertThat(onFx(() -> shown(".stream:alert"))).isPresent();
    }

    @Test
    void slidersAndTheSequentialMethodExploreTheSolution() throws InvalidLessonException {
        openAt("paracetamol", Stage.RESULTS);
        click("#choose-explore");
        Slider feed = (Slider) find("#slider-feed");
        robot.interact(() -> feed.setValue(200));
        until(
                "the doubled flows",
                () -> everythingIn(shown("#what-if").orElseThrow()).stream()
                        .anyMatch(node ->
                                node instanceof Label label && label.getText().equals("207.4")));
        assertThat(onFx(() -> shown(".sankey"))).isPresent();
        robot.interact(frame::back);
        openAt("recycle-and-purge", Stage.RESULTS);
        click("#choose-sequential");
        assertThat(textOf("#sequential")).contains("Guess stream", "converges in");
        assertThat(onFx(() -> shown(".plot"))).isPresent();
    }
}
