package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.LessonSource;
import balancetutor.progress.AttemptJournal;
import balancetutor.progress.Progress;
import balancetutor.progress.SelfStudy;
import balancetutor.progress.UserFolder;
import balancetutor.report.plot.Chart;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Stage;
import balancetutor.ui.diagrams.ChartView;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The vapour pressures and the diagrams beside a statement. */
class VapourWindowTest extends WindowTestBase {
    private void openAt(String lesson, Stage reached) throws Exception {
        Path file = Files.copy(Path.of("lessons", lesson + ".json"), home.resolve("own.json"));
        try (AttemptJournal journal =
                new SelfStudy(new Progress(new UserFolder(home)), LessonSource.read(file)).open(null, false, "en")) {
            new Learner(journal.attempt()).goTo(reached);
        }
        open(file.toString());
        click("#choose-vapours");
    }

    private List<String> drawn() {
        ChartView view = (ChartView) shown("#phase-charts .plot").orElseThrow();
        return view.chart().states().stream().map(Chart.State::stream).toList();
    }

    @Test
    void vapourPressuresAreLookedUpBothWaysAndNoStateIsGivenAway() throws Exception {
        openAt("tea-dryer", Stage.EQUATIONS);
        assertThat(drawn()).isEmpty();
        click("#look-up-vapour");
        write("100");
        assertThat(textOf("#vapour-looked-up")).contains("101.4");
        write(" kPa");
        assertThat(textOf("#vapour-looked-up")).contains("99.61");
    }

    @Test
    void theEndsOfTheTieLineAreDrawnOnceFound() throws Exception {
        openAt("pentane-flash", Stage.RESULTS);
        assertThat(textOf("#phase-charts")).contains("T-x-y at 95", "P-x-y at 55");
        assertThat(drawn()).containsExactly("2", "3");
    }
}
