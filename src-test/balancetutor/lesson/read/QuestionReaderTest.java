package balancetutor.lesson.read;

import static balancetutor.lesson.Samples.errorsOf;
import static balancetutor.lesson.Samples.withKeys;
import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonQuestion;
import balancetutor.lesson.LessonQuestion.Choice;
import balancetutor.lesson.LessonQuestion.MultipleChoice;
import balancetutor.lesson.LessonQuestion.Numeric;
import balancetutor.lesson.LessonQuestion.Open;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.Samples;
import balancetutor.message.Diagnostic;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuestionReaderTest {
    private static final String QUESTIONS = """
            'questions': [
              { 'id': 'a', 'text': 'How much from {feed} kg/h?', 'find': 'm[3]', 'points': 2.5 },
              { 'id': 'b', 'text': 'What share?', 'find': 'share' },
              { 'id': 'c', 'text': 'Why purge?', 'choices': [
                  { 'text': 'For the inert.', 'right': true },
                  { 'text': 'For the water.', 'feedback': 'It leaves in 3.' } ] },
              { 'id': 'd', 'text': 'And with no purge?', 'modelAnswer': 'The inert builds up.', 'points': 0 }
            ],
            'conclusion': '{feed} kg/h give {a}.',
            'translations': { 'es': { 'conclusion': '{feed} kg/h dan {a}.', 'questions': {
              'a': '¿Cuánto con {feed} kg/h?',
              'c': { 'choices': ['Por el inerte.', { 'feedback': 'Sale en 3.' }] },
              'd': { 'text': '¿Y sin purga?', 'modelAnswer': 'El inerte se acumula.' } } } }""";

    @Test
    void eachKindIsRead() throws InvalidLessonException {
        Lesson lesson = Samples.read(withKeys(QUESTIONS));
        assertThat(lesson.questions().get(0)).isInstanceOfSatisfying(Numeric.class, question -> {
            assertThat(question.text()).isEqualTo("How much from 100 kg/h?");
            assertThat(question.points()).isEqualTo(2.5);
            assertThat(question.result().expression()).hasToString("m[3]");
        });
        assertThat(lesson.questions().get(1)).isInstanceOfSatisfying(Numeric.class, question -> {
            assertThat(question.points()).isEqualTo(1);
            assertThat(question.result().id()).isEqualTo("share");
        });
        assertThat(lesson.questions().subList(2, 4))
                .containsExactly(
                        new MultipleChoice(
                                "c",
                                "Why purge?",
                                1,
                                List.of(
                                        new Choice("For the inert.", true, ""),
                                        new Choice("For the water.", false, "It leaves in 3."))),
                        new Open("d", "And with no purge?", 0, "The inert builds up."));
        assertThat(lesson.conclusion()).isEqualTo("100 kg/h give {a}.");
        assertThat(lesson.warnings()).isEmpty();
    }

    @Test
    void whatATranslationLeavesOutKeepsItsWording() throws InvalidLessonException {
        Lesson lesson = LessonReader.read(new LessonSource("", withKeys(QUESTIONS)), Map.of("feed", 150.0), "es");
        assertThat(lesson.questions())
                .extracting(LessonQuestion::text)
                .containsExactly("¿Cuánto con 150 kg/h?", "What share?", "Why purge?", "¿Y sin purga?");
        assertThat(((MultipleChoice) lesson.questions().get(2)).choices())
                .containsExactly(
                        new Choice("Por el inerte.", true, ""), new Choice("For the water.", false, "Sale en 3."));
        assertThat(((Open) lesson.questions().get(3)).modelAnswer()).isEqualTo("El inerte se acumula.");
        assertThat(lesson.conclusion()).isEqualTo("150 kg/h dan {a}.");
    }

    @Test
    void aLessonWithNoQuestionsAsksForItsResults() throws InvalidLessonException {
        Lesson lesson = Samples.read(withKeys("'conclusion': 'It is {share}.'"));
        assertThat(lesson.questions()).extracting(LessonQuestion::id).containsExactly("share");
        assertThat(lesson.warnings()).isEmpty();
    }

    /** Each mistake gives one error, where the ¦ stands, and putting back what it replaced cures it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            { 'id': 'b', 'text': 'What share?', | ¦{ 'id': 'b',                  | missing-key       | "text"
            'What share?'           | ¦' '                                       | invalid-value     | Write it
            'The inert builds up.'  | ¦''                                        | invalid-value     | "modelAnswer" of question d is blank
            'For the water.'        | ¦''                                        | invalid-value     | question c is blank
            'id': 'b'               | 'id': ¦'a'                                 | duplicate-id      | “a”
            'id': 'b'               | 'id': ¦'b 1'                               | invalid-id        | letters
            { 'id': 'b', 'text': 'What share?', 'find': 'share' } | ¦{ 'id': 'b', 'text': 'Why?' } | invalid-value | just one of
            { 'id': 'b',            | ¦{ 'id': 'b', 'modelAnswer': 'So.',        | invalid-value     | just one of
            'find': 'share'         | ¦'fnd': 'share'                            | unknown-key       | “find”
            2.5                     | ¦-1                                        | out-of-range      | from 0 to
            2.5                     | ¦1001                                      | out-of-range      | from 0 to
            2.5                     | ¦'two'                                     | out-of-range      | must be a number
            'find': 'share'         | 'find': ¦'shar'                            | unknown-reference | “share”
            'find': 'share'         | 'find': ¦['share']                         | wrong-type        | text
            'm[3]'                  | ¦'m[3]/m[1]'                               | invalid-symbol    | Add it to "find"
            'm[3]'                  | ¦'m[9]'                                    | unknown-reference | “9”
            true                    | ¦'yes'                                     | wrong-type        | true or false
            'a': '¿Cuánto           | ¦'z': '¿Cuánto                             | unknown-reference | no question “z”
            { 'choices': ['Por el inerte.', | ¦{ 'choices': [                    | invalid-value     | Give them all
            { 'feedback': 'Sale     | { ¦'right': true, 'feedback': 'Sale        | unknown-key       | “right”
            """)
    void eachMistakeIsPlacedAndItsCureNamed(String sound, String marked, String code, String cure) {
        assertThat(QUESTIONS).containsOnlyOnce(sound);
        assertOneError(withKeys(QUESTIONS.replace(sound, marked)), code, cure);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "{'text': 'A', 'right': true}",
                "{'text': 'A'}, {'text': 'B', 'right': false}",
                "{'text': 'A', 'right': true}, {'text': 'B', 'right': true}"
            })
    void choicesNeedARightOneAndAWrongOne(String choices) {
        assertOneError(
                withKeys("'questions': [{'id': 'a', 'text': 'Which?', 'choices': ¦[" + choices + "]}]"),
                "invalid-value",
                "Mark the right one");
    }

    @Test
    void fiftyQuestionsAndTenChoicesAreTheMost() throws InvalidLessonException {
        String question = "{'id': 'q%d', 'text': 'Why?', 'modelAnswer': 'So.'}";
        assertThat(Samples.read(withKeys("'questions': [" + many(50, question) + "]"))
                        .questions())
                .hasSize(50);
        assertOneError(withKeys("¦'questions': [" + many(51, question) + "]"), "limit-exceeded", "Leave some out");
        String choices = "'questions': [{'id': 'a', 'text': 'Which?', ¦'choices': [{'text': 'A', 'right': true}, %s]}]";
        assertThat(Samples.read(withKeys(
                                choices.formatted(many(9, "{'text': 'B%d'}")).replace("¦", "")))
                        .questions())
                .hasSize(1);
        assertOneError(withKeys(choices.formatted(many(10, "{'text': 'B%d'}"))), "limit-exceeded", "limit is 10");
    }

    @Test
    void inTimeAQuestionNamesAResultAndNoSymbol() throws InvalidLessonException {
        String tank = """
                {"format": 2, "id": "tank", "title": "Tank", "flowUnit": "kg/min", "species": [{"id": "W"}],
                 "units": [{"id": "tank", "type": "vessel"}], "streams": [{"id": "1", "to": "tank", "species": ["W"]}],
                 "time": {"duration": 10, "carrier": "W", "initial": {"V[tank]": 100}}, "given": {"q[1]": 5},
                 "find": [{"id": "held", "expression": "V[tank]"}],
                 "questions": [{"id": "a", "text": "How full?", "find": %s}]}""";
        assertThat(((Numeric) Samples.read(tank.formatted("\"held\""))
                                .questions()
                                .get(0))
                        .result()
                        .id())
                .isEqualTo("held");
        assertOneError(tank.formatted("¦\"V[tank]\""), "unknown-reference", "held");
    }

    private static String many(int count, String pattern) {
        return IntStream.range(0, count).mapToObj(pattern::formatted).collect(Collectors.joining(", "));
    }

    private static void assertOneError(String marked, String code, String cure) {
        String before = marked.substring(0, marked.indexOf('¦'));
        List<Diagnostic> errors = errorsOf(marked.replace("¦", ""));
        assertThat(errors)
                .extracting(Samples::wordsOf)
                .singleElement()
                .asString()
                .contains(cure);
        assertThat(errors.get(0).printedCode()).isEqualTo(code);
        assertThat(errors.get(0).place().line()).isEqualTo(before.split("\n", -1).length);
        assertThat(errors.get(0).place().column()).isEqualTo(before.length() - before.lastIndexOf('\n'));
    }
}
