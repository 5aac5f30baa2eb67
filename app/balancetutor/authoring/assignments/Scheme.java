package balancetutor.authoring.assignments;

import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import java.util.Locale;
import java.util.Map;

/**
 * How work turns into marks.
 *
 * @param weights of every stage, relative to each other
 * @param costs each as a share of one task of the stage
 */
public record Scheme(Map<Stage, Double> weights, Map<Cost, Double> costs) {
    public static final int MOST_WEIGHT = 1000;
    public static final int MOST_COST = 10;

    public static final Scheme USUAL = new Scheme(
            Map.of(
                    Stage.DATA, 10.0,
                    Stage.VARIABLES, 10.0,
                    Stage.DISCARD, 5.0,
                    Stage.EQUATIONS, 25.0,
                    Stage.FREEDOM, 15.0,
                    Stage.ITINERARY, 15.0,
                    Stage.CALCULATE, 15.0,
                    Stage.RESULTS, 5.0),
            Map.of(Cost.MISS, 0.25, Cost.HINT, 0.25, Cost.STEP, 1.0));

    /** What loses marks where there is feedback, and so everything ends up right. */
    public enum Cost {
        MISS,
        HINT,
        STEP;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public double weight(Stage stage) {
        return weights.getOrDefault(stage, 0.0);
    }

    public double cost(Cost cost) {
        return costs.getOrDefault(cost, 0.0);
    }

    /** A test is over once its results show, so nothing in that stage can earn marks. */
    public static boolean marks(Stage stage, Mode mode) {
        return mode != Mode.TEST || stage != Stage.RESULTS;
    }
}
