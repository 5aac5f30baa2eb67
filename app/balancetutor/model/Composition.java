package balancetutor.model;

/** Which variables say what a stream is made of, beside its total flow. */
public enum Composition {
    FRACTIONS,
    SPECIES_FLOWS
}
