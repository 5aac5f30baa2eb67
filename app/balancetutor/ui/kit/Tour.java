package balancetutor.ui.kit;

import java.util.List;
import java.util.Locale;

/** The stops of a screen's first-run tour. A stop's words are under {@code tour.<tour>.<stop>}. */
public enum Tour {
    COURSE(
            new Stop("start", ".learner > .sheet"),
            new Stop("lessons", ".lesson-card"),
            new Stop("own", "#own-problem"),
            new Stop("help", "#help")),
    LESSON(
            new Stop("problem", "#problem-panel"),
            new Stop("desk", ".desk"),
            new Stop("tutor", "#tutor-panel"),
            new Stop("mode", "#mode"));

    /** Points at the first node that the selector finds. */
    public record Stop(String name, String selector) {}

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Stop> stops;

    Tour(Stop... stops) {
        this.stops = List.of(stops);
    }

    public List<Stop> stops() {
        return stops;
    }

    /** The prefix of its message keys, and the name of the preference that records that it has been seen. */
    public String key() {
        return "tour." + name().toLowerCase(Locale.ROOT);
    }
}
