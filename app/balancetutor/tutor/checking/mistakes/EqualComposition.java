package balancetutor.tutor.checking.mistakes;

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
    public List<Slip> mutationsLike(Equation typed, Setting setting) {
        List<Slip> slips = new ArrayList<>();
        List<Stream> streams = Setting.some(typed.symbols().stream()
                .map(Quantity::streamOf)
                .filter(Objects::nonNull)
                .distinct()
                .map(setting::stream)
                .toList());
        Set<Stream> others = new LinkedHashSet<>(streams);
        others.addAll(setting.streams());
        for (Stream first : setting.volume().isSplitter() || streams.size() > 3 ? List.<Stream>of() : streams) {
            for (Stream second : others) {
                for (String species : first.equals(second) ? List.<String>of() : Setting.some(first.species())) {
                    for (Quantity fraction : second.carries(species)
                            ? List.of(Quantity.MASS_FRACTION, Quantity.MOLE_FRACTION)
                            : List.<Quantity>of()) {
                        slips.add(new Slip(
                                new Equation(fraction.at(first.id(), species), fraction.at(second.id(), species)),
                                "",
                                () -> setting.here(say("message"))
                                        .withStream("first", first.id())
                                        .withStream("second", second.id()),
                                Slip.ofStream(first.id()).or(Slip.ofStream(second.id()))));
                    }
                }
            }
        }
        return slips;
    }
}
