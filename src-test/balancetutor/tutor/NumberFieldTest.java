package balancetutor.tutor;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.algebra.Symbol;
import balancetutor.lesson.LessonSource;
import balancetutor.solver.Problems;
import balancetutor.tutor.attempt.AttemptHeader;
import balancetutor.tutor.stages.steady.CalculateWork;
import org.junit.jupiter.api.Test;

/** Number fields in Calculate get the diagnosis that equations get, and take the symbols that have values. */
class NumberFieldTest {
    /** 50 L of acid at 1.2 kg/L and 30 kg of water make 90 kg. */
    private static Learner atCalculate() {
        String text = Problems.text(
                        "kg", "M mixer", "1 >M A; 2 >M W; 3 M> A W", "'given': {'V[1]': '50 L', 'm[2]': 30}")
                .replace("\"id\": \"1\",", "\"id\": \"1\", \"density\": \"1.2 kg/L\",");
        Learner learner = Learner.of(AttemptHeader.plain(new LessonSource("acid.json", text), Mode.GUIDED));
        learner.goTo(Stage.CALCULATE);
        return learner;
    }

    private static Feedback enter(Learner learner, String stream, String text) {
        CalculateWork work = (CalculateWork) learner.attempt().sheet().work(Stage.CALCULATE);
        return work.judge(new Action.EnterValue(
                work.lines().stream()
                        .filter(line -> line.symbol().equals(Symbol.of("m", stream)))
                        .findFirst()
                        .orElseThrow()
                        .number(),
                text));
    }

    @Test
    void aVolumeUsedAsAMassIsNamed() {
        Feedback feedback = enter(atCalculate(), "3", "80");
        assertThat(feedback.mistake()).isEqualTo("dimension");
        assertThat(Learner.say(feedback.message())).contains("uses the volume");
    }

    @Test
    void aDatumMayBeTypedAsItsSymbolButNoUnknown() {
        assertThat(enter(atCalculate(), "3", "60 + m2").isRight()).isTrue();
        assertThat(enter(atCalculate(), "3", "m3").outcome()).isEqualTo(Outcome.VOID);
    }
}
