package balancetutor.text;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.chemistry.Reaction;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.course.Course;
import balancetutor.process.Flowsheet;
import balancetutor.process.Subscripts;
import balancetutor.tutor.Action;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import balancetutor.tutor.attempt.Attempt;
import balancetutor.tutor.attempt.AttemptHeader;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the tutor says, and types, in the course of a worked example. */
class FittingWordsTest {
    private static Attempt worked(String id) throws InvalidLessonException {
        return new Attempt(AttemptHeader.plain(Course.find(id), Mode.WORKED), "en");
    }

    private static Flowsheet flowsheet(String id) throws InvalidLessonException {
        return worked(id).sheet().context().flowsheet();
    }

    private static Set<String> said(String id, String language) throws InvalidLessonException {
        Attempt attempt = worked(id);
        Words words = new Words(language, Locale.ROOT).about(flowsheet(id));
        Set<String> said = new LinkedHashSet<>();
        for (Stage stage : attempt.sheet().stages()) {
            said.add(words.plain("stage." + stage.code() + ".task"));
            said.add(words.plain("stage." + stage.code() + ".why"));
        }
        while (!attempt.isFinished()) {
            attempt.demonstrate("");
            attempt.shown().ifPresent(move -> {
                move.hints().forEach(hint -> said.add(words.plain(hint)));
                move.actions().stream()
                        .filter(Action.WriteEquation.class::isInstance)
                        .forEach(action -> said.add(action.toString().replace("volume=", "")));
            });
        }
        return said;
    }

    @ParameterizedTest
    @ValueSource(strings = {"jam", "battery-acid", "maple-syrup", "acetone-recovery", "soybean-oil", "steam-boiler"})
    void aLessonWithNoReactionOrSplitterSpeaksOfNeither(String id) throws InvalidLessonException {
        assertThat(said(id, "en"))
                .filteredOn(text -> text.matches("(?is).*(generation|react|splitter|\\[\\[).*"))
                .isEmpty();
        assertThat(said(id, "es"))
                .filteredOn(text -> text.matches("(?is).*(generaci|reacci|divisor|\\[\\[).*"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jam",
                "paracetamol",
                "methanol-loop",
                "orange-concentrate",
                "pasta-dryer",
                "potash-crystals",
                "recycle-and-purge",
                "ethane-furnace",
                "brackish-water"
            })
    void noVolumeIsBareAndNoFigureEndless(String id) throws InvalidLessonException {
        assertThat(said(id, "en"))
                .filteredOn(text -> text.matches("(?s).*((?<!control )\\bvolumes?\\b|\\d{9}|\\[\\[).*"))
                .isEmpty();
    }

    @Test
    void aLessonThatHasThemSpeaksOfThem() throws InvalidLessonException {
        assertThat(String.join(" ", said("methanol-loop", "en")))
                .contains("A splitter has just one", "in + generation = out", "moles are not conserved");
    }

    @Test
    void aStatedRatioKeepsItsFigures() throws InvalidLessonException {
        Set<String> said = said("jam", "en");
        assertThat(said)
                .filteredOn(text -> text.matches("(?s).*(0\\.818|9/11|] = 0\\.333).*"))
                .isEmpty();
        assertThat(String.join(" ", said)).contains("45/55", "1/3");
    }

    @ParameterizedTest
    @CsvSource({
        "paracetamol, C₆H₅NO₂ H₂ C₆H₇NO H₂O",
        "fructose-syrup, glucose fructose",
        "series-reactions, A B",
    })
    void aReactionCannotBeReadAsAtoms(String id, String terms) throws InvalidLessonException {
        Flowsheet flowsheet = flowsheet(id);
        Reaction first = flowsheet.reactions().get(0);
        assertThat(first.species())
                .map(species -> Subscripts.inReaction(species, first, flowsheet))
                .containsExactly(terms.split(" "));
    }
}
