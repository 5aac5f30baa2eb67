package balancetutor.dynamics;

import balancetutor.algebra.Symbol;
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
}
