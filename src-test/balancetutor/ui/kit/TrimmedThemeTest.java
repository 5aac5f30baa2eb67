package balancetutor.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TrimmedThemeTest {
    @Test
    void leavesOutOnlyTheSelectorsOfUnusedControls() {
        String css = """
                /* .spinner, in a comment { } */
                .spinner > .text-field, .text-field:focused { -fx-padding: 0.5em; }
                .tab-pane .label > * { -fx-opacity: 0.6; }
                .card-title, .label .ikonli-font-icon { -fx-fill: red; }
                """;
        assertThat(TrimmedTheme.trim(css)).isEqualTo("""
                .text-field:focused { -fx-padding: 0.5em; }
                .card-title, .label .ikonli-font-icon { -fx-fill: red; }
                """);
    }
}
