package balancetutor.benchmarks;

import balancetutor.checking.working.Working;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import balancetutor.model.SignConvention;
import balancetutor.solver.Solution;
import balancetutor.solver.route.BoardLine;
import balancetutor.solver.route.ShortSolution;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

/** A working of 60 lines, warm: names, and the tutor's short solution as often as it takes. */
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 1,
        jvmArgs = {"-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmn16m"})
@State(Scope.Benchmark)
public class WorkingBenchmark {
    private static final int LINES = 60;

    @Param({"paracetamol", "methanol-loop", "adiabatic-loop"})
    public String lesson;

    private Working empty;
    private Working sheet;
    private List<List<String>> longer;
    private int next;

    @Setup
    public void prepare() throws InvalidLessonException {
        Lesson read = LessonReader.read(Course.bundled(lesson).orElseThrow());
        Solution solution = read.solution();
        List<String> own = ShortSolution.of(read.routesOf(solution).orElseThrow()).stream()
                .filter(line -> line.kind() != BoardLine.Kind.CARRY)
                .map(line -> line.typed(term -> term, false))
                .toList();
        List<String> texts =
                IntStream.range(0, LINES).mapToObj(i -> own.get(i % own.size())).toList();
        empty = Working.begin(read, solution, SignConvention.MAGNITUDES);
        sheet = empty.with(texts);
        // Each line as it is, with a wrong number, and with a wrong sign.
        longer = own.stream()
                .flatMap(line -> Stream.of(line, line + "*1.3", line.replaceFirst(" \\+ ", " - ")))
                .map(line -> Stream.concat(texts.stream(), Stream.of(line)).toList())
                .toList();
    }

    @Benchmark
    public boolean newLine() {
        next = (next + 1) % longer.size();
        return sheet.with(longer.get(next)).isComplete();
    }

    @Benchmark
    public boolean wholeSheet() {
        return empty.with(sheet.texts()).isComplete();
    }
}
