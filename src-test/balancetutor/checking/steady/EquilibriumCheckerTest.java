package balancetutor.checking.steady;

import static balancetutor.solver.EquilibriumLessons.reactor;
import static balancetutor.solver.EquilibriumLessons.solve;
import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.algebra.Symbol;
import balancetutor.checking.Cases;
import balancetutor.checking.Judgement;
import balancetutor.checking.Verdict;
import balancetutor.method.Formulation;
import balancetutor.model.SignConvention;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.solver.EquilibriumLessons;
import balancetutor.solver.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

class EquilibriumCheckerTest {
    private static final String SYNGAS = "CH4 H2O CO CO2 H2";
    private static final Map<String, Double> FEED = Map.of("CH4", 1.0, "H2O", 3.0);

    private static void judges(String lesson, String cases) {
        Solution solution = solve(lesson);
        EquationChecker checker =
                new EquationChecker(solution, solution.model().volume("R"), SignConvention.MAGNITUDES);
        Cases.check(checker, cases);
    }

    @Test
    void theShiftIsJudgedByItsMeaning() {
        judges(
                reactor("CO H2O CO2 H2", "CO + H2O <=> CO2 + H2", Map.of("CO", 1.0, "H2O", 2.0), "'T[2]': 700", ""),
                """
                correct: y[2,CO2]*y[2,H2]/(y[2,CO]*y[2,H2O]) = K[1]
                correct: K = y2CO2 y2H2/(y2CO y2H2O)
                correct: K1 n2CO n2H2O = n2CO2 n2H2
                correct: Kp y2CO y2H2O = y2CO2 y2H2
                correct: y2CO2 y2H2 = 9.42 y2CO y2H2O
                correct: y2CO2 y2H2 = 9.4 y2CO y2H2O
                correct: y2CO y2H2O/(y2CO2 y2H2) = 0.106
                correct: ln(y2CO2) + ln(y2H2) - ln(y2CO) - ln(y2H2O) = ln(K)
                correct: ln(y2CO2 y2H2/(y2CO y2H2O)) = 2.242
                correct: ln(y2CO2 y2H2/(y2CO y2H2O)) = -dGr/(0.008314*T2)
                correct: xi^2/((1 - xi)(2 - xi)) = K
                correct: xi^2/((1 - xi)(2 - xi)) = 9.415
                correct: xi^2 = 9.4 (n1CO - xi)(n1H2O - xi)
                correct: y2CO2^2 = K y2CO y2H2O
                constant-inverted: y2CO y2H2O/(y2CO2 y2H2) = K | marks K[1]
                constant-inverted: (1 - xi)(2 - xi)/xi^2 = 9.42
                constant-inverted: y2CO y2H2O/(y2CO2 y2H2) = 9.42
                constant-inverted: (1 - xi)(2 - xi)/xi^2 = K
                wrong: y2CO2 y2H2 = 9.6 y2CO y2H2O
                wrong: y2CO2 + y2H2 = K (y2CO + y2H2O)
                wrong: xi^2/(1 - xi)^2 = K
                result: xi = 0.917""");
    }

    @Test
    void exponentsPressureAndFractionsAreAllNeeded() {
        judges(
                reactor(
                        "N2 H2 NH3",
                        "N2 + 3 H2 <=> 2 NH3",
                        Map.of("N2", 1.0, "H2", 4.0),
                        "'P[2]': '200 bar'",
                        "'K': 1.5e-4"),
                """
                correct: y2NH3^2/(y2N2 y2H2^3 P2^2) = K
                correct: y2NH3^2/(y2N2 y2H2^3) = 1.5e-4*200^2
                correct: y2NH3^2/(y2N2 y2H2^3) = 6
                correct: y2N2 y2H2^3 P^2/y2NH3^2 = 6670
                wrong: y2N2 y2H2^3 P^2/y2NH3^2 = 6690
                correct: p[2,NH3]^2 = K p[2,N2] p[2,H2]^3
                correct: (y2NH3 P2)^2/((y2N2 P2)(y2H2 P2)^3) = 0.00015
                correct: n2NH3^2 n2^2/(n2N2 n2H2^3) = K P2^2
                correct: y2NH3/(y2N2^0.5 y2H2^1.5) = sqrt(K) P2
                correct: (2 xi)^2 (5 - 2 xi)^2/((1 - xi)(4 - 3 xi)^3) = K P2^2
                correct: (2 xi)^2 (5 - 2 xi)^2/((1 - xi)(4 - 3 xi)^3) = 6
                pressure-factor: y2NH3^2/(y2N2 y2H2^3) = K
                pressure-factor: y2NH3^2/(y2N2 y2H2^3) = 1.5e-4
                pressure-factor: y2NH3^2 P2^2/(y2N2 y2H2^3) = K | marks P[2]
                pressure-factor: (2 xi)^2 (5 - 2 xi)^2/((1 - xi)(4 - 3 xi)^3) = K
                missing-exponent: y2NH3/(y2N2 y2H2 P2) = K | marks y[2,H2] ; y[2,NH3]
                missing-exponent: p2NH3/(p2N2 p2H2) = K
                missing-exponent: 2 y2NH3/(y2N2*3*y2H2 P2^2) = K
                flows-for-fractions: n2NH3^2/(n2N2 n2H2^3 P2^2) = K | marks n[2,H2] ; n[2,N2] ; n[2,NH3]
                flows-for-fractions: (2 xi)^2/((1 - xi)(4 - 3 xi)^3) = K P2^2
                constant-inverted: y2N2 y2H2^3 P2^2/y2NH3^2 = K""");
    }

    @Test
    void aWholeNumberOfThreeFiguresMayBeRounded() {
        judges(
                reactor("CO H2O CO2 H2", "CO + H2O <=> CO2 + H2", Map.of("CO", 123.4, "H2O", 100.0), "", "'K': 1234.5"),
                """
                correct: y2CO2 y2H2 = 1230 y2CO y2H2O
                correct: xi^2/((123.4 - xi)(100 - xi)) = 1235
                wrong: y2CO2 y2H2 = 1240 y2CO y2H2O
                wrong: y2CO2 y2H2 = 1233 y2CO y2H2O
                wrong: n2CO + xi = 124""");
    }

    @Test
    void aTraceMayBeWrittenAsADifference() {
        for (String constant : List.of("1e4", "1e7", "1e12", "1e30")) {
            judges(
                    reactor(
                            "CO H2O CO2 H2",
                            "CO + H2O <=> CO2 + H2",
                            Map.of("CO", 2.0, "H2O", 1.0),
                            "",
                            "'K': " + constant),
                    """
                correct: y2CO2 y2H2/(y2CO (1 - y2CO - y2CO2 - y2H2)) = K
                correct: n2CO2 n2H2 = K n2CO (n2 - n2CO - n2CO2 - n2H2)
                correct: xi^2/((2 - xi)(1 - xi)) = K
                correct: xi^2 = K (n1CO - xi)(n1H2O - xi)
                correct: n2H2O = 1 - xi
                wrong: y2CO2 y2H2 = 2 K y2CO (1 - y2CO - y2CO2 - y2H2)
                wrong: xi^2 = K (3 - xi)(1 - xi)""");
        }
    }

    @Test
    void anAdiabaticEquilibriumInARecycleIsAtTheOutletsTemperature() {
        String lesson = EquilibriumLessons.adiabatic(EquilibriumLessons.loop("'exp(12700/T[3] - 27.4)'"))
                .replace("'type': 'mixer'", "'type': 'mixer', 'heat': true")
                .replace("'type': 'separator'", "'type': 'separator', 'heat': true")
                .replace("']}", "'], 'phase': 'gas'}")
                .replace("'P[3]'", "'T[1]': 300, 'T[2]': 650, 'T[4]': 300, 'T[5]': 300, 'P[3]'");
        Solution solution = solve(lesson);
        assertThat(solution.values().at(Symbol.of("T", "3"))).isGreaterThan(700);
        ControlVolume reactor = solution.model().volume("R");
        EquationChecker checker = new EquationChecker(solution, reactor, SignConvention.MAGNITUDES);
        assertThat(checker.judge("y3NH3^2/(y3N2 y3H2^3 P3^2) = exp(12700/T3 - 27.4)", List.of())
                        .verdict())
                .isEqualTo(Verdict.CORRECT);
        assertThat(checker.judge("y3NH3^2/(y3N2 y3H2^3 P3^2) = exp(12700/T2 - 27.4)", List.of())
                        .verdict())
                .isEqualTo(Verdict.WRONG);
    }

    /** At 1000 K the constants are 26.5 for reforming and 1.435 for the shift. */
    @Test
    void anyReactionServesInAGibbsReactor() {
        String lesson = reactor(SYNGAS, "", FEED, "'T[2]': 1000, 'P[2]': 10", "");
        judges(lesson, """
                correct: n1CH4 = n2CH4 + n2CO + n2CO2
                correct: 10 = 4 n2CH4 + 2 n2H2O + 2 n2H2
                correct: y2CO y2H2^3 P2^2/(y2CH4 y2H2O) = K[2,CO]
                correct: y2CO y2H2^3*100/(y2CH4 y2H2O) = 26.5
                correct: y2CO2 y2H2/(y2CO y2H2O) = K_CO2/K_CO
                correct: y2CO2 y2H2/(y2CO y2H2O) = 1.435
                correct: n2CO2 n2H2 = 1.44 n2CO n2H2O
                correct: y2CO^2 y2H2^2 P2^2/(y2CH4 y2CO2) = K[2,CO]^2/K[2,CO2]
                pressure-factor: y2CO y2H2^3/(y2CH4 y2H2O) = K[2,CO]
                wrong: y2CO2 y2H2/(y2CO y2H2O) = K[2,CO2]
                wrong: y2CO2 y2H2/(y2CO y2H2O) = 1.5""");
        Solution solution = solve(lesson);
        EquationChecker checker =
                new EquationChecker(solution, solution.model().volume("R"), SignConvention.MAGNITUDES);
        List<Judgement> written = new ArrayList<>();
        for (String text : List.of(
                "y2CO y2H2^3 P2^2/(y2CH4 y2H2O) = K_CO",
                "y2CO2 y2H2/(y2CO y2H2O) = 1.435",
                "y2CO2 y2H2^4 P2^2/(y2CH4 y2H2O^2) = K_CO2")) {
            written.add(checker.judge(text, written));
        }
        assertThat(written)
                .extracting(Judgement::verdict)
                .containsExactly(Verdict.CORRECT, Verdict.CORRECT, Verdict.REDUNDANT);
        assertThat(checker.missing(written)).isEqualTo(3);
    }

    @Test
    void theEnginesOwnEquationsCompleteTheReactorHoweverOneSidedItIs() {
        List<String> lessons = new ArrayList<>();
        for (String constant : List.of("1e-30", "1e-9", "1e9", "1e30")) {
            lessons.add(reactor(
                    "N2 H2 NH3", "N2 + 3 H2 <=> 2 NH3", Map.of("N2", 1.0, "H2", 4.0), "'P[2]': 2", "'K': " + constant));
            lessons.add(reactor(
                    "CO H2O CO2 H2", "CO + H2O <=> CO2 + H2", Map.of("CO", 1.0, "H2O", 1.0), "", "'K': " + constant));
            lessons.add(EquilibriumLessons.loop(constant));
        }
        lessons.add(EquilibriumLessons.loop("1e-4"));
        lessons.add(reactor(SYNGAS + " C", "", FEED, "'T[2]': 1000, 'P[2]': 10", ""));
        lessons.add(reactor(SYNGAS + " C", "", Map.of("CH4", 1.0, "H2O", 0.5), "'T[2]': 1000, 'P[2]': 1", ""));
        lessons.add(reactor(SYNGAS + " O2", "", FEED, "'T[2]': 700, 'P[2]': 1", ""));
        lessons.add(reactor(SYNGAS + " N2 NH3", "", FEED, "'T[2]': 900, 'P[2]': 1", ""));
        lessons.add(reactor(
                "CaCO3 CaO CO2 N2", "CaCO3 <=> CaO + CO2", Map.of("CaCO3", 1.0, "N2", 1.0), "'P[2]': 1", "'K': 0.2"));
        lessons.add(EquilibriumLessons.adiabatic(
                reactor("CO H2O CO2 H2", "CO + H2O <=> CO2 + H2", Map.of("CO", 1.0, "H2O", 3.0), "'T[1]': 600", "")));
        lessons.add(EquilibriumLessons.adiabatic(reactor(
                "CH4 O2 N2 CO2 H2O CO H2",
                "",
                Map.of("CH4", 1.0, "O2", 2.0, "N2", 7.52),
                "'T[1]': 298.15, 'P[2]': 1",
                "")));
        SoftAssertions.assertSoftly(softly -> lessons.forEach(lesson -> {
            Solution solution = solve(lesson);
            ControlVolume reactor = solution.model().volume("R");
            EquationChecker checker = new EquationChecker(solution, reactor, SignConvention.MAGNITUDES);
            List<Judgement> written = new ArrayList<>();
            List<ProcessEquation> equations =
                    Formulation.inFractions(solution.model()).equations(reactor);
            equations.forEach(each -> written.add(checker.judge(each.equation().toString(), written)));
            String name = lessons.indexOf(lesson) + " "
                    + written.stream()
                            .map(each -> each.verdict() + " " + each.input())
                            .toList();
            softly.assertThat(written.stream().map(Judgement::verdict).distinct())
                    .as(name)
                    .containsExactly(Verdict.CORRECT);
            softly.assertThat(checker.needed()).as(name).isEqualTo(equations.size());
        }));
    }
}
