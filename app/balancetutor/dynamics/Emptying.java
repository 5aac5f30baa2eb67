package balancetutor.dynamics;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * The last of a vessel's contents. A run stops just short of an empty vessel, which has no concentration. What is left
 * falls as a power of the time that is left, so three moments give the time when it is gone (Aitken's extrapolation).
 *
 * @param stop where the run ended
 * @param tenfold when the vessel held ten times as much as there, and {@code hundredfold} a hundred times
 */
record Emptying(double hundredfold, double tenfold, double stop) {
    /** How much longer each tenfold fall takes than the next: 10 at a constant flow, 3.2 through an orifice, 1 in a decay. */
    private static final double LEAST_SPEED_UP = 1.2;
    /** What vanishes with the contents falls at least to this share with each tenfold fall. A cone's level falls to 0.46. */
    private static final double VANISHING = 0.8;

    /** Empty if the contents only decay, and are never gone. */
    static Optional<Emptying> of(DoubleUnaryOperator contents, double stop) {
        double left = contents.applyAsDouble(stop);
        Emptying last = new Emptying(lastAbove(100 * left, contents, stop), lastAbove(10 * left, contents, stop), stop);
        return left > 0 && last.speedUp() > LEAST_SPEED_UP ? Optional.of(last) : Optional.empty();
    }

    private static double lastAbove(double level, DoubleUnaryOperator contents, double stop) {
        for (double back = Math.ulp(stop); back < stop; back *= 2) {
            if (contents.applyAsDouble(stop - back) > level) {
                return Curves.firstNotPositive(time -> contents.applyAsDouble(time) - level, stop - back, stop);
            }
        }
        return Double.NaN;
    }

    private double speedUp() {
        return (tenfold - hundredfold) / (stop - tenfold);
    }

    /** When nothing is left. */
    double time() {
        return stop + (stop - tenfold) / (speedUp() - 1);
    }

    /** Whether a quantity comes to 0 with the contents, as a level or an amount does and a concentration does not. */
    boolean takesAlong(DoubleUnaryOperator quantity) {
        double before = Math.abs(quantity.applyAsDouble(tenfold));
        return Math.abs(quantity.applyAsDouble(stop)) < VANISHING * before
                && before < VANISHING * Math.abs(quantity.applyAsDouble(hundredfold));
    }
}
