package balancetutor.thermo;

import balancetutor.chemistry.Formula;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A chemical species. Its {@code name} is its id where the lesson gives none; the molar mass is in g/mol. Only a lesson that
 * needs thermal data has them. The density is that of the pure liquid or solid, in the lesson's mass unit per litre. The
 * vapour pressure is its own, or a bundled one in a lesson with temperatures.
 */
public record Species(
        String id,
        String name,
        @Nullable Formula formula,
        @Nullable Double molarMass,
        @Nullable Substance thermo,
        @Nullable Double density,
        @Nullable VapourPressure vapour) {
    public Species(String id, String name, @Nullable Formula formula, @Nullable Double molarMass) {
        this(id, name, formula, molarMass, null, null, null);
    }

    /** The words that name it in a symbol: its id, its formula, and its name without spaces. */
    public List<String> aliases() {
        Set<String> aliases = new LinkedHashSet<>(List.of(id));
        if (formula != null) {
            aliases.add(formula.text());
        }
        aliases.add(name.replace(" ", "").toLowerCase(Locale.ROOT));
        return List.copyOf(aliases);
    }
}
