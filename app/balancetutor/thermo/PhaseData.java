package balancetutor.thermo;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One phase of a substance: its enthalpy and entropy at 298.15 K and 1 bar, its heat capacity and its volume. */
public record PhaseData(
        double enthalpy,
        @Nullable Double entropy,
        HeatCapacity cp,
        @Nullable Double volume) {
    /** The same data for {@code factor} times as much matter. */
    public PhaseData times(double factor) {
        return new PhaseData(
                enthalpy * factor,
                entropy == null ? null : entropy * factor,
                cp.times(factor),
                volume == null ? null : volume * factor);
    }

    /** At 1 bar. The phase must have an entropy. */
    double entropyAt(double kelvin) {
        return Objects.requireNonNull(entropy, "No entropy") + cp.entropyChange(Substance.STANDARD_KELVIN, kelvin);
    }

    /** H − T·S at 1 bar. */
    double gibbs(double kelvin) {
        return enthalpy + cp.enthalpyChange(Substance.STANDARD_KELVIN, kelvin) - kelvin * entropyAt(kelvin);
    }
}
