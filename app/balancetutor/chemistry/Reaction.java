package balancetutor.chemistry;

import java.util.List;
import java.util.Map;

/** A reaction's net coefficients by species id, in the order written: negative for reactants, never zero. */
public record Reaction(String id, Map<String, Double> coefficients, boolean reversible) {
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
