package balancetutor.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.text.Words;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class KeyListTest {
    @Test
    void keysAreNamedAsOnTheKeyboardInUse() {
        KeyList.Use use = new KeyList.Use("any", "Shortcut+Shift+Enter Alt+← Shortcut+Plus Delete");
        assertThat(new KeyList(new Words("en", Locale.US), false).caps(use))
                .containsExactly("Ctrl+Shift+Enter", "Alt+←", "Ctrl +", "Delete");
        assertThat(new KeyList(new Words("en", Locale.US), true).caps(use))
                .containsExactly("⌘ ⇧ Return", "⌥ Option ←", "⌘ +", "⌫");
        assertThat(new KeyList(new Words("es", Locale.US), false).caps(use))
                .containsExactly("Ctrl+Mayús+Intro", "Alt+←", "Ctrl +", "Supr");
    }

    @Test
    void everyKeyIsExplainedInEveryLanguage() {
        for (String language : Words.LANGUAGES) {
            Words words = new Words(language, Locale.US);
            for (List<KeyList.Group> page : List.of(KeyList.LEARNING, KeyList.AUTHORING)) {
                page.forEach(group ->
                        assertThat(group.uses()).allMatch(use -> words.has("keys." + group.name() + "." + use.name())));
            }
        }
    }
}
