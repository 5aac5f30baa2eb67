package balancetutor.tutor;

/** The four ways through a lesson. */
public enum Mode {
    /** The tutor does and explains each step. Any entry of the learner's turns it into {@link #GUIDED}. */
    WORKED("worked"),
    /** Each entry is checked at once, with hints. */
    GUIDED("guided"),
    /** As guided, with fresh numbers and the mastered stages filled in. */
    PRACTICE("practice"),
    /** No feedback until it is handed in. A stage is closed once left, since later ones show its answers. */
    TEST("test");

    private final String code;

    Mode(String code) {
        this.code = code;
    }

    /** The spelling in files and in message keys. */
    public String code() {
        return code;
    }
}
