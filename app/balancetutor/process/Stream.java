package balancetutor.process;

import balancetutor.thermo.Phase;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A stream and the species present in it. A feed has no {@code from}, a product no {@code to}. The {@code name} may be
 * empty. The density is in the lesson's mass unit per litre. The {@code phases} are those that are stated, by species.
 * A gas has a {@code compressibility} if its Z is given.
 */
public record Stream(
        String id,
        String name,
        @Nullable String from,
        @Nullable String to,
        List<String> species,
        @Nullable Double density,
        Map<String, Phase> phases,
        @Nullable Double compressibility,
        Saturation saturation) {
    public Stream(
            String id,
            String name,
            @Nullable String from,
            @Nullable String to,
            List<String> species,
            @Nullable Double density) {
        this(id, name, from, to, species, density, Map.of(), null, Saturation.NONE);
    }

    /** The same stream with these two in place of its own. */
    public Stream withVolume(@Nullable Double otherDensity, @Nullable Double otherCompressibility) {
        return new Stream(id, name, from, to, species, otherDensity, phases, otherCompressibility, saturation);
    }

    public boolean isPure() {
        return species.size() == 1;
    }

    public boolean carries(String speciesId) {
        return species.contains(speciesId);
    }

    /** The phase, if one is stated for the whole stream. */
    public Optional<Phase> phase() {
        if (phases.isEmpty()) {
            return Optional.empty();
        }
        Set<Phase> stated = Set.copyOf(phases.values());
        return stated.size() == 1 && phases.size() == species.size()
                ? stated.stream().findFirst()
                : Optional.empty();
    }
}
