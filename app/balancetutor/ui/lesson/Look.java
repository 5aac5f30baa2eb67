package balancetutor.ui.lesson;

import balancetutor.tutor.Outcome;
import balancetutor.ui.kit.Parts;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** A verdict as it is shown: always an icon and words, never a colour alone. */
public record Look(Ikon ikon, String tone, String key) {
    /** For an entry in a test that has not been handed in. */
    public static final Look NOTED = new Look(Feather.CIRCLE, "soft", "screen.outcome.noted");

    private static final List<String> TONES = List.of("soft", "tone-right", "tone-wrong", "tone-notice");

    public static Look of(Outcome outcome) {
        String key = "screen.outcome." + outcome.name().toLowerCase(Locale.ROOT);
        return switch (outcome) {
            case RIGHT -> new Look(Feather.CHECK_CIRCLE, "tone-right", key);
            case WRONG -> new Look(Feather.X_CIRCLE, "tone-wrong", key);
            case CARRIED -> new Look(Feather.CORNER_DOWN_RIGHT, "tone-notice", key);
            case NEUTRAL -> new Look(Feather.INFO, "tone-notice", key);
            case VOID -> new Look(Feather.HELP_CIRCLE, "tone-notice", key);
        };
    }

    public Node icon() {
        return Parts.icon(ikon, tone);
    }

    /** Gives a node this tone, or none, in place of any other. */
    public static void tint(Node node, @Nullable Look look) {
        node.getStyleClass().removeAll(TONES);
        if (look != null) {
            node.getStyleClass().add(look.tone);
        }
    }
}
