package balancetutor.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import balancetutor.lesson.read.LessonReader;
import balancetutor.message.Diagnostic;
import balancetutor.text.Words;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lessons that the reader's tests vary. They are written with ' for ", to keep the tests readable. */
public final class Samples {
    public static final String PLANT = """
            {
              'format': 1, 'id': 'plant', 'title': 'Séchoir à 80 °C',
              'statement': 'Feed {feed} kg/h.',
              'flowUnit': 'kg/h',
              'parameters': { 'feed': { 'value': 100, 'min': 50, 'max': 200, 'step': 10 } },
              'species': [
                { 'id': 'E', 'name': 'ethylene', 'formula': 'C2H4' },
                { 'id': 'W', 'formula': 'H2O' },
                { 'id': 'A', 'formula': 'C2H5OH' },
                { 'id': 'I' }
              ],
              'units': [
                { 'id': 'Rx', 'type': 'reactor', 'reactions': [{ 'id': 'r1', 'equation': 'E + W -> A' }] },
                { 'id': 'Still', 'type': 'separator' },
                { 'id': 'T', 'type': 'splitter' }
              ],
              'streams': [
                { 'id': '1', 'to': 'Rx', 'species': ['E', 'W', 'I'] },
                { 'id': '2', 'from': 'Rx', 'to': 'Still', 'species': ['E', 'W', 'A', 'I'] },
                { 'id': '3', 'from': 'Still', 'species': ['W', 'A'], 'density': '0.8 kg/L' },
                { 'id': '4', 'from': 'Still', 'to': 'T', 'species': ['E', 'I'] },
                { 'id': '5', 'from': 'T', 'to': 'Rx', 'species': ['I', 'E'] },
                { 'id': '6', 'from': 'T', 'species': ['E', 'I'] }
              ],
              'given': { 'm[1]': 'feed', 'x[1,E]': 0.5, 'x[1,I]': '2 %' },
              'relations': [
                { 'type': 'conversion', 'over': 'Rx', 'species': 'E', 'value': 0.25 },
                { 'type': 'ratio', 'of': 'm[5]', 'to': 'm[6]', 'value': 4 }
              ],
              'find': [{ 'id': 'share', 'expression': 'm[3]/feed' }],
              'answers': { 'm[3]': '68.0' }
            }
            """;

    private Samples() {}

    /** The plant with each text replaced by the one after it. */
    public static String plant(String... changes) {
        String text = PLANT;
        for (int i = 0; i < changes.length; i += 2) {
            assertThat(text).contains(changes[i]);
            text = text.replaceFirst(Pattern.quote(changes[i]), Matcher.quoteReplacement(changes[i + 1]));
        }
        return text.replace('\'', '"');
    }

    public static String withKeys(String keys) {
        return plant("'flowUnit'", keys + ", 'flowUnit'");
    }

    public static String withRelation(String relation) {
        return plant("'relations': [", "'relations': [" + relation + ",");
    }

    public static Lesson read(String text) throws InvalidLessonException {
        return LessonReader.read(new LessonSource("plant.json", text));
    }

    public static List<Diagnostic> errorsOf(String text) {
        InvalidLessonException refusal = catchThrowableOfType(InvalidLessonException.class, () -> read(text));
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal.diagnostics().stream().filter(Diagnostic::isError).toList();
    }

    public static String wordsOf(Diagnostic diagnostic) {
        return Words.english().plain(diagnostic.message());
    }
}
