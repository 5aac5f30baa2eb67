package balancetutor.process;

import balancetutor.algebra.Symbol;
import balancetutor.units.QuantityKind;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a symbol stands for. The order counts: those of material balances come first, and those of kinetics last. */
public enum Quantity {
    MASS_FLOW("m", Owner.STREAM),
    MOLAR_FLOW("n", Owner.STREAM),
    VOLUME_FLOW("V", Owner.STREAM),
    MASS_FRACTION("x", Owner.STREAM),
    MOLE_FRACTION("y", Owner.STREAM),
    GENERATION("G", Owner.REACTION),
    EXTENT("extent", Owner.REACTION),
    MOLAR_MASS("M", Owner.SPECIES),
    TEMPERATURE("T", Owner.STREAM),
    PRESSURE("P", Owner.STREAM),
    /** Into a unit. */
    HEAT("Q", Owner.UNIT),
    /** Done on a unit. */
    WORK("W", Owner.UNIT),
    /** What a stream carries, counted from the elements. */
    ENTHALPY_FLOW("H", Owner.STREAM),
    /** Of a stream or of a species in it, counted from the elements. */
    ENTHALPY("h", Owner.STREAM),
    /** The same, counted from the species themselves in their reference state. */
    ENTHALPY_CHANGE("dh", Owner.STREAM),
    /** With one index a species' constant; with two its mean in a stream, from the reference temperature. */
    HEAT_CAPACITY("Cp", Owner.STREAM),
    COMPRESSIBILITY("Z", Owner.STREAM),
    /** A stream's real enthalpy less that of the ideal gas. */
    DEPARTURE("dep", Owner.STREAM),
    FORMATION_ENTHALPY("Hf", Owner.SPECIES),
    LATENT_HEAT("dHv", Owner.SPECIES),
    REACTION_ENTHALPY("dHr", Owner.REACTION),
    /** With two indices, of the reaction that forms a species in the outlet of a reactor with no stated reactions. */
    EQUILIBRIUM_CONSTANT("K", Owner.REACTION),
    /** The equilibrium constant in moles per litre. */
    CONCENTRATION_CONSTANT("Kc", Owner.REACTION),
    /** The standard one, at the temperature of the equilibrium. */
    REACTION_GIBBS_ENERGY("dGr", Owner.REACTION),
    PARTIAL_PRESSURE("p", Owner.STREAM),
    /** Of a stirred tank or a tube. */
    REACTOR_VOLUME("Vol", Owner.UNIT),
    /** A reactor's volume over the volumetric flow that enters it. */
    SPACE_TIME("tau", Owner.UNIT),
    CONCENTRATION("C", Owner.STREAM),
    /** Extent per volume at the reactor's outlet. */
    RATE("r", Owner.REACTION),
    /** The same, averaged over a tube's volume. */
    MEAN_RATE("rmean", Owner.REACTION);

    /** What a symbol's first index names. */
    private enum Owner {
        STREAM,
        UNIT,
        REACTION,
        SPECIES
    }

    private static final Map<String, Quantity> BY_LETTER = new HashMap<>();

    static {
        for (Quantity quantity : values()) {
            BY_LETTER.put(quantity.letter, quantity);
        }
    }

    private final String letter;
    private final Owner owner;

    Quantity(String letter, Owner owner) {
        this.letter = letter;
        this.owner = owner;
    }

    public static @Nullable Quantity of(Symbol symbol) {
        return BY_LETTER.get(symbol.name());
    }

    /** Whether the symbol grows with the size of the plant, as flows and heat do and fractions do not. */
    public static boolean isExtensive(Symbol symbol) {
        Quantity quantity = of(symbol);
        return quantity != null && (quantity.isFlow() || quantity.isEnergyFlow() || quantity == REACTOR_VOLUME);
    }

    /** Whether the symbol is a flow of matter, a generation or an extent. */
    public static boolean isFlow(Symbol symbol) {
        Quantity quantity = of(symbol);
        return quantity != null && quantity.isFlow();
    }

    public static boolean isFraction(Symbol symbol) {
        return MASS_FRACTION.names(symbol) || MOLE_FRACTION.names(symbol);
    }

    /** Whether the symbol is a temperature, a pressure, a heat, a work or a reactor's volume: a variable that no material balance has. */
    public static boolean isCondition(Symbol symbol) {
        Quantity quantity = of(symbol);
        return quantity == TEMPERATURE
                || quantity == PRESSURE
                || quantity == HEAT
                || quantity == WORK
                || quantity == REACTOR_VOLUME;
    }

    /** Whether the symbol is beyond material balances: a condition, or a property of energy, equilibrium or kinetics. */
    public static boolean isThermal(Symbol symbol) {
        Quantity quantity = of(symbol);
        return quantity != null && quantity.isThermal();
    }

    /** Whether the symbol is looked up and never varies, as a molar mass or a heat of reaction. */
    public static boolean isConstant(Symbol symbol) {
        return ownerOf(symbol) == Owner.SPECIES || REACTION_ENTHALPY.names(symbol);
    }

    /** Whether the symbol is a property that only an equilibrium gives a meaning. */
    public static boolean isOfEquilibrium(Symbol symbol) {
        Quantity quantity = of(symbol);
        return quantity == EQUILIBRIUM_CONSTANT
                || quantity == CONCENTRATION_CONSTANT
                || quantity == REACTION_GIBBS_ENERGY
                || quantity == PARTIAL_PRESSURE;
    }

    /** Whether only a stirred tank or a tube gives the symbol a meaning. */
    public static boolean isKinetic(Symbol symbol) {
        Quantity quantity = of(symbol);
        return quantity != null && quantity.isKinetic();
    }

    public boolean isKinetic() {
        return compareTo(REACTOR_VOLUME) >= 0;
    }

    /** The id of the stream that the symbol belongs to. */
    public static @Nullable String streamOf(Symbol symbol) {
        return ownerOf(symbol) == Owner.STREAM ? symbol.index(0) : null;
    }

    /** The id of the unit that the symbol belongs to. */
    public static @Nullable String unitOf(Symbol symbol) {
        return ownerOf(symbol) == Owner.UNIT ? symbol.index(0) : null;
    }

    /** The id of the reaction that the symbol belongs to. */
    public static @Nullable String reactionOf(Symbol symbol) {
        return ownerOf(symbol) == Owner.REACTION ? symbol.index(0) : null;
    }

    /** The id of the species that the symbol is about. */
    public static @Nullable String speciesOf(Symbol symbol) {
        int count = symbol.indices().size();
        return count == 2 || (count == 1 && ownerOf(symbol) == Owner.SPECIES) ? symbol.index(count - 1) : null;
    }

    private static @Nullable Owner ownerOf(Symbol symbol) {
        Quantity quantity = of(symbol);
        if (quantity == null || symbol.indices().isEmpty()) {
            return null;
        }
        if (quantity == EQUILIBRIUM_CONSTANT && symbol.indices().size() == 2) {
            return Owner.STREAM;
        }
        return quantity == HEAT_CAPACITY && symbol.indices().size() == 1 ? Owner.SPECIES : quantity.owner;
    }

    public boolean isThermal() {
        return compareTo(TEMPERATURE) >= 0;
    }

    public boolean isEnergyFlow() {
        return this == HEAT || this == WORK || this == ENTHALPY_FLOW;
    }

    private boolean isFlow() {
        return this == MASS_FLOW || this == MOLAR_FLOW || this == VOLUME_FLOW || this == GENERATION || this == EXTENT;
    }

    /** Whether a symbol of this quantity can have so many indices. */
    public boolean takes(int indices) {
        return switch (this) {
            case MASS_FLOW, MOLAR_FLOW, ENTHALPY, ENTHALPY_CHANGE, HEAT_CAPACITY, EQUILIBRIUM_CONSTANT ->
                indices == 1 || indices == 2;
            case MASS_FRACTION, MOLE_FRACTION, GENERATION, PARTIAL_PRESSURE, CONCENTRATION -> indices == 2;
            default -> indices == 1;
        };
    }

    public Symbol at(String... indices) {
        return Symbol.of(letter, indices);
    }

    public boolean names(Symbol symbol) {
        return letter.equals(symbol.name());
    }

    public String letter() {
        return letter;
    }

    /** What its values are measured in. */
    public QuantityKind kind() {
        return switch (this) {
            case MASS_FLOW -> QuantityKind.MASS_FLOW;
            case MOLAR_FLOW, EXTENT -> QuantityKind.MOLAR_FLOW;
            case VOLUME_FLOW -> QuantityKind.VOLUME_FLOW;
            case GENERATION -> QuantityKind.MATTER_FLOW;
            case MASS_FRACTION -> QuantityKind.MASS_RATIO;
            case MOLE_FRACTION -> QuantityKind.MOLE_RATIO;
            case MOLAR_MASS -> QuantityKind.MOLAR_MASS;
            case TEMPERATURE -> QuantityKind.TEMPERATURE;
            case PRESSURE -> QuantityKind.PRESSURE;
            case PARTIAL_PRESSURE -> QuantityKind.ABSOLUTE_PRESSURE;
            case HEAT, WORK, ENTHALPY_FLOW -> QuantityKind.ENERGY_FLOW;
            case ENTHALPY, ENTHALPY_CHANGE, DEPARTURE, FORMATION_ENTHALPY, LATENT_HEAT -> QuantityKind.SPECIFIC_ENERGY;
            case HEAT_CAPACITY -> QuantityKind.HEAT_CAPACITY;
            case REACTION_ENTHALPY -> QuantityKind.MOLAR_ENERGY;
            case REACTION_GIBBS_ENERGY -> QuantityKind.GIBBS_ENERGY;
            case COMPRESSIBILITY, EQUILIBRIUM_CONSTANT, CONCENTRATION_CONSTANT -> QuantityKind.PURE;
            case REACTOR_VOLUME -> QuantityKind.VOLUME;
            case SPACE_TIME -> QuantityKind.TIME;
            case CONCENTRATION -> QuantityKind.MOLAR_CONCENTRATION;
            case RATE, MEAN_RATE -> QuantityKind.MOLAR_RATE;
        };
    }

    /** A symbol that is no quantity's is a pure number. */
    public static QuantityKind kindOf(Symbol symbol) {
        Quantity quantity = of(symbol);
        return quantity == null ? QuantityKind.PURE : quantity.kind();
    }
}
