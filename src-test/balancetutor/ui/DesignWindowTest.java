package balancetutor.ui;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.tutor.Stage;
import org.junit.jupiter.api.Test;
import static org.assertj.core.api.Assertions.assertThat;

class DesignWindowTest extends WindowTestBase {
    @Test
    void theResultsShowTheReactor() throws InvalidLessonException {
        openAt("tank-with-recycle", Stage.RESULTS);
        assertThat(textOf(".root")).contains("159.7", "68.857");
    }
}
