package balancetutor.chemistry;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A reaction's net coefficients by species id, in the order written: negative for reactants, never zero. */
public record Reaction(String id, Map<String, Double> coefficients, boolean reversible) {
    /**
     * Reads {@code N + 2 H -> AP + W}. The known ids settle how {@code 2H} splits; a name that is none of them is kept,
     * for the caller to report.
     */
    public static Reaction parse(String id, String equation, Predicate<String> isSpecies)
            throws ChemicalNotationException {
        return ReactionParser.parse(id, equation, isSpecies);
    }

    public double coefficient(String species) {
        return coefficients.getOrDefault(species, 0.0);
    }

    public List<String> species() {
        return List.copyOf(coefficients.keySet());
    }

    public List<String> reactants() {
        return species().stream().filter(species -> coefficient(species) < 0).toList();
    }

    public List<String> products() {
        return species().stream().filter(species -> coefficient(species) > 0).toList();
    }
}
