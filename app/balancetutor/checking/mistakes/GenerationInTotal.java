package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.model.balance.Origin;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.List;

/** A generation in the total mass balance. */
final class GenerationInTotal implements Mistake {
    @Override
    public String code() {
        return "generation-in-total";
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        if (right.is(Origin.Kind.TOTAL_BALANCE)
                && right.equation().symbols().stream().allMatch(Quantity.MASS_FLOW::names)) {
            for (Reaction reaction : MistakeContext.some(context.volume().reactions())) {
                reaction.species()
                        .forEach(species -> mutations.addAll(adding(
                                context.model().stoichiometry().generation(reaction, species, Quantity.MASS_FLOW),
                                right.equation(),
                                context)));
            }
        }
        return mutations;
    }

    /** All the typed generations at once, each with its own sign or all with the same. */
    @Override
    public List<Mutation> mutationsLike(Equation typed, MistakeContext context) {
        List<Symbol> generations =
                typed.symbols().stream().filter(Quantity.GENERATION::names).toList();
        if (generations.isEmpty() || context.volume().isProcess()) {
            return List.of();
        }
        Equation total = context.model()
                .balances()
                .total(context.volume(), Quantity.MASS_FLOW)
                .equation()
                .equation();
        Expr net = Expr.sum(generations.stream()
                .map(each -> context.reaction(each.index(0)).coefficient(each.index(1)) < 0 ? each.negated() : each)
                .toList());
        List<Mutation> mutations = new ArrayList<>(adding(net, total, context));
        mutations.addAll(adding(Expr.sum(generations), total, context));
        return mutations;
    }

    private List<Mutation> adding(Expr generation, Equation total, MistakeContext context) {
        return EquationEdits.onEitherSide(total, generation).stream()
                .map(wrong -> new Mutation(wrong, "#", () -> context.here(say("message")), Mutation.ofAnyReaction()))
                .toList();
    }
}
