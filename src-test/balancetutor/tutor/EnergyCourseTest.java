package balancetutor.tutor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The course's energy balances, written as they are in textbooks. */
class EnergyCourseTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            steam-boiler      | P | RIGHT | W = m1*0.001*(P2 - P1)*100
            steam-boiler      | B | RIGHT | Q = m3*(4.25*(453.15 - T2) + 2015 + 2.3*(T3 - 453.15))
            steam-boiler      | B | RIGHT | Q/m2 - 2015 = 4.25*(453.15 - T2) + 2.3*(T3 - 453.15)
            steam-boiler      | B | WRONG | Q = m3*(4.25*(453.15 - T2) + 2.3*(T3 - 453.15))
            steam-boiler      | B | WRONG | Q = m3*(4.25*(T3 - T2) + 2015)
            adiabatic-loop    | R | RIGHT | n1*dh1 + n5*dh5 = n2*dh2 - 205.9*extent[1]
            adiabatic-loop    | R | WRONG | n1*dh1 = n2*dh2 - 205.9*extent[1]
            methane-furnace   | F | RIGHT | Q = extent[1]*dHr[1] + n3*dh3
            methane-furnace   | F | WRONG | Q = H1 + H2 - H3
            methane-departure | S | RIGHT | Q = n1*(dep2 - dep1)
            methane-departure | S | WRONG | Q = 0
            """)
    void aBalanceIsJudgedByItsMeaning(String lesson, String volume, Outcome outcome, String equation) {
        Learner learner = Learner.at(lesson, Stage.EQUATIONS);
        learner.act(new Action.DrawBoundary(volume));
        learner.told(outcome, new Action.WriteEquation(volume, equation));
    }

    /** From 25 °C to 600 K, the usual tables give 12.9 kJ/mol for CO₂ and 10.5 for steam. */
    @Test
    void theSecondHintLooksUpTheEnthalpies() {
        Learner learner = Learner.at("methane-furnace", Stage.CALCULATE);
        String last = "";
        while (!learner.attempt().sheet().work().isComplete()) {
            last = Learner.say(learner.attempt().sheet().work().next("").hints().get(1));
            learner.followHint();
        }
        assertThat(last).containsPattern("12\\.9").containsPattern("10\\.[45]").doesNotContain("600");
    }
}
