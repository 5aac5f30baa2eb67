package balancetutor.numerics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The span of vectors added one by one, for small problems in which the order matters: an earlier vector is never
 * called dependent on a later one. Vectors are sparse maps from any key, and each has a label.
 */
public final class RowSpace<K, L> {
    private static final double CANCELLED = 1e-9;

    private final List<Reduced<K, L>> basis = new ArrayList<>();

    /**
     * An added vector less its part in the span of the earlier ones, with the weights of the added vectors that give
     * this remainder.
     */
    private record Reduced<K, L>(K pivot, Map<K, Double> entries, Map<L, Double> weights) {}

    public RowSpace<K, L> copy() {
        RowSpace<K, L> copy = new RowSpace<>();
        copy.basis.addAll(basis);
        return copy;
    }

    public int rank() {
        return basis.size();
    }

    /** Adds the vector if it is independent of those before, and says whether it was. */
    public boolean add(L label, Map<K, Double> vector) {
        Map<L, Double> weights = new LinkedHashMap<>();
        Map<K, Double> rest = reduce(vector, weights);
        if (rest.isEmpty()) {
            return false;
        }
        weights.replaceAll((other, weight) -> -weight);
        weights.put(label, 1.0);
        K pivot = Collections.max(rest.entrySet(), Comparator.comparingDouble(entry -> Math.abs(entry.getValue())))
                .getKey();
        basis.add(new Reduced<>(pivot, rest, weights));
        return true;
    }

    /** The weights of the added vectors that make up this one, zeros left out; empty if it is outside their span. */
    public Optional<Map<L, Double>> combination(Map<K, Double> vector) {
        Map<L, Double> weights = new LinkedHashMap<>();
        return reduce(vector, weights).isEmpty() ? Optional.of(weights) : Optional.empty();
    }

    private Map<K, Double> reduce(Map<K, Double> vector, Map<L, Double> weights) {
        Map<K, Double> rest = new LinkedHashMap<>(vector);
        rest.values().removeIf(value -> value == 0);
        Map<K, Double> restSizes = new HashMap<>();
        Map<L, Double> weightSizes = new HashMap<>();
        for (Reduced<K, L> row : basis) {
            Double entry = rest.get(row.pivot);
            if (entry != null) {
                double multiple = entry / requireNonNull(row.entries.get(row.pivot));
                addMultiple(rest, restSizes, row.entries, -multiple);
                addMultiple(weights, weightSizes, row.weights, multiple);
                rest.remove(row.pivot);
            }
        }
        return rest;
    }

    private static <T> void addMultiple(
            Map<T, Double> target, Map<T, Double> sizes, Map<T, Double> source, double multiple) {
        for (Map.Entry<T, Double> entry : source.entrySet()) {
            double change = multiple * entry.getValue();
            double size = sizes.merge(entry.getKey(), Math.abs(change), Math::max);
            double sum = target.getOrDefault(entry.getKey(), 0.0) + change;
            if (Math.abs(sum) > CANCELLED * size) {
                target.put(entry.getKey(), sum);
            } else {
                target.remove(entry.getKey());
            }
        }
    }
}
