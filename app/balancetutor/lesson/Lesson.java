package balancetutor.lesson;

import balancetutor.message.Diagnostic;
import balancetutor.message.Status;
import balancetutor.model.material.Stoichiometry;
import balancetutor.process.Datum;
import balancetutor.process.Problem;
import balancetutor.process.RequestedResult;
import balancetutor.process.Stream;
import balancetutor.process.SymbolFamily;
import balancetutor.solver.Solution;
import balancetutor.solver.route.Coordinates;
import balancetutor.solver.route.Routes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A lesson as read, with its parameters' values and its language in force. Text that the file leaves out is empty.
 *
 * @param statement Markdown, with parameters filled in
 * @param credit where the figures come from
 * @param questions the author's, or else one for each result that the lesson names
 * @param conclusion a sentence that answers them, in which {@code {id}} stands for a question's number
 * @param answerTolerance relative, for the author's {@code answers}
 * @param tolerance relative, for the values that learners type
 * @param tutorsNetwork whether it starts with the stage on its reaction network
 * @param countsUnknowns whether it is taught as unknowns less equations, in species flows
 * @param notes Markdown, by one of {@link #STAGES}
 * @param hints the author's own, by one of {@link #STAGES}
 */
public record Lesson(
        LessonSource source,
        String id,
        String title,
        String statement,
        String goal,
        String credit,
        String topic,
        int level,
        int order,
        Problem problem,
        LessonKind kind,
        List<PlotRequest> plots,
        List<Parameter> parameters,
        List<LessonQuestion> questions,
        String conclusion,
        List<ExpectedAnswer> answers,
        double answerTolerance,
        double tolerance,
        @Nullable Status expectedStatus,
        boolean tutorsNetwork,
        boolean countsUnknowns,
        Map<String, String> notes,
        Map<String, List<String>> hints,
        List<Diagnostic> warnings) {
    public static final List<String> STAGES =
            List.of("data", "variables", "discard", "equations", "freedom", "itinerary", "calculate", "results");

    /**
     * What a solution on paper must give: the numbers that the questions ask, or else the further results, or else every stream.
     * A result of another case of the plant is left out, since one sheet holds one case.
     */
    public List<RequestedResult> askedOf(Solution solution) {
        List<RequestedResult> numbers = questions.stream()
                .filter(LessonQuestion.Numeric.class::isInstance)
                .map(question -> ((LessonQuestion.Numeric) question).result())
                .toList();
        List<RequestedResult> streams = new ArrayList<>();
        for (Stream stream : problem.flowsheet().streams()) {
            streams.add(RequestedResult.of(problem.measures().flow().at(stream.id())));
            problem.measures().listed(stream).stream()
                    .filter(any -> !stream.isPure() && !solution.values().isEmpty(stream) && !isFixedByHumidity(stream))
                    .forEach(species ->
                            streams.add(RequestedResult.of(problem.measures().share(stream, species))));
        }
        problem.flowsheet()
                .streams()
                .forEach(stream ->
                        problem.conditions().of(stream).forEach(each -> streams.add(RequestedResult.of(each))));
        problem.flowsheet()
                .units()
                .forEach(unit -> unit.variables().forEach(each -> streams.add(RequestedResult.of(each))));
        streams.removeIf(result ->
                problem.given().stream().anyMatch(datum -> datum.symbol().equals(result.expression())));
        for (List<RequestedResult> wanted : List.of(numbers, problem.finds(), streams)) {
            List<RequestedResult> fixed = wanted.stream()
                    .filter(result -> !result.isOfAnotherCase()
                            && solution.values().of(result).isPresent())
                    .toList();
            if (!fixed.isEmpty()) {
                return fixed;
            }
        }
        return List.of();
    }

    /** A given humidity says what a gas of two species is made of, so nobody is asked for its fractions as well. */
    private boolean isFixedByHumidity(Stream stream) {
        return stream.species().size() == 2
                && problem.given().stream()
                        .map(Datum::symbol)
                        .anyMatch(symbol -> SymbolFamily.VAPOUR.has(symbol)
                                && symbol.indices().equals(List.of(stream.id())));
    }

    /** The same lesson for one method or the other. Unknowns are counted with an extent for each reaction, where that has a meaning. */
    public Lesson counting(boolean unknowns) {
        boolean extents = unknowns
                && kind instanceof LessonKind.Steady
                && problem.flowsheet().reactions().stream().allMatch(new Stoichiometry(problem)::hasExtent);
        if (unknowns == countsUnknowns) {
            return this;
        }
        return with(extents ? problem.inExtents() : problem, questions, unknowns);
    }

    /** The same lesson with other points for its questions. */
    public Lesson withPoints(ToDoubleFunction<LessonQuestion> points) {
        return with(
                problem,
                questions.stream()
                        .map(question -> question.worth(points.applyAsDouble(question)))
                        .toList(),
                countsUnknowns);
    }

    private Lesson with(Problem otherProblem, List<LessonQuestion> otherQuestions, boolean unknowns) {
        return new Lesson(
                source,
                id,
                title,
                statement,
                goal,
                credit,
                topic,
                level,
                order,
                otherProblem,
                kind,
                plots,
                parameters,
                otherQuestions,
                conclusion,
                answers,
                answerTolerance,
                tolerance,
                expectedStatus,
                tutorsNetwork,
                unknowns,
                notes,
                hints,
                warnings);
    }

    /** With the points that the questions have in another reading of this lesson. */
    public Lesson withPointsOf(Lesson other) {
        return withPoints(question -> other.questions.stream()
                .filter(each -> each.id().equals(question.id()))
                .findFirst()
                .orElse(question)
                .points());
    }

    /** The short ways to what it asks; empty if it is not solved, or is too large. */
    public Optional<Routes> routesOf(Solution solution) {
        return solution.isSolved() && Coordinates.suit(solution.flowsheet())
                ? Optional.of(new Routes(solution, askedOf(solution)))
                : Optional.empty();
    }

    /** Solves the lesson anew. */
    public SolvedLesson solve() {
        return kind.solve(this);
    }

    /** Solves the lesson anew. The solution of a lesson in time has a status and diagnostics, but no values. */
    public Solution solution() {
        return solve().solution();
    }
}
