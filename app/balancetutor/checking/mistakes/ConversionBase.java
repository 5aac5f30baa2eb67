package balancetutor.checking.mistakes;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.process.relation.ReactantShare;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A conversion applied to the wrong stream: single-pass for overall, or the reverse. The conversions of other volumes
 * are tried too.
 */
final class ConversionBase implements Mistake {
    @Override
    public String code() {
        return "conversion-base";
    }

    @Override
    public List<Mutation> mutationsLike(Equation typed, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        for (ReactantShare conversion : context.conversions()) {
            String species = conversion.reactant();
            Expr share = Expr.of(conversion.value());
            Set<Expr> bases =
                    new LinkedHashSet<>(List.of(context.carried(context.volume().inlets(), species)));
            Set<Expr> leftovers = new LinkedHashSet<>(List.of(
                    context.carried(context.volume().outlets(), species),
                    context.carried(context.flowsheet().outlets(conversion.over()), species)));
            context.nearbyStreams().forEach(stream -> bases.add(context.carried(List.of(stream), species)));
            Expr usedUp = context.model()
                    .relationEquations()
                    .usedUp(conversion.over(), species, context.problem().flow());
            bases.remove(Expr.ZERO);
            leftovers.remove(Expr.ZERO);
            for (Expr base : bases) {
                Predicate<Expr> marks = node -> base.symbols().stream()
                        .anyMatch(flow -> Mutation.ofStream(flow.index(0)).test(node));
                Supplier<Phrase> message = () -> message(conversion, context);
                mutations.add(new Mutation(new Equation(usedUp, share.times(base)), "", message, marks));
                leftovers.stream()
                        .filter(left -> !left.equals(base))
                        .forEach(left -> mutations.add(new Mutation(
                                new Equation(left, Expr.ONE.minus(share).times(base)), "", message, marks)));
            }
        }
        return mutations;
    }

    @Override
    public List<Mutation> repairs(Equation typed, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        for (ReactantShare conversion : context.conversions()) {
            String species = conversion.reactant();
            if (ConversionComplement.isQuoted(conversion, typed)) {
                for (Symbol flow : EquationEdits.all(typed, Symbol.class)) {
                    if (EquationEdits.isFlow(flow)
                            && context.stream(flow.index(0)).carries(species)) {
                        Expr fed = context.model()
                                .relationEquations()
                                .fed(conversion.over(), species, requireNonNull(Quantity.of(flow)));
                        mutations.add(new Mutation(
                                EquationEdits.replace(typed, flow, fed),
                                "",
                                () -> message(conversion, context),
                                Mutation.within(flow)));
                    }
                }
            }
        }
        return mutations;
    }

    private Phrase message(ReactantShare conversion, MistakeContext context) {
        List<Stream> feeds = context.flowsheet().inlets(conversion.over()).stream()
                .filter(stream -> stream.carries(conversion.reactant()))
                .toList();
        return say(conversion.over().equals(Problem.GLOBAL) ? "overall" : "single-pass")
                .with("share", Expr.of(conversion.value()))
                .withVolume("over", conversion.over())
                .with("count", feeds.size())
                .withAll("streams", feeds, stream -> new Mention.OfStream(stream.id()));
    }
}
