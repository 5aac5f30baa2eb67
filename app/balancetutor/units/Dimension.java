package balancetutor.units;

import org.jspecify.annotations.Nullable;

/**
 * What a unit measures, as powers of the base quantities: kg/h is mass¹ time⁻¹. Energy is a base of its own, because lessons
 * choose its unit freely, as when kilojoules go with pounds and hours.
 */
public record Dimension(int mass, int amount, int length, int time, int temperature, int energy) {
    public static final Dimension NONE = new Dimension(0, 0, 0, 0, 0, 0);
    public static final Dimension MASS = new Dimension(1, 0, 0, 0, 0, 0);
    public static final Dimension AMOUNT = new Dimension(0, 1, 0, 0, 0, 0);
    public static final Dimension LENGTH = new Dimension(0, 0, 1, 0, 0, 0);
    public static final Dimension TIME = new Dimension(0, 0, 0, 1, 0, 0);
    public static final Dimension TEMPERATURE = new Dimension(0, 0, 0, 0, 1, 0);
    public static final Dimension ENERGY = new Dimension(0, 0, 0, 0, 0, 1);
    public static final Dimension VOLUME = LENGTH.power(3);
    public static final Dimension PRESSURE = ENERGY.per(VOLUME);

    public Dimension times(Dimension other) {
        return new Dimension(
                mass + other.mass,
                amount + other.amount,
                length + other.length,
                time + other.time,
                temperature + other.temperature,
                energy + other.energy);
    }

    public Dimension per(Dimension other) {
        return times(other.power(-1));
    }

    public Dimension power(int exponent) {
        return new Dimension(
                mass * exponent,
                amount * exponent,
                length * exponent,
                time * exponent,
                temperature * exponent,
                energy * exponent);
    }

    /** The same with no time in it: a mass, for a mass flow. */
    public Dimension timeless() {
        return new Dimension(mass, amount, length, 0, temperature, energy);
    }

    /** Whether a value can be converted from one to the other, as from m²/s² to J/kg. */
    public boolean isLike(Dimension other) {
        int joules = other.energy - energy;
        return amount == other.amount
                && temperature == other.temperature
                && mass == other.mass + joules
                && length == other.length + 2 * joules
                && time == other.time - 2 * joules;
    }

    // Written out because a record's own methods take a short-lived command long to set up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dimension that && energy == that.energy && isLike(that);
    }

    @Override
    public int hashCode() {
        return ((((mass * 7 + amount) * 7 + length) * 7 + time) * 7 + temperature) * 7 + energy;
    }
}
