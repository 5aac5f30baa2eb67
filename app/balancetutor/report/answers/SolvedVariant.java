package balancetutor.report.answers;

import balancetutor.dynamics.Simulation;
import balancetutor.lesson.Lesson;
import balancetutor.message.Phrase;
import balancetutor.report.plot.Plot;
import balancetutor.report.plot.Plots;
import balancetutor.solver.Solution;
import balancetutor.solver.count.FullCount;
import balancetutor.text.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A lesson with one set of numbers, solved. The {@code number} counts from 1, and is 0 outside a class's set.
 *
 * @param run that of a lesson in time, whose {@code solution} has no values
 * @param count that of a lesson in the full count
 */
public record SolvedVariant(
        int number,
        long seed,
        Lesson lesson,
        Solution solution,
        @Nullable Simulation run,
        @Nullable FullCount count) {
    public static SolvedVariant of(Lesson lesson) {
        return of(0, 0, lesson);
    }

    public static SolvedVariant of(int number, long seed, Lesson lesson) {
        Simulation run = lesson.simulation().orElse(null);
        if (run != null) {
            return new SolvedVariant(number, seed, lesson, run.summary(lesson.problem()), run, null);
        }
        FullCount count = lesson.fullCount().orElse(null);
        return new SolvedVariant(
                number, seed, lesson, count == null ? lesson.solution() : count.solution(), null, count);
    }

    public SolvedVariant numbered(int other) {
        return new SolvedVariant(other, seed, lesson, solution, run, count);
    }

    /** None in a steady lesson. */
    public List<Plot> plots(Words words) {
        return run == null ? List.of() : new Plots(lesson, run, words).all();
    }

    /** The name of a kind of handout, with the variant's number if it has one. */
    public Phrase label(String key) {
        return number == 0
                ? Phrase.of(key)
                : Phrase.of("export.variant").with("kind", Phrase.of(key)).with("number", number);
    }

    public String title() {
        return lesson.title().isBlank() ? lesson.id() : lesson.title();
    }
}
