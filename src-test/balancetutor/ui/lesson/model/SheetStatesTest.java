package balancetutor.ui.lesson.model;

import static org.assertj.core.api.Assertions.assertThat;
import org.junit.jupiter.api.Test;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import balancetutor.lesson.LessonQuestion;
import balancetutor.algebra.Symbol;
import balancetutor.tutor.Stage;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.tutor.stages.working.SheetWork;
import balancetutor.tutor.teaching.TeachingMethods;
import balancetutor.tutor.AttemptContext;
import balancetutor.lesson.LessonSource;
class SheetStatesTest {
    @Test
    void besideAnEmptySheetTheDrawingShowsNothingThatAQuestionAsks() throws InvalidLessonException {
        for (LessonSource source : Course.bundled()) {
            Lesson lesson = LessonReader.read(source);
            if (!TeachingMethods.WORKING.stages(lesson).contains(Stage.WORKING)) {
                continue;
            }
            AttemptContext context = new AttemptContext(lesson, TeachingMethods.WORKING, false);
            SheetStates states = new SheetStates(context, new SheetWork(context).working(), true);
            for (LessonQuestion question : lesson.questions()) {
                if (question instanceof LessonQuestion.Numeric numeric
                        && !numeric.result().isOfAnotherCase()
                        && numeric.result().expression() instanceof Symbol asked) {
                    assertThat(states.apply(asked).value()).as("%s in %s", asked, lesson.id()).isNaN();
                }
            }
        }
    }
}
