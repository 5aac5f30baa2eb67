package balancetutor.dynamics;

import balancetutor.algebra.Symbol;
import balancetutor.numerics.Partition;
import balancetutor.numerics.Trajectory;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/**
 * Finds where the states come to rest, by going on after the run in legs that each end ten times later. Rest counts
 * only when no law has anything new to come, such as a late step. Under a law that keeps cycling the legs are shorter.
 */
final class SteadyStateSearch {
    /** In lengths of the run. */
    private static final double HORIZON = 1e12;

    private static final int KNOTS_IN_A_LEG = 200;
    /** A state rests if it moves by less than this share of its size in a whole leg. */
    private static final double RESTING = 1e-9;
    /** A cycle dies away only if each leg moves the states by less than this share of what the one before did. */
    private static final double DYING = 0.95;

    private final Integration integration;
    private final StateScales sizes;
    private Trajectory leg;

    SteadyStateSearch(Integration integration, Trajectory run) {
        this.integration = integration;
        sizes = integration.sizes();
        leg = run;
    }

    /** Empty if they never come to rest. */
    Optional<Map<Symbol, Double>> find() {
        double time = leg.end();
        double horizon = HORIZON * time;
        double movedBefore = Double.POSITIVE_INFINITY;
        int stepsLeft = integration.mostSteps();
        while (integration.stopOf(leg).isEmpty() && time < horizon / 2 && stepsLeft > 0) {
            Partition laws = integration.partition(time, 10 * time, KNOTS_IN_A_LEG);
            boolean crowded = laws.reach() < 10 * time;
            leg = integration.run(leg.last(), laws.among(new double[] {time, laws.reach()}));
            stepsLeft -= Math.max(KNOTS_IN_A_LEG, leg.knots().length);
            double moved = movement(laws.knots().length > 0 ? leg.knots() : new double[] {time, leg.end()});
            double nextEvent = moved <= RESTING || crowded ? integration.uneventfulUntil(leg, horizon) : 0;
            boolean nothingToCome = nextEvent >= horizon || leg.end() >= horizon / 2;
            if (moved <= RESTING && nothingToCome && integration.stopOf(leg).isEmpty()) {
                return Optional.of(rest());
            } else if (crowded && nothingToCome && moved > DYING * movedBefore) {
                return Optional.empty();
            }
            movedBefore = crowded && nothingToCome ? moved : Double.POSITIVE_INFINITY;
            // Cycles that move nothing need not be followed.
            time = crowded && moved <= RESTING ? Math.max(leg.end(), nextEvent) : leg.end();
        }
        return Optional.empty();
    }

    /** As far as the search went, which is where it was stopped if it was. */
    Trajectory lastLeg() {
        return leg;
    }

    /** The widest range that a state covers at these times, as a share of its size. */
    private double movement(double[] times) {
        double[] last = leg.last();
        double[] low = Arrays.copyOf(last, last.length);
        double[] high = Arrays.copyOf(last, last.length);
        for (double time : times) {
            double[] states = leg.at(time);
            for (int i = 0; i < states.length; i++) {
                low[i] = Math.min(low[i], states[i]);
                high[i] = Math.max(high[i], states[i]);
            }
        }
        double widest = 0;
        for (int i = 0; i < last.length; i++) {
            widest = Math.max(widest, (high[i] - low[i]) / (Math.abs(high[i]) + 1e-2 * sizes.reached(i)));
        }
        return widest;
    }

    private Map<Symbol, Double> rest() {
        double[] last = leg.last();
        Arrays.setAll(last, i -> Math.abs(last[i]) <= 1e-11 * sizes.reached(i) ? 0 : last[i]);
        return integration.point(leg.end(), last);
    }
}
