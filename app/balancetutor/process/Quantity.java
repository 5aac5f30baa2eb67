package balancetutor.process;

import static balancetutor.process.SymbolFamily.ENERGY;
import static balancetutor.process.SymbolFamily.EQUILIBRIUM;
import static balancetutor.process.SymbolFamily.KINETICS;
import static balancetutor.process.SymbolFamily.MATERIAL;
import static balancetutor.process.SymbolFamily.MOTION;
import static balancetutor.process.SymbolFamily.VAPOUR;
import static balancetutor.process.SymbolFamily.VOLUMETRIC;

import balancetutor.algebra.Symbol;
import balancetutor.units.FlowUnit;
import balancetutor.units.QuantityKind;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a symbol stands for: the {@code x} of {@code x[2,N]} is a mass fraction. One table serves lessons at steady state and
 * lessons in time. The static methods here read a symbol of the first kind, and {@code dynamics.TimeSymbols} one of the second,
 * because a letter may differ: {@code V} is a volumetric flow at steady state, and a vessel's volume in time.
 */
public enum Quantity {
    MASS_FLOW("m", MATERIAL, QuantityKind.MASS_FLOW, Role.FLOW, Indices.STREAM_OR_PART),
    MOLAR_FLOW("n", MATERIAL, QuantityKind.MOLAR_FLOW, Role.FLOW, Indices.STREAM_OR_PART),
    VOLUME_FLOW("V", MATERIAL, QuantityKind.VOLUME_FLOW, Role.FLOW, Indices.STREAM),
    MASS_FRACTION("x", MATERIAL, QuantityKind.MASS_RATIO, Role.FRACTION, Indices.PART_OF_STREAM),
    MOLE_FRACTION("y", MATERIAL, QuantityKind.MOLE_RATIO, Role.FRACTION, Indices.PART_OF_STREAM),
    GENERATION("G", MATERIAL, QuantityKind.MATTER_FLOW, Role.FLOW, Indices.PART_OF_REACTION),
    EXTENT("extent", MATERIAL, QuantityKind.MOLAR_FLOW, Role.FLOW, Indices.REACTION),
    MOLAR_MASS("M", MATERIAL, QuantityKind.MOLAR_MASS, Role.CONSTANT, Indices.SPECIES),
    VOLUME_FLOW_IN_TIME("q", MATERIAL, QuantityKind.VOLUME_FLOW, Role.FLOW, Indices.ONLY_IN_TIME),
    /** What a vessel holds, in the lesson's mole or mass unit. */
    HOLDUP("N", MATERIAL, QuantityKind.MATTER, Role.PROPERTY, Indices.ONLY_IN_TIME),
    /** Of what a vessel or a reactor holds. */
    VOLUME("V", MATERIAL, QuantityKind.VOLUME, Role.CONDITION, Indices.ONLY_IN_TIME),

    PARTIAL_PRESSURE("p", VOLUMETRIC, QuantityKind.ABSOLUTE_PRESSURE, Role.PROPERTY, Indices.PART_OF_STREAM),
    CONCENTRATION("C", VOLUMETRIC, QuantityKind.MOLAR_CONCENTRATION, Role.PROPERTY, Indices.PART_OF_STREAM),
    /** An author writes it as {@code C} with a unit of mass. */
    MASS_CONCENTRATION("c", VOLUMETRIC, QuantityKind.MASS_CONCENTRATION, Role.PROPERTY, Indices.PART_OF_STREAM),
    DENSITY("rho", VOLUMETRIC, QuantityKind.DENSITY, Role.PROPERTY, Indices.STREAM),
    /** Against 1000 kg/m³. */
    SPECIFIC_GRAVITY("SG", VOLUMETRIC, QuantityKind.PURE, Role.PROPERTY, Indices.STREAM),

    TEMPERATURE("T", ENERGY, QuantityKind.TEMPERATURE, Role.CONDITION, Indices.STREAM),
    PRESSURE("P", ENERGY, QuantityKind.PRESSURE, Role.CONDITION, Indices.STREAM),
    /** The share of wet steam that is vapour. */
    QUALITY("quality", ENERGY, QuantityKind.PURE, Role.CONDITION, Indices.STREAM),
    /** Of water, at a stream's pressure. */
    SATURATION_TEMPERATURE("Tsat", ENERGY, QuantityKind.TEMPERATURE, Role.PROPERTY, Indices.STREAM),
    /** Of saturated liquid water, at a stream's pressure or else at its temperature. */
    LIQUID_ENTHALPY("hf", ENERGY, QuantityKind.SPECIFIC_ENERGY, Role.PROPERTY, Indices.STREAM),
    /** The same of saturated steam. */
    VAPOUR_ENTHALPY("hg", ENERGY, QuantityKind.SPECIFIC_ENERGY, Role.PROPERTY, Indices.STREAM),
    /** Into a unit. */
    HEAT("Q", ENERGY, QuantityKind.ENERGY_FLOW, Role.CONDITION, Indices.UNIT),
    /** Done on a unit. */
    WORK("W", ENERGY, QuantityKind.ENERGY_FLOW, Role.CONDITION, Indices.UNIT),
    /** What a stream carries of {@link #ENTHALPY}. */
    ENTHALPY_FLOW("H", ENERGY, QuantityKind.ENERGY_FLOW, Role.PROPERTY, Indices.STREAM),
    /** Of a stream or of a species in it, counted from the elements; in time, from the species themselves at 25 °C. */
    ENTHALPY("h", ENERGY, QuantityKind.SPECIFIC_ENERGY, Role.PROPERTY, Indices.STREAM_OR_PART),
    /** The same, counted from the species themselves in their reference state. */
    ENTHALPY_CHANGE("dh", ENERGY, QuantityKind.SPECIFIC_ENERGY, Role.PROPERTY, Indices.STREAM_OR_PART),
    /** With one index a species' constant; with two its mean in a stream, from the reference temperature. */
    HEAT_CAPACITY("Cp", ENERGY, QuantityKind.HEAT_CAPACITY, Role.PROPERTY, Indices.SPECIES_OR_PART),
    COMPRESSIBILITY("Z", ENERGY, QuantityKind.PURE, Role.PROPERTY, Indices.STREAM),
    /** A stream's real enthalpy less that of the ideal gas. */
    DEPARTURE("dep", ENERGY, QuantityKind.SPECIFIC_ENERGY, Role.PROPERTY, Indices.STREAM),
    FORMATION_ENTHALPY("Hf", ENERGY, QuantityKind.SPECIFIC_ENERGY, Role.CONSTANT, Indices.SPECIES),
    LATENT_HEAT("dHv", ENERGY, QuantityKind.SPECIFIC_ENERGY, Role.CONSTANT, Indices.SPECIES),
    REACTION_ENTHALPY("dHr", ENERGY, QuantityKind.MOLAR_ENERGY, Role.CONSTANT, Indices.REACTION),
    INTERNAL_ENERGY("U", ENERGY, QuantityKind.ENERGY, Role.PROPERTY, Indices.ONLY_IN_TIME),
    /** The enthalpy less Pv. */
    SPECIFIC_ENERGY("u", ENERGY, QuantityKind.SPECIFIC_ENERGY, Role.PROPERTY, Indices.STREAM_OR_PART),
    /** The same from {@link #ENTHALPY_CHANGE}. */
    ENERGY_CHANGE("du", ENERGY, QuantityKind.SPECIFIC_ENERGY, Role.PROPERTY, Indices.STREAM_OR_PART),
    /** Per mole of a solute, at the strength that it has in the stream. */
    SOLUTION_HEAT("dHs", ENERGY, QuantityKind.MOLAR_ENERGY, Role.PROPERTY, Indices.PART_OF_STREAM),
    ISOCHORIC_HEAT_CAPACITY("Cv", ENERGY, QuantityKind.HEAT_CAPACITY, Role.PROPERTY, Indices.ONLY_IN_TIME),

    /** A variable, unless the stream's diameter is one. */
    VELOCITY("velocity", MOTION, QuantityKind.VELOCITY, Role.PROPERTY, Indices.STREAM),
    HEIGHT("height", MOTION, QuantityKind.HEIGHT, Role.PROPERTY, Indices.STREAM),
    DIAMETER("diameter", MOTION, QuantityKind.DIAMETER, Role.CONDITION, Indices.STREAM),
    /** The mechanical energy that a unit turns into heat, per mass that passes. */
    FRICTION("friction", MOTION, QuantityKind.MECHANICAL_ENERGY, Role.CONDITION, Indices.UNIT),
    KINETIC_ENERGY("ek", MOTION, QuantityKind.MECHANICAL_ENERGY, Role.PROPERTY, Indices.STREAM),
    POTENTIAL_ENERGY("ep", MOTION, QuantityKind.MECHANICAL_ENERGY, Role.PROPERTY, Indices.STREAM),
    /** The pressure over the density. */
    FLOW_WORK("ef", MOTION, QuantityKind.MECHANICAL_ENERGY, Role.PROPERTY, Indices.STREAM),

    /** With two indices, of the reaction that forms a species in the outlet of a reactor with no stated reactions. */
    EQUILIBRIUM_CONSTANT("K", EQUILIBRIUM, QuantityKind.PURE, Role.PROPERTY, Indices.REACTION_OR_PART),
    /** The equilibrium constant in moles per litre. */
    CONCENTRATION_CONSTANT("Kc", EQUILIBRIUM, QuantityKind.PURE, Role.PROPERTY, Indices.REACTION),
    /** The standard one, at the temperature of the equilibrium. */
    REACTION_GIBBS_ENERGY("dGr", EQUILIBRIUM, QuantityKind.GIBBS_ENERGY, Role.PROPERTY, Indices.REACTION),

    /** Of a pure species, at a stream's temperature. */
    VAPOUR_PRESSURE("psat", VAPOUR, QuantityKind.ABSOLUTE_PRESSURE, Role.PROPERTY, Indices.PART_OF_STREAM),
    /** This and the next three are of a gas's one condensable species. */
    RELATIVE_HUMIDITY("RH", VAPOUR, QuantityKind.PURE, Role.PROPERTY, Indices.STREAM),
    /** Mass of vapour per mass of dry gas. */
    HUMIDITY("Y", VAPOUR, QuantityKind.MASS_RATIO, Role.PROPERTY, Indices.STREAM),
    DEW_POINT("Tdew", VAPOUR, QuantityKind.TEMPERATURE, Role.PROPERTY, Indices.STREAM),
    /** The adiabatic saturation temperature. */
    WET_BULB("Twet", VAPOUR, QuantityKind.TEMPERATURE, Role.PROPERTY, Indices.STREAM),

    /** Of a stirred tank or a tube. */
    REACTOR_VOLUME("Vol", KINETICS, QuantityKind.VOLUME, Role.CONDITION, Indices.UNIT),
    /** A unit's volume over the volumetric flow that enters it; also called its residence time. */
    SPACE_TIME("tau", KINETICS, QuantityKind.TIME, Role.PROPERTY, Indices.UNIT),

    /** Extent per volume and time; at steady state, at the reactor's outlet. */
    RATE("r", KINETICS, QuantityKind.MOLAR_RATE, Role.PROPERTY, Indices.REACTION),
    /** The same, averaged over a tube's volume. */
    MEAN_RATE("rmean", KINETICS, QuantityKind.MOLAR_RATE, Role.PROPERTY, Indices.REACTION),
    /** In a plug-flow reactor, the volume from its inlet. */
    POSITION("v", KINETICS, QuantityKind.VOLUME, Role.PROPERTY, Indices.ONLY_IN_TIME),
    /** How long a parcel has been in a reactor: in plug flow, or in segregated flow. */
    AGE("age", KINETICS, QuantityKind.TIME, Role.PROPERTY, Indices.ONLY_IN_TIME),
    /** The residence-time distribution, at that age. */
    DISTRIBUTION("E", KINETICS, QuantityKind.FREQUENCY, Role.PROPERTY, Indices.ONLY_IN_TIME);

    /** The part that a quantity plays in the equations. */
    private enum Role {
        /** Of matter: through a stream, or made by a reaction. */
        FLOW,
        FRACTION,
        /** A variable that no material balance has. */
        CONDITION,
        /** Looked up, and never varies. */
        CONSTANT,
        /** Follows from the variables. */
        PROPERTY
    }

    /** What a symbol's first index names. */
    private enum Owner {
        STREAM,
        UNIT,
        REACTION,
        SPECIES
    }

    /** The indices that a symbol takes at steady state: an owner alone, or a part, which is an owner and a species. */
    private enum Indices {
        STREAM(Owner.STREAM, null),
        UNIT(Owner.UNIT, null),
        REACTION(Owner.REACTION, null),
        SPECIES(Owner.SPECIES, null),
        PART_OF_STREAM(null, Owner.STREAM),
        PART_OF_REACTION(null, Owner.REACTION),
        STREAM_OR_PART(Owner.STREAM, Owner.STREAM),
        SPECIES_OR_PART(Owner.SPECIES, Owner.STREAM),
        REACTION_OR_PART(Owner.REACTION, Owner.STREAM),
        ONLY_IN_TIME(null, null);

        private final @Nullable Owner alone;
        private final @Nullable Owner ofPart;

        Indices(@Nullable Owner alone, @Nullable Owner ofPart) {
            this.alone = alone;
            this.ofPart = ofPart;
        }

        @Nullable
        Owner ownerWith(int count) {
            return alone == null || (count > 1 && ofPart != null) ? ofPart : alone;
        }
    }

    private static final Map<String, Quantity> BY_LETTER = new HashMap<>();

    static {
        for (Quantity quantity : values()) {
            if (quantity.indices != Indices.ONLY_IN_TIME) {
                BY_LETTER.put(quantity.letter, quantity);
            }
        }
    }

    private final String letter;
    private final SymbolFamily family;
    private final QuantityKind kind;
    private final Role role;
    private final Indices indices;

    Quantity(String letter, SymbolFamily family, QuantityKind kind, Role role, Indices indices) {
        this.letter = letter;
        this.family = family;
        this.kind = kind;
        this.role = role;
        this.indices = indices;
    }

    /** Those that a lesson at steady state can have. */
    public static List<Quantity> atSteadyState() {
        return Arrays.stream(values())
                .filter(quantity -> quantity.indices != Indices.ONLY_IN_TIME)
                .toList();
    }

    public static @Nullable Quantity of(Symbol symbol) {
        Quantity quantity = BY_LETTER.get(symbol.name());
        // c and rho are common names of parameters.
        return quantity != null && quantity.family == VOLUMETRIC && symbol.indexCount() == 0 ? null : quantity;
    }

    /** The kind of flow that goes with a flow unit. */
    public static Quantity flowIn(FlowUnit unit) {
        return unit.kind() == FlowUnit.Kind.MASS ? MASS_FLOW : MOLAR_FLOW;
    }

    public static Quantity fractionIn(FlowUnit unit) {
        return unit.kind() == FlowUnit.Kind.MASS ? MASS_FRACTION : MOLE_FRACTION;
    }

    /** A symbol that is no quantity's is a pure number. */
    public static QuantityKind kindOf(Symbol symbol) {
        Quantity quantity = of(symbol);
        return quantity == null ? QuantityKind.PURE : quantity.kind;
    }

    /** Whether the symbol grows with the size of the plant, as flows and heat do and fractions do not. */
    public static boolean isExtensive(Symbol symbol) {
        Quantity quantity = of(symbol);
        return quantity != null
                && (quantity.role == Role.FLOW || quantity.isEnergyFlow() || quantity.kind == QuantityKind.VOLUME);
    }

    /** Whether the symbol is a flow of matter, a generation or an extent. */
    public static boolean isFlow(Symbol symbol) {
        return plays(symbol, Role.FLOW);
    }

    public static boolean isFraction(Symbol symbol) {
        return plays(symbol, Role.FRACTION);
    }

    /** Whether the symbol is a temperature, a pressure, a heat, a work or a reactor's volume: a variable that no material balance has. */
    public static boolean isCondition(Symbol symbol) {
        return plays(symbol, Role.CONDITION);
    }

    /**
     * Whether the symbol is a condition, or of a quantity that some lessons make one, as they do a stated enthalpy or a velocity.
     * Among a lesson's variables, these are the ones that no material balance has.
     */
    public static boolean mayBeCondition(Symbol symbol) {
        return isCondition(symbol)
                || ENTHALPY.names(symbol)
                || SPECIFIC_ENERGY.names(symbol)
                || VELOCITY.names(symbol)
                || HEIGHT.names(symbol);
    }

    /** Whether the symbol is looked up and never varies, as a molar mass or a heat of reaction. */
    public static boolean isConstant(Symbol symbol) {
        Quantity quantity = of(symbol);
        int count = symbol.indexCount();
        return quantity != null && count > 0 && quantity.isConstantWith(count);
    }

    private static boolean plays(Symbol symbol, Role role) {
        Quantity quantity = of(symbol);
        return quantity != null && quantity.role == role;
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
        int count = symbol.indexCount();
        return count == 2 || (count == 1 && ownerOf(symbol) == Owner.SPECIES) ? symbol.index(count - 1) : null;
    }

    private static @Nullable Owner ownerOf(Symbol symbol) {
        Quantity quantity = of(symbol);
        int count = symbol.indexCount();
        return quantity == null || count == 0 ? null : quantity.indices.ownerWith(count);
    }

    public String letter() {
        return letter;
    }

    public SymbolFamily family() {
        return family;
    }

    /** What its values are measured in at steady state. */
    public QuantityKind kind() {
        return kind;
    }

    /** The same in time, where a lesson by mass has its concentrations, rates and heats of reaction by mass too. */
    public QuantityKind kindInTime() {
        return switch (kind) {
            case MOLAR_CONCENTRATION -> QuantityKind.CONCENTRATION;
            case MOLAR_RATE -> QuantityKind.RATE;
            case MOLAR_ENERGY -> QuantityKind.SPECIFIC_ENERGY;
            default -> kind;
        };
    }

    /** Whether a symbol with so many indices is a condition or a constant, and so is defined by no others. */
    public boolean isIndependent(int count) {
        return role == Role.CONDITION || isConstantWith(count);
    }

    private boolean isConstantWith(int count) {
        return role == Role.CONSTANT || indices.ownerWith(count) == Owner.SPECIES;
    }

    /** The conditions of its stream that a vapour pressure or a humidity rests on. */
    public List<Quantity> restsOn() {
        return switch (this) {
            case VAPOUR_PRESSURE -> List.of(TEMPERATURE);
            case DEW_POINT -> List.of(PRESSURE);
            case RELATIVE_HUMIDITY, WET_BULB -> List.of(TEMPERATURE, PRESSURE);
            default -> List.of();
        };
    }

    public boolean isEnergyFlow() {
        return kind == QuantityKind.ENERGY_FLOW;
    }

    /** Whether it rests on thermodynamic data, as an enthalpy does and a temperature or a duty does not. */
    public boolean isEnergyProperty() {
        return family == ENERGY && role != Role.CONDITION;
    }

    /** Whether a symbol of this quantity can have so many indices at steady state. */
    public boolean takes(int count) {
        return (count == 1 && indices.alone != null) || (count == 2 && indices.ofPart != null);
    }

    /** Whether it can be of one species in a stream, as in {@code x[2,N]}. */
    public boolean takesPartOfStream() {
        return indices.ofPart == Owner.STREAM;
    }

    /** Whether the flowsheet has what this id must name, when it is the only index. */
    public boolean takesAlone(String id, Flowsheet flowsheet) {
        return indices.alone != null
                && switch (indices.alone) {
                    case STREAM -> flowsheet.hasStream(id);
                    case UNIT -> flowsheet.hasUnit(id);
                    case REACTION -> flowsheet.hasReaction(id);
                    case SPECIES -> flowsheet.hasSpecies(id);
                };
    }

    public Symbol at(String... ids) {
        return Symbol.of(letter, ids);
    }

    /** A plain name is no quantity's symbol, even if it is spelt like one: a lesson may have a parameter {@code m}. */
    public boolean names(Symbol symbol) {
        return letter.equals(symbol.name()) && symbol.indexCount() > 0;
    }
}
