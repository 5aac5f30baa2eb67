package balancetutor.model.network;

import static java.util.Objects.requireNonNull;

import balancetutor.chemistry.ExactSpan;
import balancetutor.chemistry.LinearCombination;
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
        List<Supplier<List<LinearCombination>>> sources =
                List.of(() -> elements(network), () -> positiveSums(network), () -> nullSpace(network));
        ExactSpan span = new ExactSpan();
        List<Network.Conserved> basis = new ArrayList<>();
        for (int i = 0; i < sources.size() && basis.size() < wanted; i++) {
            for (LinearCombination weights : sources.get(i).get()) {
                if (span.add(Integer.toString(basis.size()), weights)) {
                    basis.add(new Network.Conserved(weights, network.elementsCountedBy(weights)));
                }
            }
        }
        return List.copyOf(basis);
    }

    private static List<LinearCombination> elements(Network network) {
        return network.elements().values().stream()
                .filter(row -> network.changesOf(row).isZero()
                        && !network.elementsCountedBy(row).isEmpty())
                .map(row -> row.isWhole() ? row : row.smallestWhole())
                .toList();
    }

    /** Farkas's method: each reaction in turn is cancelled by pairing a sum that it raises with one that it lowers. */
    private static List<LinearCombination> positiveSums(Network network) {
        List<String> species = network.speciesIds();
        List<LinearCombination> sums =
                species.stream().map(LinearCombination::of).toList();
        for (String reaction : network.independent()) {
            LinearCombination column = requireNonNull(network.stoichiometry().get(reaction));
            Map<Integer, List<LinearCombination>> bySign =
                    sums.stream().collect(Collectors.groupingBy(sum -> LinearCombination.signOf(column.dot(sum))));
            List<LinearCombination> next = new ArrayList<>(bySign.getOrDefault(0, List.of()));
            for (LinearCombination raised : bySign.getOrDefault(1, List.of())) {
                for (LinearCombination lowered : bySign.getOrDefault(-1, List.of())) {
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

    /** Drops each sum that contains all the species of another, since it is that one plus something else. */
    private static List<LinearCombination> withFewestSpecies(List<LinearCombination> sums) {
        sums.sort(Comparator.comparingInt(sum -> sum.names().size()));
        List<LinearCombination> kept = new ArrayList<>();
        for (LinearCombination sum : sums) {
            if (kept.stream().noneMatch(smaller -> sum.names().containsAll(smaller.names()))) {
                kept.add(sum);
            }
        }
        return kept;
    }

    private static List<LinearCombination> nullSpace(Network network) {
        Map<String, LinearCombination> rows = new LinkedHashMap<>();
        network.speciesIds()
                .forEach(id ->
                        rows.put(id, network.changesOf(LinearCombination.of(id)).over(network.independent())));
        return smallestFirst(ExactSpan.relations(rows), network.speciesIds());
    }

    private static List<LinearCombination> smallestFirst(List<LinearCombination> sums, List<String> species) {
        return sums.stream()
                .map(sum -> sum.over(species).smallestWhole())
                .sorted(Comparator.comparing(ConservedBasis::size))
                .toList();
    }

    private static BigFraction size(LinearCombination sum) {
        return sum.terms().values().stream().map(BigFraction::abs).reduce(BigFraction.ZERO, BigFraction::add);
    }
}
