package balancetutor.thermo.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;

/** The compositions that reactions can reach from a feed with no amount below zero, explored by linear programming. */
final class FeasibleRegion {
    private static final double NOTHING = 1e-10;
    private static final int MOST_PIVOTS = 20_000;
    private final double[][] reactions;
    private final int species;
    private final Map<BitSet, double[]> directions = new ConcurrentHashMap<>();

    FeasibleRegion(double[][] reactions) {
        this.reactions = reactions;
        species = reactions[0].length;
    }

    /** Where more of a species is drawn off than fed, the feed after the reactions that leave the least below zero. */
    double[] mended(double[] feed) {
        if (Arrays.stream(feed).allMatch(amount -> amount >= 0)) {
            return feed.clone();
        }
        double size = Arrays.stream(feed).map(Math::abs).sum();
        List<LinearConstraint> bounds = new ArrayList<>();
        for (int i = 0; i < species; i++) {
            bounds.add(new LinearConstraint(row(i, 1), Relationship.GEQ, -feed[i] / size));
        }
        double[] mended = change(optimum(bounds, GoalType.MINIMIZE));
        Arrays.setAll(mended, i -> mended[i] == 0 ? feed[i] : snapped(feed[i] / size + mended[i]) * size);
        return mended;
    }

    /** These amounts, moved so that there is some of every species that can form. */
    double[] inside(double[] amounts) {
        BitSet absent = new BitSet();
        IntStream.range(0, species).filter(i -> amounts[i] == 0).forEach(absent::set);
        double[] direction = absent.isEmpty() ? new double[species] : directions.computeIfAbsent(absent, this::forming);
        double length = IntStream.range(0, species)
                .filter(i -> direction[i] < 0)
                .mapToDouble(i -> -0.5 * amounts[i] / direction[i])
                .min()
                .orElse(0);
        return IntStream.range(0, species)
                .mapToDouble(i -> amounts[i] + length * direction[i])
                .toArray();
    }

    /** A change that forms as many of the absent species as possible, and uses none of them up. */
    private double[] forming(BitSet absent) {
        List<LinearConstraint> bounds = new ArrayList<>();
        for (int i = 0; i < species; i++) {
            double[] slack = new double[2 * reactions.length + species];
            slack[2 * reactions.length + i] = 1;
            bounds.add(new LinearConstraint(slack, Relationship.LEQ, 1));
            if (absent.get(i)) {
                bounds.add(new LinearConstraint(row(i, -1), Relationship.GEQ, 0));
            }
        }
        double[] direction = change(optimum(bounds, GoalType.MAXIMIZE));
        absent.stream().filter(i -> direction[i] < 0.5).forEach(i -> direction[i] = 0);
        return direction;
    }

    /** The variables are each reaction's extent forwards and backwards, and then a slack for each species. */
    private double[] row(int of, double slack) {
        double[] row = new double[2 * reactions.length + species];
        for (int r = 0; r < reactions.length; r++) {
            row[2 * r] = reactions[r][of];
            row[2 * r + 1] = -reactions[r][of];
        }
        row[2 * reactions.length + of] = slack;
        return row;
    }

    private double[] optimum(List<LinearConstraint> bounds, GoalType goal) {
        double[] slacks = new double[2 * reactions.length + species];
        Arrays.fill(slacks, 2 * reactions.length, slacks.length, 1);
        try {
            return new SimplexSolver(NOTHING, 10, 1e-12)
                    .optimize(
                            new MaxIter(MOST_PIVOTS),
                            new LinearObjectiveFunction(slacks, 0),
                            new LinearConstraintSet(bounds),
                            goal,
                            new NonNegativeConstraint(true),
                            PivotSelectionRule.BLAND)
                    .getPoint();
        } catch (MathIllegalStateException lostInRoundOff) {
            // No change at all is always feasible.
            return new double[slacks.length];
        }
    }

    private double[] change(double[] point) {
        double[] change = new double[species];
        for (int r = 0; r < reactions.length; r++) {
            for (int i = 0; i < species; i++) {
                change[i] += reactions[r][i] * (point[2 * r] - point[2 * r + 1]);
            }
        }
        Arrays.setAll(change, i -> snapped(change[i]));
        return change;
    }

    private static double snapped(double value) {
        return Math.abs(value) <= 1e-13 ? 0 : value;
    }
}
