package balancetutor.benchmarks;

import balancetutor.dynamics.Simulation;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.course.Variants;
import balancetutor.lesson.read.LessonReader;
import balancetutor.report.plot.Plots;
import balancetutor.text.Words;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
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

/** What a move of a slider sets off: a lesson in time is read with other parameters, simulated, and gives its results and curves. */
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
        value = 1,
        jvmArgs = {"-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmn16m"})
public class TimeBenchmark {
    /** Draws each call's parameters anew from their ranges. */
    public static class Sliders {
        private LessonSource source;
        private Lesson usual;
        private Random random;

        void open(String id) throws InvalidLessonException {
            source = Course.bundled(id).orElseThrow();
            usual = LessonReader.read(source);
            random = Variants.generator(usual, 1);
        }

        List<Object> move(boolean sweeps) throws InvalidLessonException {
            Lesson moved = LessonReader.read(source, Variants.pick(usual, random), "en");
            Simulation run = moved.solve().simulation();
            if (!run.diagnostics().isEmpty()) {
                throw new IllegalStateException(run.diagnostics().toString());
            }
            Plots plots = new Plots(moved, run, Words.english());
            return List.of(
                    run.values(),
                    IntStream.range(0, plots.titles().size())
                            .filter(i -> (moved.plots().get(i).sweep() != null) == sweeps)
                            .mapToObj(plots::draft)
                            .toList());
        }
    }

    @State(Scope.Benchmark)
    public static class Every extends Sliders {
        @Param({
            "ventilation",
            "draining-tank",
            "toluene-spill",
            "methane-room",
            "series-reactions",
            "ideal-reactors",
            "catalyst-batch"
        })
        public String lesson;

        @Setup
        public void find() throws InvalidLessonException {
            open(lesson);
        }
    }

    @State(Scope.Benchmark)
    public static class Swept extends Sliders {
        @Param({"ventilation", "toluene-spill", "ideal-reactors"})
        public String lesson;

        @Setup
        public void find() throws InvalidLessonException {
            open(lesson);
        }
    }

    @Benchmark
    public List<Object> curves(Every state) throws InvalidLessonException {
        return state.move(false);
    }

    /** A plot against a parameter, as it is drawn while a slider moves. */
    @Benchmark
    public List<Object> sweep(Swept state) throws InvalidLessonException {
        return state.move(true);
    }
}
