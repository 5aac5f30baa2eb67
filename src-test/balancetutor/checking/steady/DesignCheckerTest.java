package balancetutor.checking.steady;

import static balancetutor.solver.ReactorLessons.GAS;
import static balancetutor.solver.ReactorLessons.LIQUID;
import static balancetutor.solver.ReactorLessons.conversion;
import static balancetutor.solver.ReactorLessons.reactor;
import static balancetutor.solver.ReactorLessons.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import balancetutor.algebra.Symbol;
import balancetutor.checking.Cases;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.model.Model;
import balancetutor.model.SignConvention;
import balancetutor.notation.Notation;
import balancetutor.notation.UnreadableException;
import balancetutor.notation.steady.SteadySymbolTable;
import balancetutor.process.Quantity;
import balancetutor.solver.Solution;
import java.util.List;
import org.junit.jupiter.api.Test;

class DesignCheckerTest {
    private static void judges(String lesson, String cases) throws InvalidLessonException {
        Solution solution = solve(lesson);
        EquationChecker checker =
                new EquationChecker(solution, solution.model().volume("R"), SignConvention.MAGNITUDES);
        Cases.check(checker, cases);
    }

    @Test
    void aTankIsJudgedByItsMeaning() throws InvalidLessonException {
        String cases = """
                correct: extent[1] = Vol[R]*0.25*C[2,A]
                correct: xi = V k C2A
                correct: xi = V[R]*k*C[R,A]
                correct: xi = r V
                correct: 2 xi = 2 k V C_A
                correct: 2 xi = 2k V C_A
                correct: V_R = (n1 - n2A)/(k C_A)
                correct: tau = (C1A - C2A)/(k C2A)
                correct: C2A = C1A/(1 + k tau)
                correct: q1 C1A - q2 C2A - k C2A V = 0
                correct: xi = V*0.25*n2A/V2
                correct: xi = 2.5 V y2A
                inlet-rate: xi = V k C1A | marks C[1,A]
                inlet-rate: V = xi/(0.25 C[1,A])
                inlet-rate: tau = (C1A - C2A)/(k C1A) | mixed at once
                wrong: xi = V k C2A^2
                wrong: xi = k C2A
                wrong: C2A = C1A exp(-k tau)""";
        judges(
                reactor("cstr", LIQUID, "A B", "A -> B: k*C[R,A]", "'n[1]': 20, 'V[R]': 16", ""),
                cases + "\ncorrect: xi = 16*0.25*C2A\ncorrect: xi = 16 L*0.25*C2A\ninlet-rate: n1 - n2A = V k C1A");
        judges(reactor("cstr", LIQUID, "A B", "A -> B: k*C[R,A]", "'n[1]': 20", conversion(0.6)), cases);
    }

    @Test
    void aVolumeIsReadInAnyOfItsUnits() throws InvalidLessonException, UnreadableException {
        Model model = solve(reactor("cstr", LIQUID, "A B", "A -> B: k*C[R,A]", "'n[1]': 20", conversion(0.6)))
                .model();
        Notation notation = SteadySymbolTable.notation(model, model.volume("R"));
        Symbol volume = Quantity.REACTOR_VOLUME.at("R");
        for (String typed : List.of("12", "12 L", "0.012 m3", "24/2 l", "12000mL")) {
            assertThat(notation.number(typed, volume).value()).as(typed).isCloseTo(12, within(1e-9));
        }
        assertThatThrownBy(() -> notation.number("12 L/min", volume)).isInstanceOf(UnreadableException.class);
    }

    @Test
    void aTubeIsRightInTheTutorsFormOrIntegrated() throws InvalidLessonException {
        String cases = """
                correct: extent[1] = Vol[R]*rmean[1]
                correct: C2A = C1A exp(-k tau)
                correct: C2A = C1A e^(-k tau)
                correct: ln(n1/n2A) = k V/q1
                correct: V = -q1/k*ln(1 - xi/n1)
                correct: n2A = 20 exp(-0.25 V/2)
                tube-as-tank: xi = V k C2A
                tube-as-tank: xi = V r | marks r[1]
                tube-as-tank: n1 - n2A = V k C2A
                inlet-rate: xi = V k C1A
                wrong: C2A = C1A exp(k tau)""";
        judges(reactor("pfr", LIQUID, "A B", "A -> B: k*C[R,A]", "'n[1]': 20, 'V[R]': 16", ""), cases);
        judges(reactor("pfr", LIQUID, "A B", "A -> B: k*C[R,A]", "'n[1]': 20", conversion(0.99)), cases);
        judges(
                reactor("pfr", LIQUID, "A B", "A -> B: k*C[R,A]^2", "'n[1]': 20", conversion(0.9)),
                "correct: 1/C2A - 1/C1A = k tau\nwrong: C2A = C1A exp(-k tau)");
        judges(
                reactor("pfr", GAS, "A H", "A -> 2 H: k*C[R,A]", "'n[1]': 20, 'T[2]': 500, 'P[2]': 2", conversion(0.8)),
                """
                correct: k V = n1*0.08314*T2/P2*(2 ln(n1/n2A) - xi/n1)
                wrong: k V = n1*0.08314*T2/P2*ln(n1/n2A)""");
    }
}
