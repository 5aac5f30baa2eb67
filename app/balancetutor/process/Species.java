package balancetutor.process;

import balancetutor.chemistry.Formula;
import org.jspecify.annotations.Nullable;

/** A chemical species. Its {@code name} is its id where the lesson gives none; the molar mass is in g/mol. */
public record Species(
        String id,
        String name,
        @Nullable Formula formula,
        @Nullable Double molarMass) {}
