package balancetutor.method.network;

import static java.util.Objects.requireNonNull;

import balancetutor.chemistry.Combination;
import balancetutor.chemistry.ExactSpan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;

/** Chooses a basis of conserved quantities that reads well: elements, then sums with no minus sign, then any others. */
final class ConservedBasis {
    /** The search for sums with no minus sign can grow exponentially, so it keeps only this many at each step. */
    private static final int MOST_SUMS = 300;

    private ConservedBasis() {}

    static List<Network.Conserved> of(Network network) {
        int wanted = network.species().size() - network.rank();
        List<Supplier<List<Combination>>> sources =
                List.of(() -> elements(network), () -> positiveSums(network), () -> nullSpace(network));
        ExactSpan span = new ExactSpan();
        List<Network.Conserved> basis = new ArrayList<>();
        for (int i = 0; i < sources.size() && basis.size() < wanted; i++) {
            for (Combination weights : sources.get(i).get()) {
                if (span.add(Integer.toString(basis.size()), weights)) {
                    basis.add(new Network.Conserved(weights, network.elementsCountedBy(weights)));
                }
            }
        }
        return List.copyOf(basis);
    }

    private static List<Combination> elements(Network network) {
        return network.elements().values().stream()
                .filter(row -> network.changesOf(row).isZero()
                        && !network.elementsCountedBy(row).isEmpty())
                .map(row -> row.isWhole() ? row : row.smallestWhole())
                .toList();
    }

    /** Farkas's method: each reaction in turn is cancelled by pairing a sum that it raises with one that it lowers. */
    private static List<Combination> positiveSums(Network network) {
        List<String> species = network.speciesIds();
        List<Combination> sums = species.stream().map(Combination::of).toList();
        for (String reaction : network.independent()) {
            Combination column = requireNonNull(network.stoichiometry().get(reaction));
            Map<Integer, List<Combination>> bySign =
                    sums.stream().collect(Collectors.groupingBy(sum -> Combination.signOf(column.dot(sum))));
            List<Combination> next = new ArrayList<>(bySign.getOrDefault(0, List.of()));
            for (Combination raised : bySign.getOrDefault(1, List.of())) {
                for (Combination lowered : bySign.getOrDefault(-1, List.of())) {
                    if (next.size() < MOST_SUMS) {
                        next.add(raised.plus(
                                        lowered,
                                        column.dot(raised)
                                                .divide(column.dot(lowered))
                                                .negate())
                                .smallestWhole());
                    }
                }
            }
            sums = withFewestSpecies(next);
        }
        return smallestFirst(sums, species);
    }

    /** A sum that holds all the species of another is that one plus something else, and adds nothing. */
    private static List<Combination> withFewestSpecies(List<Combination> sums) {
        sums.sort(Comparator.comparingInt(sum -> sum.names().size()));
        List<Combination> kept = new ArrayList<>();
        for (Combination sum : sums) {
            if (kept.stream().noneMatch(smaller -> sum.names().containsAll(smaller.names()))) {
                kept.add(sum);
            }
        }
        return kept;
    }

    private static List<Combination> nullSpace(Network network) {
        Map<String, Combination> rows = new LinkedHashMap<>();
        network.speciesIds()
                .forEach(
                        id -> rows.put(id, network.changesOf(Combination.of(id)).over(network.independent())));
        return smallestFirst(ExactSpan.relations(rows), network.speciesIds());
    }

    private static List<Combination> smallestFirst(List<Combination> sums, List<String> species) {
        return sums.stream()
                .map(sum -> sum.over(species).smallestWhole())
                .sorted(Comparator.comparing(ConservedBasis::size))
                .toList();
    }

    private static BigFraction size(Combination sum) {
        return sum.terms().values().stream().map(BigFraction::abs).reduce(BigFraction.ZERO, BigFraction::add);
    }
}
