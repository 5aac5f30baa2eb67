package balancetutor.solver.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.message.Diagnostic;
import balancetutor.process.Focus;
import balancetutor.solver.Problems;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import java.util.List;
import org.junit.jupiter.api.Test;

/** When a species is said to have no way out, and when it is not. */
class TrappedSpeciesTest {
    private static final String LOOP = "M mixer; S separator";
    private static final String CLOSED = "1 >M A I; 2 M>S A I; 3 S> A; 4 S>M A I";
    private static final String PURGED = "1 >M A I; 2 M>S A I; 3 S> A; 4 S>M A I; 5 S> A I";
    private static final String DOSED = "1 >M A; 2 M>S A I; 3 S> A; 4 S>M A I; 5 >M I";
    private static final String FEED = "'m[1]': 100, 'x[1,I]': 0.01, 'm[4]': 10, 'x[4,I]': 0.5";

    @Test
    void aPurgeThatIsStatedToCarryNoneIsNoWayOut() {
        assertThat(trapped(CLOSED + "; 5 S> I", FEED + ", 'm[5]': 0", "")).containsExactly("I", "m[1,I]");
        assertThat(trapped(PURGED, FEED + ", 'm[5]': 5, 'x[5,I]': 0", "")).containsExactly("I", "m[1,I]");
        assertThat(trapped(PURGED, FEED + ", 'm[5]': 5", Problems.ratio("m[5,I]", "m[2,I]", 0)))
                .containsExactly("I", "m[1,I]");
    }

    @Test
    void aPurgeThatIsTooSmallIsAPlainConflict() {
        assertThat(trapped(PURGED, FEED + ", 'm[5]': 0.5, 'x[5,A]': 0", "")).isEmpty();
        assertThat(trapped(PURGED, FEED + ", 'm[5]': 0.5", Problems.ratio("m[5,A]", "m[2,A]", 0)))
                .isEmpty();
        assertThat(trapped(PURGED, FEED + ", 'm[5]': 5", Problems.ratio("m[5,I]", "m[4,I]", 0.1)))
                .isEmpty();
    }

    @Test
    void aFeedThatTheLessonDescribesCannotBeShut() {
        assertThat(trapped(DOSED, "'m[1]': 100, 'm[5]': 1", "")).containsExactly("I", "m[5,I]");
        assertThat(trapped(CLOSED, "'x[1,I]': 0.01, 'm[4]': 10, 'x[4,I]': 0.5", ""))
                .containsExactly("I", "m[1,I]");
    }

    @Test
    void aFeedThatSaysNothingOfTheSpeciesHasNoneOfIt() {
        String loop = "'m[4]': 10, 'x[4,I]': 0.5, 'm[1]': 100";
        assertThat(trapped(DOSED, loop, "")).isEmpty();
        assertThat(trapped(DOSED, loop + ", 'm[3]': 120", "")).isEmpty();
        assertThat(trapped(CLOSED, loop, "")).isEmpty();
    }

    @Test
    void aSolventThatOnlyCirclesIsNotBlamedForAConflictOfTotals() {
        assertThat(trapped("1 >M A; 2 M>S A I; 3 S> A; 4 S>M I", "'m[1]': 100, 'm[4]': 10, 'm[2]': 150", ""))
                .isEmpty();
    }

    @Test
    void aRoundedTotalTrapsNothingButAStatedTraceIsTrapped() {
        assertThat(trapped(CLOSED, "'m[1]': 100, 'm[4]': 10, 'x[4,I]': 0.5, 'm[2]': 110.1", ""))
                .isEmpty();
        assertThat(trapped(CLOSED, "'m[1]': 100, 'x[1,I]': 0.002, 'x[1,A]': 0.998", ""))
                .containsExactly("I", "m[1,I]");
    }

    @Test
    void aProductIsTrappedUnlessItsReactionCanRunBack() {
        String streams = "1 >M A; 2 M>R A B; 3 R>S A B; 4 S> A; 5 S>M B";
        String given = "'given': {'n[1]': 100, 'n[5]': 20, 'extent[1]': 10}";
        Solution forwards = Solver.solve(Problems.of("mol", "M mixer; R reactor A -> B; S separator", streams, given));
        Solution both = Solver.solve(Problems.of("mol", "M mixer; R reactor A <=> B; S separator", streams, given));
        assertThat(forwards.diagnostics().get(0).message().key()).isEqualTo("diagnosis.no-way-out-formed");
        assertThat(forwards.diagnostics().get(0).items()).containsExactly("B");
        assertThat(both.diagnostics()).extracting(Diagnostic::printedCode).containsExactly("conflicting-data");
    }

    @Test
    void onlyTheUnitsOfTheTrapAreNamed() {
        Solution solution = Solver.solve(Problems.of(
                "kg", LOOP + "; D other", CLOSED.replace("3 S>", "3 S>D") + "; 5 D> A", "'given': {" + FEED + "}"));
        assertThat(Focus.on(solution.diagnostics().get(0).message(), solution.flowsheet())
                        .units())
                .containsExactly("M", "S");
    }

    @Test
    void aReactorWithNoStatedReactionsUsesUpWhatHasAFormula() {
        Solution solution = Solver.solve(
                Problems.of("mol", "R reactor", "1 >R CH4; 2 >R O2; 3 R> CO2 H2O", "'given': {'n[1]': 1, 'n[2]': 3}"));
        assertThat(solution.diagnostics()).extracting(Diagnostic::printedCode).containsExactly("conflicting-data");
    }

    private static List<String> trapped(String streams, String given, String relations) {
        return Solver.solve(
                        Problems.of("kg", LOOP, streams, "'given': {" + given + "}, 'relations': [" + relations + "]"))
                .diagnostics()
                .stream()
                .filter(each -> each.printedCode().equals("no-way-out"))
                .flatMap(each -> each.items().stream())
                .toList();
    }
}
