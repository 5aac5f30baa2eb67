package balancetutor.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.message.Diagnostic;
import balancetutor.message.Status;
import balancetutor.solver.sequential.Acceleration;
import balancetutor.solver.sequential.SequentialMethod;
import balancetutor.solver.sequential.SequentialRun;
import balancetutor.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Textbook problems with a catch, and degenerate ones. Every expected value was worked out by hand. */
class AwkwardProblemsTest {
    private static final String LOOP = "M mixer; R reactor A -> B; S separator; T splitter";
    private static final String WITH_INERT = "1 >M A I; 2 M>R A I; 3 R>S A B I; 4 S> B; 5 S>T A I; 6 T> A I; 7 T>M A I";
    private static final String WITHOUT_INERT = "1 >M A; 2 M>R A; 3 R>S A B; 4 S> B; 5 S>T A; 6 T> A; 7 T>M A";
    private static final String QUARTER = "{'type': 'conversion', 'over': 'R', 'species': 'A', 'value': 0.25}";
    private static final String FORK = "1 >S A B; 2 S> A B; 3 S> A B";
    private static final String STILL = "'given': {'x[1,A]': 0.5, 'x[2,A]': 0.9, 'x[3,A]': 0.1}";

    /** The diagnostics' codes and the values are separated by spaces. */
    record Case(String name, String text, Status status, String codes, String values) {
        Map<String, Double> expected() {
            Map<String, Double> expected = new LinkedHashMap<>();
            Pattern.compile("(\\S+)=(\\S+)")
                    .matcher(values)
                    .results()
                    .forEach(each -> expected.put(each.group(1), Double.valueOf(each.group(2))));
            return expected;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static List<Case> loops() {
        return List.of(
                new Case(
                        "purge with an inert limit",
                        loop(WITH_INERT, "'n[1]': 100, 'y[1,I]': 0.02, 'y[2,I]': 0.2", ""),
                        Status.SOLVED,
                        "",
                        "n[6]=8 n[4]=92 n[7]=360"),
                new Case(
                        "inert limit below the feed",
                        loop(WITH_INERT, "'n[1]': 100, 'y[1,I]': 0.02, 'y[2,I]': 0.01", ""),
                        Status.INFEASIBLE,
                        "negative-flow reversed-reaction",
                        ""),
                new Case(
                        "inert limit that complete conversion contradicts",
                        Problems.text(
                                "mol",
                                LOOP,
                                WITH_INERT,
                                "'given': {'n[1]': 100, 'y[1,I]': 0.02, 'y[6,I]': 0.2}, 'relations': ["
                                        + QUARTER.replace("0.25", "1") + "]"),
                        Status.INCONSISTENT,
                        "conflicting-data missing-data",
                        ""),
                new Case(
                        "zero purge",
                        loop(WITHOUT_INERT, "'n[1]': 100, 'n[6]': 0", ""),
                        Status.SOLVED,
                        "",
                        "n[4]=100 n[7]=300 n[6]=0"),
                new Case(
                        "zero purge as a ratio",
                        loop(WITHOUT_INERT, "'n[1]': 100", purged(0)),
                        Status.SOLVED,
                        "",
                        "n[4]=100 n[7]=300"),
                new Case(
                        "zero recycle",
                        loop(WITH_INERT, "'n[1]': 100, 'y[1,I]': 0.2", purged(1)),
                        Status.SOLVED,
                        "",
                        "n[4]=20 n[7]=0 n[6]=80"),
                new Case(
                        "zero purge of an inert",
                        loop(WITH_INERT, "'n[1]': 100, 'y[1,I]': 0.02, 'n[6]': 0", ""),
                        Status.INCONSISTENT,
                        "no-way-out conflicting-data",
                        ""),
                new Case(
                        "zero purge ratio of an inert",
                        loop(WITH_INERT, "'n[1]': 100, 'y[1,I]': 0.02", purged(0)),
                        Status.INCONSISTENT,
                        "no-way-out conflicting-data",
                        ""),
                new Case(
                        "1 ppb in a recycle",
                        loop(WITH_INERT, "'n[1]': 100, 'y[1,I]': '1 ppb'", purged(0.2)),
                        Status.SOLVED,
                        "",
                        "n[6,I]=1e-7 n[7,I]=4e-7 n[4]=62.5"),
                new Case(
                        "all but a ten-thousandth recycled",
                        loop(WITH_INERT, "'n[1]': 100, 'y[1,I]': 0.02", purged(1e-4)),
                        Status.SOLVED,
                        "",
                        "n[6,I]=2 n[5,I]=20000 n[4]=97.97060882"),
                new Case(
                        "basis on the product of a loop",
                        Problems.text(
                                "mol",
                                LOOP,
                                WITH_INERT,
                                "'given': {'y[1,I]': 0.02, 'y[2,I]': 0.2}, 'basis': {'n[4]': 46}, 'relations': ["
                                        + QUARTER + "]"),
                        Status.SOLVED,
                        "basis-assumed",
                        "n[1]=50 n[7]=180"));
    }

    static List<Case> selfLoops() {
        return List.of(
                new Case(
                        "stream from a unit to itself",
                        Problems.text(
                                "kg",
                                "S other",
                                "1 >S A; 2 S>S A; 3 S> A",
                                "'given': {'m[1]': 10}, 'relations': [{'type': 'ratio', 'of': 'm[2]', 'to': 'm[3]', 'value': 3}]"),
                        Status.SOLVED,
                        "",
                        "m[2]=30 m[3]=10"),
                new Case(
                        "given stream from a unit to itself",
                        Problems.text(
                                "kg",
                                "S other",
                                "1 >S A B; 2 S>S A B; 3 S> A B",
                                "'given': {'m[1]': 10, 'x[1,A]': 0.5, 'm[2,A]': 4, 'x[2,B]': 0.2}"),
                        Status.SOLVED,
                        "",
                        "m[2]=5 m[3]=10"),
                new Case(
                        "unknown stream from a unit to itself",
                        Problems.text("kg", "S other", "1 >S A; 2 S>S A; 3 S> A", "'given': {'m[1]': 10}"),
                        Status.UNDERSPECIFIED,
                        "missing-data",
                        ""));
    }

    static List<Case> splitters() {
        return List.of(
                new Case(
                        "composition on two streams of a splitter",
                        Problems.text(
                                "kg",
                                "S splitter",
                                FORK,
                                "'given': {'m[1]': 100, 'x[1,A]': 0.3, 'x[3,A]': 0.3, 'm[2]': 40}"),
                        Status.SOLVED,
                        "",
                        "m[3]=60 x[2,A]=0.3"),
                new Case(
                        "two compositions on a splitter",
                        Problems.text(
                                "kg",
                                "S splitter",
                                FORK,
                                "'given': {'m[1]': 100, 'x[1,A]': 0.3, 'x[3,A]': 0.4, 'm[2]': 40}"),
                        Status.INCONSISTENT,
                        "conflicting-data",
                        ""),
                new Case(
                        "two compositions and no split",
                        Problems.text("kg", "S splitter", FORK, "'given': {'m[1]': 100, 'x[1,A]': 0.3, 'x[3,A]': 0.3}"),
                        Status.UNDERSPECIFIED,
                        "missing-data",
                        ""));
    }

    static List<Case> separators() {
        return List.of(
                new Case(
                        "wet cake",
                        Problems.text("kg", "F separator", "1 >F S W; 2 F> S; 3 F> S W; 4 F> S W", """
                'given': {'m[1]': 1200, 'x[1,S]': 0.5, 'x[4,S]': 0.25},
                'relations': [{'type': 'sameComposition', 'streams': ['3', '4']}, {'type': 'ratio', 'of': 'm[3]', 'to': 'm[2]', 'value': 0.1}]"""),
                        Status.SOLVED,
                        "",
                        "m[2]=400 m[3]=40 m[4]=760"),
                new Case(
                        "basis on a species flow",
                        Problems.text("kg", "S separator", FORK, STILL + ", 'basis': {'m[2,A]': 90}"),
                        Status.SOLVED,
                        "basis-assumed",
                        "m[1]=200 m[3]=100"),
                new Case(
                        "basis in the other unit",
                        Problems.text(
                                "kg",
                                "S separator",
                                "1 >S O2 N2; 2 S> O2; 3 S> N2",
                                "'given': {'y[1,O2]': 0.21}, 'basis': {'n[1]': 100}"),
                        Status.SOLVED,
                        "basis-assumed",
                        "n[2]=21 n[3]=79"),
                new Case(
                        "rounded dependent data and no flow",
                        Problems.text(
                                "kg",
                                "S separator",
                                "1 >S A B C; 2 S> A B C; 3 S> A B C",
                                "'given': {'x[1,A]': 0.3, 'x[1,B]': 0.3, 'x[2,A]': 0.6, 'x[2,B]': 0.1, 'x[3,A]': 0.15, 'x[3,B]': 0.401}"),
                        Status.SOLVED,
                        "redundant-data basis-assumed",
                        "m[1]=100"),
                new Case(
                        "conflicting data and no flow",
                        Problems.text(
                                "kg",
                                "S separator",
                                "1 >S A B C; 2 S> A B C; 3 S> A B C",
                                "'given': {'x[1,A]': 0.3, 'x[1,B]': 0.3, 'x[2,A]': 0.6, 'x[2,B]': 0.1, 'x[3,A]': 0.15, 'x[3,B]': 0.5}"),
                        Status.INCONSISTENT,
                        "conflicting-data basis-assumed",
                        ""),
                new Case(
                        "default basis on a stream that is empty",
                        Problems.text(
                                "kg", "M mixer", "1 >M W; 2 >M A W; 3 M> A W", "'given': {'m[1]': 0, 'x[2,A]': 0.2}"),
                        Status.SOLVED,
                        "basis-assumed",
                        "m[1]=0 x[3,A]=0.2"));
    }

    static List<Case> degenerate() {
        return List.of(
                new Case(
                        "two physical roots",
                        Problems.text(
                                "kg",
                                "S splitter",
                                "1 >S A; 2 S> A; 3 S> A",
                                "'given': {'m[1]': 100}, 'relations': [{'type': 'equation', 'equation': 'm[2]*m[3] = 2100'}]"),
                        Status.UNDERSPECIFIED,
                        "multiple-solutions",
                        ""),
                new Case(
                        "no real root",
                        Problems.text(
                                "kg",
                                "S splitter",
                                "1 >S A; 2 S> A; 3 S> A",
                                "'given': {'m[1]': 100}, 'relations': [{'type': 'equation', 'equation': 'm[2]*m[3] = 2600'}]"),
                        Status.NOT_CONVERGED,
                        "not-converged",
                        ""),
                new Case(
                        "nothing separated",
                        Problems.text(
                                "kg",
                                "S separator",
                                FORK,
                                "'given': {'m[1]': 10, 'x[1,A]': 0.5, 'x[2,A]': 0.5, 'x[3,A]': 0.5}"),
                        Status.UNDERSPECIFIED,
                        "missing-data dependent-balances redundant-data",
                        ""),
                new Case(
                        "round-off is no negative flow",
                        Problems.text(
                                "kg",
                                "S splitter",
                                "1 >S A; 2 S> A; 3 S> A; 4 S> A",
                                "'given': {'m[1]': 0.3, 'm[2]': 0.1, 'm[3]': 0.2}"),
                        Status.SOLVED,
                        "",
                        "m[4]=0"),
                new Case(
                        "unit with no outlet",
                        Problems.text("kg", "S other", "1 >S A", "'given': {'m[1]': 10}"),
                        Status.INCONSISTENT,
                        "no-way-out conflicting-data",
                        ""),
                new Case(
                        "species from nowhere",
                        Problems.text("kg", "S other", "1 >S A; 2 S> A B", "'given': {'m[1]': 10, 'x[2,B]': 0.1}"),
                        Status.INCONSISTENT,
                        "conflicting-data",
                        ""));
    }

    static List<Case> reactors() {
        return List.of(
                new Case(
                        "Orsat analysis of an unknown fuel",
                        Problems.text("mol", "F reactor", "1 >F CH4 C2H6; 2 >F O2 N2; 3 F> CO2 H2O O2 N2", """
                'given': {'y[2,O2]': 0.21}, 'relations': [{'type': 'analysis', 'stream': '3', 'by': 'mole', 'without': ['H2O'],
                'shares': {'CO2': '150/1875', 'O2': '145/1875', 'N2': '1580/1875'}, 'total': 1875}]"""),
                        Status.SOLVED,
                        "",
                        "n[1]=100 y[1,CH4]=0.5 n[3,H2O]=250"),
                new Case(
                        "limiting reactant listed last",
                        Problems.text(
                                "mol",
                                "R reactor A + 2 B -> C",
                                "1 >R A B; 2 R> A B C",
                                "'given': {'n[1,A]': 100, 'n[1,B]': 180}, 'relations': [{'type': 'conversion', 'over': 'R', 'value': 0.5}]"),
                        Status.SOLVED,
                        "",
                        "extent[1]=45 n[2,A]=55"),
                new Case(
                        "solved with dependent reactions",
                        Problems.text(
                                "mol",
                                "R reactor A -> B, B -> C, A -> C",
                                "1 >R A; 2 R> A B C",
                                "'given': {'n[1]': 100, 'y[2,A]': 0.2, 'y[2,B]': 0.5}"),
                        Status.SOLVED,
                        "dependent-reactions",
                        "n[2,C]=30"),
                new Case(
                        "no conversion at all",
                        Problems.text(
                                "mol",
                                "R reactor A -> B",
                                "1 >R A; 2 R> A B",
                                "'given': {'n[1]': 100}, 'relations': [{'type': 'conversion', 'over': 'R', 'species': 'A', 'value': 0}]"),
                        Status.SOLVED,
                        "",
                        "n[2,B]=0 n[2,A]=100"),
                new Case(
                        "complete conversion said twice",
                        Problems.text(
                                "mol",
                                "R reactor A -> 2 B",
                                "1 >R A; 2 R> B",
                                "'given': {'n[1]': 100}, 'relations': [{'type': 'conversion', 'over': 'R', 'species': 'A', 'value': 1}]"),
                        Status.SOLVED,
                        "redundant-data",
                        "n[2]=200"),
                new Case(
                        "equilibrium as a stated equation",
                        Problems.text(
                                "mol",
                                "R reactor CO + H2O = CO2 + H2",
                                "1 >R CO H2O; 2 R> CO H2O CO2 H2",
                                "'given': {'n[1]': 3, 'y[1,CO]': '1/3'}, 'relations': [{'type': 'equation', 'equation': 'y[2,CO2]*y[2,H2]/(y[2,CO]*y[2,H2O]) = 1'}]"),
                        Status.SOLVED,
                        "",
                        "extent[1]=0.666666667"));
    }

    private static String loop(String streams, String given, String more) {
        return Problems.text("mol", LOOP, streams, "'given': {" + given + "}, 'relations': [" + QUARTER + more + "]");
    }

    private static String purged(double share) {
        return ", {'type': 'ratio', 'of': 'n[6]', 'to': 'n[5]', 'value': " + share + "}";
    }

    @ParameterizedTest
    @MethodSource({"loops", "selfLoops", "splitters", "separators", "degenerate", "reactors"})
    void isSolvedOrExplained(Case problem) {
        Solution solution = Solver.solve(Problems.read(problem.text));

        assertThat(solution.diagnostics().stream()
                        .map(Diagnostic::printedCode)
                        .distinct()
                        .collect(Collectors.joining(" ")))
                .isEqualTo(problem.codes);
        assertThat(solution.status()).isEqualTo(problem.status);
        solution.diagnostics()
                .forEach(each -> assertThat(Words.english().plain(each.message()))
                        .doesNotContain("{")
                        .endsWith("."));
        assertValues(solution, problem);
        if (solution.isSolved()) {
            Replay.check(solution);
        }
    }

    @ParameterizedTest
    @MethodSource({"loops", "selfLoops", "splitters", "separators", "degenerate", "reactors"})
    void theSequentialMethodClaimsNothingFalse(Case problem) {
        SequentialRun run = SequentialMethod.run(Solver.modelOf(Problems.read(problem.text)), Acceleration.BROYDEN);

        if (run.status() == Status.SOLVED) {
            assertThat(problem.status == Status.SOLVED).as("solvable").isTrue();
            assertValues(run.solution(), problem);
        } else {
            assertThat(run.diagnostics()).anyMatch(Diagnostic::isError);
        }
    }

    private static void assertValues(Solution solution, Case problem) {
        problem.expected()
                .forEach((symbol, value) -> assertThat(solution.values().all().get(symbol))
                        .as(symbol)
                        .isCloseTo(value, within(1e-7 * value)));
    }
}
