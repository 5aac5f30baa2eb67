package balancetutor.checking.working;

import java.util.Locale;

/** What a line of a working is. */
public enum LineVerdict {
    /** A balance or relation that says something new. */
    CORRECT,
    /** A consequence of the lines above and the data. */
    FOLLOWS,
    /** True, but a leap. */
    RESULT,
    /** False only because of a wrong line above. */
    CARRIED,
    WRONG,
    /** A name, an aside, a basis, a label or a comment. */
    NOTED,
    UNREADABLE;

    /** The spelling in JSON output and in message keys. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether the line can stand as it is. */
    public boolean isSound() {
        return this == CORRECT || this == FOLLOWS || this == NOTED;
    }
}
