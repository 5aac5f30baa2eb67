package balancetutor.tutor;

/** How an action was judged. */
public enum Outcome {
    RIGHT,
    WRONG,
    /** Off, but only because of an earlier slip, which has been marked already. */
    CARRIED,
    /** Neither right nor wrong: a choice, a true equation that adds nothing, a count by another convention. */
    NEUTRAL,
    /** Not taken at all, and so not stored: unreadable, or not possible now. */
    VOID
}
