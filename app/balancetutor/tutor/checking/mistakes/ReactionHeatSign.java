package balancetutor.tutor.checking.mistakes;

import balancetutor.process.Quantity;
import java.util.List;

/** A heat of reaction on the wrong side, so that an exothermic reaction takes up heat. */
final class ReactionHeatSign implements Mistake {
    @Override
    public String code() {
        return "reaction-heat-sign";
    }

    @Override
    public List<Slip> mutations(Derived right, Setting setting) {
        return Derived.eachAndAll(right.reactionTerms()).stream()
                .map(terms -> {
                    String id = terms.get(0).owner();
                    boolean gives = setting.model().energy().heats().reactionEnthalpy(setting.reaction(id)) < 0;
                    return new Slip(
                            right.with(terms, term -> term.amount().negated()),
                            id,
                            () -> setting.inReaction(say(gives ? "exothermic" : "endothermic"), id)
                                    .with("symbol", Quantity.REACTION_ENTHALPY.at(id)),
                            terms.size() == 1 ? Slip.ofReaction(id) : Slip.ofAnyReaction());
                })
                .toList();
    }
}
