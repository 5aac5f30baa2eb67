package balancetutor.model;

/** Whether a stream's composition is described by fractions or by species flows, beside its total flow. */
public enum Composition {
    FRACTIONS,
    SPECIES_FLOWS
}
