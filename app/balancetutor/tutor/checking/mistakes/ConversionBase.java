package balancetutor.tutor.checking.mistakes;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.process.Mention;
import balancetutor.process.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Relation;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A conversion applied to the wrong stream: single-pass for overall, or the reverse. Those of other volumes take part. */
final class ConversionBase implements Mistake {
    @Override
    public String code() {
        return "conversion-base";
    }

    @Override
    public List<Slip> mutationsLike(Equation typed, Setting setting) {
        List<Slip> slips = new ArrayList<>();
        for (Relation.Conversion conversion : setting.conversions()) {
            String species = requireNonNull(conversion.species());
            Expr share = Expr.of(conversion.value());
            Set<Expr> bases =
                    new LinkedHashSet<>(List.of(setting.carried(setting.volume().inlets(), species)));
            Set<Expr> leftovers = new LinkedHashSet<>(List.of(
                    setting.carried(setting.volume().outlets(), species),
                    setting.carried(setting.flowsheet().outlets(conversion.over()), species)));
            setting.nearbyStreams().forEach(stream -> bases.add(setting.carried(List.of(stream), species)));
            Expr usedUp = setting.model()
                    .relationEquations()
                    .usedUp(conversion.over(), species, setting.problem().flow());
            bases.remove(Expr.ZERO);
            leftovers.remove(Expr.ZERO);
            for (Expr base : bases) {
                Predicate<Expr> marks = node -> base.symbols().stream()
                        .anyMatch(flow -> Slip.ofStream(flow.index(0)).test(node));
                Supplier<Phrase> message = () -> message(conversion, setting);
                slips.add(new Slip(new Equation(usedUp, share.times(base)), "", message, marks));
                leftovers.stream()
                        .filter(left -> !left.equals(base))
                        .forEach(left -> slips.add(new Slip(
                                new Equation(left, Expr.ONE.minus(share).times(base)), "", message, marks)));
            }
        }
        return slips;
    }

    @Override
    public List<Slip> repairs(Equation typed, Setting setting) {
        List<Slip> slips = new ArrayList<>();
        for (Relation.Conversion conversion : setting.conversions()) {
            String species = requireNonNull(conversion.species());
            if (ConversionComplement.isQuoted(conversion, typed)) {
                for (Symbol flow : Trees.all(typed, Symbol.class)) {
                    if (Trees.isFlow(flow) && setting.stream(flow.index(0)).carries(species)) {
                        Expr fed = setting.model()
                                .relationEquations()
                                .fed(conversion.over(), species, requireNonNull(Quantity.of(flow)));
                        slips.add(new Slip(
                                Trees.replace(typed, flow, fed),
                                "",
                                () -> message(conversion, setting),
                                Slip.within(flow)));
                    }
                }
            }
        }
        return slips;
    }

    private Phrase message(Relation.Conversion conversion, Setting setting) {
        List<Stream> feeds = setting.flowsheet().inlets(conversion.over()).stream()
                .filter(stream -> stream.carries(requireNonNull(conversion.species())))
                .toList();
        return say(conversion.over().equals(Problem.GLOBAL) ? "overall" : "single-pass")
                .with("share", Expr.of(conversion.value()))
                .withVolume("over", conversion.over())
                .with("count", feeds.size())
                .withAll("streams", feeds, stream -> new Mention.OfStream(stream.id()));
    }
}
