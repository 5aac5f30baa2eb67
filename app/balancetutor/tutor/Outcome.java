package balancetutor.tutor;

/** How an action was judged. */
public enum Outcome {
    RIGHT,
    WRONG,
    /** Wrong only because of an earlier mistake, which has been marked already. */
    CARRIED,
    /** Neither right nor wrong: a choice, a true equation that adds nothing, a count by another convention. */
    NEUTRAL,
    /** Not accepted at all, and so not stored: it is unreadable, or not possible now. */
    VOID
}
