package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.tutor.Stage;
import org.junit.jupiter.api.Test;

class DesignWindowTest extends WindowTestBase {
    @Test
    void theResultsShowTheReactor() throws InvalidLessonException {
        openAt("tank-with-recycle", Stage.RESULTS);
        assertThat(textOf(".root")).contains("159.7", "68.857");
    }
}
