package balancetutor.numerics;

/** Arithmetic on dense vectors of equal length. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static double length(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    /** Adds a multiple of {@code source} to {@code target}, and returns that same array. */
    public static double[] addTo(double[] target, double multiple, double[] source) {
        for (int i = 0; multiple != 0 && i < target.length; i++) {
            target[i] += multiple * source[i];
        }
        return target;
    }
}
