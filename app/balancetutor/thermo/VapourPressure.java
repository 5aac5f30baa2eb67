package balancetutor.thermo;

import balancetutor.numerics.RisingRoot;

/**
 * A pure liquid's vapour pressure, in bar and kelvins. Outside the range of its data ln p goes on straight in 1/T, so that a
 * root finder meets a finite, rising curve; whoever reports a result asks {@link #covers}.
 *
 * @param source of bundled data; empty for the lesson's own
 */
public record VapourPressure(VapourCurve curve, double lowest, double highest, String source) {
    /** The latent heat over R T, by Trouton's rule: the slope to give a table of one point. */
    private static final double TROUTON = 10.6;

    /** Tables in °C and data in kelvins or °F differ by so much and mean the same. */
    private static final double MARGIN = 0.06;

    private static final double COLDEST = 1;
    private static final double HOTTEST = 1e4;

    public double bar(double kelvin) {
        double inside = Math.max(lowest, Math.min(highest, kelvin));
        if (inside == kelvin) {
            return Math.exp(curve.logBar(kelvin));
        }
        double logBar = curve.logBar(inside) + slopeAt(inside) * (1 / Math.max(COLDEST, kelvin) - 1 / inside);
        return Math.exp(logBar);
    }

    /** Of ln p against 1/T, at an end of the range. */
    private double slopeAt(double end) {
        if (isOnePoint()) {
            return -TROUTON * end;
        }
        double near = end + (end == lowest ? 1 : -1) * 1e-3 * (highest - lowest);
        return (curve.logBar(near) - curve.logBar(end)) / (1 / near - 1 / end);
    }

    /** The temperature at which the liquid boils under this pressure. */
    public double kelvin(double bar) {
        return RisingRoot.between(kelvin -> bar(kelvin) - bar, COLDEST, HOTTEST);
    }

    public boolean covers(double kelvin) {
        return kelvin >= lowest - MARGIN && kelvin <= highest + MARGIN;
    }

    public boolean isOnePoint() {
        return lowest == highest;
    }

    public boolean isTable() {
        return curve instanceof VapourCurve.Points;
    }

    /** Bundled data end at the critical point, above which there is no liquid. */
    public boolean isBundled() {
        return !source.isEmpty();
    }
}
