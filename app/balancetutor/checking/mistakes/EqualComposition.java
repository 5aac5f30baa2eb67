package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The mistake of giving a unit's streams the same composition when the unit is not a splitter. */
final class EqualComposition implements Mistake {
    @Override
    public String code() {
        return "equal-composition";
    }

    @Override
    public List<Mutation> mutationsLike(Equation typed, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        List<Stream> streams = MistakeContext.some(typed.symbols().stream()
                .map(Quantity::streamOf)
                .filter(Objects::nonNull)
                .distinct()
                .map(context::stream)
                .toList());
        Set<Stream> others = new LinkedHashSet<>(streams);
        others.addAll(context.streams());
        if (context.volume().isSplitter() || streams.size() > 3) {
            return mutations;
        }
        for (Stream first : streams) {
            for (Stream second : others) {
                if (first.equals(second)) {
                    continue;
                }
                for (String species : MistakeContext.some(first.species())) {
                    if (second.carries(species)) {
                        mutations.add(equated(Quantity.MASS_FRACTION, first, second, species, context));
                        mutations.add(equated(Quantity.MOLE_FRACTION, first, second, species, context));
                    }
                }
            }
        }
        return mutations;
    }

    private Mutation equated(Quantity fraction, Stream first, Stream second, String species, MistakeContext context) {
        return new Mutation(
                new Equation(fraction.at(first.id(), species), fraction.at(second.id(), species)),
                "",
                () -> context.here(say("message"))
                        .withStream("first", first.id())
                        .withStream("second", second.id()),
                Mutation.ofStream(first.id()).or(Mutation.ofStream(second.id())));
    }
}
