package balancetutor.dynamics.closed;

import java.util.Optional;
import java.util.function.Supplier;

/** Ends a derivation that has grown beyond what anyone would do by hand. */
final class TooInvolvedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooInvolvedException() {
        super(null, null, false, false);
    }

    /** What the work gives, or nothing if it grows too involved. */
    static <T> Optional<T> unless(Supplier<Optional<T>> work) {
        try {
            return work.get();
        } catch (TooInvolvedException tooLong) {
            return Optional.empty();
        }
    }
}
