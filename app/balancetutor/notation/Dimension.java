package balancetutor.notation;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Symbol;
import balancetutor.chemistry.FlowUnit;
import balancetutor.message.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import java.util.Map;

/** Powers of mass, amount, volume, energy and temperature. Time is left out, because all the flows of a lesson share it. */
public record Dimension(int mass, int amount, int volume, int energy, int temperature) {
    public static final Dimension NONE = new Dimension(0, 0, 0, 0, 0);
    public static final Dimension MASS = new Dimension(1, 0, 0, 0, 0);
    public static final Dimension AMOUNT = new Dimension(0, 1, 0, 0, 0);
    public static final Dimension VOLUME = new Dimension(0, 0, 1, 0, 0);
    public static final Dimension ENERGY = new Dimension(0, 0, 0, 1, 0);
    public static final Dimension TEMPERATURE = new Dimension(0, 0, 0, 0, 1);

    private static final Map<Dimension, String> NAMES = Map.ofEntries(
            Map.entry(NONE, "none"),
            Map.entry(MASS, "mass"),
            Map.entry(AMOUNT, "amount"),
            Map.entry(VOLUME, "volume"),
            Map.entry(ENERGY, "energy"),
            Map.entry(TEMPERATURE, "temperature"),
            Map.entry(ENERGY.per(VOLUME), "pressure"),
            Map.entry(ENERGY.per(MASS), "energy-per-mass"),
            Map.entry(ENERGY.per(AMOUNT), "energy-per-amount"),
            Map.entry(ENERGY.per(TEMPERATURE), "energy-per-degree"));

    public static Dimension of(FlowUnit.Kind kind) {
        return switch (kind) {
            case MASS -> MASS;
            case AMOUNT -> AMOUNT;
            case VOLUME -> VOLUME;
        };
    }

    public static Dimension of(Symbol symbol, Problem problem) {
        if (Quantity.isThermal(symbol)) {
            return of(requireNonNull(Quantity.of(symbol)), problem.flowUnit().kind());
        }
        return Quantity.MOLAR_MASS.names(symbol)
                ? MASS.per(AMOUNT)
                : problem.unitOf(symbol).map(unit -> of(unit.kind())).orElse(NONE);
    }

    /** Of a thermal quantity, where flows are of this kind. */
    static Dimension of(Quantity quantity, FlowUnit.Kind kind) {
        return switch (quantity) {
            case TEMPERATURE -> TEMPERATURE;
            case PRESSURE -> ENERGY.per(VOLUME);
            case HEAT, WORK, ENTHALPY_FLOW -> ENERGY;
            case HEAT_CAPACITY -> ENERGY.per(of(kind)).per(TEMPERATURE);
            case REACTION_ENTHALPY -> ENERGY.per(AMOUNT);
            case COMPRESSIBILITY, SPACE_TIME -> NONE;
            case REACTOR_VOLUME -> VOLUME;
            case CONCENTRATION, RATE, MEAN_RATE -> AMOUNT.per(VOLUME);
            default -> ENERGY.per(of(kind));
        };
    }

    public Dimension times(Dimension other) {
        return new Dimension(
                mass + other.mass,
                amount + other.amount,
                volume + other.volume,
                energy + other.energy,
                temperature + other.temperature);
    }

    private Dimension per(Dimension other) {
        return times(other.power(-1));
    }

    public Dimension power(int exponent) {
        return new Dimension(
                mass * exponent, amount * exponent, volume * exponent, energy * exponent, temperature * exponent);
    }

    /** "A mass", "a fraction" and so on. */
    public Phrase name() {
        return Phrase.of("notation.dimension." + NAMES.getOrDefault(this, "other"));
    }
}
