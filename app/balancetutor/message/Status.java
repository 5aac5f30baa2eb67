package balancetutor.message;

import java.util.Locale;

/** What came of trying to solve a problem. */
public enum Status {
    SOLVED,
    UNDERSPECIFIED,
    INCONSISTENT,
    INFEASIBLE,
    NOT_CONVERGED,
    INVALID;

    /** The spelling in lesson files and JSON output. */
    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
