package balancetutor.thermo.water;

/**
 * The states of pure water that steam tables have, in K, Pa, J, kg and m³. Beyond the range of {@link If97} each function goes on
 * in a straight line, so that a root finder can come back; whoever shows a value must check the range.
 */
public final class Water {
    public static final double LOWEST_PASCAL = If97.saturationPressure(If97.LOWEST_KELVIN);

    /** The kelvins by which books round a saturation temperature: water boils at 100 °C under 1 atm, and at 180 °C under 10 bar. */
    public static final double ROUNDING = 0.5;

    /** Of saturated states. */
    public static final double HIGHEST_PASCAL = If97.saturationPressure(If97.HIGHEST_LIQUID_KELVIN);

    /** The specific enthalpy and volume at a temperature and a pressure. */
    public record State(double kelvin, double pascal, double enthalpy, double volume) {
        public double internalEnergy() {
            return enthalpy - pascal * volume;
        }
    }

    private Water() {}

    public static double saturationPressure(double kelvin) {
        double inside = within(kelvin, If97.LOWEST_KELVIN, If97.CRITICAL_KELVIN);
        return If97.saturationPressure(inside) * (1 + (kelvin - inside) * slopeOfLogarithm(inside));
    }

    public static double saturationTemperature(double pascal) {
        double inside = within(pascal, LOWEST_PASCAL, If97.CRITICAL_PASCAL);
        double kelvin = If97.saturationTemperature(inside);
        return kelvin + (pascal / inside - 1) / slopeOfLogarithm(kelvin);
    }

    /** Roughly, by Clausius and Clapeyron. */
    private static double slopeOfLogarithm(double kelvin) {
        return 5200 / (kelvin * kelvin);
    }

    public static State saturatedLiquid(double kelvin) {
        return liquid(kelvin, saturationPressure(kelvin));
    }

    public static State saturatedVapour(double kelvin) {
        double inside = within(kelvin, If97.LOWEST_KELVIN, If97.HIGHEST_LIQUID_KELVIN);
        double pascal = If97.saturationPressure(inside);
        return continued(If97.vapour(inside, pascal), inside, kelvin, pascal, 1);
    }

    /** Below its saturation pressure, it is taken at that pressure. */
    public static State liquid(double kelvin, double pascal) {
        double inside = within(kelvin, If97.LOWEST_KELVIN, If97.HIGHEST_LIQUID_KELVIN);
        double pressure = within(pascal, If97.saturationPressure(inside), If97.HIGHEST_PASCAL);
        return continued(If97.liquid(inside, pressure), inside, kelvin, pascal, 1);
    }

    public static State vapour(double kelvin, double pascal) {
        double pressure = within(pascal, 1e-3, If97.HIGHEST_PASCAL);
        double lowest = If97.lowestVapourTemperature(Math.max(pressure, LOWEST_PASCAL));
        double inside = within(kelvin, lowest, If97.HIGHEST_KELVIN);
        return continued(If97.vapour(inside, pressure), inside, kelvin, pascal, kelvin / inside);
    }

    /** In the phase that the temperature and the pressure make it. */
    public static State at(double kelvin, double pascal) {
        return isLiquid(kelvin, pascal) ? liquid(kelvin, pascal) : vapour(kelvin, pascal);
    }

    public static boolean isLiquid(double kelvin, double pascal) {
        return kelvin < saturationTemperature(Math.min(pascal, If97.CRITICAL_PASCAL));
    }

    /** Whether the tables have this temperature and pressure: not ice, not too hot, and not close to the critical point. */
    public static boolean covers(double kelvin, double pascal) {
        return kelvin >= If97.LOWEST_KELVIN - 1e-6
                && kelvin <= If97.HIGHEST_KELVIN + 1e-6
                && pascal > 0
                && pascal <= If97.HIGHEST_PASCAL
                && (kelvin <= If97.HIGHEST_LIQUID_KELVIN + 1e-6 || pascal <= If97.highestVapourPressure(kelvin));
    }

    public static boolean coversSaturation(double kelvin) {
        return kelvin >= If97.LOWEST_KELVIN - 1e-6 && kelvin <= If97.HIGHEST_LIQUID_KELVIN + 1e-6;
    }

    private static State continued(
            If97.Properties edge, double inside, double kelvin, double pascal, double expansion) {
        return new State(
                kelvin, pascal, edge.enthalpy() + edge.heatCapacity() * (kelvin - inside), edge.volume() * expansion);
    }

    private static double within(double value, double lowest, double highest) {
        return Math.max(lowest, Math.min(highest, value));
    }
}
