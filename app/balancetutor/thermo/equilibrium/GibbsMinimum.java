package balancetutor.thermo.equilibrium;

import balancetutor.algebra.Gradient;
import balancetutor.numerics.SparseLu;
import balancetutor.numerics.SparseRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Minimises the Gibbs energy, which is convex, through states with no negative amount, so that only the physical root
 * can be found. Far from the minimum each reaction is equilibrated in turn; near it all move together by Newton's
 * method. The components are chosen afresh at each step, after Villars, Cruise and Smith.
 */
public final class GibbsMinimum {
    /** An amount below this counts as zero. */
    private static final double FLOOR = 1e-290;

    private static final double AT_REST = 1e-10;
    private static final int MOST_STEPS = 1000;
    private static final int BISECTIONS = 26;

    private final ReactingMixture mixture;
    private final boolean[] pure;
    private final double[] inputs;
    private final double inert;
    private final double[] shortfall;
    private final double[] feed;
    private final double[] amounts;
    private final double[] outputs;
    private final Tableau byTurnover;
    private final Map<Integer, double[]> slopes = new ConcurrentHashMap<>();
    private Tableau tableau;

    GibbsMinimum(ReactingMixture mixture, double[] inputs) {
        this.mixture = mixture;
        this.inputs = inputs;
        pure = mixture.pure;
        int count = pure.length;
        boolean sound = Arrays.stream(inputs).allMatch(Double::isFinite);
        inert = Math.max(0, inputs[count]);
        double[] fed = sound ? Arrays.copyOf(inputs, count) : new double[count];
        double[] mended = mixture.reach.mended(fed);
        // What no reaction can supply stays below zero, for the caller to report.
        shortfall = each(i -> Math.min(0, mended[i]));
        feed = each(i -> fed[i] - shortfall[i]);
        amounts = mixture.reach.inside(each(i -> Math.max(0, mended[i])));
        tableau = byScarcity();
        sound = sound && descend();
        double[] left = each(i -> amounts[i] > FLOOR ? amounts[i] : 0);
        byTurnover = new Tableau(mixture.reactions, Comparator.comparingDouble(i -> Math.abs(feed[i]) + left[i]));
        outputs = joined(each(i -> left[i] + shortfall[i]), byTurnover.extents(each(i -> left[i] - feed[i])));
        if (!sound) {
            Arrays.fill(outputs, Double.NaN);
        }
    }

    public boolean isFor(double[] otherInputs) {
        return Arrays.equals(inputs, otherInputs);
    }

    /** The moles of each species, and then the extent of each reaction; not a number if no minimum was found. */
    public double output(int position) {
        return outputs[position];
    }

    /** The derivative of an output by an input. */
    public double slope(int output, int input) {
        return slopes.computeIfAbsent(input, this::slopesBy)[output];
    }

    private Tableau byScarcity() {
        return new Tableau(
                mixture.reactions,
                Comparator.<Integer>comparingDouble(i -> amounts[i]).thenComparing(i -> pure[i]));
    }

    private boolean descend() {
        double before = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            tableau = byScarcity();
            double drift = rebalance();
            double worst = 0;
            boolean atBound = false;
            for (int k = 0; k < tableau.own.length; k++) {
                double drive = drive(k, amounts);
                if (room(k, -Math.signum(drive)) > 0 && Math.abs(drive) > 0) {
                    worst = Math.max(worst, Math.abs(drive));
                    atBound |= !isActive(k) && Math.abs(drive) > AT_REST;
                }
            }
            if (!atBound && worst < 1 && worst <= before / 2) {
                newtonStep();
                before = worst;
            } else {
                IntStream.range(0, tableau.own.length).forEach(this::bringToRest);
                before = Double.POSITIVE_INFINITY;
            }
            if (worst <= AT_REST && drift <= AT_REST) {
                rebalance();
                return true;
            }
        }
        return false;
    }

    /** Recomputes the components from the feed, since round-off from large amounts would swamp a trace. */
    private double rebalance() {
        double drift = 0;
        for (int c = 0; c < amounts.length; c++) {
            if (tableau.isComponent(c)) {
                double amount = tableau.worth(c, feed);
                for (int k = 0; k < tableau.own.length; k++) {
                    amount += tableau.coefficients[k][c] * amounts[tableau.own[k]];
                }
                if (!(amount > 0)) {
                    amount = pure[c] || amounts[c] == 0 ? 0 : Math.max(FLOOR, amounts[c] / 1e3);
                }
                drift = Math.max(drift, Math.abs(amount - amounts[c]) / (amount + FLOOR / AT_REST / AT_REST));
                amounts[c] = amount;
            }
        }
        return drift;
    }

    /** ln(Q/K) of a reaction of the tableau: below zero it goes forwards. */
    private double drive(int reaction, double[] at) {
        double total = total(at);
        double drive = 0;
        for (int i = 0; i < at.length; i++) {
            double coefficient = tableau.coefficients[reaction][i];
            drive += coefficient == 0 || pure[i] ? 0 : coefficient * Math.log(at[i] / total);
        }
        for (int r = 0; r < tableau.own.length; r++) {
            drive -= tableau.weights[reaction][r] * inputs[at.length + 1 + r];
        }
        return drive;
    }

    private double total(double[] at) {
        return inert + mixed(at);
    }

    private double mixed(double[] at) {
        double sum = 0;
        for (int i = 0; i < at.length; i++) {
            sum += pure[i] ? 0 : at[i];
        }
        return sum;
    }

    /** How far the reaction can go in this sense before something runs out. */
    private double room(int reaction, double sense) {
        double room = Double.MAX_VALUE;
        for (int i = 0; i < amounts.length; i++) {
            double rate = sense * tableau.coefficients[reaction][i];
            if (!(rate >= 0)) {
                room = Math.min(room, amounts[i] <= FLOOR ? 0 : amounts[i] / -rate);
            }
        }
        return room;
    }

    private boolean isActive(int reaction) {
        return room(reaction, 1) > 0 && room(reaction, -1) > 0;
    }

    /**
     * Equilibrates one reaction. It bisects the logarithm of the distance from the nearer end of the reaction's range,
     * which keeps a trace's digits.
     */
    private void bringToRest(int reaction) {
        double sense = -Math.signum(drive(reaction, amounts));
        double room = room(reaction, sense);
        if (!(Math.abs(sense) > 0) || room == 0) {
            return;
        }
        double[] rates = tableau.coefficients[reaction];
        boolean nearEnd = sense * drive(reaction, moved(amounts, rates, sense * room / 2)) < 0;
        double[] from = nearEnd ? moved(amounts, rates, sense * room) : amounts.clone();
        double way = nearEnd ? -sense : sense;
        double low = Math.log(FLOOR / 1e5);
        double high = Math.log(room / 2);
        double[] rest = moved(from, rates, way * Math.exp(low));
        if (way * drive(reaction, rest) < 0) {
            for (int bisection = 0; bisection < BISECTIONS; bisection++) {
                double middle = (low + high) / 2;
                rest = moved(from, rates, way * Math.exp(middle));
                boolean further = way * drive(reaction, rest) < 0;
                low = further ? middle : low;
                high = further ? high : middle;
            }
        }
        for (int i = 0; i < rest.length; i++) {
            amounts[i] = pure[i] && rest[i] <= FLOOR ? 0 : rest[i];
        }
    }

    private static double[] moved(double[] from, double[] rates, double length) {
        double[] moved = new double[from.length];
        Arrays.setAll(moved, i -> Math.max(0, Gradient.add(from[i], rates[i] * length)));
        return moved;
    }

    private void newtonStep() {
        double[] change = response(k -> drive(k, amounts));
        double length = 1;
        for (int i = 0; i < amounts.length; i++) {
            if (change[i] < 0) {
                length = Math.min(length, (pure[i] ? 1 : 0.5) * amounts[i] / -change[i]);
            }
        }
        System.arraycopy(moved(amounts, change, length), 0, amounts, 0, amounts.length);
    }

    /** The change of the amounts by reaction that undoes, to first order, these changes of the drives. */
    private double[] response(IntToDoubleFunction drives) {
        int[] active =
                IntStream.range(0, tableau.own.length).filter(this::isActive).toArray();
        double[][] relative = new double[active.length][];
        Arrays.setAll(relative, l -> each(i -> tableau.coefficients[active[l]][i] * amounts[tableau.own[active[l]]]));
        List<SparseRow> curvature = new ArrayList<>();
        for (int k : active) {
            curvature.add(new SparseRow(
                    IntStream.range(0, active.length).toArray(),
                    Arrays.stream(relative)
                            .mapToDouble(change -> driveChange(k, change, 0))
                            .toArray()));
        }
        double[] steps = new SparseLu(curvature, active.length)
                .solve(Arrays.stream(active).mapToDouble(drives).toArray());
        double[] change = new double[amounts.length];
        for (int l = 0; l < active.length; l++) {
            for (int i = 0; i < change.length; i++) {
                change[i] -= steps[l] * relative[l][i];
            }
        }
        return change;
    }

    private double driveChange(int reaction, double[] change, double inertChange) {
        double[] rates = tableau.coefficients[reaction];
        double sum = 0;
        for (int i = 0; i < rates.length; i++) {
            sum += rates[i] == 0 || pure[i] ? 0 : rates[i] * change[i] / amounts[i];
        }
        double growth = mixed(rates);
        return growth == 0 ? sum : Gradient.add(sum, -growth * (mixed(change) + inertChange) / total(amounts));
    }

    private double[] slopesBy(int input) {
        int count = amounts.length;
        double[] fed = each(i -> i == input ? 1 : 0);
        boolean passes = input >= count || shortfall[input] < 0 || (amounts[input] == 0 && !pure[input]);
        double[] held;
        if (passes) {
            held = fed;
        } else {
            held = each(i -> tableau.isComponent(i) ? tableau.worth(i, fed) : 0);
        }
        double[] response = response(k -> {
            if (input > count) {
                return -tableau.weights[k][input - count - 1];
            }
            return driveChange(k, held, input == count ? 1 : 0);
        });
        double[] change = each(i -> Gradient.add(held[i], response[i]));
        return joined(change, byTurnover.extents(each(i -> Gradient.add(change[i], -fed[i]))));
    }

    private double[] each(IntToDoubleFunction value) {
        double[] values = new double[pure.length];
        Arrays.setAll(values, value);
        return values;
    }

    private static double[] joined(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
