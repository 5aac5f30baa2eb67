package balancetutor.authoring;

import balancetutor.dynamics.Simulation;
import balancetutor.dynamics.TransientProblem;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonQuestion;
import balancetutor.lesson.SolvedLesson;
import balancetutor.message.Mention;
import balancetutor.process.RequestedResult;
import balancetutor.solver.Solution;
import balancetutor.units.Unit;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * The numbers that a lesson's questions ask for, as far as its data fix them.
 *
 * @param numbers by question id, as people see them
 * @param conclusion with its parameters filled in, but not these numbers
 */
public record QuestionAnswers(Map<String, Mention.Amount> numbers, String conclusion) {
    public static final QuestionAnswers NONE = new QuestionAnswers(Map.of(), "");

    public static QuestionAnswers of(Lesson lesson, SolvedLesson solved) {
        Map<String, Mention.Amount> numbers = new HashMap<>();
        for (LessonQuestion question : lesson.questions()) {
            if (question instanceof LessonQuestion.Numeric numeric) {
                solved.match(
                                solution -> amountIn(solution, numeric.result()),
                                count -> amountIn(count.solution(), numeric.result()),
                                run -> amountIn(run, numeric.result()))
                        .ifPresent(amount -> numbers.put(question.id(), amount));
            }
        }
        return new QuestionAnswers(Map.copyOf(numbers), lesson.conclusion());
    }

    /** The conclusion with the numbers in it. */
    public String concluded(Function<Mention, String> words) {
        String text = conclusion;
        for (Map.Entry<String, Mention.Amount> number : numbers.entrySet()) {
            text = text.replace("{" + number.getKey() + "}", words.apply(number.getValue()));
        }
        return text;
    }

    static Optional<TransientProblem.Sought> soughtIn(Simulation run, RequestedResult result) {
        return run.dynamics().description().sought().stream()
                .filter(sought -> sought.find().id().equals(result.id()))
                .findFirst();
    }

    private static Optional<Mention.Amount> amountIn(Solution solution, RequestedResult result) {
        return solution.values().of(result).stream()
                .mapToObj(value -> result.amount(value, solution.problem().units()))
                .findFirst();
    }

    private static Optional<Mention.Amount> amountIn(Simulation run, RequestedResult result) {
        return soughtIn(run, result).flatMap(sought -> {
            OptionalDouble figure = run.figureOf(sought);
            return figure.stream()
                    .mapToObj(value -> new Mention.Amount(
                            value, Unit.printed(run.dynamics().unitOf(sought))))
                    .findFirst();
        });
    }
}
