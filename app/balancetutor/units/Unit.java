package balancetutor.units;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * A unit of measure, such as {@code lb/h} or {@code °F}. Sizes are kept in decimal, so that 92 % is 0.92 in every digit and
 * 212 °F is 100 °C exactly.
 */
public final class Unit {
    public static final Unit ONE = base("", Dimension.NONE);

    private static final MathContext WORKING = MathContext.DECIMAL128;
    private static final MathContext SETTLED = new MathContext(25);

    private final String name;
    private final Dimension dimension;
    private final BigDecimal size;
    private final BigDecimal zero;
    private final @Nullable Dimension ratioOf;
    private final boolean standardVolume;

    /** One of it is {@code size} in SI, counted from {@code zero}. */
    private Unit(
            String name,
            Dimension dimension,
            BigDecimal size,
            BigDecimal zero,
            @Nullable Dimension ratioOf,
            boolean standardVolume) {
        this.name = name;
        this.dimension = dimension;
        this.size = size;
        this.zero = zero;
        this.ratioOf = dimension.equals(Dimension.NONE) ? ratioOf : null;
        this.standardVolume = standardVolume;
    }

    /** The SI unit of that dimension. */
    static Unit base(String name, Dimension dimension) {
        return new Unit(name, dimension, BigDecimal.ONE, BigDecimal.ZERO, null, false);
    }

    /** A unit's name as people print it: m³/h for m3/h. */
    public static String printed(String name) {
        return name.indexOf('2') < 0 && name.indexOf('3') < 0
                ? name
                : name.replaceAll("(?<=m|ft|in)\\^?3\\b", "³").replaceAll("(?<=m|ft|in)\\^?2\\b", "²");
    }

    /** Empty for a pure number. */
    public String name() {
        return name;
    }

    public Dimension dimension() {
        return dimension;
    }

    /** What a pure number compares, if its unit says: masses for mg/kg and wt%, and amounts for ppmv. */
    public @Nullable Dimension ratioOf() {
        return ratioOf;
    }

    /** Whether it counts moles by the room that they take as a gas, as SCFM does. */
    public boolean isStandardVolume() {
        return standardVolume;
    }

    /** Whether its zero is not the absolute one, as with °C and psig. */
    public boolean hasOffset() {
        return zero.signum() != 0;
    }

    /** Whether the two measure the same kind of thing. A share by mass is not a share by moles. */
    public boolean converts(Unit other) {
        return dimension.isLike(other.dimension)
                && (ratioOf == null || other.ratioOf == null || ratioOf.equals(other.ratioOf));
    }

    /** Whether every value is the same figure in both, as with kW and kJ/s. */
    public boolean isSameAs(Unit other) {
        return this == other || (converts(other) && in(other) == 1 && convert(0, other) == 0);
    }

    /** How many of {@code target} make one of this. Offsets play no part: a °C is 1.8 °F. */
    public double in(Unit target) {
        return size.compareTo(target.size) == 0
                ? 1
                : size.divide(target.size, SETTLED).doubleValue();
    }

    /** How many of the SI unit of its dimension make one of it. */
    public double inSi() {
        return size.doubleValue();
    }

    /** A figure in this unit as one in {@code target}, which it {@linkplain #converts converts} to. */
    public double convert(double figure, Unit target) {
        if (!Double.isFinite(figure) || (size.compareTo(target.size) == 0 && zero.compareTo(target.zero) == 0)) {
            return figure;
        }
        BigDecimal absolute = BigDecimal.valueOf(figure).multiply(size).add(zero, SETTLED);
        return absolute.subtract(target.zero.round(SETTLED))
                .divide(target.size, SETTLED)
                .doubleValue();
    }

    /** As {@link #convert}, for a computed value: its round-off does not show as a speck at 0 °C. */
    public double display(double value, Unit target) {
        double figure = convert(value, target);
        if (!Double.isFinite(figure) || isSameAs(target)) {
            return figure;
        }
        // The last digits are those of converting there and back.
        return target.hasOffset()
                ? Math.rint(figure * 1e9) / 1e9 + 0.0
                : new BigDecimal(figure, new MathContext(14)).doubleValue();
    }

    /** The unit of a difference between two values in this one. */
    public Unit difference() {
        return hasOffset() ? new Unit(name, dimension, size, BigDecimal.ZERO, ratioOf, standardVolume) : this;
    }

    public Unit named(String otherName) {
        return new Unit(otherName, dimension, size, zero, ratioOf, standardVolume);
    }

    public Unit times(Unit other) {
        boolean plain = dimension.equals(Dimension.NONE) && ratioOf == null;
        boolean otherPlain = other.dimension.equals(Dimension.NONE) && other.ratioOf == null;
        Dimension compared = null;
        if (plain || otherPlain) {
            compared = plain ? other.ratioOf : ratioOf;
        }
        return new Unit(
                "",
                dimension.times(other.dimension),
                size.multiply(other.size, WORKING),
                BigDecimal.ZERO,
                compared,
                standardVolume || other.standardVolume);
    }

    public Unit per(Unit other) {
        Dimension measured = dimension.timeless();
        boolean matter = measured.equals(Dimension.MASS)
                || measured.equals(Dimension.AMOUNT)
                || measured.equals(Dimension.VOLUME);
        return new Unit(
                "",
                dimension.per(other.dimension),
                size.divide(other.size, WORKING),
                BigDecimal.ZERO,
                matter ? measured : null,
                standardVolume);
    }

    public Unit power(int exponent) {
        return exponent == 1
                ? this
                : new Unit("", dimension.power(exponent), size.pow(exponent, WORKING), BigDecimal.ZERO, null, false);
    }

    /** The unit whose square or cube this is; null if its dimension has no such root. */
    @Nullable
    Unit root(int degree) {
        Dimension rooted = new Dimension(
                dimension.mass() / degree,
                dimension.amount() / degree,
                dimension.length() / degree,
                dimension.time() / degree,
                dimension.temperature() / degree,
                dimension.energy() / degree);
        BigDecimal side =
                degree == 1 ? size : new BigDecimal(Math.pow(size.doubleValue(), 1.0 / degree), new MathContext(15));
        return rooted.power(degree).equals(dimension) ? base("", rooted).scaled(side) : null;
    }

    Unit scaled(BigDecimal factor) {
        return new Unit(name, dimension, size.multiply(factor, WORKING), zero, ratioOf, standardVolume);
    }

    /** The same, counted from that many of {@code unit}. */
    Unit from(BigDecimal figure, Unit unit) {
        return new Unit(name, dimension, size, figure.multiply(unit.size, WORKING), null, false);
    }

    /** The moles that this volume holds, at so many in a cubic metre. */
    Unit asStandardVolume(BigDecimal molesPerCubicMetre) {
        return new Unit(
                name,
                dimension.per(Dimension.VOLUME).times(Dimension.AMOUNT),
                size.multiply(molesPerCubicMetre, WORKING),
                BigDecimal.ZERO,
                null,
                true);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Unit that && name.equals(that.name) && isSameAs(that);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
