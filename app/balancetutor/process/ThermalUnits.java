package balancetutor.process;

import balancetutor.chemistry.FlowUnit;
import balancetutor.thermo.Substance;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The units of temperatures, pressures and energies. The engine works in kelvins, bars, and kilojoules per the lesson's
 * own time and measure, so that a flow times an enthalpy needs no factor.
 */
public final class ThermalUnits {
    public static final double ZERO_CELSIUS = 273.15;
    public static final double PASCALS_PER_BAR = 1e5;

    /** The gas constant in L bar/(mol K). */
    public static final double R_LITRE_BAR = Substance.R / 100;

    private static final Map<String, Double> BARS = Map.ofEntries(
            Map.entry("bar", 1.0),
            Map.entry("mbar", 1e-3),
            Map.entry("Pa", 1e-5),
            Map.entry("hPa", 1e-3),
            Map.entry("kPa", 1e-2),
            Map.entry("MPa", 10.0),
            Map.entry("atm", 1.01325),
            Map.entry("psi", 0.06894757293168),
            Map.entry("psia", 0.06894757293168),
            Map.entry("mmHg", 1.01325 / 760),
            Map.entry("torr", 1.01325 / 760));
    private static final Map<String, Double> KILOJOULES = Map.of(
            "J",
            1e-3,
            "kJ",
            1.0,
            "MJ",
            1e3,
            "GJ",
            1e6,
            "cal",
            4.184e-3,
            "kcal",
            4.184,
            "Btu",
            1.05505585262,
            "BTU",
            1.05505585262,
            "kWh",
            3600.0);
    private static final Map<String, String> POWERS = Map.of("W", "J/s", "kW", "kJ/s", "MW", "MJ/s", "GW", "GJ/s");
    private static final Pattern PER_DEGREE =
            Pattern.compile("(.*/)\\s*\\(?\\s*(\\w+)\\s*[ ·*./]\\s*(K|°?C|°?F|°?R)\\s*\\)?");

    private ThermalUnits() {}

    /** The unit in which a lesson in this flow unit has its values of a thermal quantity. */
    public static String nameOf(Quantity quantity, FlowUnit flowUnit) {
        String measure = measureOf(quantity, flowUnit).spelling();
        String power = "kJ"
                + flowUnit.toString().substring(flowUnit.measure().spelling().length());
        return switch (quantity) {
            case TEMPERATURE -> "K";
            case PRESSURE, PARTIAL_PRESSURE -> "bar";
            case HEAT, WORK, ENTHALPY_FLOW -> power.equals("kJ/s") ? "kW" : power;
            case HEAT_CAPACITY -> "kJ/(" + measure + " K)";
            case COMPRESSIBILITY, EQUILIBRIUM_CONSTANT, CONCENTRATION_CONSTANT -> "";
            case REACTOR_VOLUME, SPACE_TIME, CONCENTRATION, RATE, MEAN_RATE -> KineticUnits.nameOf(quantity, flowUnit);
            default -> "kJ/" + measure;
        };
    }

    /** A number in {@code unit} as the lesson has it; empty if that is no unit of the quantity. */
    public static OptionalDouble convert(Quantity quantity, double number, String unit, FlowUnit flowUnit) {
        String text = unit.strip().replace('º', '°').replace("℃", "°C");
        FlowUnit.Measure measure = measureOf(quantity, flowUnit);
        double value = text.isEmpty()
                ? number
                : switch (quantity) {
                    case TEMPERATURE -> kelvins(number, text);
                    case PRESSURE, PARTIAL_PRESSURE -> number * BARS.getOrDefault(text, Double.NaN);
                    case HEAT, WORK, ENTHALPY_FLOW -> number * perTime(text, flowUnit);
                    case HEAT_CAPACITY -> number * perDegree(text, measure);
                    case COMPRESSIBILITY, EQUILIBRIUM_CONSTANT, CONCENTRATION_CONSTANT -> Double.NaN;
                    case REACTOR_VOLUME, SPACE_TIME, CONCENTRATION, RATE, MEAN_RATE ->
                        number * KineticUnits.sizeOf(text, quantity, flowUnit);
                    default -> number * perMeasure(text, measure);
                };
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** The reverse of {@link #convert}: a value of the lesson's as a number in {@code unit}. */
    public static OptionalDouble express(Quantity quantity, double value, String unit, FlowUnit flowUnit) {
        OptionalDouble zero = convert(quantity, 0, unit, flowUnit);
        return zero.isEmpty()
                ? zero
                : OptionalDouble.of((value - zero.getAsDouble())
                        / (convert(quantity, 1, unit, flowUnit).orElseThrow() - zero.getAsDouble()));
    }

    /** A heat of reaction is per mole of extent, whatever the lesson's flows are in. */
    private static FlowUnit.Measure measureOf(Quantity quantity, FlowUnit flowUnit) {
        if (quantity == Quantity.REACTION_GIBBS_ENERGY) {
            return FlowUnit.parse("mol").orElseThrow().measure();
        }
        return (quantity == Quantity.REACTION_ENTHALPY ? flowUnit.partner(FlowUnit.Kind.AMOUNT) : flowUnit).measure();
    }

    private static double kelvins(double number, String unit) {
        return switch (unit.replaceFirst("^(°|deg)\\s*", "")) {
            case "K" -> number;
            case "C" -> number + ZERO_CELSIUS;
            case "F" -> (number - 32) / 1.8 + ZERO_CELSIUS;
            case "R" -> number / 1.8;
            default -> Double.NaN;
        };
    }

    private static double perTime(String unit, FlowUnit flowUnit) {
        String[] parts = POWERS.getOrDefault(unit, unit).split("/", 2);
        OptionalDouble periods = FlowUnit.parse(
                        flowUnit.measure().spelling() + (parts.length == 2 ? "/" + parts[1] : ""))
                .map(written -> written.in(flowUnit))
                .orElse(OptionalDouble.empty());
        return KILOJOULES.getOrDefault(parts[0].strip(), Double.NaN) * periods.orElse(Double.NaN);
    }

    private static double perMeasure(String unit, FlowUnit.Measure measure) {
        String[] parts = unit.split("/", 2);
        FlowUnit own = new FlowUnit(measure, FlowUnit.Period.BATCH);
        OptionalDouble measures =
                FlowUnit.parse(parts.length == 2 ? parts[1] : "").map(own::in).orElse(OptionalDouble.empty());
        return KILOJOULES.getOrDefault(parts[0].strip(), Double.NaN) * measures.orElse(Double.NaN);
    }

    private static double perDegree(String unit, FlowUnit.Measure measure) {
        Matcher parts = PER_DEGREE.matcher(unit.replaceFirst("/(\\w+)/", "/$1 "));
        if (!parts.matches()) {
            return Double.NaN;
        }
        return perMeasure(parts.group(1) + parts.group(2), measure)
                * (parts.group(3).matches(".?[FR]") ? 1.8 : 1);
    }
}
