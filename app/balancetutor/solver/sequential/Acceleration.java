package balancetutor.solver.sequential;

import java.util.Locale;

/** How the next guess of a loop's tear streams is made from the passes so far. */
public enum Acceleration {
    /** Plain substitution: what one pass calculates is the guess of the next. */
    NONE,
    WEGSTEIN,
    BROYDEN;

    /** The spelling on the command line, in JSON and in message keys. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    TearUpdate start() {
        return switch (this) {
            case NONE -> (guessed, calculated) -> calculated.clone();
            case WEGSTEIN -> new Wegstein();
            case BROYDEN -> new Broyden();
        };
    }
}
