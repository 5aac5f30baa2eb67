package balancetutor.units;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The unit of a lesson's flows: a mass, an amount or a volume, alone or per time.
 *
 * @param period null in a lesson about a batch
 */
public record FlowUnit(Kind kind, Unit measure, @Nullable Unit period) {
    public enum Kind {
        MASS("g"),
        AMOUNT("mol"),
        VOLUME("L");

        private final Unit reference;

        Kind(String reference) {
            this.reference = UnitParser.unit(reference);
        }

        /** What flows of this kind are. */
        public QuantityKind flow() {
            return switch (this) {
                case MASS -> QuantityKind.MASS_FLOW;
                case AMOUNT -> QuantityKind.MOLAR_FLOW;
                case VOLUME -> QuantityKind.VOLUME_FLOW;
            };
        }

        public Dimension dimension() {
            return reference.dimension();
        }

        /** The kind of a flow or a batch of this dimension. */
        public static Optional<Kind> of(Dimension dimension) {
            for (Kind kind : values()) {
                if (kind.dimension().equals(dimension.timeless())
                        && (dimension.time() == 0 || dimension.time() == -1)) {
                    return Optional.of(kind);
                }
            }
            return Optional.empty();
        }
    }

    /** Reads {@code kg}, {@code kmol/h}, {@code L / min} and the like. A mass must have an amount to go with it. */
    public static Optional<FlowUnit> parse(String text) {
        Optional<Kind> kind = UnitParser.USUAL.parse(text).flatMap(unit -> Kind.of(unit.dimension()));
        List<Unit> factors = UnitParser.USUAL.factorsOf(text);
        if (kind.isEmpty() || factors.size() > 2) {
            return Optional.empty();
        }
        FlowUnit unit = new FlowUnit(kind.get(), factors.get(0), factors.size() == 2 ? factors.get(1) : null);
        boolean plain = unit.measure.dimension().equals(kind.get().dimension())
                && !unit.measure.isStandardVolume()
                && unit.unit().isSameAs(UnitParser.unit(text));
        boolean partnered =
                kind.get() == Kind.VOLUME || unit.measureOf(kind.get() == Kind.MASS ? Kind.AMOUNT : Kind.MASS) != null;
        return plain && partnered ? Optional.of(unit) : Optional.empty();
    }

    /** The unit that a lesson in this one is worked in. Dilute liquids go by mass, a kilogram to the litre . */
    public FlowUnit worked() {
        return kind == Kind.VOLUME ? new FlowUnit(Kind.MASS, UnitParser.unit("kg"), period) : this;
    }

    public boolean isRate() {
        return period != null;
    }

    /** The grams, moles or litres in its measure. */
    public double size() {
        return measure.in(kind.reference);
    }

    /** The 1000 kg/m³ that a specific gravity is taken against, in the lesson's mass unit per litre. */
    public double densityOfWater() {
        return 1000 / partner(Kind.MASS).size();
    }

    public Unit unit() {
        return period == null ? measure : measure.per(period).named(toString());
    }

    /** The unit that a lesson in this one uses for flows of another kind, chosen so that molar masses need no factor. */
    public FlowUnit partner(Kind other) {
        Unit partner = measureOf(other);
        if (partner == null) {
            throw new IllegalStateException(this + " has no partner of kind " + other);
        }
        return new FlowUnit(other, partner, period);
    }

    private @Nullable Unit measureOf(Kind other) {
        if (other == kind || other == Kind.VOLUME) {
            return other == kind ? measure : other.reference;
        }
        return UnitParser.USUAL.first(
                unit -> unit.dimension().equals(other.dimension()) && unit.in(other.reference) == size());
    }

    @Override
    public String toString() {
        return period == null ? measure.name() : measure.name() + "/" + period.name();
    }
}
