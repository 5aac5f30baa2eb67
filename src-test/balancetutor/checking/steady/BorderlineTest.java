package balancetutor.checking.steady;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.checking.Cases;
import balancetutor.checking.Judgement;
import balancetutor.checking.Verdict;
import balancetutor.model.SignConvention;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.process.Problem;
import balancetutor.solver.Problems;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import balancetutor.text.Words;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Pairs of equations on either side of each line between two verdicts, on plants small enough to work by hand. */
class BorderlineTest {
    private static final String FORK = "1 >S A B; 2 S> A B; 3 S> A B";
    /** 40 % of the feed goes to stream 2. */
    private static final String STILL = "'x[1,A]': 0.5, 'x[2,A]': 0.8, 'x[3,A]': 0.3";

    private static EquationChecker checker(Problem problem, String volume) {
        Solution solution = Solver.solve(problem);
        return new EquationChecker(solution, solution.model().volume(volume), SignConvention.MAGNITUDES);
    }

    private static EquationChecker still(String given) {
        return checker(Problems.of("kg", "S separator", FORK, "'given': {" + given + "}"), "S");
    }

    @Test
    void aRoundBasisOfOnesOwnIsNoMistakeWhereNothingSetsTheScale() {
        Cases.check(still(STILL), """
                correct: m2 + m3 = 100
                result: m2 + m3 = 200
                result: 0.8 m2 + 0.3 m3 = 0.5*200
                wrong: m2 + m3 = 0.5*100
                result: m2 + m3 = 37*100
                wrong: m2 = 0.5*100
                result: m2 = 80
                result: m2 + m3 = 1
                result: m2 + m3 = 3700
                wrong: m2 + m3 = 237
                wrong: m2 + m3 = 0.2
                wrong: m2 m3 = 4800""");
        Cases.check(still(STILL + ", 'm[1]': 100"), "wrong: m2 + m3 = 200\nwrong: m2 = 80");
    }

    @Test
    void aNumberOfThreeFiguresStandsForHalfItsLastDigit() {
        // m2 = 49.36 and m3 = 74.04.
        Cases.check(still(STILL + ", 'm[1]': 123.4"), """
                result: m2 = 49.4
                result: 49.4 = m2
                wrong: m2 = 49.3
                wrong: m2 = 49.40
                correct: m2 + m3 = 123
                wrong: m2 + m3 = 124
                correct: m2 + m3 = 123.4
                wrong: m2 + m3 = 123.5
                correct: 0.8 m2 + 0.3 m3 = 61.7
                wrong: 0.8 m2 + 0.3 m3 = 61.8
                result: m2 x2A = 39.5
                wrong: m2 x2A = 39.6""");
    }

    @Test
    void aRoundedNumberMayEqualADatumByChance() {
        // m2 = 0.8004 and m3 = 1.2006, beside the fraction 0.8.
        Cases.check(still(STILL + ", 'm[1]': 2.001"), "result: m2 = 0.8\nwrong: m3 = 0.8");
    }

    @Test
    void quotedDataDoNotAllStretchToSuitAWrongTotal() {
        Cases.check(still(STILL + ", 'm[1]': 1000"), """
                correct: 0.8 m2 + 0.3 m3 = 500
                wrong: 0.8 m2 + 0.3 m3 = 504""");
        // Here 0.7 is a datum on the left, and 0.5 × 1.403 rounded on the right.
        Cases.check(
                still("'x[1,A]': 0.5, 'x[2,A]': 0.7, 'x[3,A]': 0.25, 'm[1]': 1.403"),
                "correct: 0.7 m2 + 0.25 m3 = 0.7");
        Cases.check(
                still("'x[1,A]': 0.5, 'x[2,A]': 0.7, 'x[3,A]': '1/3', 'm[1]': 1.403"),
                "correct: 0.7 m2 + 0.333 m3 = 0.7");
    }

    @Test
    void whatHoldsOnlyForSomeOfTheOpenValuesIsWrong() {
        Cases.check(still("'m[1]': 100, 'x[1,A]': 0.5"), """
                correct: m2 + m3 = 100
                correct: m2 x2A + m3 x3A = 50
                wrong: m2 = m3
                wrong: m2 = 50
                wrong: x2A = x3A
                redundant: x2A + x2B = 1""");
    }

    @Test
    void dataThatRepeatEachOtherRoundedMayBeQuotedTogether() {
        Cases.check(still(STILL + ", 'm[1]': 123.4, 'm[2]': 49.4"), """
                correct: 123.4 = 49.4 + m3
                correct: m3 = 74
                wrong: m2 m3 = 49.4*76
                wrong: m3 = 76""");
    }

    @Test
    void xMeansYOnlyInAMoleLessonAndOnlyIfThatIsWhatWasMeant() {
        String air = "1 >S O2 N2; 2 S> O2; 3 S> N2";
        Cases.check(
                checker(Problems.of("mol", "S separator", air, "'given': {'n[1]': 100, 'y[1,O2]': 0.21}"), "S"), """
                correct: n1 x1O2 = n2
                correct: m1 x1O2 = m2
                wrong: n1 x1O2 = n3
                wrong: m1 x1O2 = m3""");
        Cases.check(
                checker(Problems.of("kg", "S separator", air, "'given': {'m[1]': 100, 'x[1,O2]': 0.23}"), "S"), """
                correct: n1 y1O2 = n2
                wrong: n1 x1O2 = n2""");
    }

    @Test
    void aFlowOfOneMayGoUnwrittenButNoOtherFlow() {
        String cut = "1 >S A B; 2 S> A; 3 S> B";
        Cases.check(
                checker(Problems.of("kg", "S separator", cut, "'given': {'m[1]': 1, 'x[1,A]': 0.25}"), "S"),
                "correct: m2 = x1A\nwrong: m3 = x1A");
        Cases.check(
                checker(Problems.of("kg", "S separator", cut, "'given': {'x[1,A]': 0.25}, 'basis': {'m[1]': 1}"), "S"),
                "correct: m2 = x1A");
        // True of the numbers, as 0.25 is of 0.25, but it equates a flow with a fraction.
        Cases.check(
                checker(Problems.of("kg", "S separator", cut, "'given': {'m[2]': 0.25, 'x[1,A]': 0.25}"), "S"),
                "wrong: m2 = x1A");
    }

    @Test
    void xKeepsItsOwnMeaningWhereThatIsTrue() {
        EquationChecker checker = checker(
                Problems.of(
                        "mol",
                        "S separator",
                        "1 >S O2 N2; 2 S> O2; 3 S> N2",
                        "'given': {'n[1]': 100, 'y[1,O2]': 0.21}"),
                "S");

        assertThat(Words.english()
                        .plain(checker.judge("n1 x1O2 = n2", List.of()).message()))
                .contains("mole fraction");
        assertThat(checker.judge("n1 x1O2 = n2 + n3", List.of()).mistake()).isNotEqualTo("dimension");
        assertThat(checker.judge("x1O2 = 0.21", List.of()).verdict()).isEqualTo(Verdict.REDUNDANT);
        // 0.21 × 32 / 28.85 by mass.
        assertThat(checker.judge("x1O2 = 0.233", List.of()).verdict()).isNotIn(Verdict.WRONG, Verdict.CORRECT);
    }

    @Test
    void aSignedGenerationIsNegativeForAReactant() {
        Solution solution = Solver.solve(Problems.of(
                "kg", "R reactor 2 H2 + O2 -> 2 H2O", "1 >R H2; 2 >R O2; 3 R> H2O", "'given': {'m[2]': 80}"));
        EquationChecker signed = new EquationChecker(solution, solution.model().volume("R"), SignConvention.SIGNED);

        Cases.check(signed, "correct: 80 + GO2 = 0\nwrong: 80 - GO2 = 0\ncorrect: GH2O = m3");
        assertThat(signed.judge("m2 - GO2 = 0", List.of()).marked())
                .extracting(Object::toString)
                .containsExactly("G[1,O2]");
    }

    @Test
    void massMayStandForAtomsOfHydrogenWhoseTwoAtomsWeighTwo() {
        // The balance of H atoms, 2 m1/2 = n3, with the 2s cancelled.
        String text = Problems.text("kg", "R reactor", "1 >R H2; 2 >R C2N2; 3 R> HCN", "'given': {'m[1]': 6}")
                .replace("\"formula\": \"H2\"", "\"formula\": \"H2\", \"molarMass\": 2");

        Cases.check(checker(Problems.read(text), "R"), "correct: m1 = n3\nwrong: m2 = n3");
    }

    @Test
    void aLitreMayStandForAKilogramOnlyAtThatDensity() {
        String mixer = Problems.text("kg", "M mixer", "1 >M W; 2 >M W; 3 M> W", "'given': {'m[1]': 60, 'm[2]': 40}")
                .replace("\"id\": \"1\",", "\"id\": \"1\", \"density\": \"1 kg/L\",");

        Cases.check(checker(Problems.read(mixer), "M"), "correct: V1 + m2 = m3");
        Cases.check(
                checker(Problems.read(mixer.replace("1 kg/L", "0.8 kg/L")), "M"),
                "wrong: V1 + m2 = m3\ncorrect: 0.8 V1 + m2 = m3");
    }

    @Test
    void aLiquidsPressureTermMayGoUnwrittenOnlyWhereItIsSmall() {
        // From 12 bar the term is 1.1 kJ/kg of 2702. In the pump it is 1 of 5.184.
        Problem plant = requireNonNull(HeatPlant.ALL.get("boiler")).problem();

        Cases.check(checker(plant, "B"), "correct: Q = m2 (dh3 - Cp2 (T2 - Tref))");
        Cases.check(checker(plant, "P"), """
                wrong: W = 4.184 m1 (T2 - T1)
                correct: W = m1 (4.184 (T2 - T1) + (P2 - P1)/(1000 kg/m3))
                redundant: T2 = T1 + 1 °C
                wrong: T2 = T1 + 2 °C""");
    }

    @Test
    void anotherVolumesEquationSaysWhichVolume() {
        EquationChecker mixer = checker(
                Problems.of(
                        "kg",
                        "M mixer; S separator",
                        "1 >M A; 2 >M B; 3 M>S A B; 4 S> A; 5 S> B",
                        "'given': {'m[1]': 30, 'm[2]': 70}"),
                "M");

        assertThat(mixer.judge("m3 = m4 + m5", List.of()).belongsTo()).isEqualTo("S");
        assertThat(mixer.judge("m1 + m2 = m4 + m5", List.of()).belongsTo()).isEqualTo("Global");
        Cases.check(mixer, "wrong: m3 = m4 - m5\nresult: m4 = 30");
    }

    @Test
    void twoBalancesCompleteAStillAndTheThirdAddsNothing() {
        EquationChecker checker = still(STILL + ", 'm[1]': 100");
        List<Judgement> written = new ArrayList<>();
        List.of("m1 = m2 + m3", "m1 = m2", "2 m1 - 2 m2 = 2 m3", "m1 x1A = m2 x2A + m3 x3A", "m1 x1B = m2 x2B + m3 x3B")
                .forEach(text -> written.add(checker.judge(text, written)));

        assertThat(written)
                .extracting(Judgement::verdict)
                .containsExactly(Verdict.CORRECT, Verdict.WRONG, Verdict.REDUNDANT, Verdict.CORRECT, Verdict.REDUNDANT);
        assertThat(checker.missing(written.subList(0, 3))).isEqualTo(1);
        assertThat(checker.missing(written)).isZero();
    }

    @Test
    void anEngineEquationAddsOnlyWhatIsNotYetWritten() {
        Solution solution = Solver.solve(Problems.of(
                "kg",
                "S splitter",
                "1 >S A; 2 S> A; 3 S> A",
                "'given': {'m[1]': 100}, 'relations': [{'type': 'ratio', 'of': 'm[2]', 'to': 'm[3]', 'value': 3}]"));
        EquationChecker checker =
                new EquationChecker(solution, solution.model().volume("S"), SignConvention.MAGNITUDES);
        ProcessEquation ratio = solution.model().relations().get(0);

        assertThat(checker.adds(ratio, List.of(checker.judge("m1 = m2 + m3", List.of()))))
                .isTrue();
        assertThat(checker.adds(ratio, List.of(checker.judge("m3 = m2/3", List.of()))))
                .isFalse();
        assertThat(checker.adds(ratio, List.of(checker.judge("m3 = 3 m2", List.of()))))
                .isTrue();
    }

    @Test
    void anEnergyBalanceMustShowItselfAndCountsOnce() {
        // 3 (4.184 × 59 + 2256.7 + 1.996 × 100 − 0.1 × 11) = 8106.2 kW.
        EquationChecker boiler =
                checker(requireNonNull(HeatPlant.ALL.get("boiler")).problem(), "B");
        Cases.check(boiler, """
                correct: Q = m2 (h3 - h2)
                correct: Q = 2702 m3
                wrong: Q = 2704 m3
                result: Q = 8106
                wrong: Q = -8106
                wrong: Q = -2702 m3
                result: -Q = -8106
                wrong: Q = m2 (h2 - h3)""");

        assertThat(boiler.judge("Q = 2702 m3", List.of(boiler.judge("H2 + Q = H3", List.of())))
                        .verdict())
                .isEqualTo(Verdict.REDUNDANT);
    }

    @Test
    void anEnergyBalanceMayHaveOnlyNumbersForItsEnthalpies() {
        // The liquid takes 450 × 3.6602 × 50 = 82,355 kJ/h, and a kilogram of steam gives 2463.0 kJ.
        Cases.check(checker(requireNonNull(HeatPlant.ALL.get("mixer")).problem(), "M"), """
                correct: 450*3.660*50 = m2 (1.996*30 + 2256.7 + 4.184*35)
                result: 82355 = 2463 m2
                wrong: 82355 = 2483 m2
                wrong: 450*3.660*50 = m2 (1.996*30 + 4.184*35)""");
    }
}
