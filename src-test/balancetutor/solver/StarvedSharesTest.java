package balancetutor.solver;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.message.Status;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A conversion or a recovery of a species that is not there holds at any figure, which must not hide a conflict. */
class StarvedSharesTest {
    private static final String REACTOR = "R reactor A -> B";
    private static final String LOOP = "M mixer; R reactor A -> B; S separator";
    private static final String LOOP_STREAMS = "1 >M A W; 2 M>R A W; 3 R>S A B W; 4 S> B W; 5 S>M A";

    private static String conversion(String id, double value) {
        return "{'id': '" + id + "', 'type': 'conversion', 'over': 'R', 'species': 'A', 'value': " + value + "}";
    }

    private static Solution solve(String units, String streams, String given, String... relations) {
        return Solver.solve(Problems.of(
                "mol",
                units,
                streams,
                "'given': {" + given + "}, 'relations': [" + String.join(", ", relations) + "]"));
    }

    private static void conflicts(Solution solution) {
        assertThat(solution.status()).isEqualTo(Status.INCONSISTENT);
        assertThat(solution.diagnostics())
                .filteredOn(diagnostic -> diagnostic.printedCode().equals("conflicting-data"))
                .singleElement()
                .satisfies(conflict -> assertThat(conflict.items()).containsExactly("one", "other"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {"'n[1]': 100", "'n[1,W]': 40", "\"\""})
    void twoConversionsConflictThoughAFeedWithoutTheReactantWouldMeetBoth(String given) {
        conflicts(solve(REACTOR, "1 >R A W; 2 R> A B W", given, conversion("one", 0.2), conversion("other", 0.95)));
        conflicts(solve(LOOP, LOOP_STREAMS, given, conversion("one", 0.2), conversion("other", 0.95)));
    }

    @Test
    void soDoRecoveriesThatAddUpToMoreThanAll() {
        conflicts(solve(
                "S separator",
                "1 >S A W; 2 S> A W; 3 S> A",
                "'n[1]': 100",
                "{'id': 'one', 'type': 'recovery', 'species': 'A', 'from': '1', 'to': '2', 'value': 0.6}",
                "{'id': 'other', 'type': 'recovery', 'species': 'A', 'from': '1', 'to': '3', 'value': 0.7}"));
    }

    @Test
    void oneConversionWrittenTwiceAndRoundedFixesNoFeed() {
        Solution solution = solve(
                REACTOR, "1 >R A W; 2 R> A B W", "'n[1]': 100", conversion("one", 0.6667), conversion("other", 0.667));

        assertThat(solution.status()).isEqualTo(Status.UNDERSPECIFIED);
    }

    @Test
    void aFeedThatIsGivenWithoutTheReactantIsNoConflict() {
        String given = "'n[1]': 100, 'y[1,A]': 0";
        for (Solution solution : List.of(
                solve(REACTOR, "1 >R A W; 2 R> A B W", given, conversion("one", 0.2)),
                solve(LOOP, LOOP_STREAMS, given, conversion("one", 0.2)))) {
            assertThat(solution.status()).isEqualTo(Status.SOLVED);
            assertThat(solution.values().all().get("extent[1]")).isZero();
        }
    }
}
