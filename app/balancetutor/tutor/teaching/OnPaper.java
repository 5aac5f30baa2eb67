package balancetutor.tutor.teaching;

import balancetutor.checking.working.Working;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonKind;
import balancetutor.solver.Solution;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.stages.steady.ResultsWork;
import balancetutor.tutor.stages.working.QuestionsWork;
import balancetutor.tutor.stages.working.SheetWork;
import java.util.List;

/** The learner's own working, line by line, and then the lesson's questions. */
final class OnPaper extends EightStages {
    @Override
    public String name() {
        return "working";
    }

    @Override
    public int version() {
        return 1;
    }

    @Override
    public List<Stage> mainStages() {
        return List.of(Stage.EQUATIONS, Stage.CALCULATE, Stage.RESULTS);
    }

    @Override
    public boolean suits(Lesson lesson, Solution solution) {
        return lesson.kind() instanceof LessonKind.Steady
                && Working.obstacle(solution).isEmpty();
    }

    /** A lesson that has no working keeps its stages, so that one assignment can hold both kinds. */
    @Override
    public List<Stage> stages(Lesson lesson) {
        if (!(lesson.kind() instanceof LessonKind.Steady) || !suits(lesson, lesson.solution())) {
            return TeachingMethods.CURRENT.stages(lesson);
        }
        return asksQuestions(lesson)
                ? List.of(Stage.WORKING, Stage.QUESTIONS, Stage.RESULTS)
                : List.of(Stage.WORKING, Stage.RESULTS);
    }

    @Override
    public StageWork start(Stage stage, AttemptContext context, EarlierWork earlier) {
        boolean hasSheet = suits(context.lesson(), context.solution());
        if (hasSheet && stage == Stage.QUESTIONS) {
            return new QuestionsWork(context, earlier.work(SheetWork.class));
        }
        return hasSheet && stage == Stage.RESULTS
                ? new ResultsWork(context, false)
                : super.start(stage, context, earlier);
    }
}
