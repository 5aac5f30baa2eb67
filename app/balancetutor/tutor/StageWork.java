package balancetutor.tutor;

import balancetutor.message.Phrase;

/** The learner's work in one stage. */
public interface StageWork {
    /** Judges the action and changes nothing. One that does not belong here is {@linkplain Outcome#VOID void}. */
    Feedback judge(Action action);

    /**
     * Applies the action to the work. The feedback is {@link #judge}'s, or else the one that was stored with the
     * action.
     */
    void apply(Action action, Feedback feedback);

    boolean isComplete();

    /**
     * The next move of a stage that is not complete. Following these always completes it.
     *
     * @param where the stream or volume that the learner is looking at, or an empty string
     */
    TutorMove next(String where);

    TaskCount tally();

    static Feedback notNow() {
        return Feedback.refused(Phrase.of("attempt.not-now"));
    }
}
