package balancetutor.checking.numbers;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.checking.Verdict;
import balancetutor.checking.steady.EquationChecker;
import balancetutor.checking.steady.HeatPlant;
import balancetutor.model.SignConvention;
import balancetutor.process.Problem;
import balancetutor.solver.Problems;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a typed number may stand for. Each right form stands beside one that is off by a little more than its digits allow. */
class RoundingTest {
    private static final String CONVERSION =
            ", 'relations': [{'type': 'conversion', 'over': 'F', 'species': 'CH4', 'value': 0.85}]";

    private static EquationChecker checker(Problem problem, String volume) {
        Solution solution = Solver.solve(problem);
        return new EquationChecker(solution, solution.model().volume(volume), SignConvention.MAGNITUDES);
    }

    private static EquationChecker burner(String flowUnit, String given) {
        return checker(
                Problems.of(
                        flowUnit,
                        "F reactor CH4 + 2 O2 -> CO2 + 2 H2O",
                        "1 >F CH4; 2 >F O2 N2; 3 F> CH4 O2 N2 CO2 H2O",
                        "'given': {" + given + "}" + CONVERSION),
                "F");
    }

    private static void tellsApart(EquationChecker checker, String right, String off) {
        assertThat(checker.judge(right, List.of()).verdict()).as(right).isEqualTo(Verdict.CORRECT);
        assertThat(checker.judge(off, List.of()).verdict()).as(off).isIn(Verdict.WRONG, Verdict.RESULT);
    }

    // The lesson has 16.043, 31.998, 44.009 and 18.015; a learner may have 16, 32, 44 and 18.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GCO2 = 44/16*GCH4                       | GCO2 = 45/16*GCH4
            GCO2/44 = GCH4/16                       | GCO2/44 = GCH4/17
            GCO2 = 44.01/16.04*GCH4                 | GCO2 = 44.31/16.04*GCH4
            GCO2 = 2.75 GCH4                        | GCO2 = 2.77 GCH4
            GCO2 = 2.743 GCH4                       | GCO2 = 2.746 GCH4
            GH2O = 36/16*GCH4                       | GH2O = 37/16*GCH4
            GH2O = 2.25 GCH4                        | GH2O = 2.23 GCH4
            GO2 = 64/16*GCH4                        | GO2 = 66/16*GCH4
            GO2 = 4 GCH4                            | GO2 = 3 GCH4
            GH2O = 0.5625 GO2                       | GH2O = 0.5615 GO2
            12/16*m1 = 12/16*m3CH4 + 12/44*m3CO2    | 12/16*m1 = 12/16*m3CH4 + 13/44*m3CO2
            4/16*m1 = 4/16*m3CH4 + 2/18*m3H2O       | 4/16*m1 = 4/16*m3CH4 + 1/18*m3H2O
            m3CO2 = 44 ξ                            | m3CO2 = 45 ξ
            m3H2O = 36 ξ                            | m3H2O = 35 ξ
            m3CH4 = 0.15 m1                         | m3CH4 = 0.151 m1
            GCH4/m1*100 = 85                        | GCH4/m1*100 = 86
            m3N2 = 0.77 m2                          | m3N2 = 0.771 m2
            """)
    void byMass(String right, String off) {
        tellsApart(burner("kg/h", "'m[1]': 20, 'm[2]': 500, 'x[2,O2]': 0.23"), right, off);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            m3CO2 = 44 ξ                            | m3CO2 = 43 ξ
            m1/16 = n3CH4 + n3CO2                   | m1/15 = n3CH4 + n3CO2
            n3N2 = 3.76 n2O2                        | n3N2 = 3.78 n2O2
            n3N2 = 79/21*n2O2                       | n3N2 = 79/22*n2O2
            n3O2 = 0.21 n2 - 2*0.85 n1              | n3O2 = 0.21 n2 - 2*0.86 n1
            n3H2O = 2 ξ                             | n3H2O = 2.01 ξ
            """)
    void byMoles(String right, String off) {
        tellsApart(burner("mol/s", "'n[1]': 12, 'n[2]': 140, 'y[2,O2]': 0.21"), right, off);
    }

    // The boiler takes 4.184 × 59 + 2256.7 + 1.996 × 100 − 1.1 = 2702.06 kJ/kg, from 314.15 to 473.15 K.
    // In the furnace, −393.52 − 2 × 241.83 + 74.87 = −802.31 kJ/mol, and the methane enters at 308.15 K.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            boiler  | B | Q = 2700 m3                                                | Q = 2710 m3
            boiler  | B | Q = 2702 m3                                                | Q = 2701 m3
            boiler  | B | Q = m2 (246.856 + 2257 + 198.500)                          | Q = m2 (246.856 + 2255 + 198.500)
            boiler  | B | Q = m2 (246.856 + 2260 + 198.500)                          | Q = m2 (246.856 + 2250 + 198.500)
            boiler  | B | Q = m2 (246.856 + 2256.7 + 1.996 (473 - 373) - 1.100)      | Q = m2 (246.856 + 2256.7 + 1.996 (476 - 373) - 1.100)
            boiler  | B | Q = m2 (4.2*59 + 2256.70 + 198.500)                        | Q = m2 (4.3*59 + 2256.70 + 198.500)
            furnace | F | Q = n3 dh3 - n2 dh2 - n1 dh1 - 802 n1                      | Q = n3 dh3 - n2 dh2 - n1 dh1 - 803 n1
            furnace | F | Q = n3 dh3 - n2 dh2 - n1 dh1 - 802.3 n1                    | Q = n3 dh3 - n2 dh2 - n1 dh1 - 800 n1
            furnace | F | Q = n3 dh3 - n2 dh2 - n1 dh1 + n1 (-394 - 2*242 + 75)      | Q = n3 dh3 - n2 dh2 - n1 dh1 + n1 (-397 - 2*242 + 75)
            furnace | F | Q = H3 - H2 - n1 (-75 + dh1)                               | Q = H3 - H2 - n1 (-76 + dh1)
            furnace | F | Q = H3 - H2 - n1 (Hf_CH4 + 0.04612 (T1 - 298))             | Q = H3 - H2 - n1 (Hf_CH4 + 0.04612 (T1 - 296))
            furnace | F | Q = H3 - H2 - n1 (Hf_CH4 + Cp_CH4 (308 - 298))             | Q = H3 - H2 - n1 (Hf_CH4 + Cp_CH4 (310 - 298))
            furnace | F | Q = H3 - H2 - n1 (Hf_CH4 + Cp_CH4 (35 - 25))               | Q = H3 - H2 - n1 (Hf_CH4 + Cp_CH4 (36 - 25))
            furnace | F | Q = H3 - H2 - n1 (Hf_CH4 + Cp_CH4*10)                      | Q = H3 - H2 - n1 (Hf_CH4 + Cp_CH4*11)
            furnace | F | Q = H3 - H2 - 12 h1                                        | Q = H3 - H2 - 13 h1
            flame by mass | F | Q = m3 dh3 - m2 dh2 - m1 dh1 - 802310 m1/16          | Q = m3 dh3 - m2 dh2 - m1 dh1 - 802310 m1/17
            flame by mass | F | Q = m3 dh3 - m2 dh2 - m1 dh1 - 50100 m1              | Q = m3 dh3 - m2 dh2 - m1 dh1 - 50200 m1
            """)
    void inEnergyBalances(String plant, String volume, String right, String off) {
        tellsApart(checker(requireNonNull(HeatPlant.ALL.get(plant)).problem(), volume), right, off);
    }
}
