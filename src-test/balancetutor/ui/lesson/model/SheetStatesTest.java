package balancetutor.ui.lesson.model;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.algebra.Symbol;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonQuestion;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Stage;
import balancetutor.tutor.stages.working.SheetWork;
import balancetutor.tutor.teaching.TeachingMethods;
import org.junit.jupiter.api.Test;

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
                    assertThat(states.apply(asked).value())
                            .as("%s in %s", asked, lesson.id())
                            .isNaN();
                }
            }
        }
    }
}
