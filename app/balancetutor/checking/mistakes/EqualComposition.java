package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** One composition for the streams of a unit that is no splitter. */
final class EqualComposition implements Mistake {
    @Override
    public String code() {
        return "equal-composition";
    }

    @Override
    public List<Mutation> mutationsLike(Equation typed, MistakeContext context) {
        List<Mutation> slips = new ArrayList<>();
        List<Stream> streams = MistakeContext.some(typed.symbols().stream()
                .map(Quantity::streamOf)
                .filter(Objects::nonNull)
                .distinct()
                .map(context::stream)
                .toList());
        Set<Stream> others = new LinkedHashSet<>(streams);
        others.addAll(context.streams());
        for (Stream first : context.volume().isSplitter() || streams.size() > 3 ? List.<Stream>of() : streams) {
            for (Stream second : others) {
                for (String species : first.equals(second) ? List.<String>of() : MistakeContext.some(first.species())) {
                    for (Quantity fraction : second.carries(species)
                            ? List.of(Quantity.MASS_FRACTION, Quantity.MOLE_FRACTION)
                            : List.<Quantity>of()) {
                        slips.add(new Mutation(
                                new Equation(fraction.at(first.id(), species), fraction.at(second.id(), species)),
                                "",
                                () -> context.here(say("message"))
                                        .withStream("first", first.id())
                                        .withStream("second", second.id()),
                                Mutation.ofStream(first.id()).or(Mutation.ofStream(second.id()))));
                    }
                }
            }
        }
        return slips;
    }
}
