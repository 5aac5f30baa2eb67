package balancetutor.checking.time;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.checking.Judgement;
import balancetutor.checking.Verdict;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Runs;
import balancetutor.dynamics.closed.ClosedForm;
import balancetutor.dynamics.closed.ClosedForms;
import balancetutor.dynamics.closed.HandCase;
import balancetutor.lesson.LessonSource;
import balancetutor.message.Phrase;
import balancetutor.process.ProcessUnit;
import balancetutor.tutor.Learner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The right forms were integrated by hand, and each wrong one has one slip of a learner's. */
class IntegratedFormCheckerTest {
    private static final Map<String, ClosedForms> SOLVED = new HashMap<>();

    private static ClosedForms solved(String name) {
        if (name.equals(name.toUpperCase(Locale.ROOT))) {
            return new ClosedForms(HandCase.valueOf(name).run());
        }
        try {
            Path file = Path.of("src-test/balancetutor/tutor", name);
            LessonSource source =
                    name.endsWith(".json") ? new LessonSource(name, Files.readString(file)) : Learner.source(name);
            return new ClosedForms(Runs.simulate(source, Map.of()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** @param place a lesson, and after a slash its unit if that is not the first */
    private static IntegratedFormChecker checker(String place) {
        String[] parts = place.split("/", -1);
        ClosedForms closed = SOLVED.computeIfAbsent(parts[0], IntegratedFormCheckerTest::solved);
        Dynamics dynamics = closed.run().dynamics();
        ProcessUnit unit = parts.length > 1
                ? dynamics.flowsheet().unit(parts[1])
                : dynamics.flowsheet().units().get(0);
        return new IntegratedFormChecker(closed, unit);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            draining-tank; V = 1000 - 10 t; V[tank]
            draining-tank; V - V0 = (q1 - q2) t; V[tank]
            draining-tank; t = (volume - V)/(outflow - inflow); V[tank]
            draining-tank; C = 0.08 (1 - t/100)^2; C[tank,S]
            draining-tank; C/C0 = (V/V0)^2; C[tank,S]
            draining-tank; ln(C/C0) = q1/(q2 - q1)*ln(V/V0); C[tank,S]
            draining-tank; ln(C) - ln(0.08) = 2 ln((1000 - 10t)/1000); C[tank,S]
            draining-tank; C(t) = 80 g/L * (1 - 0.01 t)^2; C[tank,S]
            draining-tank; C = C(0) (V/V(0))^2; C[tank,S]
            draining-tank; C[tank,S] = C[tank,S,0]*(V[tank]/V[tank,0])^2; C[tank,S]
            BLOWDOWN; ln(P/P0) = -q2 t/V; N[T]
            draining-tank; N_S = 80 (1 - 0.01 t)^3; C[tank,S]
            draining-tank; N_S/N_S0 = (V/V0)^3; C[tank,S]
            draining-tank; C = C0 (V/V0)^2 = 0.08 (1 - 0.01 t)^2; C[tank,S]
            series-reactions; ln(C_A/C_A0) = -k1 t; C[batch,A]
            series-reactions; C_A = c0 e^(-0.3 t); C[batch,A]
            series-reactions; log10(C_A/2) = -0.1303 t; C[batch,A]
            series-reactions; X_A = 1 - exp(-k1 t); C[batch,A]
            series-reactions; C_B = c0 k1/(k2 - k1)*(exp(-k1 t) - exp(-k2 t)); C[batch,B]
            series-reactions; C_D = c0 - C_A - C_B; C[batch,D]
            ideal-reactors; 1/C = 1/c0 + k t; C[BR,A]
            ideal-reactors; X/(1 - X) = k c0 t; C[BR,A]
            ideal-reactors/PFR; 1/C - 1/C0 = k tau; C[PFR,A]
            ideal-reactors/PFR; 1/C = 1/c0 + k V/q1; C[PFR,A]
            ideal-reactors/PFR; 1/C2_A = 1/C1_A + k tau; C[PFR,A]
            ideal-reactors/PFR; C = 2/(1 + v[PFR]/10); C[PFR,A]
            ideal-reactors/Seg; C = c0/(1 + k c0 t); C[Seg,A]
            toluene-spill; C = 0.0146 (1 - exp(-t/198.1)); C[room,Tol]
            toluene-spill; ppm = 357.2 (1 - exp(-0.005048 t)); C[room,Tol]
            toluene-spill; ln(1 - C/0.0146) = -t/198; C[room,Tol]
            toluene-spill; C = Css (1 - exp(-(q1 + km area) t/V)); C[room,Tol]
            ventilation; y = n2/n3*(1 - exp(-n3 t/N)); y[room,NH3]
            american-tank.json; T = 150 - 80 exp(-t/10); T[tank]
            american-tank.json; ln((150 - T)/(150 - T0)) = -t/10; T[tank]
            american-tank.json; C_S = C_S0 exp(-q1 t/V); C[tank,S]
            american-tank.json; C_S = 0.5 exp(-t/20); C[tank,S]
            FED; ln((3 - C)/(3 - C0)) = -t/tau; C[T,A]
            FED; C = C0 - 2.5 exp(-t/20); C[T,A]
            TORRICELLI; sqrt(V0) - sqrt(V) = t; V[T]
            LEVEL; sqrt(h) = sqrt(h0) - hole/(2 area)*sqrt(2 g) t; V[T]
            HALF_ORDER; C_A = (2 - t/4)^2; C[T,A]
            ZERO_ORDER; C_A = 1 - 0.4 t; C[T,A]
            UNEQUAL; ln(C_B/(2 C_A)) = 0.5 t; C[T,B]
            SATURATION; 0.5 t = 2 ln(C0/C) + C0 - C; C[T,A]
            SATURATION; C_B = 4 - C_A; C[T,B]
            PULSE; C = 2 (1 - exp(-t/10)); C[T,A]
            PULSE; C = 1.264 exp(-(t - 10)/10); C[T,A]
            THIRD_ORDER; 1/C^2 - 1/C0^2 = t; C[T,A]
            THREE_TANKS/X; C = 0.005 t^2 exp(-0.1 t); C[X,A]
            FED_TORRICELLI; t = 20 - sqrt(V) + 5 ln(30/(2 sqrt(V) - 10)); V[T]
            TWO_TANKS/U; C = (1 - exp(-t/10))^2; C[U,A]
            """)
    void aRightFormIsAcceptedHoweverItIsWritten(String place, String text, String variable) {
        IntegratedFormChecker.Finding finding = checker(place).judge(text);

        assertThat(finding.judgement().verdict())
                .as("%s: %s", text, Learner.say(finding.judgement().message()))
                .isEqualTo(Verdict.CORRECT);
        assertThat(finding.variable()).isEqualTo(Runs.symbol(variable));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            series-reactions; ln(C_A) = -k1 t; integration-constant; it gives C[batch,A] = 1 mol/L, and that must be 2 mol/L
            ideal-reactors; 1/C = k t; integration-constant; cannot give
            draining-tank; V = -10 t; integration-constant; must be 1000 L
            FED; ln(3 - C) = -t/20; integration-constant; must be 0.5 mol/L
            FED; C = 3 (1 - exp(-t/20)); integration-constant; must be 0.5 mol/L
            TORRICELLI; 2 sqrt(V) = -2 t; integration-constant; cannot give
            series-reactions; ln(C_A/C_A0) = k1 t; integration-sign; opposite way
            series-reactions; ln(C_A0/C_A) = -k1 t; integration-sign; upper limit minus its lower
            ideal-reactors; 1/c0 - 1/C = k t; integration-sign; opposite way
            draining-tank; V = 1000 + 10 t; integration-sign; opposite way
            draining-tank; C/C0 = (V0/V)^2; integration-sign; opposite way
            american-tank.json; T = 150 - 80 exp(t/10); integration-sign; opposite way
            series-reactions; C_A = 2 exp(-0.3 (t - 5)); wrong-limits; a limit is wrong
            FED; C = 3 + 2.5 exp(-t/20); wrong-limits; 5.5 mol/L
            american-tank.json; T = 150 - 100 exp(-t/10); feed-as-initial; stream 1
            series-reactions; log10(C_A/C_A0) = -k1 t; integration-rule; natural logarithm
            TORRICELLI; sqrt(V0) - sqrt(V) = 2 t; integration-rule; power rule
            THIRD_ORDER; 1/C^2 - 1/C0^2 = 0.5 t; integration-rule; power rule
            ideal-reactors; C = c0 exp(-k t); integration-rule; exponential decay
            WASHOUT; C = C0 exp(-q1 t); accumulation-units; factor of V[T]
            series-reactions; C_A = 2 exp(-18 t); time-unit; 60
            draining-tank; C/C0 = (V/V0)^3; integration-rate; 1.5 times too fast
            draining-tank; C = C0 exp(-q1 t/V0); frozen-rate; constant volume
            series-reactions; C_A = 2 - 0.6 t; frozen-rate; at the start
            series-reactions; C_B = 2 (1 - exp(-0.3 t)); other; too high
            series-reactions; C_A^1000 = 0; other; must
            draining-tank; V + 1e9 = 1e9 + 1000 - 11 t; integration-rate; 1.1 times too fast
            draining-tank; V = 1000 - 10 t + 500 step(t - 58); other; derivative
            draining-tank; C = C0 (V/V0)^2 = 0.08 (1 - 0.02 t)^2; other; too low
            """)
    void aWrongOneIsRefusedAndItsSlipNamed(String place, String text, String mistake, String words) {
        Judgement judgement = checker(place).judge(text).judgement();
        String said = Learner.say(judgement.message());

        assertThat(judgement.mistake()).as("%s: %s", text, said).isEqualTo(mistake);
        assertThat(judgement.verdict()).isEqualTo(Verdict.WRONG);
        assertThat(said.replace('\u00a0', ' ')).as(text).contains(words);
        Learner.say(Phrase.of("mistake." + mistake + ".title"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            draining-tank; dV/dt = q1 - q2; RESULT; derivative
            draining-tank; N_S = V C; RESULT; does not say how anything changes
            draining-tank; 0 (V - 5) = 0; RESULT; does not say how anything changes
            draining-tank; V = 400; RESULT; one value
            series-reactions; ln(C_A) = -k1 t + K; RESULT; constant of integration
            ventilation; y = n2/n1*(1 - exp(-n1 t/N)); INEXACT; approximation
            toluene-spill; C = km area Csat/q1*(1 - exp(-q1 t/V)); INEXACT; approximation
            ideal-reactors; C[BR,A] = C[PFR,A]; RESULT; one unit
            draining-tank; V = 1000 -; UNREADABLE; ''
            """)
    void whatIsNoIntegratedFormIsNeitherRightNorAMistake(String place, String text, Verdict verdict, String words) {
        Judgement judgement = checker(place).judge(text).judgement();

        assertThat(judgement.verdict())
                .as("%s: %s", text, Learner.say(judgement.message()))
                .isEqualTo(verdict);
        assertThat(Learner.say(judgement.message())).contains(words);
    }

    @ParameterizedTest
    @MethodSource("balancetutor.dynamics.closed.DerivedFormsTest#lessons")
    void whatTheTutorShowsIsAcceptedWhenItIsTyped(String lesson) {
        for (ClosedForm form : SOLVED.computeIfAbsent(lesson, IntegratedFormCheckerTest::solved)
                .all()) {
            IntegratedFormChecker checker =
                    checker(lesson + "/" + form.variable().index(0));
            String text = checker.notation().spell(form.result().equation());
            Judgement judgement = checker.judge(text).judgement();

            assertThat(judgement.verdict())
                    .as("%s: %s", text, Learner.say(judgement.message()))
                    .isEqualTo(Verdict.CORRECT);
        }
    }
}
