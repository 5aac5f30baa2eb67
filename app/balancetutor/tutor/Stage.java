package balancetutor.tutor;

import balancetutor.dynamics.Dynamics;
import balancetutor.lesson.Lesson;
import balancetutor.tutor.stages.time.InitialWork;
import balancetutor.tutor.stages.time.SteadyWork;
import balancetutor.tutor.stages.time.ValuesWork;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The eight stages of the method, in order, and then those that only some lessons have. Their names are stored. */
public enum Stage {
    DATA("general-balance"),
    VARIABLES("generation"),
    DISCARD("dependent-variables"),
    EQUATIONS("general-balance"),
    FREEDOM("degrees-of-freedom"),
    ITINERARY("itinerary"),
    CALCULATE("basis"),
    RESULTS("general-balance"),
    COUNT("full-count", FREEDOM),
    SPECIFY("full-count", FREEDOM),
    COUNTED("full-count", RESULTS),
    NETWORK("reaction-networks", DISCARD),
    TERMS("accumulation", DATA),
    STATES("accumulation", VARIABLES),
    BALANCES("accumulation", EQUATIONS),
    INITIAL("accumulation", DATA),
    STEADY("accumulation", CALCULATE),
    VALUES("accumulation", CALCULATE),
    CURVES("accumulation", RESULTS);

    /** The eight, which assignments, mastery and a lesson's notes and hints speak of. */
    public static final List<Stage> METHOD =
            List.of(DATA, VARIABLES, DISCARD, EQUATIONS, FREEDOM, ITINERARY, CALCULATE, RESULTS);

    private final String theory;
    private final @Nullable Stage standsFor;

    Stage(String theory) {
        this(theory, null);
    }

    Stage(String theory, @Nullable Stage standsFor) {
        this.theory = theory;
        this.standsFor = standsFor;
    }

    /** The lesson's own stages, in order. The last, and only the last, is a {@linkplain #isClosing closing} one. */
    public static List<Stage> of(Lesson lesson) {
        List<Stage> stages = new ArrayList<>(lesson.tutorsNetwork() ? List.of(NETWORK) : List.of());
        stages.addAll(afterNetwork(lesson));
        return List.copyOf(stages);
    }

    private static List<Stage> afterNetwork(Lesson lesson) {
        if (lesson.count() != null) {
            return List.of(COUNT, SPECIFY, COUNTED);
        }
        Dynamics dynamics = lesson.dynamics();
        return dynamics == null ? METHOD : inTime(dynamics);
    }

    private static List<Stage> inTime(Dynamics dynamics) {
        List<Stage> stages = new ArrayList<>(List.of(TERMS, STATES, BALANCES, INITIAL, STEADY, VALUES, CURVES));
        stages.removeIf(stage -> (stage == INITIAL && !InitialWork.isAsked(dynamics))
                || (stage == STEADY && !SteadyWork.isAsked(dynamics))
                || (stage == VALUES && !ValuesWork.isAsked(dynamics)));
        return stages;
    }

    /** From 0. Stored work with no entry, or from before the lesson was edited, may name a stage that it lacks. */
    public int indexIn(Lesson lesson) {
        return Math.max(0, of(lesson).indexOf(this));
    }

    /** The stage of the method whose weight, filling in, skill, notes and hints this one takes. */
    public Stage countsAs() {
        return standsFor == null ? this : standsFor;
    }

    /** Whether the author's notes and hints for {@link #countsAs} show here: in that stage itself, or else in the first that stands for it. */
    public boolean carriesNotes(Lesson lesson) {
        List<Stage> alike = of(lesson).stream()
                .filter(stage -> stage.countsAs() == countsAs())
                .toList();
        return alike.contains(countsAs()) ? standsFor == null : alike.indexOf(this) == 0;
    }

    /** Whether it ends a lesson: a test has been handed in on reaching it. */
    public boolean isClosing() {
        return countsAs() == RESULTS;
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
