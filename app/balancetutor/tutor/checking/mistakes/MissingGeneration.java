package balancetutor.tutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.chemistry.Reaction;
import balancetutor.method.Balance;
import balancetutor.method.Balances;
import balancetutor.method.Origin;
import balancetutor.process.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** In = out for a species that reacts. */
final class MissingGeneration implements Mistake {
    @Override
    public String code() {
        return "missing-generation";
    }

    @Override
    public List<Slip> mutations(Derived right, Setting setting) {
        List<Balance.Term> terms = right.is(Origin.Kind.SPECIES_BALANCE) ? right.reactionTerms() : List.of();
        List<Slip> slips = new ArrayList<>();
        String species = right.origin().subject();
        if (terms.size() > 1) {
            slips.add(new Slip(
                    right.with(terms, term -> Expr.ZERO),
                    "*",
                    () -> message("", terms.get(0).owner(), species, setting),
                    Slip.NOTHING));
        }
        for (Balance.Term term : terms) {
            slips.add(new Slip(
                    right.with(term, Expr.ZERO),
                    "#" + term.owner(),
                    () -> message(terms.size() > 1 ? "-too" : "", term.owner(), species, setting),
                    Slip.NOTHING));
        }
        return slips;
    }

    /** A reactor with no stated reactions has no species balances to change. */
    @Override
    public List<Slip> mutationsLike(Equation typed, Setting setting) {
        Balances balances = setting.model().balances();
        return (setting.volume().isProcess() ? Set.<String>of() : balances.rearranged(setting.volume()))
                .stream()
                        .map(species -> new Slip(
                                balances.species(
                                                setting.volume(),
                                                species,
                                                setting.problem().flow())
                                        .equation()
                                        .equation(),
                                "",
                                () -> setting.here(say("elements")).with("species", setting.species(species)),
                                Slip.NOTHING))
                        .toList();
    }

    @Override
    public List<Slip> repairs(Equation typed, Setting setting) {
        // With a conversion in it, the equation has its term for what reacts, though a second would mend a lost factor
        // 2.
        if (setting.conversions().stream().anyMatch(conversion -> ConversionComplement.isQuoted(conversion, typed))) {
            return List.of();
        }
        List<Slip> slips = new ArrayList<>();
        for (Reaction reaction : Setting.some(setting.volume().reactions())) {
            for (String species : setting.speciesIn(typed).stream()
                    .filter(each -> reaction.coefficient(each) != 0)
                    .toList()) {
                Trees.onEitherSide(typed, setting.model().stoichiometry().generation(reaction, species))
                        .forEach(mended -> slips.add(new Slip(
                                mended, "", () -> message("", reaction.id(), species, setting), Slip.NOTHING)));
            }
        }
        return slips;
    }

    private Phrase message(String variant, String reaction, String species, Setting setting) {
        return setting.inReaction(
                        say((setting.reaction(reaction).coefficient(species) < 0 ? "used" : "formed") + variant),
                        reaction)
                .with("species", setting.species(species));
    }
}
