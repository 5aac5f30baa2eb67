package balancetutor.thermo.equilibrium;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reactions recombined so that each has a species of its own, with coefficient 1, that is in no other. These are the
 * scarcest species; the rest are the components. A trace is then never the difference of two large amounts.
 */
final class Tableau {
    private static final double CANCELLED = 1e-12;
    final double[][] coefficients;
    /** How many times each stated reaction goes into each of these. */
    final double[][] weights;

    final int[] own;
    private final int[] reactionOf;

    /** The reactions must be independent. */
    Tableau(double[][] stated, Comparator<Integer> scarcestFirst) {
        int count = stated.length;
        int species = stated[0].length;
        coefficients = new double[count][];
        weights = new double[count][count];
        own = new int[count];
        reactionOf = new int[species];
        Arrays.fill(own, -1);
        Arrays.fill(reactionOf, -1);
        for (int k = 0; k < count; k++) {
            coefficients[k] = stated[k].clone();
            weights[k][k] = 1;
        }
        IntStream.range(0, species).boxed().sorted(scarcestFirst).forEachOrdered(this::pivot);
    }

    private void pivot(int species) {
        int row = -1;
        double largest = 0;
        for (int k = 0; k < own.length; k++) {
            if (own[k] < 0 && Math.abs(coefficients[k][species]) > largest) {
                row = k;
                largest = Math.abs(coefficients[k][species]);
            }
        }
        if (row < 0) {
            return;
        }
        own[row] = species;
        reactionOf[species] = row;
        double divisor = coefficients[row][species];
        for (double[] part : List.of(coefficients[row], weights[row])) {
            Arrays.setAll(part, i -> part[i] / divisor);
        }
        for (int k = 0; k < own.length; k++) {
            double multiple = k == row ? 0 : coefficients[k][species];
            subtract(coefficients[k], coefficients[row], multiple);
            subtract(weights[k], weights[row], multiple);
        }
    }

    private static void subtract(double[] target, double[] source, double multiple) {
        for (int i = 0; i < target.length && multiple != 0; i++) {
            double rest = target[i] - multiple * source[i];
            target[i] = Math.abs(rest) <= CANCELLED * Math.abs(target[i]) ? 0 : rest;
        }
    }

    boolean isComponent(int species) {
        return reactionOf[species] < 0;
    }

    /** The total of a component in these amounts, which no reaction changes. Reactants in exact proportion give 0. */
    double worth(int component, double[] amounts) {
        double sum = amounts[component];
        double size = Math.abs(sum);
        for (int k = 0; k < own.length; k++) {
            double term = coefficients[k][component] * amounts[own[k]];
            sum -= term;
            size += Math.abs(term);
        }
        return Math.abs(sum) <= 4e-15 * size ? 0 : sum;
    }

    /** The extents of the stated reactions that make this change. */
    double[] extents(double[] change) {
        double[] extents = new double[own.length];
        for (int k = 0; k < own.length; k++) {
            for (int r = 0; r < extents.length; r++) {
                extents[r] += weights[k][r] * change[own[k]];
            }
        }
        return extents;
    }
}
