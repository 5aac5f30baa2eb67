package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.tutor.Stage;
import java.util.List;
import org.junit.jupiter.api.Test;

class FullCountWindowTest extends WindowTestBase {
    @Test
    void countsTheBurnerAndChoosesWhatToSpecify() throws InvalidLessonException {
        openAt("methane-count", Stage.COUNT);
        enter("18");
        assertThat(textOf("#feedback")).contains("temperature and a pressure");
        List.of("3*8", "1", "4", "0", "1", "4", "11", "1", "4").forEach(this::enter);
        click("#go-on");
        click("#pick-n-1");
        click("#pick-n-2");
        assertThat(textOf("#feedback")).contains("follows from your choice");
        click("#pick-T-1");
        click("#pick-P-3");
        click("#specify");
        enter("y3CO/y3CO2");
        assertThat(textOf("#chosen")).isEqualTo("Chosen: 4 of 4");
        click("#go-on");
        answerByHints();
        assertThat(textOf("#choice")).contains("every other variable follows");
    }
}
