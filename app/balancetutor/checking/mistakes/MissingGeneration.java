package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.chemistry.Reaction;
import balancetutor.message.Phrase;
import balancetutor.model.balance.Balance;
import balancetutor.model.balance.Origin;
import balancetutor.model.material.Balances;
import java.util.ArrayList;
import java.util.List;

/** In = out for a species that reacts. */
final class MissingGeneration implements Mistake {
    @Override
    public String code() {
        return "missing-generation";
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        List<Balance.Term> terms = right.is(Origin.Kind.SPECIES_BALANCE) ? right.reactionTerms() : List.of();
        List<Mutation> mutations = new ArrayList<>();
        String species = right.origin().subject();
        if (terms.size() > 1) {
            mutations.add(new Mutation(
                    right.with(terms, term -> Expr.ZERO),
                    "*",
                    () -> message("", terms.get(0).owner(), species, context),
                    Mutation.NOTHING));
        }
        for (Balance.Term term : terms) {
            mutations.add(new Mutation(
                    right.with(term, Expr.ZERO),
                    "#" + term.owner(),
                    () -> message(terms.size() > 1 ? "-too" : "", term.owner(), species, context),
                    Mutation.NOTHING));
        }
        return mutations;
    }

    /** In = out for each species of a reactor with no stated reactions, which has no species balances to mutate. */
    @Override
    public List<Mutation> mutationsLike(Equation typed, MistakeContext context) {
        if (context.volume().isProcess()) {
            return List.of();
        }
        Balances balances = context.model().balances();
        return balances.rearranged(context.volume()).stream()
                .map(species -> new Mutation(
                        balances.species(
                                        context.volume(),
                                        species,
                                        context.problem().flow())
                                .equation()
                                .equation(),
                        "",
                        () -> context.here(say("elements")).with("species", context.species(species)),
                        Mutation.NOTHING))
                .toList();
    }

    @Override
    public List<Mutation> repairs(Equation typed, MistakeContext context) {
        // With a conversion in it, the equation has its term for what reacts, though a second would mend a lost factor
        // 2.
        if (context.conversions().stream().anyMatch(conversion -> ConversionComplement.isQuoted(conversion, typed))) {
            return List.of();
        }
        List<Mutation> mutations = new ArrayList<>();
        for (Reaction reaction : MistakeContext.some(context.volume().reactions())) {
            for (String species : context.speciesNamedIn(typed).stream()
                    .filter(each -> reaction.coefficient(each) != 0)
                    .toList()) {
                EquationEdits.onEitherSide(
                                typed, context.model().stoichiometry().generation(reaction, species))
                        .forEach(mended -> mutations.add(new Mutation(
                                mended,
                                "",
                                () -> message(
                                        context.volume().reactions().size() > 1 ? "-too" : "",
                                        reaction.id(),
                                        species,
                                        context),
                                Mutation.NOTHING)));
            }
        }
        return mutations;
    }

    private Phrase message(String variant, String reaction, String species, MistakeContext context) {
        return context.inReaction(
                        say((context.reaction(reaction).coefficient(species) < 0 ? "used" : "formed") + variant),
                        reaction)
                .with("species", context.species(species));
    }
}
