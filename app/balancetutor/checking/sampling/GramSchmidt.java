package balancetutor.checking.sampling;

import balancetutor.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An orthonormal basis of a few dense vectors, built in the order of adding by Gram-Schmidt with reorthogonalisation.
 */
public final class GramSchmidt {
    private final List<double[]> units = new ArrayList<>();
    /** Each added vector in terms of the unit vectors up to its own. */
    private final List<double[]> triangle = new ArrayList<>();

    /** A vector as {@code weights} of the added ones, and the length of what is left over. */
    public record Split(double[] weights, double rest) {}

    public int rank() {
        return units.size();
    }

    /** Adds the vector if more than {@code least} of it lies outside the span, and says whether it did. */
    public boolean add(double[] vector, double least) {
        double[] rest = vector.clone();
        double[] parts = reduce(rest);
        double length = Vectors.length(rest);
        if (!(length > least)) {
            return false;
        }
        for (int i = 0; i < rest.length; i++) {
            rest[i] /= length;
        }
        parts[units.size()] = length;
        units.add(rest);
        triangle.add(parts);
        return true;
    }

    public Split split(double[] vector) {
        double[] rest = vector.clone();
        double[] weights = Arrays.copyOf(reduce(rest), rank());
        for (int j = rank() - 1; j >= 0; j--) {
            double[] parts = triangle.get(j);
            weights[j] /= parts[j];
            for (int i = 0; i < j; i++) {
                weights[i] -= weights[j] * parts[i];
            }
        }
        return new Split(weights, Vectors.length(rest));
    }

    /** The orthonormal vectors that span the added ones. */
    public List<double[]> units() {
        return units.stream().map(double[]::clone).toList();
    }

    /** The part of a vector that lies outside the span. */
    public double[] beyond(double[] vector) {
        double[] rest = vector.clone();
        reduce(rest);
        return rest;
    }

    /** The shortest vector whose product with each added one is that one's target. */
    public double[] shortest(double[] targets, int size) {
        double[] along = new double[rank()];
        double[] solution = new double[size];
        for (int j = 0; j < along.length; j++) {
            double[] parts = triangle.get(j);
            double left = targets[j];
            for (int i = 0; i < j; i++) {
                left -= parts[i] * along[i];
            }
            along[j] = left / parts[j];
            Vectors.addTo(solution, along[j], units.get(j));
        }
        return solution;
    }

    private double[] reduce(double[] rest) {
        double[] parts = new double[units.size() + 1];
        for (int pass = 0; pass < 2; pass++) {
            for (int j = 0; j < units.size(); j++) {
                double[] unit = units.get(j);
                double part = Vectors.dot(unit, rest);
                parts[j] += part;
                Vectors.addTo(rest, -part, unit);
            }
        }
        return parts;
    }
}
