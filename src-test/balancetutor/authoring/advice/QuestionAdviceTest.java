package balancetutor.authoring.advice;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.authoring.Validation;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.lesson.LessonSource;
import balancetutor.message.Diagnostic;
import balancetutor.solver.Problems;
import balancetutor.text.Words;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuestionAdviceTest {
    private static final JsonPath FIND = JsonPath.of("questions", 0, "find");
    private static final String DATA = "'given': {'m[1]': 100, 'x[1,S]': 0.1, 'x[3,S]': 0.4}";

    private static Draft evaporator(String keys, String question) {
        return new Draft(Problems.text(
                "kg/h",
                "E separator",
                "1 >E S W; 2 E> W; 3 E> S W",
                keys + ", 'questions': [{'id': 'a', " + question + "}]"));
    }

    private static List<Advice> adviceOn(Draft draft) {
        return DraftReview.of(draft).advice().stream()
                .filter(advice -> advice.part() == LessonPart.QUESTIONS)
                .toList();
    }

    /** What validation says of the questions; Studio must say the same, at the same field. */
    private static String warningOn(Draft draft) {
        Validation validation = Validation.of(new LessonSource("test.json", draft.text()));
        assertThat(validation.passes()).as(validation.toString()).isTrue();
        List<Diagnostic> warnings = validation.diagnostics().stream()
                .filter(each -> each.printedCode().endsWith("-question"))
                .toList();
        assertThat(adviceOn(draft))
                .hasSameSizeAs(warnings)
                .allMatch(advice ->
                        advice.kind() == Advice.Kind.NOTE && advice.slot().equals(FIND));
        return warnings.stream().map(Diagnostic::printedCode).collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            m[2]   | 'm[1]': 100, 'x[3,S]': 0.4 |                                    | ``
            m[1]   | 'm[1]': 100, 'x[3,S]': 0.4 |                                    | given-question
            same   | 'm[1]': 100, 'x[3,S]': 0.4 |                                    | given-question
            m[2]   | 'm[1]': 100                | 'expectedStatus': 'underspecified', | open-question
            m[3,S] | 'm[1]': 100                | 'expectedStatus': 'underspecified', | ``
            m[2]   | 'x[3,S]': 0.4              |                                    | open-question
            share  | 'x[3,S]': 0.4              |                                    | ``
            m[2]   | 'x[3,S]': 0.4              | 'basis': {'m[1]': 50},             | ``
            m[1]   | 'x[3,S]': 0.4              | 'basis': {'m[1]': 50},             | given-question
            """)
    void aNumberMustBeFixedByTheDataAndNotOneOfThem(String find, String given, String more, String code) {
        String keys = Objects.toString(more, "") + "'given': {'x[1,S]': 0.1, " + given + "}, 'find': ["
                + "{'id': 'same', 'expression': 'x[1,S]'}, {'id': 'share', 'expression': 'm[2]/m[1]'}]";
        assertThat(warningOn(evaporator(keys, "'text': 'How much?', 'find': '" + find + "'")))
                .isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource({"V[tank], end, ''", "V[tank], start, given-question", "q[1], end, given-question"})
    void inTimeTheDataAreTheStartAndWhatNeverChanges(String expression, String moment, String code) {
        assertThat(warningOn(new Draft("""
                {"format": 2, "id": "tank", "title": "Tank", "flowUnit": "kg/min", "species": [{"id": "W"}],
                 "units": [{"id": "tank", "type": "vessel"}], "streams": [{"id": "1", "to": "tank", "species": ["W"]}],
                 "time": {"duration": 10, "carrier": "W", "initial": {"V[tank]": 100}}, "given": {"q[1]": 5},
                 "find": [{"id": "asked", "expression": "%s", "at": "%s"}],
                 "questions": [{"id": "a", "text": "How much?", "find": "asked"}]}""".formatted(expression, moment)))).isEqualTo(code);
    }

    @Test
    void whileDataAreMissingNoQuestionIsBlamed() {
        assertThat(adviceOn(evaporator("'given': {'m[1]': 100}", "'text': 'How much?', 'find': 'm[2]'")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'text': '', 'find': 'm[2]'                                   | NEXT    | text        | Write question “a”
            'text': 'Q', 'find': ''                                      | NEXT    | find        | Choose what
            'text': 'Q', 'find': 'steam'                                 | MISTAKE | find        | Results page
            'text': 'Q', 'find': 'm[2]/m[1]'                             | MISTAKE | find        | Results page
            'text': 'Q', 'find': 'm[7]'                                  | MISTAKE | find        | “7”
            'text': 'Q', 'find': 'm[2]', 'points': 'x'                   | MISTAKE | points      | The points of
            'text': 'Q', 'modelAnswer': ''                               | NEXT    | modelAnswer | Write a model answer
            'text': 'Q', 'choices': [{'text': 'A'}, {'text': ''}]        | NEXT    | text        | Write choice 2
            'text': 'Q', 'choices': [{'text': 'A'}, {'text': 'B'}]       | NEXT    | choices     | Mark the right
            'text': 'Q', 'choices': [{'text': 'A', 'right': true}]       | NEXT    | choices     | at least two
            'text': 'Q'                                                  | MISTAKE | 0           | how question “a” is answered
            """)
    void theReadersErrorsPointAtAFieldInTheFormsWords(String question, Advice.Kind kind, String field, String words) {
        Draft draft = evaporator(DATA, question);
        assertThat(adviceOn(draft)).singleElement().satisfies(advice -> {
            assertThat(advice.kind()).isEqualTo(kind);
            assertThat(advice.slot().last()).hasToString(field);
            assertThat(Words.english().plain(advice.message())).contains(words);
        });
        assertThat(DraftReview.of(draft).freedom()).as("the count of the rest").isNotEmpty();
    }

    @Test
    void theConclusionIsFilledInAndAStrayNameIsNoted() {
        Draft draft = evaporator(DATA + ", 'conclusion': '{a} boil off, {b} stay.'", "'text': 'Q', 'find': 'm[2]'");
        // 10 kg/h of salt leave in 25 kg/h of brine.
        assertThat(DraftReview.of(draft).answers().concluded(Words.english()::plain))
                .isEqualTo("75 kg/h boil off, {b} stay.");
        assertThat(adviceOn(draft)).extracting(Advice::slot).containsExactly(JsonPath.of("conclusion"));
    }
}
