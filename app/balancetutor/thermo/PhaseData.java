package balancetutor.thermo;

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
}
