package balancetutor.assignments;

import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import balancetutor.tutor.teaching.TeachingMethods;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How work turns into marks.
 *
 * @param weights of each of the {@link #WEIGHED} stages, relative to each other
 * @param costs each as a share of one task of the stage
 */
public record MarkingScheme(Map<Stage, Double> weights, Map<Cost, Double> costs) {
    public static final int MOST_WEIGHT = 1000;
    public static final int MOST_COST = 10;

    /** The stages that have a weight, and a column in the table of marks. */
    public static final List<Stage> WEIGHED = Stream.concat(
                    Stream.of(Stage.DRAW, Stage.NETWORK),
                    TeachingMethods.ALL.stream().flatMap(method -> method.mainStages().stream()))
            .flatMap(stage -> stage == Stage.CALCULATE ? Stream.of(stage, Stage.QUESTIONS) : Stream.of(stage))
            .distinct()
            .toList();

    public static final MarkingScheme USUAL = new MarkingScheme(
            Map.ofEntries(
                    Map.entry(Stage.DRAW, 10.0),
                    Map.entry(Stage.NETWORK, 20.0),
                    Map.entry(Stage.DATA, 10.0),
                    Map.entry(Stage.VARIABLES, 10.0),
                    Map.entry(Stage.DISCARD, 5.0),
                    Map.entry(Stage.EQUATIONS, 25.0),
                    Map.entry(Stage.FREEDOM, 15.0),
                    Map.entry(Stage.ITINERARY, 15.0),
                    Map.entry(Stage.CALCULATE, 15.0),
                    Map.entry(Stage.QUESTIONS, 5.0),
                    Map.entry(Stage.RESULTS, 5.0)),
            Map.of(Cost.MISS, 0.25, Cost.HINT, 0.25, Cost.STEP, 1.0));

    /** What loses marks in a mode with feedback, where every answer ends up right. */
    public enum Cost {
        MISS("miss"),
        HINT("hint"),
        STEP("step");

        private final String code;

        Cost(String code) {
            this.code = code;
        }

        /** The spelling in assignments and in message keys. */
        public String code() {
            return code;
        }
    }

    public double weight(Stage stage) {
        return weights.getOrDefault(stage, 0.0);
    }

    /**
     * The stage whose weight this one uses. The network stage has its own, since it is the point of a lesson that has
     * it, and so have the questions.
     */
    public static Stage weighedAs(Stage stage) {
        return WEIGHED.contains(stage) ? stage : stage.countsAs();
    }

    /** The weight of one of a lesson's marked stages: those that are weighed as the same one share its weight equally. */
    public double weight(Stage stage, List<Stage> among) {
        return weight(weighedAs(stage))
                / among.stream()
                        .filter(other -> weighedAs(other) == weighedAs(stage))
                        .count();
    }

    /** Those of a lesson's own stages that count as one of {@code marked}, but for a summary, which asks nothing. */
    public static List<Stage> stagesOf(List<Stage> own, List<Stage> marked) {
        return own.stream()
                .filter(stage -> marked.contains(stage.countsAs()) && (stage == Stage.RESULTS || !stage.isClosing()))
                .toList();
    }

    public double cost(Cost cost) {
        return costs.getOrDefault(cost, 0.0);
    }

    /** A test is over once its results show, so nothing in that stage can earn marks. */
    public static boolean marks(Stage stage, Mode mode) {
        return mode != Mode.TEST || stage != Stage.RESULTS;
    }
}
