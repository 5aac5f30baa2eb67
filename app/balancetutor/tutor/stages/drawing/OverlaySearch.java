package balancetutor.tutor.stages.drawing;

import static java.util.Objects.requireNonNull;

import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Overlay} with no flaw or else the cheapest, by branch and bound over the ways to pair the units. */
final class OverlaySearch {
    /** More than all the {@link #UNNAMED} together, and less than any flaw. */
    private static final int MARGIN = 20;

    /** For skipping a mixer of the learner's: enough that it is not done merely to be rid of a unit too many. */
    private static final int SKIP = 90;

    /** Leaving out one of the plant's mixers saves nothing, so the tutor draws it unless the learner has begun without. */
    private static final int LEAVE_OUT = Flaw.Kind.MISSING_UNIT.cost + Flaw.Kind.MISSING_STREAM.cost + MARGIN;

    private static final int UNNAMED = 1;

    /** While a unit is missing anyway, those that are there are likelier to be what they look like. */
    private static final int KIND_AMONG_TOO_FEW = 4 * Flaw.Kind.WRONG_KIND.cost;

    private final Leeway leeway;
    private @Nullable Overlay best;
    private int least = Integer.MAX_VALUE;

    private OverlaySearch(Leeway leeway) {
        this.leeway = leeway;
    }

    static Overlay closest(Flowsheet plant, Flowsheet sketch, Leeway leeway) {
        List<Wiring> drawn = Wiring.readings(sketch, unit -> Wiring.leadsOn(unit, sketch));
        List<Wiring> planned = Wiring.readings(plant, leeway::mayBeLeftOut);
        // A flawless overlay wins whatever its skipped mixers cost, so those are looked for first, on their own.
        for (Wiring theirs : planned) {
            for (Wiring own : drawn) {
                if (theirs.units.size() == own.units.size() && theirs.streams.size() == own.streams.size()) {
                    OverlaySearch exact = new OverlaySearch(leeway);
                    exact.least = costOfSkipping(theirs, own) + MARGIN;
                    exact.search(theirs, own);
                    if (exact.best != null) {
                        return exact.best;
                    }
                }
            }
        }
        OverlaySearch search = new OverlaySearch(leeway);
        planned.forEach(theirs -> drawn.forEach(own -> search.search(theirs, own)));
        return requireNonNull(search.best);
    }

    private static int costOfSkipping(Wiring plant, Wiring sketch) {
        return LEAVE_OUT * plant.skipped.size() + SKIP * sketch.skipped.size();
    }

    private void search(Wiring plant, Wiring sketch) {
        new Branches(plant, sketch).extend(0, 0, 0, 0, Math.max(0, plant.outside() - sketch.outside()));
    }

    /** The pairings of one reading of the plant with one of the sketch. */
    private final class Branches {
        private final Wiring plant;
        private final Wiring sketch;
        private final int[] image;
        private final boolean[] taken;
        private final int[][] pairCost;

        /** The least that the plant's units can cost, from each one on. */
        private final int[] rest;

        /** What no pairing can avoid. */
        private final int fixed;

        Branches(Wiring plant, Wiring sketch) {
            this.plant = plant;
            this.sketch = sketch;
            int count = plant.outside();
            image = new int[count + 1];
            image[count] = sketch.outside();
            taken = new boolean[sketch.outside()];
            pairCost = new int[count][];
            rest = new int[count + 1];
            for (int i = count - 1; i >= 0; i--) {
                ProcessUnit unit = plant.units.get(i);
                pairCost[i] =
                        sketch.units.stream().mapToInt(own -> costOf(unit, own)).toArray();
                rest[i] = rest[i + 1]
                        + Math.min(
                                Arrays.stream(pairCost[i]).min().orElse(0),
                                sketch.outside() < count ? Flaw.Kind.MISSING_UNIT.cost : Integer.MAX_VALUE);
            }
            fixed = costOfSkipping(plant, sketch)
                    + Flaw.Kind.IDLE_MIXER.cost * sketch.idle().size()
                    + Flaw.Kind.EXTRA_UNIT.cost * Math.max(0, sketch.outside() - count)
                    + Flaw.Kind.EXTRA_STREAM.cost * Math.abs(plant.streams.size() - sketch.streams.size());
        }

        private int costOf(ProcessUnit unit, ProcessUnit own) {
            int naming = Overlay.isNamed(unit.id(), unit.name(), own.id(), own.name()) ? 0 : UNNAMED;
            // The overlay charges for an idle unit, whatever its kind.
            if (leeway.mayBeDrawnAs(unit, own.type()) || Overlay.mixesAgain(unit, own, sketch)) {
                return naming;
            }
            return naming + (sketch.outside() < plant.outside() ? KIND_AMONG_TOO_FEW : Flaw.Kind.WRONG_KIND.cost);
        }

        /**
         * @param lacking how many of the plant's streams among the units paired so far are not drawn
         * @param surplus how many drawn streams among them the plant does not have
         * @param spare how many more of the plant's units must go without a partner
         */
        void extend(int unit, int cost, int lacking, int surplus, int spare) {
            int fewer = Math.min(plant.streams.size(), sketch.streams.size());
            int exact = Math.min(plant.streams.size() - lacking, sketch.streams.size() - surplus);
            if (fixed + cost + rest[unit] + Flaw.Kind.REVERSED.cost * (fewer - exact) >= least) {
                return;
            } else if (unit == plant.outside()) {
                weigh();
                return;
            }
            for (int own = 0; own < taken.length; own++) {
                if (!taken[own]) {
                    taken[own] = true;
                    image[unit] = own;
                    extend(
                            unit + 1,
                            cost + pairCost[unit][own],
                            lacking + over(unit, 1),
                            surplus + over(unit, -1),
                            spare);
                    taken[own] = false;
                }
            }
            if (spare > 0) {
                image[unit] = Flaw.NONE;
                extend(unit + 1, cost + Flaw.Kind.MISSING_UNIT.cost, lacking + over(unit, 1), surplus, spare - 1);
            }
        }

        /** How many more streams the plant (1) or the sketch (-1) has between this unit and the places paired before it. */
        private int over(int unit, int side) {
            int outside = plant.outside();
            int sum = over(unit, unit, side) + over(unit, outside, side) + over(outside, unit, side);
            for (int other = 0; other < unit; other++) {
                sum += over(unit, other, side) + over(other, unit, side);
            }
            return sum;
        }

        private int over(int from, int to, int side) {
            int drawn = image[from] == Flaw.NONE || image[to] == Flaw.NONE ? 0 : sketch.between[image[from]][image[to]];
            return Math.max(0, side * (plant.between[from][to] - drawn));
        }

        private void weigh() {
            Overlay overlay = new Overlay(plant, sketch, image, leeway);
            int cost = costOfSkipping(plant, sketch);
            for (Flaw flaw : overlay.flaws()) {
                cost += flaw.kind() == Flaw.Kind.WRONG_KIND ? 0 : flaw.kind().cost;
            }
            for (int i = 0; i < plant.outside(); i++) {
                cost += image[i] == Flaw.NONE ? 0 : pairCost[i][image[i]];
            }
            if (cost < least) {
                least = cost;
                best = overlay;
            }
        }
    }
}
