package balancetutor.solver;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.model.balance.Origin;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.process.Problem;
import balancetutor.solver.flows.SolvedValues;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The last check before "solved" must notice each kind of equation that spoilt values do not meet. */
class VerificationTest {
    private static final String FORK = "1 >S A W; 2 S> A W; 3 S> A W";

    @Test
    void aBalanceThatIsOutByOneInAMillionIsUnmet() {
        Problem problem = Problems.of("kg", "M mixer", "1 >M W; 2 >M W; 3 M> W", "'given': {'m[1]': 60, 'm[2]': 40}");

        assertThat(unmet(problem, Map.of("m[3]", 100.0))).isEmpty();
        assertThat(unmet(problem, Map.of("m[3]", 100.0001))).isNotEmpty().allMatch(Origin::isBalance);
    }

    @Test
    void valuesThatBalanceMustStillMeetTheDataAndTheRelations() {
        Problem problem = Problems.of("kg", "M mixer", "1 >M W; 2 >M W; 3 M> W", """
                'given': {'m[1]': 60},
                'relations': [{'id': 'half', 'type': 'ratio', 'of': 'm[2]', 'to': 'm[1]', 'value': 0.5}]""");

        assertThat(unmet(problem, Map.of("m[1]", 80.0, "m[2]", 40.0, "m[3]", 120.0)))
                .extracting(Origin::key)
                .containsExactly("datum:m[1]");
        assertThat(unmet(problem, Map.of("m[2]", 40.0, "m[3]", 100.0)))
                .extracting(Origin::key)
                .containsExactly("relation:half");
    }

    @Test
    void onlyWhatWasSetAsideMayBeUnmet() {
        Solution solution = Solver.solve(Problems.of(
                "kg", "M mixer", "1 >M W; 2 >M W; 3 M> W", "'given': {'m[1]': 60, 'm[2]': 40, 'm[3]': 100.1}"));

        assertThat(Verification.passes(solution.model(), solution.values(), solution.setAside()))
                .isTrue();
        assertThat(Verification.passes(solution.model(), solution.values(), Set.of()))
                .isFalse();
    }

    @Test
    void eachUnitMustBalanceThoughTheWholeDoes() {
        Problem problem = Problems.of(
                "kg", "M mixer; S other", "1 >M W; 2 >M W; 3 M>S W; 4 S> W", "'given': {'m[1]': 60, 'm[2]': 40}");

        assertThat(unmet(problem, Map.of("m[3]", 90.0)))
                .extracting(Origin::owner)
                .containsOnly("M", "S");
    }

    @Test
    void aSplitterMustNotSeparate() {
        Problem problem = Problems.of("kg", "S splitter", FORK, "'given': {'m[1]': 100, 'x[1,A]': 0.3, 'm[2]': 50}");

        assertThat(unmet(problem, Map.of("x[2,A]", 0.4, "x[2,W]", 0.6, "x[3,A]", 0.2, "x[3,W]", 0.8)))
                .extracting(Origin::kind)
                .containsOnly(Origin.Kind.EQUAL_COMPOSITION);
    }

    @Test
    void aWrongDutyIsUnmet() {
        Problem problem = Problems.read(EnergyLessons.text(
                "mol/s", "H heater", "1 >H N2; 2 H> N2", "'given': {'n[1]': 1, 'T[1]': 298.15, 'T[2]': 500}"));

        assertThat(unmet(problem, Map.of())).isEmpty();
        // It takes 5.91 kW.
        assertThat(unmet(problem, Map.of("Q[H]", 6.0)))
                .extracting(Origin::kind)
                .containsOnly(Origin.Kind.ENERGY_BALANCE);
    }

    @Test
    void anEmptyStreamNeedNotHaveItsFractionUnlessItHandsItOn() {
        String streams = "1 >M A W; 2 >M A W; 3 M> A W";
        String given = "'given': {'m[1]': 0, 'x[1,A]': 0.3, 'm[2]': 10}, 'relations': [%s]";
        Map<String, Double> leaner = Map.of("x[2,A]", 0.1, "x[2,W]", 0.9, "x[3,A]", 0.1, "x[3,W]", 0.9);
        Problem same = Problems.of(
                "kg", "M mixer", streams, given.formatted("{'type': 'sameComposition', 'streams': ['1', '2']}"));
        Problem apart = Problems.of("kg", "M mixer", streams, given.formatted(""));

        assertThat(unmet(same, leaner)).extracting(Origin::kind).containsOnly(Origin.Kind.RELATION);
        assertThat(unmet(apart, Map.of("x[1,A]", 0.5, "x[1,W]", 0.5))).isEmpty();
    }

    /** What the solution does not meet once these values are put in. */
    private static List<Origin> unmet(Problem problem, Map<String, Double> spoilt) {
        Solution solution = Solver.solve(problem);
        SolvedValues values = SolvedValues.fixedAt(
                solution.model(),
                expr -> expr.evaluate(symbol ->
                        spoilt.getOrDefault(symbol.toString(), solution.values().at(symbol))),
                Solver::otherCase);
        return Verification.unmet(solution.model(), values).stream()
                .map(ProcessEquation::origin)
                .toList();
    }
}
