package balancetutor.lesson;

import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Simulation;
import balancetutor.message.Diagnostic;
import balancetutor.message.Status;
import balancetutor.process.CountScope;
import balancetutor.process.Problem;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import balancetutor.solver.count.FullCount;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A lesson as read, with its parameters' values and its language in force. Text that the file leaves out is empty.
 *
 * @param statement Markdown, with parameters filled in
 * @param credit where the figures come from
 * @param answerTolerance relative, for the author's {@code answers}
 * @param tolerance relative, for the values that learners type
 * @param tutorsNetwork whether it starts with the stage on its reaction network
 * @param dynamics its equations, if it is a lesson in time; its problem is then only a flowsheet
 * @param count what its full count takes in, if it is a lesson in counting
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
        @Nullable Dynamics dynamics,
        List<PlotRequest> plots,
        List<Parameter> parameters,
        List<ExpectedAnswer> answers,
        double answerTolerance,
        double tolerance,
        @Nullable Status expectedStatus,
        @Nullable CountScope count,
        boolean tutorsNetwork,
        Map<String, String> notes,
        Map<String, List<String>> hints,
        List<Diagnostic> warnings) {
    public static final List<String> STAGES =
            List.of("data", "variables", "discard", "equations", "freedom", "itinerary", "calculate", "results");

    /** Worked out anew. That of a lesson in time has a status and diagnostics, but no values. */
    public Solution solution() {
        return simulation().map(run -> run.summary(problem)).orElseGet(() -> Solver.solve(problem));
    }

    /** Worked out anew, if it is a lesson in time. */
    public Optional<Simulation> simulation() {
        return Optional.ofNullable(dynamics)
                .map(equations -> new Simulation(equations, expectedStatus == Status.INFEASIBLE));
    }

    /** Worked out anew, if the lesson asks for it. */
    public Optional<FullCount> fullCount() {
        return Optional.ofNullable(count).map(scope -> new FullCount(problem, scope));
    }
}
