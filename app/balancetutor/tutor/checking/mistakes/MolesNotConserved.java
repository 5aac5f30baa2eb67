package balancetutor.tutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.chemistry.Reaction;
import balancetutor.method.Balance;
import balancetutor.method.ControlVolume;
import balancetutor.method.Origin;
import balancetutor.process.Phrase;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.List;

/** Moles in = moles out across a reaction that changes them. */
final class MolesNotConserved implements Mistake {
    @Override
    public String code() {
        return "moles-not-conserved";
    }

    @Override
    public List<Slip> mutations(Derived right, Setting setting) {
        List<Balance.Term> terms = right.is(Origin.Kind.TOTAL_BALANCE) ? right.reactionTerms() : List.of();
        List<Slip> slips = new ArrayList<>();
        if (terms.size() > 1) {
            slips.add(new Slip(
                    right.with(terms, term -> Expr.ZERO), "*", () -> message(terms.get(0), setting), Slip.NOTHING));
        }
        terms.forEach(term -> slips.add(
                new Slip(right.with(term, Expr.ZERO), "#" + term.owner(), () -> message(term, setting), Slip.NOTHING)));
        return slips;
    }

    private Phrase message(Balance.Term term, Setting setting) {
        Reaction reaction = setting.reaction(term.owner());
        return setting.inReaction(say("message"), term.owner())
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
    public List<Slip> mutationsLike(Equation typed, Setting setting) {
        ControlVolume volume = setting.volume();
        return volume.isProcess()
                        || setting.model().balances().rearranged(volume).isEmpty()
                ? List.of()
                : List.of(new Slip(
                        setting.model()
                                .balances()
                                .total(volume, Quantity.MOLAR_FLOW)
                                .equation()
                                .equation(),
                        "",
                        () -> setting.here(say("elements")),
                        Slip.NOTHING));
    }
}
