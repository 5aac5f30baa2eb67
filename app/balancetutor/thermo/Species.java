package balancetutor.thermo;

import balancetutor.chemistry.Formula;
import org.jspecify.annotations.Nullable;

/**
 * A chemical species. Its {@code name} is its id where the lesson gives none; the molar mass is in g/mol. Only a lesson that
 * needs thermal data has them.
 */
public record Species(
        String id,
        String name,
        @Nullable Formula formula,
        @Nullable Double molarMass,
        @Nullable Substance thermo) {
    public Species(String id, String name, @Nullable Formula formula, @Nullable Double molarMass) {
        this(id, name, formula, molarMass, null);
    }
}
