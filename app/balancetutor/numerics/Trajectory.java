package balancetutor.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The solution of an initial-value problem: a cubic on each of the integrator's steps. */
public final class Trajectory {
    /** Why the integration ended. */
    public enum Ending {
        FINISHED,
        /** The guard rejected the next state. The trajectory ends where the states stop being allowed. */
        STOPPED,
        /** The steps shrank to nothing, as they do where the solution runs off to infinity. */
        SINGULAR,
        TOO_MANY_STEPS,
        /** It was given only the first of the stops that it needs. */
        TOO_MANY_STOPS
    }

    /** What scales each collocation point's cubic to 1 at that point. */
    private static final double[] LAGRANGE = IntStream.range(0, Radau.NODES.length)
            .mapToDouble(k -> 1 / product(Radau.NODES[k], k))
            .toArray();

    private final List<Piece> pieces = new ArrayList<>();
    private final double start;
    private final double[] first;
    private double end;
    private Ending ending = Ending.FINISHED;

    /** One step. */
    public static final class Piece {
        /** A state that changes by less than this share of its size may be showing only the integrator's error. */
        private static final double NOISE = 1e-6;

        private final double from;
        private final double length;
        private final double[] y;
        private final double[][] rises;

        /** One step. {@code rises} holds the change from {@code y} at each of the three collocation points. */
        Piece(double from, double length, double[] y, double[][] rises) {
            this.from = from;
            this.length = length;
            this.y = y;
            this.rises = rises;
        }

        public double from() {
            return from;
        }

        public double length() {
            return length;
        }

        /** Bounds on a state between two times in the step. Its size is at least {@code floor}. */
        public Enclosure enclose(int state, double floor, double start, double end) {
            // The rise is linear·s + square·s² + cube·s³, at the share s of the step.
            double linear = 0;
            double square = 0;
            double cube = 0;
            double most = 0;
            for (int k = 0; k < Radau.NODES.length; k++) {
                double one = Radau.NODES[(k + 1) % 3];
                double other = Radau.NODES[(k + 2) % 3];
                double weight = LAGRANGE[k] * rises[k][state];
                linear += weight * one * other;
                square -= weight * (one + other);
                cube += weight;
                most = Math.max(most, Math.abs(rises[k][state]));
            }
            if (most <= NOISE * (Math.abs(y[state]) + floor)) {
                return Enclosure.constant(y[state]);
            }
            return cubic(y[state], linear, square, cube, (start - from) / length, (end - from) / length);
        }

        private Enclosure cubic(double constant, double linear, double square, double cube, double low, double high) {
            DoubleUnaryOperator value = s -> constant + s * (linear + s * (square + s * cube));
            DoubleUnaryOperator slope = s -> (linear + s * (2 * square + 3 * s * cube)) / length;
            Interval slopes = new Interval(low, high).map(slope);
            double steepest = -square / (3 * cube);
            if (steepest > low && steepest < high) {
                slopes = slopes.including(slope.applyAsDouble(steepest));
            }
            return Enclosure.smooth(
                    (high - low) * length, value.applyAsDouble(low), value.applyAsDouble(high), Interval.ALL, slopes);
        }

        double[] at(double time) {
            double share = (time - from) / length;
            double[] point = Arrays.copyOf(y, y.length);
            for (int k = 0; k < Radau.NODES.length; k++) {
                double weight = LAGRANGE[k] * product(share, k);
                for (int i = 0; i < point.length; i++) {
                    point[i] += weight * rises[k][i];
                }
            }
            return point;
        }
    }

    /** The cubic that is 0 at the start of a step, and at each collocation point but the k-th. */
    private static double product(double share, int k) {
        return share * (share - Radau.NODES[(k + 1) % 3]) * (share - Radau.NODES[(k + 2) % 3]);
    }

    Trajectory(double start, double[] first) {
        this.start = start;
        this.first = first.clone();
        end = start;
    }

    void add(Piece piece, double until) {
        pieces.add(piece);
        end = until;
    }

    public Trajectory ended(Ending why) {
        ending = why;
        return this;
    }

    public Ending ending() {
        return ending;
    }

    public double start() {
        return start;
    }

    public double end() {
        return end;
    }

    public double[] last() {
        return at(end);
    }

    /** The state at a time between the start and the end. */
    public double[] at(double time) {
        if (pieces.isEmpty() || time <= start) {
            return first.clone();
        }
        int low = 0;
        for (int high = pieces.size() - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (pieces.get(middle).from <= time) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return pieces.get(low).at(Math.min(time, end));
    }

    public List<Piece> steps() {
        return Collections.unmodifiableList(pieces);
    }

    /**
     * The times at which the integrator's steps meet, with both ends. They are closest where the solution changes fast.
     */
    public double[] knots() {
        double[] knots = new double[pieces.size() + 1];
        Arrays.setAll(knots, i -> i < pieces.size() ? pieces.get(i).from : end);
        return knots;
    }
}
