package balancetutor.lesson;

import balancetutor.dynamics.Simulation;
import balancetutor.solver.Solution;
import balancetutor.solver.count.FullCount;
import balancetutor.solver.flows.SolvedValues;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** What solving a lesson gives, for each {@link LessonKind}. */
public sealed interface SolvedLesson {
    /** The status and the diagnostics, for every kind. That of a lesson in time has no values. */
    Solution solution();

    <T> T match(Function<Solution, T> steady, Function<FullCount, T> counted, Function<Simulation, T> simulated);

    /** The value that one of the author's answers is held against, if the lesson fixes it. */
    default OptionalDouble valueOf(ExpectedAnswer answer) {
        SolvedValues values = solution().values();
        return solution().problem().finds().stream()
                .filter(find -> find.id().equals(answer.key()))
                .findFirst()
                .map(values::of)
                .orElseGet(() -> values.of(answer.expression()));
    }

    /** The run, for code that only lessons in time reach. */
    default Simulation simulation() {
        throw new IllegalStateException("Only a lesson in time has a simulation");
    }

    /** The count, for code that only lessons in counting reach. */
    default FullCount count() {
        throw new IllegalStateException("Only a lesson in counting has a full count");
    }

    record Steady(Solution solution) implements SolvedLesson {
        @Override
        public <T> T match(
                Function<Solution, T> steady, Function<FullCount, T> counted, Function<Simulation, T> simulated) {
            return steady.apply(solution);
        }
    }

    record Counted(FullCount count, Solution solution) implements SolvedLesson {
        @Override
        public <T> T match(
                Function<Solution, T> steady, Function<FullCount, T> counted, Function<Simulation, T> simulated) {
            return counted.apply(count);
        }
    }

    record Simulated(Simulation simulation, Solution solution) implements SolvedLesson {
        @Override
        public <T> T match(
                Function<Solution, T> steady, Function<FullCount, T> counted, Function<Simulation, T> simulated) {
            return simulated.apply(simulation);
        }

        @Override
        public OptionalDouble valueOf(ExpectedAnswer answer) {
            return DoubleStream.of(simulation.values().getOrDefault(answer.key(), Double.NaN))
                    .filter(Double::isFinite)
                    .findFirst();
        }
    }
}
