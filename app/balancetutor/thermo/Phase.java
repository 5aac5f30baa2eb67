package balancetutor.thermo;

import java.util.Locale;

/** A state of aggregation. */
public enum Phase {
    GAS,
    LIQUID,
    SOLID;

    /** The word for it in lesson files and message keys. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
