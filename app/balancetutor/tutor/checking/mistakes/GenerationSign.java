package balancetutor.tutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.method.Balance;
import balancetutor.method.Origin;
import balancetutor.process.Phrase;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.List;

/** What is used up was added, or what is formed taken away. */
final class GenerationSign implements Mistake {
    @Override
    public String code() {
        return Mistakes.GENERATION_SIGN;
    }

    @Override
    public List<Slip> mutations(Derived right, Setting setting) {
        List<Slip> slips = new ArrayList<>();
        List<Balance.Term> terms = right.reactionTerms();
        for (Balance.Term term : terms) {
            slips.add(new Slip(
                    right.with(term, term.amount().negated()),
                    "#" + term.owner(),
                    () -> message(right, term, setting),
                    Slip.ofReaction(term.owner())));
        }
        if (terms.size() > 1) {
            slips.add(new Slip(
                    right.with(terms, term -> term.amount().negated()),
                    "*",
                    () -> message(right, terms.get(0), setting),
                    Slip.ofAnyReaction()));
        }
        return slips;
    }

    private Phrase message(Derived right, Balance.Term term, Setting setting) {
        String way = term.role() == Balance.Role.USED_UP ? "used" : "formed";
        return right.is(Origin.Kind.SPECIES_BALANCE)
                ? setting.inReaction(say(way), term.owner())
                        .with("species", setting.species(right.origin().subject()))
                : setting.inReaction(say("moles-" + way), term.owner());
    }

    @Override
    public List<Slip> repairs(Equation typed, Setting setting) {
        List<Slip> slips = new ArrayList<>();
        for (Expr term : Trees.terms(typed)) {
            if (Trees.sole(term, Quantity::reactionOf) != null) {
                slips.add(
                        new Slip(Trees.replace(typed, term, term.negated()), "", () -> say("term"), Slip.within(term)));
            }
        }
        return slips;
    }
}
