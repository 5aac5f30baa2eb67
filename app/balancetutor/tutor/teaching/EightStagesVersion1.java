package balancetutor.tutor.teaching;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.read.LessonReader;
import balancetutor.method.CommonestSpecies;
import balancetutor.method.DiscardRule;
import balancetutor.model.Model;
import balancetutor.solver.route.Routes;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.stages.steady.DataWork;
import balancetutor.tutor.stages.steady.EquationsWork;
import balancetutor.tutor.stages.steady.ItineraryWork;
import balancetutor.tutor.stages.steady.VariablesWork;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The method of attempts, hand-ins and assignments of format 1. Its tasks, discards, order of lines and units must never
 * change: when {@link EightStages} changes one of them, what it did before moves here.
 */
final class EightStagesVersion1 extends EightStages {
    @Override
    public int version() {
        return 1;
    }

    /** Learners work in K, bar and kJ, whatever units the lesson is written in. */
    @Override
    public Lesson read(LessonSource source, Map<String, Double> parameters, String language)
            throws InvalidLessonException {
        return LessonReader.readInWorkingUnits(source, parameters, language);
    }

    @Override
    boolean asksQuestions(Lesson lesson) {
        return false;
    }

    @Override
    public DiscardRule discardRule(Model model, Optional<Routes> routes) {
        return new CommonestSpecies(model.flowsheet());
    }

    @Override
    public StageWork start(Stage stage, AttemptContext context, EarlierWork earlier) {
        return switch (stage) {
            case DATA -> new DataWork(context);
            case VARIABLES -> new VariablesWork(context, false);
            case EQUATIONS -> new EquationsWork(context, false);
            case ITINERARY -> new ItineraryWork(context, List.of());
            default -> super.start(stage, context, earlier);
        };
    }
}
