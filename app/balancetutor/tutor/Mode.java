package balancetutor.tutor;

import java.util.Locale;

/** The four ways through a lesson. */
public enum Mode {
    /** The tutor does and explains each step. Any entry of the learner's turns it into {@link #GUIDED}. */
    WORKED,
    /** Each entry is checked at once, with hints. */
    GUIDED,
    /** As guided, with fresh numbers and the mastered stages filled in. */
    PRACTICE,
    /** No feedback until it is handed in. A stage is closed once left, since later ones show its answers. */
    TEST;

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
