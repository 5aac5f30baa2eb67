package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.chemistry.Reaction;
import balancetutor.message.Phrase;
import balancetutor.model.balance.Balance;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.List;

/** The mistake of writing moles in = moles out across a reaction that changes the number of moles. */
final class MolesNotConserved implements Mistake {
    @Override
    public String code() {
        return "moles-not-conserved";
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        List<Balance.Term> terms = right.is(Origin.Kind.TOTAL_BALANCE) ? right.reactionTerms() : List.of();
        List<Mutation> mutations = new ArrayList<>();
        if (terms.size() > 1) {
            mutations.add(new Mutation(
                    right.with(terms, term -> Expr.ZERO), "*", () -> message(terms.get(0), context), Mutation.NOTHING));
        }
        terms.forEach(term -> mutations.add(new Mutation(
                right.with(term, Expr.ZERO), "#" + term.owner(), () -> message(term, context), Mutation.NOTHING)));
        return mutations;
    }

    private Phrase message(Balance.Term term, MistakeContext context) {
        Reaction reaction = context.reaction(term.owner());
        return context.inReaction(say("message"), term.owner())
                .with(
                        "before",
                        Expr.of(-reaction.reactants().stream()
                                .mapToDouble(reaction::coefficient)
                                .sum()))
                .with(
                        "after",
                        Expr.of(reaction.products().stream()
                                .mapToDouble(reaction::coefficient)
                                .sum()));
    }

    /** A reactor with no stated reactions has no balance in moles to change. */
    @Override
    public List<Mutation> mutationsLike(Equation typed, MistakeContext context) {
        ControlVolume volume = context.volume();
        return volume.isProcess()
                        || context.model().balances().rearranged(volume).isEmpty()
                ? List.of()
                : List.of(new Mutation(
                        context.model()
                                .balances()
                                .total(volume, Quantity.MOLAR_FLOW)
                                .equation()
                                .equation(),
                        "",
                        () -> context.here(say("elements")),
                        Mutation.NOTHING));
    }
}
