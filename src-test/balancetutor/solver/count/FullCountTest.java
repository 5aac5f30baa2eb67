package balancetutor.solver.count;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.algebra.Symbol;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.read.LessonReader;
import balancetutor.message.Diagnostic;
import balancetutor.message.Status;
import balancetutor.process.CountScope;
import balancetutor.process.Problem;
import balancetutor.solver.Problems;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import balancetutor.tutor.Learner;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected counts are worked by hand. */
class FullCountTest {
    private static JsonObject json(String id) {
        return JsonParser.parseString(Learner.source(id).text()).getAsJsonObject();
    }

    private static FullCount count(JsonObject lesson) throws InvalidLessonException {
        lesson.remove("translations");
        return LessonReader.read(new LessonSource("", lesson.toString()))
                .solve()
                .count();
    }

    private static JsonObject with(String id, String key, String value) {
        JsonObject lesson = json(id);
        lesson.add(key, JsonParser.parseString(value));
        return lesson;
    }

    private static FullCount withSpecies(String id, int n) throws InvalidLessonException {
        List<String> ids = IntStream.range(0, n).mapToObj(i -> "A" + i).toList();
        JsonObject lesson = with(
                id,
                "species",
                ids.stream().map(each -> "{id:" + each + "}").toList().toString());
        lesson.getAsJsonArray("streams")
                .forEach(stream -> stream.getAsJsonObject().add("species", JsonParser.parseString(ids.toString())));
        return count(lesson);
    }

    /** Of four equalities of T and p, one now repeats another: three count, and one more value is left to choose. */
    @Test
    void anEquationStatedTwiceCountsOnce() throws InvalidLessonException {
        FullCount count = count(
                JsonParser.parseString(Learner.source("methane-count").text().replace("T[3] = T[1]", "T[2] = T[1]"))
                        .getAsJsonObject());
        assertThat(count.of(CountRow.EQUALITIES)).isEqualTo(3);
        assertThat(count.of(CountRow.LEFT)).isEqualTo(5);
        assertThat(count.specification().complete()).hasSize(5);
    }

    private static List<Integer> column(FullCount count) {
        return Arrays.stream(CountRow.values()).map(count::of).toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 12})
    void theSplitterAndThePumpForAnyNumberOfSpecies(int n) throws InvalidLessonException {
        assertThat(column(withSpecies("splitter-count", n)))
                .containsExactly(3 * n + 6, 0, 1, 2 * (n - 1), 0, 0, 0, 0, n + 7);
        assertThat(column(withSpecies("pump-count", n))).containsExactly(2 * n + 4, 2, 1, n - 1, 1, 0, 1, 0, n + 4);
    }

    @Test
    void theShiftAndTheBurner() throws InvalidLessonException {
        assertThat(column(count(json("shift-count")))).containsExactly(28, 1, 4, 0, 1, 6, 14, 1, 3);
        assertThat(column(count(json("methane-count")))).containsExactly(24, 1, 4, 0, 1, 4, 11, 1, 4);
    }

    @Test
    void aGasVolumeIsADatumOnlyWhereThereAreConditions() throws InvalidLessonException {
        JsonObject lesson = with("methane-count", "given", "{'y[2,O2]':0.21,'V[1]':100,'T[1]':'300 K','P[1]':'1 bar'}");
        assertThat(count(lesson).of(CountRow.LEFT)).isEqualTo(1);
        lesson.addProperty("count", "material-only");
        assertThat(count(lesson).of(CountRow.LEFT)).isEqualTo(2);
    }

    @Test
    void theJamHasTwelveOfEach() throws InvalidLessonException {
        FullCount jam = count(with("jam", "count", "material-only"));
        assertThat(List.of(jam.total(1), jam.total(-1))).containsExactly(12, 12);
    }

    @Test
    void conditionsCanBeLeftOut() throws InvalidLessonException {
        assertThat(column(count(with("methane-count", "count", "no-energy-balance"))))
                .containsExactly(24, 1, 4, 0, 0, 4, 11, 1, 5);
        assertThat(column(count(with("methane-count", "count", "material-only"))))
                .containsExactly(18, 0, 4, 0, 0, 0, 11, 1, 2);
    }

    @Test
    void statedReactionsCountByTheirRank() throws InvalidLessonException {
        String burner = "[{id:B,type:reactor,heat:true,reactions:[{id:a,equation:'CH4 + 2 O2 -> CO2 + 2 H2O'},"
                + "{id:b,equation:'2 CH4 + 3 O2 -> 2 CO + 4 H2O'},{id:c,equation:'2 CO + O2 -> 2 CO2'}]}]";
        assertThat(column(count(with("methane-count", "units", burner)))).containsExactly(24, 1, 4, 0, 1, 4, 11, 1, 4);
    }

    /** The solver is the second method: what it solves has nothing left but its scale, whatever the flowsheet. */
    @Test
    void agreesWithTheSolverOnTheCourse() throws InvalidLessonException {
        for (Lesson lesson : Problems.steadyLessons()) {
            Problem problem = lesson.problem();
            Solution solution = Solver.solve(problem);
            if (solution.isSolved() && !problem.conditions().areInUse()) {
                int scale = solution.basis() == null ? 0 : 1;
                assertThat(new FullCount(problem, CountScope.MATERIAL_ONLY).of(CountRow.LEFT))
                        .as(lesson.id())
                        .isEqualTo(scale);
                FullCount full = new FullCount(problem, CountScope.FULL);
                int left = scale
                        + 2 * problem.flowsheet().streams().size()
                        - problem.flowsheet().units().size();
                assertThat(full.of(CountRow.LEFT)).as(lesson.id()).isEqualTo(left);
                assertThat(full.specification().complete()).as(lesson.id()).hasSize(left);
            }
        }
    }

    @Test
    void aSplitterAtOneStateHasNoEnergyBalanceOfItsOwn() throws InvalidLessonException {
        String equal = List.of("T[2]=T[1]", "T[3]=T[1]", "P[2]=P[1]", "P[3]=P[1]").stream()
                .map(each -> "{type:equation,equation:'" + each + "'}")
                .toList()
                .toString();
        JsonObject lesson = with("splitter-count", "relations", equal);
        lesson.addProperty("count", "full");
        FullCount count = count(lesson);
        assertThat(column(count)).containsExactly(15, 0, 1, 4, 0, 4, 0, 0, 6);
        assertThat(count.columns())
                .anyMatch(other -> other.get(CountRow.ENERGY) == 1 && other.get(CountRow.EQUALITIES) == 3);
    }

    @Test
    void aRepeatIsNotCountedAndAConflictIsAFault() throws InvalidLessonException {
        FullCount repeat = count(with("methane-count", "given", "{'y[2,O2]':0.21,'T[1]':'400 K','T[3]':'400 K'}"));
        assertThat(repeat.of(CountRow.LEFT)).isEqualTo(3);
        assertThat(repeat.status()).isEqualTo(Status.SOLVED);
        assertThat(repeat.diagnostics()).extracting(Diagnostic::printedCode).containsExactly("redundant-data");
        assertThat(count(with("methane-count", "given", "{'y[2,O2]':0.21,'T[1]':'400 K','T[3]':'500 K'}"))
                        .status())
                .isEqualTo(Status.INCONSISTENT);
    }

    /** In the shift, the second gas's flow is all that is open in the flows; the heat follows from it and T, but not from P. */
    @Test
    void everyTripleOfTheShiftIsJudgedAsByHand() throws InvalidLessonException {
        FullCount count = count(json("shift-count"));
        List<Symbol> all = count.variables();
        for (int i = 0; i < all.size(); i++) {
            for (int j = 0; j < i; j++) {
                for (int k = 0; k < j; k++) {
                    List<Symbol> triple = List.of(all.get(i), all.get(j), all.get(k));
                    Set<String> kinds =
                            triple.stream().map(FullCountTest::kindInShift).collect(Collectors.toSet());
                    Specification choice = count.specification();
                    triple.forEach(choice::add);
                    assertThat(choice.missing() == 0)
                            .as("%s", triple)
                            .isEqualTo(kinds.size() == 3 && kinds.contains("P") && !kinds.contains("fixed"));
                }
            }
        }
    }

    private static String kindInShift(Symbol symbol) {
        if (Set.of("T", "P", "Q").contains(symbol.name())) {
            return symbol.name();
        }
        return symbol.index(0).equals("1") || symbol.toString().startsWith("y[2") ? "fixed" : "flow";
    }
}
