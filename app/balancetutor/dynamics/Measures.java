package balancetutor.dynamics;

import balancetutor.chemistry.FlowUnit;
import balancetutor.process.Quantity;
import balancetutor.process.ThermalUnits;
import balancetutor.thermo.Substance;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The units of a lesson in time. They are coherent, so that no equation needs a factor: energy is in joules, and pressure in
 * kPa with litres or in Pa with cubic metres.
 */
public record Measures(FlowUnit flowUnit, FlowUnit.Measure volume) {
    private static final double LITRES_PER_M3 = 1000;
    private static final Pattern SMALL = Pattern.compile("([mµμ])((?:g|mol)(?:/.*)?)");

    /** A unit as it is shown: m³ for m3. */
    public static String printed(String unit) {
        return unit.replaceAll("m3\\b", "m³").replaceAll("m2\\b", "m²");
    }

    public String time() {
        return flowUnit.toString().substring(amount().length() + 1);
    }

    public String amount() {
        return flowUnit.measure().spelling();
    }

    public boolean isByMass() {
        return flowUnit.kind() == FlowUnit.Kind.MASS;
    }

    /** The lesson's own kind of flow. */
    public Letter flow() {
        return isByMass() ? Letter.MASS_FLOW : Letter.MOLAR_FLOW;
    }

    public Letter fraction() {
        return isByMass() ? Letter.MASS_FRACTION : Letter.MOLE_FRACTION;
    }

    public double gasConstant() {
        return Substance.R * flowUnit.measure().size();
    }

    /** The unit that values of this kind are in; empty for a pure number. */
    public String of(Letter letter) {
        String space = volume.spelling();
        FlowUnit mass = flowUnit.partner(FlowUnit.Kind.MASS);
        return switch (letter) {
            case HOLDUP -> amount();
            case CONCENTRATION -> amount() + "/" + space;
            case VOLUME, POSITION -> space;
            case VOLUME_FLOW -> space + "/" + time();
            case MOLAR_FLOW -> flowUnit.partner(FlowUnit.Kind.AMOUNT).toString();
            case MASS_FLOW -> mass.toString();
            case MOLE_FRACTION, MASS_FRACTION -> "";
            case TEMPERATURE -> "K";
            case PRESSURE -> volume == FlowUnit.Measure.M3 ? "Pa" : "kPa";
            case DENSITY -> mass.measure().spelling() + "/" + space;
            case RATE -> amount() + "/(" + space + " " + time() + ")";
            case RESIDENCE_TIME, AGE -> time();
            case DISTRIBUTION -> "1/" + time();
            case HEAT, WORK, ENTHALPY_FLOW -> time().equals("s") ? "W" : "J/" + time();
            case INTERNAL_ENERGY -> "J";
            case ENTHALPY, SPECIFIC_ENERGY, REACTION_ENTHALPY -> "J/" + amount();
            case HEAT_CAPACITY, ISOCHORIC_HEAT_CAPACITY -> "J/(" + amount() + " K)";
            case MOLAR_MASS -> "g/mol";
        };
    }

    /** A number in {@code unit} as the lesson has it; empty if that is no unit of this kind. */
    public OptionalDouble convert(Letter letter, double number, String unit) {
        if (unit.isEmpty() || unit.equals(of(letter))) {
            return OptionalDouble.of(number);
        }
        String[] parts = unit.replace("cm3", "mL")
                .replace("dm3", "L")
                .replaceFirst("^(m?)M$", "$1mol/L")
                .split("/", 2);
        double value = switch (letter) {
            case TEMPERATURE -> thermal(Quantity.TEMPERATURE, number, unit);
            case PRESSURE ->
                thermal(Quantity.PRESSURE, number, unit) * ThermalUnits.PASCALS_PER_BAR * volume.size() / LITRES_PER_M3;
            case HEAT, WORK, ENTHALPY_FLOW -> 1e3 * thermal(Quantity.HEAT, number, unit);
            case ENTHALPY, SPECIFIC_ENERGY, REACTION_ENTHALPY -> 1e3 * thermal(Quantity.ENTHALPY, number, unit);
            case HEAT_CAPACITY, ISOCHORIC_HEAT_CAPACITY -> 1e3 * thermal(Quantity.HEAT_CAPACITY, number, unit);
            case INTERNAL_ENERGY -> 1e3 * thermal(Quantity.ENTHALPY, number, unit + "/" + amount());
            case RESIDENCE_TIME, AGE -> number / ratio(amount() + "/" + unit, flowUnit.toString());
            case CONCENTRATION, DENSITY ->
                parts.length < 2
                        ? Double.NaN
                        : number * ratio(parts[0], of(letter).split("/", 2)[0]) / ratio(parts[1], volume.spelling());
            case MOLE_FRACTION, MASS_FRACTION ->
                number * Map.of("%", 1e-2, "ppm", 1e-6, "ppb", 1e-9).getOrDefault(unit, Double.NaN);
            default -> number * ratio(String.join("/", parts), of(letter));
        };
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private double thermal(Quantity quantity, double number, String unit) {
        return ThermalUnits.convert(quantity, number, unit, flowUnit).orElse(Double.NaN);
    }

    private static double ratio(String written, String own) {
        // No lesson is worked in milligrams or millimoles, but dilute solutions are given in them.
        Matcher small = SMALL.matcher(written.strip());
        if (small.matches()) {
            return (small.group(1).equals("m") ? 1e-3 : 1e-6) * ratio(small.group(2), own);
        }
        Optional<FlowUnit> from = FlowUnit.parse(written);
        Optional<FlowUnit> to = FlowUnit.parse(own);
        return from.isPresent() && to.isPresent() ? from.get().in(to.get()).orElse(Double.NaN) : Double.NaN;
    }
}
