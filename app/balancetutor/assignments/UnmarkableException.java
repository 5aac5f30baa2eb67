package balancetutor.assignments;

import balancetutor.message.Phrase;

/** Why one file cannot be marked. */
public final class UnmarkableException extends Exception {
    private static final long serialVersionUID = 1;

    private final HandInFault fault;
    private final transient Phrase cause;

    UnmarkableException(HandInFault fault) {
        this(fault, fault.phrase());
    }

    private UnmarkableException(HandInFault fault, Phrase cause) {
        super(cause.key(), null, false, false);
        this.fault = fault;
        this.cause = cause;
    }

    /** The same, with a slot of its message filled. */
    UnmarkableException with(String slot, String text) {
        return new UnmarkableException(fault, cause.with(slot, text));
    }

    UnmarkableException with(String slot, int count) {
        return new UnmarkableException(fault, cause.with(slot, count));
    }

    public HandInFault fault() {
        return fault;
    }

    public Phrase phrase() {
        return cause;
    }
}
