package balancetutor.notation;

import balancetutor.chemistry.FlowUnit;
import balancetutor.process.Quantity;
import balancetutor.process.ThermalUnits;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Finds the unit of a temperature, a pressure or an energy after a number. */
final class ThermalSuffixes {
    private static final int LONGEST = 20;

    private ThermalSuffixes() {}

    /** The longest unit that begins at {@code start}. */
    static NumberReader.@Nullable Suffix at(String plain, int start, FlowUnit flowUnit) {
        for (int end = Math.min(plain.length(), start + LONGEST); end > start; end--) {
            String unit = plain.substring(start, end);
            boolean whole = unit.endsWith(")") || (!unit.endsWith(" ") && !LookAlikes.inWord(plain, end));
            NumberReader.Suffix suffix = whole
                            && unit.chars().filter(c -> c == '(').count()
                                    == unit.chars().filter(c -> c == ')').count()
                    ? of(unit, end, flowUnit)
                    : null;
            if (suffix != null) {
                return suffix;
            }
        }
        return null;
    }

    private static NumberReader.@Nullable Suffix of(String unit, int end, FlowUnit flowUnit) {
        for (Quantity quantity : List.of(
                Quantity.TEMPERATURE, Quantity.PRESSURE, Quantity.HEAT, Quantity.ENTHALPY, Quantity.HEAT_CAPACITY)) {
            for (FlowUnit.Kind kind : List.of(flowUnit.kind(), FlowUnit.Kind.MASS, FlowUnit.Kind.AMOUNT)) {
                OptionalDouble zero = ThermalUnits.convert(quantity, 0, unit, flowUnit.partner(kind));
                if (zero.isPresent()) {
                    double one = ThermalUnits.convert(quantity, 1, unit, flowUnit.partner(kind))
                            .orElseThrow();
                    // A degree is a kelvin or five ninths of one; the difference has lost digits to the offset.
                    double factor = zero.getAsDouble() == 0 ? one : Math.rint(9 * (one - zero.getAsDouble())) / 9;
                    return new NumberReader.Suffix(factor, Dimension.of(quantity, kind), end, zero.getAsDouble());
                }
            }
        }
        return null;
    }
}
