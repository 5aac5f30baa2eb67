package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.model.balance.Balance;
import balancetutor.model.balance.Origin;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** A stream that does not cross the boundary is counted, beside the right ones or in place of one. */
final class ForeignStream implements Mistake {
    @Override
    public boolean spoilsEnergyBalances() {
        return true;
    }

    @Override
    public String code() {
        return "foreign-stream";
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        if (!right.terms().isEmpty()) {
            for (Stream foreign : context.nearbyStreams()) {
                if (!context.volume().crosses(foreign.id())) {
                    mutations.addAll(counting(foreign, right, context));
                }
            }
        }
        return mutations;
    }

    /** In a large plant, streams further off are tried only if they were typed. */
    @Override
    public List<Mutation> mutationsLike(Equation typed, MistakeContext context) {
        List<Stream> nearby = context.nearbyStreams();
        List<Stream> distant = typed.symbols().stream()
                .map(Quantity::streamOf)
                .filter(Objects::nonNull)
                .distinct()
                .map(context::stream)
                .filter(stream -> !nearby.contains(stream) && !context.volume().crosses(stream.id()))
                .toList();
        List<Mutation> mutations = new ArrayList<>();
        MistakeContext.some(distant)
                .forEach(foreign ->
                        context.equations().forEach(right -> mutations.addAll(counting(foreign, right, context))));
        return mutations;
    }

    private List<Mutation> counting(Stream foreign, NamedEquation right, MistakeContext context) {
        Expr amount = right.streamTerms().isEmpty() ? Expr.ZERO : amountIn(foreign, right, context);
        List<Mutation> mutations = new ArrayList<>();
        if (!amount.isNumber(0)) {
            Supplier<Phrase> message = () -> message(foreign, context);
            EquationEdits.onEitherSide(right.equation(), amount)
                    .forEach(wrong ->
                            mutations.add(new Mutation(wrong, foreign.id(), message, Mutation.ofStream(foreign.id()))));
            for (Balance.Term term : MistakeContext.some(right.streamTerms())) {
                mutations.add(new Mutation(
                        right.with(term, amount),
                        term.owner(),
                        () -> message.get().then(context.here(say("instead")).withStream("stream", term.owner())),
                        Mutation.ofStream(foreign.id())));
            }
        }
        return mutations;
    }

    private static Expr amountIn(Stream stream, NamedEquation right, MistakeContext context) {
        String subject = right.origin().subject();
        if (right.is(Origin.Kind.TOTAL_BALANCE)) {
            return Symbol.of(((Symbol) right.streamTerms().get(0).amount()).name(), stream.id());
        } else if (right.is(Origin.Kind.SPECIES_BALANCE)) {
            return context.carried(List.of(stream), subject);
        }
        return Expr.sum(stream.species().stream()
                .map(each -> Expr.of(Optional.ofNullable(context.species(each).formula())
                                .map(formula -> formula.atomsOf(subject))
                                .orElse(0.0))
                        .times(Quantity.MOLAR_FLOW.at(stream.id(), each)))
                .toList());
    }

    private Phrase message(Stream foreign, MistakeContext context) {
        boolean inside =
                context.volume().units().stream().anyMatch(unit -> unit.id().equals(foreign.from()));
        return context.here(say(inside ? "inside" : "outside")).withStream("stream", foreign.id());
    }

    @Override
    public List<Mutation> repairs(Equation typed, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        for (Expr term : EquationEdits.terms(typed)) {
            String stream = EquationEdits.sole(term, Quantity::streamOf);
            if (stream != null && !context.volume().crosses(stream)) {
                mutations.add(new Mutation(
                        EquationEdits.replace(typed, term, Expr.ZERO),
                        "",
                        () -> message(context.stream(stream), context),
                        Mutation.within(term)));
            }
        }
        return mutations;
    }
}
