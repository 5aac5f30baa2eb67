package balancetutor.text;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.process.Mention;
import balancetutor.process.Species;
import java.util.List;
import java.util.Locale;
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
}
