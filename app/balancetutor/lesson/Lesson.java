package balancetutor.lesson;

import balancetutor.message.Diagnostic;
import balancetutor.message.Status;
import balancetutor.process.Problem;
import balancetutor.solver.Solution;
import java.util.List;
import java.util.Map;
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
        Map<String, String> notes,
        Map<String, List<String>> hints,
        List<Diagnostic> warnings) {
    public static final List<String> STAGES =
            List.of("data", "variables", "discard", "equations", "freedom", "itinerary", "calculate", "results");

    /** Solves the lesson anew. */
    public SolvedLesson solve() {
        return kind.solve(this);
    }

    /** Solves the lesson anew. The solution of a lesson in time has a status and diagnostics, but no values. */
    public Solution solution() {
        return solve().solution();
    }
}
