package balancetutor.numerics;

import java.util.Arrays;
import java.util.Collection;

/**
 * The directions in which some linear equations leave their unknowns free, as an orthonormal basis. It is immutable: one
 * more equation gives another.
 */
public final class NullSpace {
    /** A vector with no more than this share of itself in the free directions is a sum of the equations. */
    public static final double ROUND_OFF = 1e-8;

    private final int size;
    private final double[][] basis;

    private NullSpace(int size, double[][] basis) {
        this.size = size;
        this.basis = basis;
    }

    /** Of no equations in so many unknowns. */
    public static NullSpace whole(int size) {
        double[][] basis = new double[size][size];
        for (int i = 0; i < size; i++) {
            basis[i][i] = 1;
        }
        return new NullSpace(size, basis);
    }

    public int dimension() {
        return basis.length;
    }

    /** How fast a linear form changes along each free direction. */
    public double[] slopesOf(double[] form) {
        double[] slopes = new double[basis.length];
        for (int i = 0; i < size; i++) {
            for (int k = 0; form[i] != 0 && k < slopes.length; k++) {
                slopes[k] += form[i] * basis[k][i];
            }
        }
        return slopes;
    }

    /** Whether the equations fix the value of the form. */
    public boolean fixes(double[] form) {
        return Vectors.length(slopesOf(form)) <= ROUND_OFF * Vectors.length(form);
    }

    /** The nearest form whose value the equations fix. */
    public double[] fixedPartOf(double[] form) {
        double[] slopes = slopesOf(form);
        double[] part = form.clone();
        for (int k = 0; k < slopes.length; k++) {
            Vectors.addTo(part, -slopes[k], basis[k]);
        }
        return part;
    }

    /** With one more equation. A Householder reflection turns the last direction into the one that is lost. */
    public NullSpace with(double[] equation) {
        double[] mirror = slopesOf(equation);
        double length = Vectors.length(mirror);
        if (length <= ROUND_OFF * Vectors.length(equation)) {
            return this;
        }
        int last = mirror.length - 1;
        mirror[last] += Math.copySign(length, mirror[last]);
        double[] sum = new double[size];
        for (int k = 0; k <= last; k++) {
            Vectors.addTo(sum, mirror[k], basis[k]);
        }
        double weight = -2 / Vectors.dot(mirror, mirror);
        double[][] rest = new double[last][];
        Arrays.setAll(rest, k -> mirror[k] == 0 ? basis[k] : Vectors.addTo(basis[k].clone(), weight * mirror[k], sum));
        return new NullSpace(size, rest);
    }

    public NullSpace withAll(Collection<double[]> equations) {
        NullSpace space = this;
        for (double[] equation : equations) {
            space = space.with(equation);
        }
        return space;
    }

    /** With this direction free too. */
    public NullSpace freeing(double[] direction) {
        double[] rest = fixedPartOf(fixedPartOf(direction));
        double length = Vectors.length(rest);
        if (length <= ROUND_OFF * Vectors.length(direction)) {
            return this;
        }
        double[][] more = Arrays.copyOf(basis, basis.length + 1);
        more[basis.length] = Vectors.addTo(new double[size], 1 / length, rest);
        return new NullSpace(size, more);
    }
}
