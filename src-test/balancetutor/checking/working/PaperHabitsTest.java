package balancetutor.checking.working;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.read.LessonReader;
import balancetutor.model.SignConvention;
import balancetutor.process.RequestedResult;
import balancetutor.text.Words;
import balancetutor.tutor.Learner;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What people write on paper and expect to be understood. Every figure was worked out by hand from the lesson's statement. */
class PaperHabitsTest {
    private static final List<String> PROPYLENE = List.of(
            "n4Pa = 0.05*100 = 5",
            "3(100) = 3(5) + 3 n4Pe",
            "8(100) = 8(5) + 6(95) + 2 n4H2 => n4H2 = 95",
            "n3Pa = 5/0.00555 = 900.9",
            "n2Pa = 100 + 900.9 - 5 = 995.9");

    private static Working of(String id, List<String> lines) throws InvalidLessonException {
        Lesson lesson = LessonReader.read(Learner.source(id));
        return Working.begin(lesson, lesson.solution(), SignConvention.MAGNITUDES)
                .with(lines);
    }

    private static Working below(String id, List<String> above, String line) throws InvalidLessonException {
        return of(id, Knowledge.appended(above, line));
    }

    private static WorkingLine last(Working working) {
        return working.lines().get(working.lines().size() - 1);
    }

    /** The lines are parted by two semicolons, and the verdict is the last one's. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            acetone-recovery | 0.95(1,400) = 0.995 m3                                    | CORRECT
            acetone-recovery | 0.95*1400 = 0.995 m3 ;; m3 = 1,337 kg/h ✓                 | FOLLOWS
            acetone-recovery | 0,95*1400 = 0,995 m3 ;; m3 = 1,337 t/h                    | FOLLOWS
            acetone-recovery | 0,95*1400 = 0,995 m3 ;; m3 = 1,337 kg/h                   | WRONG
            acetone-recovery | m1 = 1,400                                                | UNREADABLE
            acetone-recovery | 0.95*1400 = 0,995 m3 ;; m3 = 1,337                        | UNREADABLE
            mill-turbine     | m1 = 12000 kg/h * (1 h/3600 s) = 3.333 kg/s               | FOLLOWS
            mill-turbine     | m1 = 12000/(3600 s/h) = 3.333 kg/s                        | FOLLOWS
            mill-turbine     | m1 = 12000 kg/h * (1 h/60 s) = 200 kg/s                   | WRONG
            nitrate-blend    | m4N = 400 m3/h * 40 mg/L * 1000 L/m3 * (1 kg/10^6 mg) = 16 kg/h | FOLLOWS
            acid-dilution    | a = -61.2 + 0.30*(-64.1 + 61.2) = -62.07 kJ/mol           | NOTED
            acid-dilution    | a = 61.2 + 0.87 = -62.07 kJ/mol                           | WRONG
            hydrated-lime    | m1L = 0.93*5200 = 4836 kg/h = 48.36 kmol/h                | FOLLOWS
            hydrated-lime    | m1L = 0.93*5200 = 4836 kg/h = 86.36 kmol/h                | WRONG
            acrylonitrile    | O2 fed = 0.21(78) = 16.38 mol ;; xi = 0.3*10 = 3 ;; n2O2 = O2 fed - 1.5*3 = 11.88 | CORRECT
            acrylonitrile    | O2/C3H6 = 16.38/10 = 1.64 > 1.5, so propylene is limiting | NOTED
            acrylonitrile    | O2/C3H6 = 16.38/10 = 1.84 > 1.5                           | WRONG
            acrylonitrile    | % excess NH3 = (12 - 10)/10 × 100 = 20 %                  | NOTED
            fat-splitting    | m2 = 0.65*4500 = 2925 kg/h (2.925 t/h)                    | CORRECT
            fat-splitting    | m2 = 0.65*4500 = 2925 kg/h (29.25 t/h)                    | WRONG
            adiabatic-loop   | Cp4 = (11.2*29.3 + 7.2*52 + 7.2*36.3)/25.6 = 37.65        | NOTED
            ethane-furnace   | n_O2,theo = 3.5(100) = 350 ;; 0.21 n2 = 1.5*n_O2,theo     | CORRECT
            ethane-furnace   | y_CO (dry) = 45/2397.5 = 0.0188                           | NOTED
            ethane-furnace   | n3 feed = 100                                             | UNREADABLE
            methane-furnace  | N2 = 2.2 × 79/21 = 8.276 mol/s                            | NOTED
            cooling-crystalliser | solubility at 70 °C = (55.2 + 65.6)/2 = 60.4          | NOTED
            propane-air      | T2 = 80 °F + 460 = 540 R                                  | FOLLOWS
            propane-air      | P2 = 30 psig + 14.7 = 44.7 psia                           | FOLLOWS
            propane-air      | P2 = 30 psig + 17.4 = 47.4 psia                           | WRONG
            mill-turbine     | h1 = 3214.5 kJ/kg @ 40 bar, 400 °C                        | FOLLOWS
            mill-turbine     | h2 = hf + x hfg = 340.5 + 0.94 × 2304.7 = 2506.9          | FOLLOWS
            mill-turbine     | h2 = hf + x hfg = 340.5 + 0.06 × 2304.7 = 478.8           | WRONG
            steam-boiler     | ΔH = 4.25*155 + 2015 + 2.3*70 = 2834.75 ;; Q = ṁΔH = 5669.5 kW | CORRECT
            maple-syrup      | Let x = mass of syrup (kg/h) ;; 0.66 x = 43.2             | CORRECT
            maple-syrup      | let c be the mass fraction of sugar in the concentrate ;; c = 0.09 | FOLLOWS
            maple-syrup      | let x = price of syrup                                    | UNREADABLE
            maple-syrup      | sugar in = sugar out                                      | NOTED
            maple-syrup      | sugar in = sugar out: 43.2 = 0.09 m3 ...(1)               | CORRECT
            maple-syrup      | sugar in = sugar out: 43.2 = 0.9 m3                       | WRONG
            maple-syrup      | sap/syrup = 1800/65.45 = 27.5 kg sap/kg syrup             | NOTED
            maple-syrup      | m1 = 1 800 kg/h OK                                        | FOLLOWS
            hexane-condenser | y2H = p*/P = 7.85/300 = 0.02617                           | CORRECT
            hexane-condenser | % recovery = 18.96/21.6 * 100 = 87.8                      | NOTED
            steam-boiler     | W = (2 L/s)(9 bar) = 1.8 kW                               | CORRECT
            steam-boiler     | W = (2 L/s)(9 bar) = 18 kW                                | WRONG
            hilltop-pump     | v2 = (0.2674 ft³/s)/(0.0218 ft²) = 123 ft/s               | WRONG
            mill-turbine     | m1 = 2000 kg/h + 10^1 t/h                                 | FOLLOWS
            hydrated-lime    | m2 = 48.36*44 = 2127.8 kg/h                               | CORRECT
            hydrated-lime    | m2 = 48.36*44 = 2.128 t/h                                 | CORRECT
            hydrated-lime    | m2 = 48.36*0.044 = 2.128 t/h                              | CORRECT
            hydrated-lime    | m2 = 48.36*44 = 2127.8 t/h                                | WRONG
            hydrated-lime    | m2 = 48.36*44 = 2127.8 L/h                                | WRONG
            hydrated-lime    | m2 = 2127.8 kmol/h                                        | WRONG
            hydrated-lime    | x1L = 4836/5200 = 0.93 %                                  | WRONG
            mill-turbine     | W = 12000*(2507 - 3214)/3600 + 60 = -2297 W               | WRONG
            mill-turbine     | W = 12000*(2507 - 3214)/3600 + 60 = -2297 kW              | CORRECT
            mill-turbine     | T2 = 80 + 1.3 = 81.3 °C                                   | CORRECT
            mill-turbine     | T2 = 80 + 1.3 = 81.3 °F                                   | WRONG
            mill-turbine     | T2 = 80 + 1.3 = 81.3 K                                    | WRONG
            mill-turbine     | h1 = 3214 kJ/kmol                                         | WRONG
            propane-air      | P3 = 15 + 14.7 = 29.7 psia                                | FOLLOWS
            propane-air      | P3 = 29.7 psig                                            | WRONG
            propane-air      | P2 - P3 = 15 psig                                         | FOLLOWS
            battery-acid     | m1 = 0.25 m^3 * 1080 kg/m3 = 270 kg                       | FOLLOWS
            methanol-loop    | n6 = 0.5/0.03 ;; = 16.67 mol                              | FOLLOWS
            methanol-loop    | n6 = 0.5/0.03 ;; = 1.667 mol                              | WRONG
            methanol-loop    | = 16.67 mol                                               | UNREADABLE
            acid-dilution    | a = 61.2 + 0.87 ;; = 62.07 kJ/mol                         | FOLLOWS
            methanol-loop    | (a) So n6 = 0.5/0.03                                      | CORRECT
            methanol-loop    | **Thus the purge is n6 = 0.5/0.03 = 16.67 mol**           | CORRECT
            paracetamol      | NB fed = 92/123 ;; NB reacted = 0.9 × NB fed ;; m6 = 102 NB reacted | CORRECT
            shift-equilibrium | ln K = -dGr/(R*700)                                      | FOLLOWS
            benzene-toluene  | m1 = 2000 L/h × 0,872 kg/L = 1.744 kg/h                   | FOLLOWS
            benzene-toluene  | m1 = 2000 L/h × 0.872 kg/L = 1.744 kg/h                   | WRONG
            methane-furnace  | Ĥ_CO2 = 12.9 kJ/mol                                       | FOLLOWS
            methane-furnace  | Ĥ_CO2 = 21.9 kJ/mol                                       | WRONG
            propane-air      | v2 = 4.47 ft3/lb                                          | NOTED
            propylene        | X = a/b = 900.9/995.9                                     | WRONG
            hexane-condenser | 0.82*120 = n2*(1 - 7.85/300)                              | CORRECT
            biogas-upgrading | n1 = PV/RT = 121.3*500/(8.314*308.15) = 23.68             | FOLLOWS
            biogas-upgrading | n1 = PV/RT = 20*500/(8.314*308.15) = 3.903                | WRONG
            pentane-flash    | log pH = 6.02023 - 1263.909/271.432 ;; pH = 23.11         | FOLLOWS
            pentane-flash    | ln(pH) = 6.02023 - 1263.909/271.432 ;; pH = 23.11         | WRONG
            hilltop-pump     | A = pi*(2/12)^2/4 = 0.0218 ft² ;; Q = 120 gpm = 0.2674 ft³/s ;; v2 = Q/A = 12.3 ft/s | CORRECT
            hilltop-pump     | A = pi*(2/12)^2/4 = 0.0218 ft² ;; Q = 120 gpm = 0.2674 ft³/s ;; v2 = Q*A = 12.3 ft/s | WRONG
            hilltop-pump     | W/m1 = (P2 - P1)*144/62.4 + v2^2/(2*32.174) + 60 + 15     | CORRECT
            hilltop-pump     | W/m1 = (P2 - P1)/62.4 + v2^2/(2*32.174) + 60 + 15         | CORRECT
            hilltop-pump     | 550 W/m1 = 20*144/62.4 + v2^2/(2*32.174) + 60 + 15        | CORRECT
            hilltop-pump     | W/m1 = 20/62.4 + v2^2/(2*32.174) + 60 + 15                | WRONG
            hilltop-pump     | W = 2060/550 = 3.75 kW                                    | WRONG
            hilltop-pump     | W = 2060                                                  | WRONG
            hilltop-pump     | Ws = 46.2 + 2.35 + 60 + 15 = 123.5 ft lbf/lbm             | NOTED
            """)
    void getsItsVerdict(String lesson, String lines, LineVerdict verdict) throws InvalidLessonException {
        assertThat(last(of(lesson, List.of(lines.split(" ;; ")))).verdict()).isEqualTo(verdict);
    }

    @Test
    void aDimensionalEquationMayHaveBars() throws InvalidLessonException {
        String line = "m2AP = 82.8 kg/h | 1 kmol/123 kg | 109 kg/kmol = 73.4 kg/h";
        assertThat(last(of("paracetamol", List.of(line))).verdict()).isEqualTo(LineVerdict.CORRECT);
    }

    /** 5/195 is 2.564 %. */
    @ParameterizedTest
    @CsvSource({"5/195 = 2.6 %, FOLLOWS", "5/195 = 2.5 %, WRONG", "5/195 = 3 %, WRONG", "0.026, WRONG"})
    void arithmeticMayEndInTwoFigures(String value, LineVerdict verdict) throws InvalidLessonException {
        assertThat(last(below("propylene", PROPYLENE, "y4Pa = " + value)).verdict())
                .isEqualTo(verdict);
    }

    @Test
    void aUnitAfterAnAsideCostsItNoDigits() throws InvalidLessonException {
        WorkingLine line = last(of("acid-dilution", List.of("b = 61.2 + 0.87 = 62.07 kJ/mol")));
        assertThat(Words.english().plain(line.finding().message())).doesNotContain("digits");
    }

    @Test
    void xMayBeTheConversionThatIsAskedAndNotTheOneThatIsGiven() throws InvalidLessonException {
        Working working = below("propylene", PROPYLENE, "X = (995.9 - 900.9)/995.9 = 9.5 %");
        assertThat(last(working).verdict()).isEqualTo(LineVerdict.NOTED);
        assertThat(working.open()).extracting(RequestedResult::id).doesNotContain("perPass");
        assertThat(last(below("propylene", PROPYLENE, "X = 900.9/995.9")).verdict())
                .isEqualTo(LineVerdict.WRONG);
    }

    @Test
    void aResultInPerCentIsAnswered() throws InvalidLessonException {
        List<String> lines = List.of(
                "y2H = 7.85/300 = 0.02617",
                "0.82*120 = (1 - 0.02617) n2 => n2 = 101.04",
                "n3 = 120 - 101.04 = 18.96",
                "share = 18.96/21.6 = 87.8 %");
        assertThat(of("hexane-condenser", lines).isComplete()).isTrue();
    }

    @Test
    void scalingUpOffersTheWayBackToTheProblemsScale() throws InvalidLessonException {
        WorkingLine line = last(of("soybean-oil", List.of("basis m1 = 100", "m1 = 100*1500/18.37 = 8166")));
        assertThat(line.finding().offers()).containsExactly("basis m[6] = 1500");
    }
}
