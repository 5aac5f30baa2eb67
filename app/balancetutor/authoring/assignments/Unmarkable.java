package balancetutor.authoring.assignments;

import balancetutor.process.Phrase;

/** Why one file cannot be marked. */
public final class Unmarkable extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Phrase cause;

    Unmarkable(Phrase cause) {
        super(cause.key(), null, false, false);
        this.cause = cause;
    }

    static Unmarkable damaged() {
        return new Unmarkable(Phrase.of("marking.damaged"));
    }

    public Phrase phrase() {
        return cause;
    }
}
