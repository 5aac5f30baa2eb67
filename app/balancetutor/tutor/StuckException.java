package balancetutor.tutor;

/** The tutor has no move that its own checker accepts, as when a lesson's figures are too far apart to tell equations by. */
public final class StuckException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    public StuckException(String what) {
        super(what);
    }
}
