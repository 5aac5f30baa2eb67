package balancetutor.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.read.LessonReader;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One slip at a time in a sound lesson: each is refused, with its place and a cure in both languages. */
class BadInputTest {
    private static final String SOUND = Runs.text(
            "A B W",
            "T vessel A -> B @ k*C[T,A]",
            "1 >T A W; 2 T> A B W",
            "'V[T]': 50, 'q[1]': 5, 'C[1,A]': 2",
            "'duration': 10, 'carrier': 'W', 'define': [{'id': 'k', 'expression': '0.3'}], 'initial': {'C[T,A]': 1}",
            "'find': [{'id': 'left', 'expression': 'C[2,A]', 'at': 'end'}]");

    @Test
    void theLessonItselfIsSound() {
        assertThat(Runs.simulate(new LessonSource("test.json", SOUND), Map.of()).diagnostics())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'duration': 10, | "" | duration
            'duration': 10 | 'duration': 0 | duration
            'duration': 10 | 'duration': -1 | duration
            'duration': 10 | 'duration': '10 kg' | kg
            'duration': 10 | 'duration': 1e999 | duration
            'mol/min' | 'mol' | Write a rate
            'mol/min' | 'kg/min' | mol
            'vessel' | 'reactor' | must be a
            , 'rate': 'k*C[T,A]' | "" | Give the reaction a
            k*C[T,A] | kk*C[T,A] | kk
            k*C[T,A] | k*C[T,Z] | Z
            k*C[T,A] | k*C[U,A] | U
            k*C[T,A] | k*C[T,A]*T[T] | nothing gives it
            k*C[T,A] | k*r[1] | defined by each other
            '0.3' | '2*k' | defined by each other
            'id': 'k' | 'id': 't' | t is the time
            'V[T]': 50, | "" | at the start
            'V[T]': 50 | 'V[T]': -50 | V[T]
            'V[T]': 50 | 'V[T]': 0 | V[T]
            'V[T]': 50 | 'V[T]': '50 + t' | one constant figure
            'V[T]': 50 | 'V[T]': '50 kg' | kg
            'q[1]': 5, | "" | 1
            'q[1]': 5 | 'q[1]': -5 | q[1]
            'q[1]': 5 | 'q[1]': 5, 'n[1]': 3 | overlap
            'q[1]': 5 | 'q[1]': 5, 'C[2,A]': 3 | Give only its flow
            'q[1]': 5 | 'q[1]': 5, 'N[T,A]': 3 | cannot be given
            , 'C[1,A]': 2 | "" | nothing gives it
            'C[1,A]': 2 | 'C[1,A]': -2 | C[1,A]
            'C[T,A]': 1 | 'C[T,A]': -1 | C[T,A]
            'C[T,A]': 1 | 'C[T,A]': 1, 'N[T,A]': 50 | two ways
            'C[T,A]': 1 | 'V[T]': 50 | stated twice
            'C[T,A]': 1 | 'q[1]': 1 | not something that a vessel starts with
            'carrier': 'W' | 'carrier': 'A' | cannot be the carrier
            'end' | '11 min' | after the end
            'end' | -1 | at
            'end' | 'stedy' | steady
            """)
    void aSlipIsRefused(String right, String wrong, String words) {
        String text = SOUND.replace(right.replace('\'', '"'), wrong.replace('\'', '"'));
        assertThatThrownBy(() -> LessonReader.read(new LessonSource("test.json", text)))
                .isInstanceOfSatisfying(InvalidLessonException.class, refusal -> {
                    assertThat(Runs.said(refusal.diagnostics())).contains(words);
                    assertThat(refusal.diagnostics()).allMatch(each -> each.place() != null);
                });
    }
}
