package balancetutor.authoring.own;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.EditResult;
import balancetutor.authoring.edits.ChemistryEdits;
import balancetutor.authoring.edits.NamedQuantities;
import balancetutor.authoring.edits.PerCent;
import balancetutor.authoring.edits.ReactionSpecies;
import balancetutor.authoring.edits.StreamLine;
import balancetutor.text.Words;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A line is read at every key, so any half-typed one must get an answer. */
class StreamLineFuzzTest {
    private static final List<String> PIECES = List.of(
            "100", "0.5", "1,5", "1e999", "-", "%", "mol", "kg/h", "wt%", "SCFM", "°C", "C", "psig", "water", "O2",
            "air", " of ", " and ", " in ", ",", ";", " ", " ", "(", ")", "=", ":", "/", "*", "n[", "]", "F", "Global",
            "_", "é", "$", "\\", "->", "+");

    @Test
    void anyTextIsReadOrRefused() {
        Words words = Words.english();
        Random random = new Random(1);
        for (Starter starter : Starter.all()) {
            Draft draft = starter.draft(words::plain);
            for (int round = 0; round < 200; round++) {
                String text = random.ints(1 + random.nextInt(7), 0, PIECES.size())
                        .mapToObj(PIECES::get)
                        .collect(Collectors.joining());
                assertThatCode(() -> {
                            EditResult outcome = StreamLine.read(draft, "2", text, words::plain);
                            assertThat(words.plain(outcome.message())).doesNotContain("studio.");
                            NamedQuantities.spelt(outcome.draft(), text);
                            PerCent.shown(PerCent.stored(text));
                            draft.tree()
                                    .reactions()
                                    .forEach(reaction -> ReactionSpecies.adopt(
                                            ChemistryEdits.write(draft, reaction, text + " -> " + text),
                                            reaction,
                                            words::plain));
                        })
                        .as(text)
                        .doesNotThrowAnyException();
            }
        }
    }
}
