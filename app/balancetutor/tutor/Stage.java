package balancetutor.tutor;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A step of a lesson, with a screen of its own. The {@link TeachingMethod} says which a lesson has, and in what order. */
public enum Stage {
    DATA("data", "general-balance"),
    VARIABLES("variables", "generation"),
    DISCARD("discard", "dependent-variables"),
    EQUATIONS("equations", "general-balance"),
    FREEDOM("freedom", "degrees-of-freedom"),
    ITINERARY("itinerary", "itinerary"),
    CALCULATE("calculate", "basis"),
    RESULTS("results", "general-balance"),
    COUNT("count", "full-count", FREEDOM),
    SPECIFY("specify", "full-count", FREEDOM),
    COUNTED("counted", "full-count", RESULTS),
    NETWORK("network", "reaction-networks", DISCARD),
    DRAW("draw", "general-balance"),
    TERMS("terms", "accumulation", DATA),
    STATES("states", "accumulation", VARIABLES),
    BALANCES("balances", "accumulation", EQUATIONS),
    INITIAL("initial", "accumulation", DATA),
    STEADY("steady", "accumulation", CALCULATE),
    VALUES("values", "accumulation", CALCULATE),
    CURVES("curves", "accumulation", RESULTS),

    WORKING("working", "general-balance", EQUATIONS),
    QUESTIONS("questions", "general-balance", CALCULATE);

    private final String code;
    private final String theory;
    private final @Nullable Stage standsFor;

    Stage(String code, String theory) {
        this(code, theory, null);
    }

    Stage(String code, String theory, @Nullable Stage standsFor) {
        this.code = code;
        this.theory = theory;
        this.standsFor = standsFor;
    }

    /** From 0. Stored work with no entry, or from before the lesson was edited, may name a stage that it lacks. */
    public int indexIn(List<Stage> stages) {
        return Math.max(0, stages.indexOf(this));
    }

    /** The main stage whose weight, filling in, skill, notes and hints this one takes. */
    public Stage countsAs() {
        return standsFor == null ? this : standsFor;
    }

    /** Whether the author's notes and hints for {@link #countsAs} show here: in that stage itself, or else in the first that stands for it. */
    public boolean carriesNotes(List<Stage> stages) {
        if (this == WORKING || this == QUESTIONS) {
            return false;
        }
        List<Stage> alike =
                stages.stream().filter(stage -> stage.countsAs() == countsAs()).toList();
        return alike.contains(countsAs()) ? standsFor == null : alike.indexOf(this) == 0;
    }

    /** Whether it ends a lesson: a test has been handed in on reaching it. */
    public boolean isClosing() {
        return countsAs() == RESULTS;
    }

    /** The spelling in files and in message keys. */
    public String code() {
        return code;
    }

    /** The id of the theory page that goes with the stage. */
    public String theory() {
        return theory;
    }
}
