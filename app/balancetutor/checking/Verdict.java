package balancetutor.checking;

import java.util.Locale;

/** The kinds of verdict on an equation. Only a {@link #CORRECT} one is accepted. */
public enum Verdict {
    CORRECT,
    REDUNDANT,
    RESULT,
    ELSEWHERE,
    WRONG,
    UNREADABLE;

    /** The spelling in JSON output. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
