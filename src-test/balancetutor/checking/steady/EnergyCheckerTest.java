package balancetutor.checking.steady;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import balancetutor.algebra.Symbol;
import balancetutor.checking.Judgement;
import balancetutor.checking.Verdict;
import balancetutor.lesson.LessonSource;
import balancetutor.model.Model;
import balancetutor.model.SignConvention;
import balancetutor.model.balance.Origin;
import balancetutor.notation.Notation;
import balancetutor.notation.UnreadableException;
import balancetutor.notation.steady.SteadySymbolTable;
import balancetutor.solver.Problems;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import balancetutor.text.Words;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import balancetutor.tutor.attempt.AttemptHeader;
import balancetutor.tutor.stages.steady.EquationsWork;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnergyCheckerTest {
    private static final Map<String, Solution> SOLUTIONS = new ConcurrentHashMap<>();
    private static final String VALVE = """
            {"format": 1, "id": "valve", "title": "Valve", "flowUnit": "mol/s", "energy": "peng-robinson",
             "species": [{"id": "CH4", "formula": "CH4"}, {"id": "CO2", "formula": "CO2"}],
             "units": [{"id": "V", "type": "heater"}],
             "streams": [{"id": "1", "to": "V", "species": ["CH4", "CO2"], "phase": "gas"},
                         {"id": "2", "from": "V", "species": ["CH4", "CO2"], "phase": "gas"}],
             "given": {"n[1]": 3, "y[1,CO2]": 0.1, "T[1]": 320, "P[1]": 80, "P[2]": 5},
             "relations": [{"type": "equation", "equation": "T[2] = T[1] + 15"}]}""";

    private static Solution solution(String name) {
        return SOLUTIONS.computeIfAbsent(
                name,
                key -> Solver.solve(
                        key.equals("valve")
                                ? Problems.read(VALVE)
                                : requireNonNull(HeatPlant.ALL.get(key)).problem()));
    }

    private static EquationChecker checker(String name, String volume) {
        return new EquationChecker(solution(name), solution(name).model().volume(volume), SignConvention.MAGNITUDES);
    }

    private static Notation notation(String name, String volume) {
        return SteadySymbolTable.notation(
                solution(name).model(), solution(name).model().volume(volume));
    }

    // The boiler's duty by hand: 3 (4.184 × 59 + 2256.7 + 1.996 × 100 − 0.1 × 11) = 8106.2 kW.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            boiler  | B      | Q = m2 (h3 - h2)                                       | correct
            boiler  | B      | Q/m3 = 4.18 (100 - 41) + 2257 + 2.0 (200 - 100) - 1.1  | correct
            boiler  | B      | Q = m2 (4.184 kJ/(kg K) * 59 °C + 2256.7 kJ/kg + 199.6 - 1.1) | correct
            boiler  | B      | Q = 2702 m3                                            | correct
            boiler  | B      | Q = 8106 kW                                            | result
            boiler  | B      | Q = 8.106 MW                                           | result
            boiler  | B      | Q = 8206                                               | other
            boiler  | B      | Q = m2 (4.184*159 - 1.1)                               | missing-latent-heat
            boiler  | B      | Q = m2 (h2 - h3)                                       | heat-sign
            boiler  | B      | Q = 1000 m2 (h3 - h2)                                  | dimension
            boiler  | B      | Q = h3 - h2                                            | dimension
            boiler  | B      | H2 + Q + H1 = H3                                       | foreign-stream
            boiler  | B      | Q + H3 = - H2                                          | flow-direction
            boiler  | B      | H1 + W_P = H2                                          | elsewhere
            boiler  | B      | m2 x2W = m3W                                           | correct
            boiler  | P      | W = m1 (4.184 (T2 - T1) + 100 (P2 - P1)/1000)          | correct
            boiler  | P      | W = 3 (4.184 + 1)                                      | correct
            boiler  | P      | W = 3*4.184*1 + 3000 W                                 | correct
            boiler  | P      | W = m1 (4.184 + (P2 - P1)/(1000 kg/m3))                | correct
            boiler  | P      | W = m1 (4.184 + 1000 kPa/1000)                         | correct
            boiler  | P      | W = m1 (4.184 + (P2 - P1)/1000)                        | dimension
            boiler  | P      | T2 = 41 °C                                             | redundant
            boiler  | P      | T2 = 41                                                | redundant
            boiler  | Global | Q + W = m1 (h3 - h1)                                   | correct
            boiler  | Global | Q = m1 (h3 - h1)                                       | missing-heat
            mixer   | M      | 450*3.660*50 = m2 (1.996*30 + 2256.7 + 4.184*35)       | correct
            mixer   | M      | 82355 = 2463 m2                                        | result
            mixer   | M      | 450*3.660*50 = m2 (1.996*30 + 4.184*35)                | missing-latent-heat
            mixer   | M      | 0.3*450 = 0.2793 m3                                    | correct
            mixer   | M      | m1 + m2 = m3                                           | correct
            mixer   | M      | m1 = m3                                                | missing-stream
            mixer   | M      | m1 + m2 = m3 + 1                                       | other
            mixer   | C      | Q = (4.184 m3W + 2.438 m3E) (T4 - 65)                  | correct
            mixer   | C      | -5.833 kW = (4.184 m3W + 2.438 m3E) (T4 - T3)          | correct
            mixer   | C      | -5.833 = (4.184 m3W + 2.438 m3E) (T4 - T3)             | dimension
            furnace | F      | Q = H3 - H1 - H2                                       | correct
            furnace | F      | Q = n3 dh3 - n2 dh2 - n1 dh1 - 802.3 n1                | correct
            furnace | F      | Q = n3 dh3 - n2 dh2 - 802.3 n1                         | missing-stream
            furnace | F      | Q = n3 dh3 - n2 dh2 - n1 dh1 + 802.3 n1                | reaction-heat-sign
            furnace | F      | Q = H3 - H2 - n1 Hf_CH4                                | missing-stream
            furnace | F      | Q = H3 - H2 - n1 dh1                                   | mixed-reference
            furnace | F      | Q = ξ (ΔHr + dh3CO2 + 2 dh3H2O - dh3CH4 - 2 dh3O2) + n1 (h3CH4 - h1) + n2O2 (h3O2 - h2O2) + n2N2 (h3N2 - h2N2) | correct
            furnace | F      | dHr = Hf_CO2 + 2 Hf_H2O - Hf_CH4                       | redundant
            furnace | F      | n2O2 - 2 ξ = n3O2                                      | correct
            furnace | F      | n2O2 = n3O2                                            | missing-generation
            loop    | S      | T4 = T3                                                | correct
            loop    | S      | T5 = T4                                                | correct
            loop    | S      | H3 = H4 + H5                                           | correct
            loop    | R      | T3 = T2                                                | other
            loop    | R      | T4 = T3                                                | elsewhere
            loop    | R      | H_2 = H3                                               | correct
            loop    | R      | H2 = H3                                                | unreadable
            loop    | R      | H_2 + Q = H3                                           | unreadable
            valve   | V      | T2 = T1 + 15 °C                                        | correct
            valve   | V      | T2 - T1 = 15 K                                         | correct
            valve   | V      | Q = n1 (h2 - h1)                                       | correct
            valve   | V      | Q = n1CH4 (dh2CH4 - dh1CH4) + n1CO2 (dh2CO2 - dh1CO2) + n1 (dep2 - dep1) | correct
            valve   | V      | Q = n1CH4 (dh2CH4 - dh1CH4) + n1CO2 (dh2CO2 - dh1CO2)  | missing-enthalpy
            valve   | V      | Q = n1 Cp_CH4 (T2 - T1)                                | unreadable
            valve   | V      | P1 V1 = Z1 n1 0.08314 T1                               | redundant
            """)
    void judgesAndSaysWhyInBothLanguages(String name, String volume, String text, String expected) {
        Judgement judgement = checker(name, volume).judge(text, List.of());

        assertThat(Objects.requireNonNullElse(
                        judgement.mistake(), judgement.verdict().code()))
                .as("%s", Words.english().plain(judgement.message()))
                .isEqualTo(expected);
        assertThat(new Words("es", Locale.ROOT).plain(judgement.message()))
                .doesNotContain("{")
                .isNotEqualTo(Words.english().plain(judgement.message()));
    }

    @Test
    void theEnergyBalanceCountsOnceAndASplitterHasItsTemperaturesInstead() {
        assertThat(verdicts(checker("boiler", "B"), "H2 + Q = H3", "Q = m2 (h3 - h2)", "m2 = m3"))
                .containsExactly(Verdict.CORRECT, Verdict.REDUNDANT, Verdict.CORRECT);
        assertThat(checker("boiler", "B").needed()).isEqualTo(2);
        assertThat(verdicts(checker("loop", "S"), "T4 = T3", "T5 = T4", "T5 = T3"))
                .containsExactly(Verdict.CORRECT, Verdict.CORRECT, Verdict.REDUNDANT);
        // The total, three fractions for each outlet, and two temperatures.
        assertThat(checker("loop", "S").needed()).isEqualTo(9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"furnace", "flame by mass", "boiler", "mixer", "loop", "valve"})
    void hintsLeadThroughEveryEquation(String name) {
        String text = name.equals("valve")
                ? VALVE
                : requireNonNull(HeatPlant.ALL.get(name)).text();
        Learner learner = Learner.of(AttemptHeader.plain(new LessonSource("test.json", text), Mode.GUIDED))
                .goTo(Stage.EQUATIONS)
                .finishStage();
        EquationsWork work = learner.work(EquationsWork.class);

        assertThat(work.volumes().stream().flatMap(volume -> work.written(volume).stream()))
                .allMatch(Judgement::isCorrect)
                .anyMatch(judgement -> requireNonNull(judgement.origin()).kind() == Origin.Kind.ENERGY_BALANCE);
    }

    @ParameterizedTest
    @CsvSource({"boiler,Global", "loop,R", "valve,V", "flame by mass,F"})
    void anyJumbleOfSymbolsAndUnitsGetsAnAnswer(String name, String volume) {
        List<String> pieces = List.of(
                "T1",
                "T2",
                "T3",
                "P1",
                "Q",
                "W",
                "H1",
                "H_2",
                "h2",
                "dh1",
                "dep1",
                "Z2",
                "Cp",
                "Cp1",
                "dHr",
                "λ",
                "n1",
                "m2",
                "V1",
                "ξ",
                "25 °C",
                "-40 °F",
                "0",
                "298",
                "4.18 kJ/(kg K)",
                "2 atm",
                "5 kW",
                "(T2 - T1)",
                "ln(T2)");
        EquationChecker checker = checker(name, volume);
        Random random = new Random(name.hashCode());
        for (int round = 0; round < Integer.getInteger("jumbles", 60); round++) {
            StringBuilder text = new StringBuilder(pieces.get(random.nextInt(pieces.size())));
            int length = 1 + random.nextInt(3);
            int equals = random.nextInt(length);
            for (int i = 0; i < length; i++) {
                text.append(i == equals ? '=' : "+-*/ ".charAt(random.nextInt(5)))
                        .append(pieces.get(random.nextInt(pieces.size())));
            }
            assertThat(Learner.say(checker.judge(text.toString(), List.of()).message()))
                    .as("%s", text)
                    .isNotBlank();
        }
    }

    private static List<Verdict> verdicts(EquationChecker checker, String... texts) {
        List<Judgement> judgements = new ArrayList<>();
        for (String text : texts) {
            judgements.add(checker.judge(text, judgements));
        }
        return judgements.stream().map(Judgement::verdict).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            furnace | F | T[1]      | T1 T_1 T[1] T₁
            furnace | F | Q[F]      | Q Q_F QF Q[F] Q̇
            furnace | F | H[2]      | H2 H_2 Ḣ2
            furnace | F | h[3,CO2]  | h[3,CO2] h_3,CO2 h3CO2 h_CO2,3 Ĥ3CO2
            furnace | F | dh[3]     | dh3 Δh3 ∆h_3
            furnace | F | Hf[CO2]   | Hf_CO2 HfCO2 ΔHf_CO2 dHf[CO2] ΔH_f,CO2 ΔH°f(CO2)
            furnace | F | dHr[1]    | dHr dHr1 ΔHr ΔH ΔH_r ΔH1 ΔH°r ΔHrxn
            furnace | F | Cp[CO2]   | CpCO2 cp_CO2 C_p,CO2
            furnace | F | Cp[1,CH4] | Cp1 Cp1CH4
            boiler  | P | W[P]      | W W_P Ws Ẇ
            boiler  | P | P[2]      | P2 p_2
            boiler  | B | dHv[W]    | dHv λ λ_W ΔHvap ΔHvW
            boiler  | B | m[2,W]    | m2W
            valve   | V | dep[1]    | dep1
            """)
    void readsEachSpellingAndOffersTheSymbol(String name, String volume, String symbol, String spellings)
            throws UnreadableException {
        Notation notation = notation(name, volume);
        for (String spelling : spellings.split(" ", -1)) {
            assertThat(notation.expression(spelling)).as(spelling).hasToString(symbol);
        }
        Symbol read = notation.symbols(symbol).get(0);
        assertThat(notation.expression(notation.spell(read))).isEqualTo(read);
        assertThat(notation.completions(notation.spell(read))).contains(read);
    }

    @ParameterizedTest
    @CsvSource({
        "T1, 25 °C, 298.15",
        "T1, -10°C, 263.15",
        "T1, 212 °F, 373.15",
        "T1, 300 K, 300",
        "Q, 2 kW, 7200",
        "Q, -500 W, -1800",
        "Q, 3 MJ/h, 3000",
        "Q, (2 L/h)(9 bar), 1.8",
        "Q, (2 kg/h)(4.2 kJ/(kg K))(10 °C), 84",
        "Q, (2 kg/h)(4.2 kJ/(kg K))(35 °C - 298.15 K), 84",
        "Q, 2 kg/h * 900 kPa/(1000 kg/m3), 1.8",
        "Q, (2 kg/h)(4.2 kJ/(kg K))(10 K), 84",
        "h1, 500 J/g, 500",
        "Cp_E, 2438 J/(kg K), 2.438",
        "Cp_E, 2.438 kJ/kg·°C, 2.438"
    })
    void convertsUnits(String symbol, String text, double expected) throws UnreadableException {
        Notation notation = notation("mixer", "C");

        assertThat(notation.number(text, notation.symbols(symbol).get(0)).value())
                .isCloseTo(expected, within(1e-9));
    }

    @Test
    void aLessonWithoutEnergyHasNoneOfTheseSymbolsOrUnits() {
        Model model = Solver.solve(Problems.bundled("paracetamol")).model();
        Notation notation = SteadySymbolTable.notation(model, model.volume("R1"));

        assertThat(List.of("W", "T1", "Q", "h1", "25 °C", "5 kW"))
                .allSatisfy(text ->
                        assertThatThrownBy(() -> notation.expression(text)).isInstanceOf(UnreadableException.class));
    }
}
