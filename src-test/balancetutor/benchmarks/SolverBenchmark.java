package balancetutor.benchmarks;

import balancetutor.lesson.course.Course;
import balancetutor.method.Formulation;
import balancetutor.method.FreedomColumn;
import balancetutor.solver.Problems;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import balancetutor.solver.itinerary.Itinerary;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** From a lesson's text to its values, table and itinerary, warm, with the launcher's compiler and collector and a capped heap. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 3,
        jvmArgs = {"-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmn16m"})
public class SolverBenchmark {
    @State(Scope.Benchmark)
    public static class Textbook {
        @Param({"paracetamol", "recycle-and-purge", "methanol-loop", "summer-air"})
        public String lesson;

        String text;

        @Setup
        public void find() {
            text = Course.bundled(lesson).orElseThrow().text();
        }
    }

    @State(Scope.Benchmark)
    public static class Generated {
        @Param({"mills", "washers"})
        public String plant;

        @Param({"100", "1000"})
        public int units;

        String text;

        @Setup
        public void write() {
            text = Plants.named(plant, units);
        }
    }

    @Benchmark
    public List<Object> textbook(Textbook state) {
        return analyse(state.text);
    }

    @Benchmark
    public List<Object> generated(Generated state) {
        return analyse(state.text);
    }

    private static List<Object> analyse(String text) {
        Solution solution = Solver.solve(Problems.read(text));
        if (!solution.isSolved()) {
            throw new IllegalStateException(solution.diagnostics().toString());
        }
        return List.of(
                solution.values().all(),
                FreedomColumn.table(Formulation.inFractions(solution.model())),
                Itinerary.of(Formulation.inFractions(solution.model()), solution));
    }
}
