package balancetutor.dynamics.closed;

/** Ends a derivation that has grown beyond what anyone would do by hand. */
final class TooInvolvedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooInvolvedException() {
        super(null, null, false, false);
    }
}
