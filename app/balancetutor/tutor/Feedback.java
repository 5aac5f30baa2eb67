package balancetutor.tutor;

import balancetutor.message.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * The tutor's answer to an action.
 *
 * @param mistake the code of a known kind of mistake
 * @param skill the skill that it exercises, if that is not the stage's own
 */
public record Feedback(
        Outcome outcome,
        Phrase message,
        @Nullable String mistake,
        @Nullable Skill skill) {
    public static Feedback right(Phrase message) {
        return new Feedback(Outcome.RIGHT, message, null, null);
    }

    public static Feedback wrong(String mistake, Phrase message) {
        return new Feedback(Outcome.WRONG, message, mistake, null);
    }

    public static Feedback neutral(Phrase message) {
        return new Feedback(Outcome.NEUTRAL, message, null, null);
    }

    public static Feedback refused(Phrase message) {
        return new Feedback(Outcome.VOID, message, null, null);
    }

    public boolean isRight() {
        return outcome == Outcome.RIGHT;
    }
}
