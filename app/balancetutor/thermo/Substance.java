package balancetutor.thermo;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The thermodynamic data of a pure substance, as an ideal gas, an incompressible liquid or a solid. Units are K, Pa and J
 * per mol, or per kg where {@link #isPerMass()}. Asking about a phase that it does not {@link #has have} is a mistake.
 */
public final class Substance {

    public static final double STANDARD_KELVIN = 298.15;
    public static final double STANDARD_PASCAL = 1e5;

    private final Map<Phase, PhaseData> phases;
    private final boolean perMass;
    private final boolean formation;
    private final @Nullable Double boilingPoint;
    private final @Nullable CriticalConstants critical;
    private final String source;

    /** {@code formation} says whether the phases' enthalpies are measured from the elements. */
    public Substance(
            Map<Phase, PhaseData> phases,
            boolean perMass,
            boolean formation,
            @Nullable Double boilingPoint,
            @Nullable CriticalConstants critical,
            String source) {
        if (phases.isEmpty()) {
            throw new IllegalArgumentException("A substance needs a phase");
        }
        this.phases = Collections.unmodifiableMap(new EnumMap<>(phases));
        this.perMass = perMass;
        this.formation = formation;
        this.boilingPoint = boilingPoint;
        this.critical = critical;
        this.source = source;
    }

    /** True for a species with data per kg and no molar mass to turn them into data per mol. */
    public boolean isPerMass() {
        return perMass;
    }

    public boolean has(Phase phase) {
        return phases.containsKey(phase);
    }

    public Set<Phase> phases() {
        return phases.keySet();
    }

    /** The phase to assume where none is stated: the first that it has of gas, liquid and solid. */
    public Phase standardPhase() {
        return phases.keySet().iterator().next();
    }

    public boolean hasFormation() {
        return formation;
    }

    /** The enthalpy at 298.15 K: from the elements or, without formation data, from the lowest phase. */
    public double formation(Phase phase) {
        return data(phase).enthalpy();
    }

    /** Outside the range of the data it goes on with the Cp of the nearest end; the caller reports that. */
    public double enthalpy(Phase phase, double kelvin) {
        return formation(phase) + data(phase).cp().enthalpyChange(STANDARD_KELVIN, kelvin);
    }

    public double heatCapacity(Phase phase, double kelvin) {
        return data(phase).cp().at(kelvin);
    }

    public double lowest(Phase phase) {
        return data(phase).cp().lowest();
    }

    public double highest(Phase phase) {
        return data(phase).cp().highest();
    }

    /** The temperature at which the latent heat of vaporisation is stated. */
    public OptionalDouble boilingPoint() {
        return optional(boilingPoint);
    }

    /** In m³ per mol or kg, for liquids and solids. */
    public OptionalDouble molarVolume(Phase phase) {
        return has(phase) ? optional(data(phase).volume()) : OptionalDouble.empty();
    }

    public boolean hasEntropy(Phase phase) {
        return has(phase) && data(phase).entropy() != null;
    }

    /** At 1 bar. */
    public double entropy(Phase phase, double kelvin) {
        Double standard = data(phase).entropy();
        if (standard == null) {
            throw new IllegalArgumentException("No entropy for the " + phase.code());
        }
        return standard + data(phase).cp().entropyChange(STANDARD_KELVIN, kelvin);
    }

    /** H − T·S at 1 bar. It differs from the Gibbs energy of formation by terms that cancel in any reaction. */
    public double gibbs(Phase phase, double kelvin) {
        return enthalpy(phase, kelvin) - kelvin * entropy(phase, kelvin);
    }

    public Optional<CriticalConstants> critical() {
        return Optional.ofNullable(critical);
    }

    public String source() {
        return source;
    }

    public PhaseData data(Phase phase) {
        PhaseData data = phases.get(phase);
        if (data == null) {
            throw new IllegalArgumentException("No data for the " + phase.code());
        }
        return data;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Substance that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<Object> parts() {
        return List.of(phases, perMass, formation, boilingPoint(), critical(), source);
    }

    private static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
