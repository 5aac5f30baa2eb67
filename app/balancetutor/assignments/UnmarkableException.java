package balancetutor.assignments;

import balancetutor.message.Phrase;

/** Why one file cannot be marked. */
public final class UnmarkableException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Phrase cause;

    UnmarkableException(Phrase cause) {
        super(cause.key(), null, false, false);
        this.cause = cause;
    }

    static UnmarkableException damaged() {
        return new UnmarkableException(Phrase.of("marking.damaged"));
    }

    public Phrase phrase() {
        return cause;
    }
}
