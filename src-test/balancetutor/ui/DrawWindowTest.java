package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.progress.AttemptJournal;
import balancetutor.progress.Progress;
import balancetutor.progress.SelfStudy;
import balancetutor.progress.UserFolder;
import balancetutor.tutor.Action;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import balancetutor.tutor.teaching.TeachingMethods;
import java.util.Arrays;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Drawing the flowsheet in the real window. */
class DrawWindowTest extends WindowTestBase {
    private void openToDraw(String lesson, Mode mode) throws InvalidLessonException {
        SelfStudy study = new SelfStudy(
                new Progress(new UserFolder(home)),
                Learner.source(lesson),
                TeachingMethods.drawingFirst(TeachingMethods.CURRENT));
        try (AttemptJournal journal = study.open(mode, false, "en")) {
            // An attempt is stored from its first entry.
            journal.attempt().act(new Action.DrawUnit("U1", "mixer", ""));
            journal.attempt().act(new Action.Undo());
        }
        open(lesson);
        find("#sketch");
    }

    private Point2D at(String kind, double across, double down) {
        Node unit = find("#sketch .type-" + kind + " .shell");
        Bounds bounds = onFx(() -> unit.localToScreen(unit.getLayoutBounds()));
        return new Point2D(bounds.getCenterX() + across, bounds.getCenterY() + down);
    }

    private Point2D at(String kind) {
        return at(kind, 0, 0);
    }

    private void keys(KeyCode... keys) {
        Arrays.stream(keys).forEach(this::press);
    }

    private void choose(String menu, String item) {
        click(menu);
        click(item);
    }

    @Test
    void propyleneIsDrawnWithTheMouseInNineActions() {
        open("propylene");
        choose("#method", "#draw-first");
        find("#sketch");
        assertThat(textOf(".picture")).doesNotContain("recycle");
        List.of("mixer", "reactor", "separator").forEach(kind -> click("#add-" + kind));
        drag(at("mixer", -40, -100), at("mixer"));
        drag(at("mixer"), at("reactor"));
        drag(at("reactor"), at("separator"));
        drag(at("separator"), at("separator", 40, -100));
        drag(at("separator"), at("mixer"));
        click("#check");
        assertThat(textOf("#feedback")).contains("That is the plant");
        assertThat(textOf(".picture")).contains("recycle").doesNotContain("U1");
        click("#choose-own");
        assertThat(textOf(".picture")).contains("U1");
        click("#go-on");
        find(".data-grid");
    }

    @Test
    void itIsDrawnNamedAndCheckedByKeyboardAlone() throws InvalidLessonException {
        openToDraw("maple-syrup", Mode.GUIDED);
        keys(KeyCode.S, KeyCode.F, KeyCode.P, KeyCode.ENTER);
        enter("Membrane");
        keys(KeyCode.C, KeyCode.S, KeyCode.C, KeyCode.P, KeyCode.P, KeyCode.R, KeyCode.DELETE);
        assertThat(textOf("#sketch")).contains("Membrane").doesNotContain("Reactor");
        for (int i = 0; i < 12 && !"check".equals(onFx(() -> focused().getId())); i++) {
            press(KeyCode.TAB);
        }
        press(KeyCode.SPACE);
        assertThat(textOf("#feedback")).contains("That is the plant");
        assertThat(onFx(() -> focused().getId())).isEqualTo("go-on");
    }

    @Test
    void whatIsAtFaultIsMarkedAndMendedWithItsControls() throws InvalidLessonException {
        openToDraw("battery-acid", Mode.GUIDED);
        click("#add-reactor");
        List.of("#add-feed", "#add-product", "#add-product", "#check").forEach(this::click);
        assertThat(textOf("#feedback")).contains("is not a reactor", "one more thing");
        find("#sketch .unit:alert");
        choose("#part-kind", "#part-kind-mixer");
        click("#check");
        assertThat(textOf("#feedback")).contains("runs the wrong way");
        click("#reverse");
        press(KeyCode.SHORTCUT, KeyCode.Z);
        press(KeyCode.SHORTCUT, KeyCode.Y);
        click("#check");
        assertThat(textOf("#feedback")).contains("That is the plant");
    }

    @Test
    void theWorkedExampleDrawsStepByStep() throws InvalidLessonException {
        openToDraw("battery-acid", Mode.GUIDED);
        choose("#mode", "#mode-worked");
        keys(KeyCode.F2, KeyCode.F2);
        assertThat(textOf("#sketch")).contains("weak acid").doesNotContain("blend");
        assertThat(textOf("#tutor")).contains("from outside");
    }

    @Test
    void aTestShowsTheLessonsDrawingOnlyOnceTheStageIsClosed() throws InvalidLessonException {
        openToDraw("battery-acid", Mode.TEST);
        keys(KeyCode.M, KeyCode.F, KeyCode.F, KeyCode.P);
        assertThat(onFx(() -> shown("#check"))).isEmpty();
        click("#go-on");
        assertThat(textOf(".picture")).doesNotContain("blend");
        assertThat(onFx(() -> shown("#feedback"))).isEmpty();
        click("#go-on");
        assertThat(textOf(".picture")).contains("blend");
        click("#stage-" + Stage.DRAW.code());
        click("#choose-own");
        assertThat(textOf(".picture")).contains("U1");
    }
}
