package balancetutor.checking;

import java.util.Locale;

/** The kinds of verdict on an equation. Only a {@link #CORRECT} one is accepted. */
public enum Verdict {
    CORRECT,
    REDUNDANT,
    RESULT,
    /** Close to a true equation, but too coarse to be one. It counts as little as a result, and JSON calls it one. */
    INEXACT,
    ELSEWHERE,
    WRONG,
    UNREADABLE;

    /** The spelling in JSON output. */
    public String code() {
        return (this == INEXACT ? RESULT : this).word();
    }

    /** Its name in message keys. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
