package balancetutor.units;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the units that a lesson is written in. Each kind of quantity is shown in the unit that its data use most often, or
 * failing that its results. A kind that has neither follows the others: Btu/h beside a heat capacity in Btu/(lb °F).
 */
public final class AuthorsUnits {
    /** Flows of matter and times are not here, since the lesson's flow unit settles them. */
    private static final Set<QuantityKind> CHOSEN = EnumSet.of(
            QuantityKind.TEMPERATURE,
            QuantityKind.PRESSURE,
            QuantityKind.ENERGY_FLOW,
            QuantityKind.VOLUME,
            QuantityKind.VOLUME_FLOW,
            QuantityKind.DENSITY,
            QuantityKind.MECHANICAL_ENERGY,
            QuantityKind.HEIGHT,
            QuantityKind.DIAMETER,
            QuantityKind.VELOCITY,
            QuantityKind.CONCENTRATION,
            QuantityKind.MASS_CONCENTRATION,
            QuantityKind.MOLAR_CONCENTRATION);

    private final Map<QuantityKind, List<Unit>> data = new EnumMap<>(QuantityKind.class);
    private final Map<QuantityKind, List<Unit>> results = new EnumMap<>(QuantityKind.class);
    private final List<Unit> factors = new ArrayList<>();
    private boolean keepsVolumes;
    private boolean isMechanical;

    /** For a lesson that states its unit of volume. */
    public void keepVolumes() {
        keepsVolumes = true;
    }

    /** For Bernoulli's equation, whose terms are too small for kilojoules or Btu. */
    public void preferMechanicalUnits() {
        isMechanical = true;
    }

    public void noteDatum(QuantityKind kind, Unit unit) {
        note(data, kind, unit);
    }

    public void noteResult(QuantityKind kind, Unit unit) {
        note(results, kind, unit);
    }

    /** A figure that is no variable, such as a latent heat. Only the units that it is made of count. */
    public void noteProperty(Unit unit) {
        factors.addAll(UnitParser.USUAL.factorsOf(unit.name()));
    }

    private void note(Map<QuantityKind, List<Unit>> votes, QuantityKind kind, Unit unit) {
        if (CHOSEN.contains(kind)) {
            votes.computeIfAbsent(kind, key -> new ArrayList<>()).add(unit);
        }
        // A bore in cm or a friction in ft lbf/lbm says nothing of the other units.
        boolean telling = CHOSEN.contains(kind) && !kind.isOfMotion() && kind != QuantityKind.MECHANICAL_ENERGY;
        if (telling || kind == QuantityKind.MOLAR_ENERGY || kind == QuantityKind.SPECIFIC_ENERGY) {
            noteProperty(unit);
        }
    }

    /** The units to show; {@code working} itself if the author wrote in no others. */
    public UnitSystem system(UnitSystem working) {
        if (factors.isEmpty() && data.isEmpty() && results.isEmpty() && !isMechanical) {
            return working;
        }
        Map<QuantityKind, Unit> chosen = new EnumMap<>(QuantityKind.class);
        results.forEach((kind, units) -> chosen.put(kind, commonest(units).orElseThrow()));
        data.forEach((kind, units) -> chosen.put(kind, commonest(units).orElseThrow()));
        UnitSystem.Bases usual = working.bases();
        followLengths(chosen);
        if (keepsVolumes) {
            chosen.put(QuantityKind.VOLUME, usual.volume());
        }
        return new UnitSystem(
                working.flow(),
                new UnitSystem.Bases(
                        volume(chosen).orElse(usual.volume()),
                        energy(chosen).orElse(usual.energy()),
                        chosen.getOrDefault(QuantityKind.TEMPERATURE, usual.temperature()),
                        chosen.getOrDefault(QuantityKind.PRESSURE, usual.pressure()),
                        usual.inTime()),
                chosen);
    }

    /** Where one length is in feet or inches, those that are not stated are too. */
    private void followLengths(Map<QuantityKind, Unit> chosen) {
        boolean inFeet = chosen.entrySet().stream()
                .anyMatch(each ->
                        each.getKey().isOfMotion() && each.getValue().name().matches("(ft|f[eo]{2}t|in).*"));
        if (inFeet) {
            chosen.putIfAbsent(QuantityKind.HEIGHT, UnitParser.unit("ft"));
            chosen.putIfAbsent(QuantityKind.DIAMETER, UnitParser.unit("in"));
            chosen.putIfAbsent(QuantityKind.VELOCITY, UnitParser.unit("ft/s"));
        }
        if (isMechanical) {
            Unit unit = chosen.computeIfAbsent(
                    QuantityKind.MECHANICAL_ENERGY, any -> UnitParser.unit(inFeet ? "ft lbf/lbm" : "J/kg"));
            // A typed unit of energy per mass is known only as that.
            chosen.put(QuantityKind.SPECIFIC_ENERGY, unit);
        }
    }

    /** That of the volumes or their flows. A density in g/cm3 is no reason to show a plant's flows in cm3. */
    private Optional<Unit> volume(Map<QuantityKind, Unit> chosen) {
        Unit stated = chosen.getOrDefault(QuantityKind.VOLUME, chosen.get(QuantityKind.VOLUME_FLOW));
        List<Unit> among = stated == null ? factors : UnitParser.USUAL.factorsOf(stated.name());
        return commonest(among.stream()
                .filter(unit -> unit.dimension().equals(Dimension.VOLUME))
                .filter(unit -> stated != null || unit.in(UnitParser.unit("L")) >= 1)
                .toList());
    }

    /** Btu or calories, if the author prefers them. Tables mix J and kJ, so those choose nothing. With none, °F chooses Btu. */
    private Optional<Unit> energy(Map<QuantityKind, Unit> chosen) {
        Unit temperature = chosen.getOrDefault(QuantityKind.TEMPERATURE, UnitParser.unit("K"));
        if (temperature.in(UnitParser.unit("°R")) == 1
                && factors.stream()
                        .noneMatch(unit -> unit.dimension().equals(Dimension.ENERGY)
                                || unit.name().endsWith("W"))) {
            return Optional.of(UnitParser.unit("Btu"));
        }
        Unit joule = UnitParser.unit("J");
        return commonest(factors.stream()
                        .filter(unit -> unit.dimension().equals(Dimension.ENERGY))
                        .map(unit -> unit.name().endsWith("J") || unit.name().endsWith("Wh") ? joule : unit)
                        .map(unit -> unit.name().endsWith("Btu") ? UnitParser.unit("Btu") : unit)
                        .toList())
                .filter(unit -> !unit.equals(joule));
    }

    /** The first among equals. */
    private static Optional<Unit> commonest(List<Unit> units) {
        Map<Unit, Integer> counts = new LinkedHashMap<>();
        units.forEach(unit -> counts.merge(unit, 1, Integer::sum));
        return counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }
}
