package balancetutor.model.network;

import static java.util.Objects.requireNonNull;

import balancetutor.chemistry.ExactSpan;
import balancetutor.chemistry.Formula;
import balancetutor.chemistry.LinearCombination;
import balancetutor.chemistry.Reaction;
import balancetutor.process.Flowsheet;
import balancetutor.thermo.Species;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Species and the reactions among them, with what follows from their stoichiometry alone. All of it is exact. */
public final class Network {
    /** A reaction that is a sum of earlier ones, with their multipliers. */
    public record Dependent(String reaction, LinearCombination multipliers) {
        /** The same fact as multiples of reactions that add up to nothing. */
        public LinearCombination relation() {
            return LinearCombination.of(reaction).plus(multipliers, BigFraction.MINUS_ONE);
        }
    }

    /** A sum of amounts that no reaction changes. It counts these {@code elements} or sites, if any, up to a factor. */
    public record Conserved(LinearCombination weights, List<String> elements) {}

    /** The atoms of an element, or the sites, on each side of a reaction. */
    public record AtomCount(String element, BigFraction left, BigFraction right) {
        public boolean isBalanced() {
            return left.equals(right);
        }
    }

    /** Exact fractions grow with a network's size, and past these its matrices could not be read anyway. */
    public static final int MOST_SPECIES = 60;

    public static final int MOST_REACTIONS = 100;

    private final Map<String, Species> species = new LinkedHashMap<>();
    private final List<Reaction> reactions;
    private final Map<String, LinearCombination> columns = new LinkedHashMap<>();
    private final Map<String, LinearCombination> elements = new LinkedHashMap<>();
    private final Set<String> reacting = new HashSet<>();
    private final ExactSpan span = new ExactSpan();
    private final List<String> independent = new ArrayList<>();
    private final List<Dependent> dependent = new ArrayList<>();
    private @Nullable List<Conserved> conserved;

    private Network(List<Species> all, List<Reaction> reactions) {
        this.reactions = List.copyOf(reactions);
        Map<String, Map<String, Double>> atoms = new LinkedHashMap<>();
        for (Species each : all) {
            species.put(each.id(), each);
            Formula formula = each.formula();
            if (formula != null) {
                formula.atoms()
                        .forEach((element, count) -> atoms.computeIfAbsent(element, unused -> new LinkedHashMap<>())
                                .put(each.id(), count));
            }
        }
        atoms.keySet().stream()
                .sorted(Comparator.comparing(Formula::isSite))
                .forEach(element -> elements.put(element, LinearCombination.of(requireNonNull(atoms.get(element)))));
        for (Reaction reaction : reactions) {
            LinearCombination column = LinearCombination.of(reaction.coefficients());
            columns.put(reaction.id(), column);
            reacting.addAll(column.names());
            if (span.add(reaction.id(), column)) {
                independent.add(reaction.id());
            } else {
                dependent.add(new Dependent(
                        reaction.id(), span.express(column).orElseThrow().over(independent)));
            }
        }
    }

    /** The reactions may name only these species. They need not balance, nor the species have formulas. */
    public static Network of(List<Species> species, List<Reaction> reactions) {
        return new Network(species, reactions);
    }

    public static Network of(Flowsheet flowsheet) {
        return of(flowsheet.species(), flowsheet.reactions());
    }

    /** Whether the flowsheet has reactions, and is within the limits. */
    public static boolean isShownFor(Flowsheet flowsheet) {
        return !flowsheet.reactions().isEmpty()
                && flowsheet.reactions().size() <= MOST_REACTIONS
                && flowsheet.species().size() <= MOST_SPECIES;
    }

    public List<Species> species() {
        return List.copyOf(species.values());
    }

    public Species species(String id) {
        return requireNonNull(species.get(id), id);
    }

    public List<String> speciesIds() {
        return List.copyOf(species.keySet());
    }

    public List<Reaction> reactions() {
        return reactions;
    }

    /** The stoichiometric matrix ν: each reaction's coefficients, by species. */
    public Map<String, LinearCombination> stoichiometry() {
        return Collections.unmodifiableMap(columns);
    }

    /** The element matrix A: each element's atoms by species, with sites last. It omits species that have no formula. */
    public Map<String, LinearCombination> elements() {
        return Collections.unmodifiableMap(elements);
    }

    public boolean reacts(String id) {
        return reacting.contains(id);
    }

    public int rank() {
        return span.rank();
    }

    /** The reactions that are no sum of earlier ones. */
    public List<String> independent() {
        return Collections.unmodifiableList(independent);
    }

    public List<Dependent> dependent() {
        return Collections.unmodifiableList(dependent);
    }

    /** A basis of N − rank quantities in whole numbers; elements and sites come first. */
    public List<Conserved> conserved() {
        if (conserved == null) {
            conserved = ConservedBasis.of(this);
        }
        return conserved;
    }

    /** How much each reaction changes a sum of amounts, per unit of its extent. It is zero if the sum is conserved. */
    public LinearCombination changesOf(LinearCombination weights) {
        Map<String, BigFraction> changes = new LinkedHashMap<>();
        columns.forEach((reaction, column) -> changes.put(reaction, column.dot(weights)));
        return new LinearCombination(changes);
    }

    /** The net coefficients of these multiples of the reactions. */
    public LinearCombination sumOf(LinearCombination multipliers) {
        LinearCombination sum = LinearCombination.ZERO;
        for (String reaction : multipliers.names()) {
            sum = sum.plus(requireNonNull(columns.get(reaction), reaction), multipliers.get(reaction));
        }
        return sum.over(species.keySet());
    }

    /** The multipliers of the independent reactions that add up to these coefficients; empty if none do. */
    public Optional<LinearCombination> express(LinearCombination coefficients) {
        return span.express(coefficients).map(multipliers -> multipliers.over(independent));
    }

    /** The elements and sites that a conserved sum counts. None can be named while a species that reacts has no formula. */
    public List<String> elementsCountedBy(LinearCombination weights) {
        return reacting.stream().anyMatch(id -> species(id).formula() == null)
                ? List.of()
                : elements.entrySet().stream()
                        .filter(row -> row.getValue().isMultipleOf(weights))
                        .map(Map.Entry::getKey)
                        .toList();
    }

    /** A reaction's column of A·ν, side by side; empty if one of its species has no formula. */
    public List<AtomCount> atomCounts(String reaction) {
        LinearCombination column = requireNonNull(columns.get(reaction), reaction);
        if (column.names().stream().anyMatch(id -> species(id).formula() == null)) {
            return List.of();
        }
        LinearCombination products = column.over(column.names().stream()
                .filter(id -> LinearCombination.signOf(column.get(id)) > 0)
                .toList());
        LinearCombination reactants = products.plus(column, BigFraction.MINUS_ONE);
        return elements.entrySet().stream()
                .map(row -> new AtomCount(row.getKey(), reactants.dot(row.getValue()), products.dot(row.getValue())))
                .filter(count -> LinearCombination.signOf(count.left.add(count.right)) != 0)
                .toList();
    }
}
