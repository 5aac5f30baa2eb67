package balancetutor.benchmarks;

import balancetutor.checking.Judgement;
import balancetutor.checking.Verdict;
import balancetutor.checking.steady.EquationChecker;
import balancetutor.model.SignConvention;
import balancetutor.solver.Problems;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import java.util.List;
import java.util.Map;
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

/** From the text of a wrong equation to its verdict and diagnosis, warm. Some fit no mistake, so that every one is tried. */
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 1,
        jvmArgs = {"-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmn16m"})
@State(Scope.Benchmark)
public class VerdictBenchmark {

    private static final Map<String, List<String>> EQUATIONS = Map.of(
            "paracetamol",
            List.of(
                    "m1 + m5 = m4 + m7 + m8",
                    "92 + GN = m7 x7N",
                    "G1AP = 1.128 G1N",
                    "m4 x4P = 0.9 m1 x1N",
                    "m1 x1W = m4",
                    "0.3 m7 + 0.71 m8 = m4 x4W + G2P"),
            "ethane-furnace",
            List.of(
                    "n1 + n2 = n3",
                    "n3 y3W = xi1 + xi2",
                    "0.21 n2 = 0.5*3.5*100",
                    "n3E = 0.9*100",
                    "n2 = n3 y3CO",
                    "0.37 n3 y3O2 + 2.2 xi1 = n2"),
            "methane-furnace",
            List.of(
                    "Q = H3 - H2",
                    "Q = -890.4 ξ + n3 dh3",
                    "Q = -803 ξ + (0.0427 n3CO2 + 0.0348 n3H2O + 0.0306 n3O2 + 0.0295 n3N2)(600 - 293)",
                    "Q = -802.6 + 12.9 + 2*10.5 + 7.52*8.90",
                    "Q = 3.1 n3 dh3 - 77 n2",
                    "n3O2 = 0.21 n2 - ξ"));

    @Param({"paracetamol", "ethane-furnace", "methane-furnace"})
    public String lesson;

    private EquationChecker checker;
    private List<String> equations;
    private int next;

    @Setup
    public void prepare() {
        Solution solution = Solver.solve(Problems.bundled(lesson));
        checker = new EquationChecker(solution, solution.model().volume("Global"), SignConvention.MAGNITUDES);
        equations = EQUATIONS.get(lesson);
        if (!equations.stream().allMatch(text -> checker.judge(text, List.of()).verdict() == Verdict.WRONG)) {
            throw new IllegalStateException("an equation for " + lesson + " is not wrong");
        }
    }

    @Benchmark
    public Judgement wrongEquation() {
        next = (next + 1) % equations.size();
        return checker.judge(equations.get(next), List.of());
    }
}
