package balancetutor.thermo;

import org.jspecify.annotations.Nullable;

/** One phase of a substance: its enthalpy and entropy at 298.15 K and 1 bar, its heat capacity and its volume. */
public record PhaseData(
        double enthalpy,
        @Nullable Double entropy,
        HeatCapacity cp,
        @Nullable Double volume) {}
