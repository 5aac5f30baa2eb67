package balancetutor.units;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A unit for each {@link QuantityKind}, built from a few base units. */
public final class UnitSystem {
    private final FlowUnit flow;
    private final Bases bases;
    private final Map<QuantityKind, Unit> units = new ConcurrentHashMap<>();

    /** With the lesson's flow unit, these make all the others. */
    record Bases(Unit volume, Unit energy, Unit temperature, Unit pressure, boolean inTime) {}

    /** @param chosen the units that are not built from the bases, as gal/min beside lb/h */
    UnitSystem(FlowUnit flow, Bases bases, Map<QuantityKind, Unit> chosen) {
        this.flow = flow;
        this.bases = bases;
        units.putAll(chosen);
    }

    /** Litres, kilojoules, kelvins and bars, so that a flow times an enthalpy needs no factor. */
    public static UnitSystem steady(FlowUnit flow) {
        return of(flow, "L", "kJ", "bar", false);
    }

    /** Kilograms, metres, joules and pascals, in which a law of mechanics needs no factor. */
    public static UnitSystem coherent(boolean isRate) {
        return of(FlowUnit.parse(isRate ? "kg/s" : "kg").orElseThrow(), "m3", "J", "Pa", false);
    }

    /** Joules and kelvins, with litres and kPa or cubic metres and Pa: no equation of a lesson in time needs a factor. */
    public static UnitSystem inTime(FlowUnit flow, boolean cubicMetres) {
        return cubicMetres ? of(flow, "m3", "J", "Pa", true) : of(flow, "L", "J", "kPa", true);
    }

    private static UnitSystem of(FlowUnit flow, String volume, String energy, String pressure, boolean inTime) {
        return new UnitSystem(
                flow,
                new Bases(
                        UnitParser.unit(volume),
                        UnitParser.unit(energy),
                        UnitParser.unit("K"),
                        UnitParser.unit(pressure),
                        inTime),
                Map.of());
    }

    public FlowUnit flow() {
        return flow;
    }

    /** The same with another unit for one kind. */
    public UnitSystem with(QuantityKind kind, Unit unit) {
        UnitSystem other = new UnitSystem(flow, bases, units);
        other.units.put(kind, unit);
        return other;
    }

    Bases bases() {
        return bases;
    }

    public Unit of(QuantityKind kind) {
        Unit unit = units.get(kind);
        if (unit == null) {
            unit = build(kind);
            units.put(kind, unit);
        }
        return unit;
    }

    /** The unit of any dimension: that of the first kind that has it, or else one that follows from the bases, with no name. */
    public Unit of(Dimension dimension) {
        QuantityKind kind = kindOf(dimension);
        if (kind != null) {
            return of(kind);
        }
        // An equilibrium constant is in a power of the pressure's unit.
        if (Dimension.PRESSURE.power(dimension.energy()).equals(dimension)) {
            return of(QuantityKind.ABSOLUTE_PRESSURE).power(dimension.energy());
        }

        int volumes = dimension.length() / 3;
        return flow.partner(FlowUnit.Kind.MASS)
                .measure()
                .power(dimension.mass())
                .times(flow.partner(FlowUnit.Kind.AMOUNT).measure().power(dimension.amount()))
                .times(bases.volume.power(volumes))
                .times(Objects.requireNonNull(bases.volume.root(3)).power(dimension.length() - 3 * volumes))
                .times(time().power(dimension.time()))
                .times(bases.temperature.power(dimension.temperature()))
                .times(bases.energy.power(dimension.energy()));
    }

    /** The first kind of this dimension, if any has it. */
    public @Nullable QuantityKind kindOf(Dimension dimension) {
        for (QuantityKind kind : QuantityKind.values()) {
            // In time, a length goes with the lesson's unit of volume.
            if (!(bases.inTime && kind.isOfMotion()) && of(kind).dimension().equals(dimension)) {
                return kind;
            }
        }
        return null;
    }

    private Unit build(QuantityKind kind) {
        return switch (kind) {
            case MASS_RATIO -> UnitParser.unit("kg/kg").named("");
            case MOLE_RATIO -> UnitParser.unit("mol/mol").named("");
            case TEMPERATURE -> bases.temperature;
            case TEMPERATURE_DIFFERENCE -> bases.temperature.difference();
            case PRESSURE -> bases.pressure;
            default -> {
                String name = fill(kind.formula());
                yield UnitParser.unit(name.equals("kJ/s") || name.equals("J/s") ? name.replace("J/s", "W") : name);
            }
        };
    }

    private String fill(String formula) {
        StringBuilder name = new StringBuilder(formula);
        for (int open = name.indexOf("{"); open >= 0; open = name.indexOf("{")) {
            int close = name.indexOf("}", open);
            name.replace(open, close + 1, base(name.substring(open + 1, close)));
        }
        return name.toString();
    }

    private String base(String slot) {
        return switch (slot) {
            case "matter" -> flow.measure().name();
            case "mass" -> flow.partner(FlowUnit.Kind.MASS).measure().name();
            case "amount" -> flow.partner(FlowUnit.Kind.AMOUNT).measure().name();
            case "volume" -> bases.volume.name();
            case "time" -> time().name();
            case "/time" -> flow.isRate() ? "/" + time().name() : "";
            case "energy" -> bases.energy.name();
            case "degree" -> bases.temperature.in(UnitParser.unit("K")) == 1 ? "K" : bases.temperature.name();
            case "absolute" -> absolutePressure().name();
            default -> throw new IllegalArgumentException(slot);
        };
    }

    /** psi for psig, and kPa for kPa gauge. */
    private Unit absolutePressure() {
        Unit step = bases.pressure.difference();
        if (!bases.pressure.hasOffset()) {
            return bases.pressure;
        }
        return Objects.requireNonNullElse(UnitParser.USUAL.first(unit -> unit.isSameAs(step)), UnitParser.unit("bar"));
    }

    private Unit time() {
        return Objects.requireNonNullElse(flow.period(), UnitParser.unit("s"));
    }
}
