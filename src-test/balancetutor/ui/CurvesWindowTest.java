package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.progress.AttemptJournal;
import balancetutor.progress.Progress;
import balancetutor.progress.SelfStudy;
import balancetutor.progress.UserFolder;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Stage;
import balancetutor.ui.diagrams.LinePlot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CurvesWindowTest extends WindowTestBase {
    /** With equal flows C = 2 (1 − exp(−flow t / 100)) mol/L, and its steady state is 2. */
    private static final LessonSource TANK = new LessonSource("brine.json", """
    {"format": 1, "id": "brine", "title": "Brine", "flowUnit": "mol/min",
     "parameters": {"flow": {"value": 5, "min": 1, "max": 10, "step": 1}, "extra": {"value": 0, "min": 0, "max": 4, "step": 1}},
     "species": [{"id": "S", "name": "salt"}, {"id": "W", "name": "water"}],
     "units": [{"id": "tank", "type": "vessel"}],
     "streams": [{"id": "1", "to": "tank", "species": ["S", "W"]}, {"id": "2", "from": "tank", "species": ["S", "W"]}],
     "given": {"q[1]": "flow", "q[2]": "flow + extra", "C[1,S]": 2},
     "time": {"duration": 40, "carrier": "W", "initial": {"V[tank]": 100}, "plots": [
       {"id": "salt", "title": "Salt", "curves": [{"label": "Tank", "expression": "C[tank,S]"}], "limit": {"value": 1.5}},
       {"id": "flows", "title": "Flows", "sweep": "flow", "curves": [{"find": "last"}]}]},
     "find": [{"id": "last", "label": "At the end", "expression": "C[tank,S]", "unit": "mol/L"}]}
    """);

    private LinePlot chart;

    @BeforeEach
    void reachTheCurves() throws InvalidLessonException {
        try (AttemptJournal journal = new SelfStudy(new Progress(new UserFolder(home)), TANK).open(null, false, "en")) {
            new Learner(journal.attempt()).goTo(Stage.CURVES);
        }
        robot.interact(() -> frame.tutor(TANK));
        chart = (LinePlot) find("#plot");
        find(".plot-curve");
    }

    private Map<Path, String> stored() throws IOException {
        Map<Path, String> texts = new HashMap<>();
        try (var files = Files.walk(home)) {
            for (Path file : files.filter(each ->
                            Files.isRegularFile(each) && !each.toString().endsWith("lock"))
                    .toList()) {
                texts.put(file, Files.readString(file));
            }
        }
        return texts;
    }

    @Test
    void aSliderMovesCurveVerdictAndResultsButNotTheAttempt() throws IOException {
        Map<Path, String> before = stored();
        assertThat(textOf("#plot-notes")).contains("Over the limit", "1.729 mol/L");
        Node slider = find("#slider-flow");
        robot.interact(slider::requestFocus);
        for (int step = 0; step < 3; step++) {
            press(KeyCode.LEFT);
        }
        until(
                "the last move is shown",
                () -> Math.abs(chart.plot().curves().get(0).at(40) - 2 * (1 - Math.exp(-0.8))) < 1e-6);
        assertThat(textOf("#plot-notes")).contains("Within the limit", "1.101 mol/L");
        assertThat(textOf("#time-results")).containsSubsequence("At the end", "1.101 mol/L", "1.729");
        find(".plot-ghost");
        click("#plot");
        press(KeyCode.END);
        assertThat(chart.getAccessibleHelp()).isEqualTo("Time (min): 40. Tank: 1.101 mol/L (was 1.729)");
        click("#reset");
        until("the ghost goes", () -> shown(".plot-ghost").isEmpty());
        assertThat(textOf("#time-results")).contains("1.729 mol/L").doesNotContain("1.101");
        assertThat(stored()).isNotEmpty().isEqualTo(before);
    }

    @Test
    void aTankThatRunsDryEndsAtAMarkAndASweepShowsWhereTheLessonIs() {
        Slider extra = (Slider) find("#slider-extra");
        robot.interact(() -> extra.setValue(4));
        find(".plot-stop");
        assertThat(textOf("#plot-notes")).contains("runs dry", "25 min");
        click("#reset");
        click("#choose-1");
        until(
                "the sweep is worked out in full",
                () -> chart.plot().present().isPresent() && chart.plot().stops().length > 15);
        assertThat(chart.plot().present()).hasValue(5);
        click("#plot");
        assertThat(textOf(".readout")).contains("At the end");
        press(KeyCode.HOME);
        assertThat(chart.getAccessibleHelp()).isEqualTo("flow: 1. At the end: 0.6594 mol/L");
    }
}
