package balancetutor.checking.mistakes;

import balancetutor.process.Quantity;
import java.util.List;

/** A heat of reaction on the wrong side, so that an exothermic reaction takes up heat. */
final class ReactionHeatSign implements Mistake {
    @Override
    public String code() {
        return "reaction-heat-sign";
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        return NamedEquation.eachAndAll(right.reactionTerms()).stream()
                .map(terms -> {
                    String id = terms.get(0).owner();
                    boolean gives = context.model().energy().heats().reactionEnthalpy(context.reaction(id)) < 0;
                    return new Mutation(
                            right.with(terms, term -> term.amount().negated()),
                            id,
                            () -> context.inReaction(say(gives ? "exothermic" : "endothermic"), id)
                                    .with("symbol", Quantity.REACTION_ENTHALPY.at(id)),
                            terms.size() == 1 ? Mutation.ofReaction(id) : Mutation.ofAnyReaction());
                })
                .toList();
    }
}
