package balancetutor.tutor.teaching;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonKind;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.read.LessonReader;
import balancetutor.method.DiscardRule;
import balancetutor.method.LabelledStreams;
import balancetutor.model.Model;
import balancetutor.solver.Solution;
import balancetutor.solver.route.Routes;
import balancetutor.tutor.Stage;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * As Felder and Rousseau teach it: label the streams in species flows, count the unknowns and the equations, and only then write
 * them. Nothing is discarded, since a dependent variable never gets a label.
 */
final class UnknownsLessEquations extends EightStages {
    private static final List<Stage> STAGES = List.of(
            Stage.DATA,
            Stage.VARIABLES,
            Stage.FREEDOM,
            Stage.EQUATIONS,
            Stage.ITINERARY,
            Stage.CALCULATE,
            Stage.RESULTS);

    @Override
    public String name() {
        return "unknowns";
    }

    @Override
    public int version() {
        return 1;
    }

    @Override
    public Lesson read(LessonSource source, Map<String, Double> parameters, String language)
            throws InvalidLessonException {
        return LessonReader.read(source, parameters, language).counting(true);
    }

    @Override
    public List<Stage> mainStages() {
        return STAGES;
    }

    @Override
    public boolean suits(Lesson lesson, Solution solution) {
        return lesson.kind() instanceof LessonKind.Steady;
    }

    @Override
    public boolean countsUnknowns() {
        return true;
    }

    @Override
    public DiscardRule discardRule(Model model, Optional<Routes> routes) {
        return new LabelledStreams(model, super.discardRule(model, routes));
    }
}
