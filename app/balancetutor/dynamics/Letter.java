package balancetutor.dynamics;

import balancetutor.algebra.Symbol;
import balancetutor.units.FlowUnit;
import balancetutor.units.QuantityKind;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a symbol stands for in a lesson in time. Its first index is a unit, a stream, a reaction or a species, whose ids
 * such a lesson keeps apart where they could be confused; a second is a species.
 */
public enum Letter {
    /** What a vessel holds, in the lesson's mole or mass unit. */
    HOLDUP("N"),
    CONCENTRATION("C"),
    VOLUME("V"),
    VOLUME_FLOW("q"),
    MOLAR_FLOW("n"),
    MASS_FLOW("m"),
    MOLE_FRACTION("y"),
    MASS_FRACTION("x"),
    TEMPERATURE("T"),
    PRESSURE("P"),
    /** A gas's mass per volume. */
    DENSITY("rho"),
    /** Of a reaction: its extent per volume and time. */
    RATE("r"),
    RESIDENCE_TIME("tau"),
    /** In a plug-flow reactor, the volume from its inlet. */
    POSITION("v"),
    /** How long a parcel has been in a reactor: in plug flow, or in segregated flow. */
    AGE("age"),
    /** The residence-time distribution, at that age. */
    DISTRIBUTION("E"),
    HEAT("Q"),
    WORK("W"),
    INTERNAL_ENERGY("U"),
    ENTHALPY_FLOW("H"),
    /** Specific, and counted from the species themselves at 25 °C. */
    ENTHALPY("h"),
    SPECIFIC_ENERGY("u"),
    HEAT_CAPACITY("Cp"),
    ISOCHORIC_HEAT_CAPACITY("Cv"),
    REACTION_ENTHALPY("dHr"),
    MOLAR_MASS("M");

    public static final Symbol TIME = Symbol.of("t");
    public static final Symbol GAS_CONSTANT = Symbol.of("R");

    private static final Map<String, Letter> BY_SPELLING = new HashMap<>();

    static {
        Arrays.stream(values()).forEach(letter -> BY_SPELLING.put(letter.spelling, letter));
    }

    private final String spelling;

    Letter(String spelling) {
        this.spelling = spelling;
    }

    /** Null for a plain name: the time, a parameter or a definition. */
    public static @Nullable Letter of(Symbol symbol) {
        return symbol.indices().isEmpty() ? null : BY_SPELLING.get(symbol.name());
    }

    public Symbol at(String... indices) {
        return Symbol.of(spelling, indices);
    }

    public boolean names(Symbol symbol) {
        return of(symbol) == this;
    }

    public String spelling() {
        return spelling;
    }

    /** What its values are measured in. */
    public QuantityKind kind() {
        return switch (this) {
            case HOLDUP -> QuantityKind.MATTER;
            case CONCENTRATION -> QuantityKind.CONCENTRATION;
            case VOLUME, POSITION -> QuantityKind.VOLUME;
            case VOLUME_FLOW -> QuantityKind.VOLUME_FLOW;
            case MOLAR_FLOW -> QuantityKind.MOLAR_FLOW;
            case MASS_FLOW -> QuantityKind.MASS_FLOW;
            case MOLE_FRACTION -> QuantityKind.MOLE_RATIO;
            case MASS_FRACTION -> QuantityKind.MASS_RATIO;
            case TEMPERATURE -> QuantityKind.TEMPERATURE;
            case PRESSURE -> QuantityKind.PRESSURE;
            case DENSITY -> QuantityKind.DENSITY;
            case RATE -> QuantityKind.RATE;
            case RESIDENCE_TIME, AGE -> QuantityKind.TIME;
            case DISTRIBUTION -> QuantityKind.FREQUENCY;
            case HEAT, WORK, ENTHALPY_FLOW -> QuantityKind.ENERGY_FLOW;
            case INTERNAL_ENERGY -> QuantityKind.ENERGY;
            case ENTHALPY, SPECIFIC_ENERGY, REACTION_ENTHALPY -> QuantityKind.SPECIFIC_ENERGY;
            case HEAT_CAPACITY, ISOCHORIC_HEAT_CAPACITY -> QuantityKind.HEAT_CAPACITY;
            case MOLAR_MASS -> QuantityKind.MOLAR_MASS;
        };
    }

    /** The kinds of flow and of fraction that go with a flow unit. */
    public static Letter flowIn(FlowUnit unit) {
        return unit.kind() == FlowUnit.Kind.MASS ? MASS_FLOW : MOLAR_FLOW;
    }

    public static Letter fractionIn(FlowUnit unit) {
        return unit.kind() == FlowUnit.Kind.MASS ? MASS_FRACTION : MOLE_FRACTION;
    }

    /** A plain name other than the time is a pure number. */
    public static QuantityKind kindOf(Symbol symbol) {
        Letter letter = symbol.equals(TIME) ? AGE : of(symbol);
        return letter == null ? QuantityKind.PURE : letter.kind();
    }
}
