package balancetutor.text;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.algebra.Symbol;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.thermo.Species;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    @ParameterizedTest
    @CsvSource({
        "en, false, iodine, agua and iodine",
        "es, false, sal, agua y sal",
        "es, false, hidrógeno, agua e hidrógeno",
        "es, false, hielo, agua y hielo",
        "es, true, oxígeno, agua u oxígeno",
        "es, true, sal, agua o sal"
    })
    void listsTakeTheConjunctionThatTheLanguageWants(
            String language, boolean alternatives, String last, String expected) {
        List<Mention> items = List.of(
                new Mention.OfSpecies(new Species("A", "agua", null, null)),
                new Mention.OfSpecies(new Species("B", last, null, null)));
        assertThat(new Words(language, Locale.ROOT).plain(new Mention.Several(items, alternatives)))
                .isEqualTo(expected);
    }

    @Test
    void aTranslationCallsAUnitByItsNameIfItsIdIsAWord() throws InvalidLessonException {
        Words spanish = new Words("es", Locale.ROOT);
        Phrase tank = Phrase.of("terms.hint.where").withVolume("unit", "tank").with("what", Symbol.of("V", "tank"));
        assertThat(spanish.about(flowsheet("draining-tank", "es"))
                        .withTrueMinus()
                        .plain(tank))
                .contains("de Tanque", "V[tank]");
        assertThat(Words.english().about(flowsheet("draining-tank", "en")).plain(new Mention.OfVolume("tank")))
                .isEqualTo("tank");
        assertThat(spanish.about(flowsheet("paracetamol", "es")).plain(new Mention.OfVolume("R1+D")))
                .isEqualTo("R1+D");
    }

    private static Flowsheet flowsheet(String lesson, String language) throws InvalidLessonException {
        return LessonReader.read(Course.bundled(lesson).orElseThrow(), Map.of(), language)
                .problem()
                .flowsheet();
    }
}
