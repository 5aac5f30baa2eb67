package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.ui.kit.Sentence;
import java.util.Map;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class EquationsScreenTest extends WindowTestBase {
    private void openSheet() {
        onFx(() -> {
            ((MenuButton) stage.getScene().lookup("#open"))
                    .getItems().stream()
                            .filter(item -> item.getText().startsWith("Just equations"))
                            .forEach(MenuItem::fire);
            return true;
        });
        settle();
    }

    private void untilSaid(String selector, String words) {
        until(
                words,
                () -> shown(selector).stream()
                        .flatMap(node -> everythingIn(node).stream())
                        .anyMatch(node -> node instanceof Sentence
                                && node.getAccessibleText().contains(words)));
    }

    @Test
    void linesAreCountedSolvedMendedAndKept() {
        openSheet();
        assertThat(textOf("#caveat")).contains("cannot know whether the equations fit");
        enter("Total: 100 = V + P");
        untilSaid("#count", "1 degree of freedom");
        onFx(() -> Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, "4 = 0.25 P\n\n95 = V + 0.75 P\n")));
        press(KeyCode.SHORTCUT, KeyCode.V);
        untilSaid("#line-3", "contradicts lines 1 and 2");

        click("#edit-2");
        enter("96 = V + 0.75 P");
        untilSaid("#line-3", "follows from lines 1 and 2");
        assertThat(textOf("#solution")).contains("84", "16");
        assertThat(textOf("#order")).containsSubsequence("Line 2 gives", "Line 1 gives");

        click("#remove-0");
        untilSaid("#order", "Line 1 gives P");
        click("#clear");
        click("#undo");
        onFx(() -> {
            frame.back();
            return true;
        });
        openSheet();
        untilSaid("#order", "Line 2 gives V");
        assertThat(shown("#line-3")).isEmpty();
    }

    @Test
    void anUnreadableLineStaysInTheEditorUntilItIsMended() {
        openSheet();
        enter("x^2 = (4");
        assertThat(textOf("#line-1")).contains("never closed");
        enter("x^2 = 4");
        untilSaid("#solution", "2 solutions were found");
        assertThat(shown("#line-2")).isEmpty();
    }
}
