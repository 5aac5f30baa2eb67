package balancetutor.dynamics;

import balancetutor.algebra.Symbol;
import balancetutor.process.Quantity;
import balancetutor.units.QuantityKind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the symbols of a lesson in time. The first index of one is a unit, a stream, a reaction or a species, whose ids such
 * a lesson keeps apart where they could be confused; a second is a species.
 */
public final class TimeSymbols {
    public static final Symbol TIME = Symbol.of("t");
    public static final Symbol GAS_CONSTANT = Symbol.of("R");

    /** Those that a lesson in time can have, in the order in which they are listed to people. */
    public static final List<Quantity> QUANTITIES = List.of(
            Quantity.HOLDUP,
            Quantity.CONCENTRATION,
            Quantity.VOLUME,
            Quantity.VOLUME_FLOW_IN_TIME,
            Quantity.MOLAR_FLOW,
            Quantity.MASS_FLOW,
            Quantity.MOLE_FRACTION,
            Quantity.MASS_FRACTION,
            Quantity.TEMPERATURE,
            Quantity.PRESSURE,
            Quantity.DENSITY,
            Quantity.RATE,
            Quantity.SPACE_TIME,
            Quantity.POSITION,
            Quantity.AGE,
            Quantity.DISTRIBUTION,
            Quantity.HEAT,
            Quantity.WORK,
            Quantity.INTERNAL_ENERGY,
            Quantity.ENTHALPY_FLOW,
            Quantity.ENTHALPY,
            Quantity.SPECIFIC_ENERGY,
            Quantity.HEAT_CAPACITY,
            Quantity.ISOCHORIC_HEAT_CAPACITY,
            Quantity.REACTION_ENTHALPY,
            Quantity.MOLAR_MASS);

    private static final Map<String, Quantity> BY_LETTER = new HashMap<>();

    static {
        for (Quantity quantity : QUANTITIES) {
            BY_LETTER.put(quantity.letter(), quantity);
        }
    }

    private TimeSymbols() {}

    /** Null for a plain name: the time, a parameter or a definition. */
    public static @Nullable Quantity quantityOf(Symbol symbol) {
        return symbol.indices().isEmpty() ? null : BY_LETTER.get(symbol.name());
    }

    /** Where the symbol's quantity stands among the {@link #QUANTITIES}. A plain name comes before them all. */
    public static int placeOf(Symbol symbol) {
        Quantity quantity = quantityOf(symbol);
        return quantity == null ? -1 : QUANTITIES.indexOf(quantity);
    }

    /** A plain name other than the time is a pure number. */
    public static QuantityKind kindOf(Symbol symbol) {
        Quantity quantity = symbol.equals(TIME) ? Quantity.AGE : quantityOf(symbol);
        return quantity == null ? QuantityKind.PURE : quantity.kindInTime();
    }
}
