package balancetutor.tutor;

import java.util.Locale;

/** The eight stages of the method, in order. */
public enum Stage {
    DATA("general-balance"),
    VARIABLES("generation"),
    DISCARD("dependent-variables"),
    EQUATIONS("general-balance"),
    FREEDOM("degrees-of-freedom"),
    ITINERARY("itinerary"),
    CALCULATE("basis"),
    RESULTS("general-balance");

    private final String theory;

    Stage(String theory) {
        this.theory = theory;
    }

    /** The spelling in lesson files and in message keys. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The id of the theory page that goes with the stage. */
    public String theory() {
        return theory;
    }
}
