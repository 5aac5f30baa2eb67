package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.progress.AttemptJournal;
import balancetutor.progress.Progress;
import balancetutor.progress.SelfStudy;
import balancetutor.progress.UserFolder;
import balancetutor.report.plot.Plot;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import balancetutor.ui.diagrams.LinePlot;
import java.util.List;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class TimeWindowTest extends WindowTestBase {
    @Test
    void aTankIsWorkedFromItsTermsToItsValues() {
        open("draining-tank");
        assertThat(textOf(".picture")).contains("20", "30").doesNotContain("1000", "0.08");
        for (String term : List.of("accumulation", "in", "out")) {
            click("#volume-tank-" + term);
        }
        click("#check-volume-tank");
        // The keyboard is now on the salt's first term. The water that comes in brings none.
        press(KeyCode.SPACE);
        click("#check-species-tank-S");
        assertThat(textOf("#feedback")).contains("Stream 2");
        click("#species-tank-S-out");
        press(KeyCode.TAB);
        press(KeyCode.TAB);
        press(KeyCode.ENTER);
        click("#go-on");

        click("#state-V-tank");
        click("#state");
        enter("C");
        click("#go-on");

        enter("dV/dt = q1 - q2");
        enter("V dC/dt = -q2 C");
        assertThat(shown("#feedback.tone-wrong")).isPresent();
        enter("d(V C)/dt = -q2 C");
        click("#go-on");

        enter("1000");
        enter("80 g/L");
        click("#go-on");

        click("#never-settles");
        click("#go-on");

        // V = 1000 − 10·60, and C = 0.08·(V/1000)².
        assertThat(textOf("#written-balances")).contains("tank");
        List.of("400", "0.0128", "5.12").forEach(this::enter);
        assertThat(onFx(() -> shown("#go-on").orElseThrow().isDisabled())).isFalse();
    }

    @Test
    void theButtonsWriteADerivativeAndTheLawsAreAtHand() throws InvalidLessonException {
        openAt("series-reactions", Stage.BALANCES);
        click("#derivative");
        click("#symbol-C-batch-A");
        press(KeyCode.END);
        write(" = -");
        click("#symbol-r-1");
        click("#check");
        assertThat(shown("#feedback.tone-right")).isPresent();
        click("#choose-constants");
        assertThat(textOf("#laws")).contains("k₁ (1/min)", "0.3", "200");
    }

    @Test
    void theButtonsAreThoseOfTheReactorInView() throws InvalidLessonException {
        openAt("ideal-reactors", Stage.BALANCES);
        click("#volume-CSTR");
        assertThat(List.of("r-3", "C-3-A", "C-CSTR-A"))
                .allMatch(id -> onFx(() -> shown("#symbol-" + id)).isPresent());
        assertThat(List.of("r-1", "C-1-A", "C-BR-A"))
                .noneMatch(id -> onFx(() -> shown("#symbol-" + id)).isPresent());
    }

    @Test
    void aValueThatNeedsIntegratingIsReadFromItsCurve() throws InvalidLessonException {
        openAt("methane-room", Stage.VALUES);
        assertThat(shown("#curve-volume")).isEmpty();
        click("#curve-temperatureRise");
        Plot.Curve rise = ((LinePlot) find("#plot")).plot().curves().get(0);
        assertThat(rise.at(0)).isCloseTo(0, within(1e-9));
        click("#result-temperatureRise");
        enter(Double.toString(rise.at(1000)));
        assertThat(shown("#feedback.tone-right")).isPresent();
        click("#curve-temperatureRise");
        assertThat(shown(".picture .flowsheet")).isPresent();
    }

    @Test
    void anIntegratedFormIsCheckedAndTheHintsPutUpTheBoard() throws InvalidLessonException {
        openAt("draining-tank", Stage.VALUES);
        assertThat(shown("#integration-finalVolume")).isEmpty();
        click("#try");
        enter("V = -10 t");
        assertThat(textOf("#feedback.tone-wrong")).contains("constant of integration");
        enter("V - V0 = (q1 - q2) t");
        assertThat(shown("#feedback.tone-right")).isPresent();
        assertThat(textOf("#integrated-forms")).doesNotContain("Constant of integration");

        click("#hint");
        assertThat(shown("#integration")).isEmpty();
        click("#hint");
        assertThat(textOf("#integration")).contains("the integral from").doesNotContain("1000");
        click("#hint");
        assertThat(textOf("#integration")).contains("1000 minus 10 times t", "equals 400");
        click("#integration-finalVolume");
        assertThat(shown(".picture .flowsheet")).isPresent();
    }

    @Test
    void theClosingScreenHasTheClosedFormsAndTheirIntegration() throws InvalidLessonException {
        openAt("draining-tank", Stage.CURVES);
        assertThat(textOf("#time-results")).contains("1000 minus 10 times t");
        robot.clickOn("Integration");
        until("the board", () -> shown("#integration").isPresent());
        assertThat(textOf("#integration")).contains("Product rule", "from 0 to 60", "equals 5.12");
    }

    @Test
    void aTestOffersNoCurveAndSaysWhatItLeavesOut() throws InvalidLessonException {
        try (AttemptJournal journal = new SelfStudy(new Progress(new UserFolder(home)), Learner.source("draining-tank"))
                .open(Mode.TEST, false, "en")) {
            new Learner(journal.attempt()).goTo(Stage.VALUES);
        }
        open("draining-tank");
        assertThat(shown("#result-finalVolume")).isPresent();
        assertThat(shown("#curve-saltLeft")).isEmpty();
        assertThat(shown("#try")).isEmpty();
        assertThat(textOf("#not-asked")).contains("Salt left");
    }

    @Test
    void onceItIsSaidToSettleTheSteadyValuesAreAsked() throws InvalidLessonException {
        openAt("toluene-spill", Stage.STEADY);
        assertThat(shown("#result-steadyPpm")).isEmpty();
        click("#settles");
        assertThat(onFx(this::focused)).isSameAs(find("#result-psat"));
    }

    @Test
    void aTestTakesTermsAsTheyAreTickedAndGivesNoVerdict() {
        open("draining-tank");
        click("#mode");
        click("#mode-test");
        until(
                "the test",
                () -> shown(".term-strip").isPresent()
                        && shown("#check-volume-tank").isEmpty());
        click("#volume-tank-generation");
        assertThat(shown(".tone-wrong")).isEmpty();
        robot.interact(frame::back);
        open("draining-tank");
        assertThat(onFx(((ToggleButton) find("#volume-tank-generation"))::isSelected))
                .isTrue();
    }
}
