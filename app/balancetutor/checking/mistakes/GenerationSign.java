package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.message.Phrase;
import balancetutor.model.balance.Balance;
import balancetutor.model.balance.Origin;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.List;

/** A generation with the wrong sign: what is consumed is added, or what is formed is subtracted. */
final class GenerationSign implements Mistake {
    @Override
    public String code() {
        return Mistakes.GENERATION_SIGN;
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        List<Balance.Term> terms = right.reactionTerms();
        for (Balance.Term term : terms) {
            mutations.add(new Mutation(
                    right.with(term, term.amount().negated()),
                    "#" + term.owner(),
                    () -> message(right, term, context),
                    Mutation.ofReaction(term.owner())));
        }
        if (terms.size() > 1) {
            mutations.add(new Mutation(
                    right.with(terms, term -> term.amount().negated()),
                    "*",
                    () -> message(right, terms.get(0), context),
                    Mutation.ofAnyReaction()));
        }
        return mutations;
    }

    private Phrase message(NamedEquation right, Balance.Term term, MistakeContext context) {
        String way = term.role() == Balance.Role.USED_UP ? "used" : "formed";
        return right.is(Origin.Kind.SPECIES_BALANCE)
                ? context.inReaction(say(way), term.owner())
                        .with("species", context.species(right.origin().subject()))
                : context.inReaction(say("moles-" + way), term.owner());
    }

    @Override
    public List<Mutation> repairs(Equation typed, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        for (Expr term : EquationEdits.terms(typed)) {
            if (EquationEdits.sole(term, Quantity::reactionOf) != null) {
                mutations.add(new Mutation(
                        EquationEdits.replace(typed, term, term.negated()),
                        "",
                        () -> say("term"),
                        Mutation.within(term)));
            }
        }
        return mutations;
    }
}
