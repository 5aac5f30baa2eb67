package balancetutor.process;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stream and the species present in it. A feed has no {@code from}, a product no {@code to}. The {@code name} may be
 * empty. The density is in the lesson's mass unit per litre.
 */
public record Stream(
        String id,
        String name,
        @Nullable String from,
        @Nullable String to,
        List<String> species,
        @Nullable Double density) {
    public boolean isPure() {
        return species.size() == 1;
    }

    public boolean carries(String speciesId) {
        return species.contains(speciesId);
    }
}
