package balancetutor.process;

import balancetutor.algebra.Symbol;

/** The part of the subject that gives a {@link Quantity} its meaning. Each has a package of its name in {@code model}. */
public enum SymbolFamily {
    /** Flows, fractions, generations and molar masses, which every lesson has. */
    MATERIAL,
    /** Temperatures, pressures, heat, work and enthalpies. */
    ENERGY,
    /** Velocities, heights and friction, and the mechanical energies that go with them. */
    MOTION,
    /** Partial pressures, concentrations and densities: what a stream's volume or pressure says of its contents. */
    VOLUMETRIC,
    /** Equilibrium constants. */
    EQUILIBRIUM,
    /** Vapour pressures and humidities. */
    VAPOUR,
    /** Volumes of reactors, space times and rates. */
    KINETICS;

    /** That of a symbol of a lesson at steady state. A name that is no quantity's, such as a parameter, is material. */
    public static SymbolFamily of(Symbol symbol) {
        Quantity quantity = Quantity.of(symbol);
        return quantity == null ? MATERIAL : quantity.family();
    }

    public boolean has(Symbol symbol) {
        return of(symbol) == this;
    }

    public boolean lacks(Symbol symbol) {
        return of(symbol) != this;
    }
}
