package balancetutor.lesson;

import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Simulation;
import balancetutor.dynamics.TransientProblem;
import balancetutor.message.Status;
import balancetutor.process.CountScope;
import balancetutor.process.Problem;
import balancetutor.process.RequestedResult;
import balancetutor.solver.Solver;
import balancetutor.solver.count.FullCount;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What sort of problem a lesson poses, and how that sort is solved. Code that differs by kind goes through
 * {@link #match}, so that a new kind does not compile until each such place provides for it.
 */
public sealed interface LessonKind {
    /** Solves the lesson anew. */
    SolvedLesson solve(Lesson lesson);

    <T> T match(Supplier<T> steady, Function<CountScope, T> counting, Function<Dynamics, T> inTime);

    /** The results that the lesson asks for. */
    default List<RequestedResult> results(Problem problem) {
        return problem.finds();
    }

    /** Balances at steady state, to be solved for their values. */
    record Steady() implements LessonKind {
        @Override
        public SolvedLesson solve(Lesson lesson) {
            return new SolvedLesson.Steady(Solver.solve(lesson.problem()));
        }

        @Override
        public <T> T match(Supplier<T> steady, Function<CountScope, T> counting, Function<Dynamics, T> inTime) {
            return steady.get();
        }
    }

    /** A full count of variables and restrictions. Such a lesson may lack data on purpose. */
    record Counting(CountScope scope) implements LessonKind {
        @Override
        public SolvedLesson solve(Lesson lesson) {
            FullCount count = new FullCount(lesson.problem(), scope);
            return new SolvedLesson.Counted(count, count.solution());
        }

        @Override
        public <T> T match(Supplier<T> steady, Function<CountScope, T> counting, Function<Dynamics, T> inTime) {
            return counting.apply(scope);
        }
    }

    /** Balances in time or along a tube. The lesson's {@link Problem} is then only a flowsheet. */
    record InTime(Dynamics dynamics) implements LessonKind {
        @Override
        public SolvedLesson solve(Lesson lesson) {
            Simulation run = new Simulation(dynamics, lesson.expectedStatus() == Status.INFEASIBLE);
            return new SolvedLesson.Simulated(run, run.summary(lesson.problem()));
        }

        @Override
        public List<RequestedResult> results(Problem problem) {
            return resultsOf(dynamics);
        }

        public static List<RequestedResult> resultsOf(Dynamics dynamics) {
            return dynamics.description().sought().stream()
                    .map(TransientProblem.Sought::find)
                    .toList();
        }

        @Override
        public <T> T match(Supplier<T> steady, Function<CountScope, T> counting, Function<Dynamics, T> inTime) {
            return inTime.apply(dynamics);
        }
    }
}
