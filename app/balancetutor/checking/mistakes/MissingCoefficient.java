package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.model.balance.Balance;
import balancetutor.model.balance.Origin;
import balancetutor.process.Quantity;
import balancetutor.process.RelationRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A stoichiometric coefficient, or the number of atoms in a molecule, is left out. */
final class MissingCoefficient implements Mistake {
    @Override
    public String code() {
        return "missing-coefficient";
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        List<Expr.Product> terms = coefficientTerms(right, context);
        for (Expr.Product term : terms) {
            Equation without = EquationEdits.replace(right.equation(), term, withoutCoefficient(term));
            mutations.add(new Mutation(
                    without,
                    term.symbols().toString(),
                    () -> message(right, term, context),
                    node -> node instanceof Symbol symbol && concerns(term, symbol)));
        }
        if (terms.size() > 1) {
            Equation without = right.equation().map(MissingCoefficient::withoutAny);
            mutations.add(
                    new Mutation(without, "*", () -> message(right, terms.get(0), context), Mutation.ofAnyReaction()));
        }
        if (right.is(Origin.Kind.SPECIES_BALANCE) && !context.problem().usesExtents()) {
            String species = right.origin().subject();
            for (Balance.Term term : right.reactionTerms()) {
                Expr once = Quantity.MOLAR_MASS.at(species).times(Quantity.EXTENT.at(term.owner()));
                mutations.add(new Mutation(
                        right.with(term, once),
                        "#" + term.owner(),
                        () -> ofSpecies(term.owner(), species, context),
                        Mutation.ofReaction(term.owner())));
            }
        }
        return mutations;
    }

    /** The products that have a coefficient among their factors. An author's own equation has none. */
    static List<Expr.Product> coefficientTerms(NamedEquation right, MistakeContext context) {
        return context.hasTrait(right, RelationRule.Trait.AUTHORS_TERMS)
                ? List.of()
                : EquationEdits.all(right.equation(), Expr.Product.class).stream()
                        .filter(term -> term.factors().stream().anyMatch(Expr.Num.class::isInstance))
                        .toList();
    }

    private static Expr withoutCoefficient(Expr.Product term) {
        return Expr.product(term.factors().stream()
                .filter(factor -> !(factor instanceof Expr.Num))
                .toList());
    }

    private static Expr withoutAny(Expr expr) {
        return expr.rewrite(node -> node instanceof Expr.Product term
                ? Expr.product(term.factors().stream()
                        .filter(factor -> !(factor instanceof Expr.Num))
                        .map(MissingCoefficient::withoutAny)
                        .toList())
                : node);
    }

    private static boolean concerns(Expr term, Symbol typed) {
        return term.symbols().stream()
                .anyMatch(symbol -> symbol.equals(typed)
                        || (Quantity.speciesOf(symbol) != null
                                && Objects.equals(Quantity.speciesOf(symbol), Quantity.speciesOf(typed))));
    }

    private Phrase message(NamedEquation right, Expr.Product term, MistakeContext context) {
        Symbol symbol = term.symbols().stream().findFirst().orElse(Symbol.of(""));
        String species = Quantity.speciesOf(symbol);
        String reaction = term.symbols().stream()
                .map(Quantity::reactionOf)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (right.is(Origin.Kind.SPECIES_BALANCE) && reaction != null) {
            return ofSpecies(reaction, right.origin().subject(), context);
        } else if (right.is(Origin.Kind.STOICHIOMETRY) && species != null) {
            return ofSpecies(right.origin().owner(), species, context);
        } else if (right.is(Origin.Kind.ELEMENT_BALANCE) && species != null) {
            return say("atoms")
                    .with("species", context.species(species))
                    .with("element", right.origin().subject())
                    .with("atoms", term.factors().get(0));
        }
        return right.is(Origin.Kind.TOTAL_BALANCE) && reaction != null
                ? context.inReaction(say("moles"), reaction)
                        .with("change", term.factors().get(0))
                : context.about(say("relation"), right);
    }

    private Phrase ofSpecies(String reaction, String species, MistakeContext context) {
        return context.inReaction(say("message"), reaction)
                .with("species", context.species(species))
                .with("coefficient", Expr.of(Math.abs(context.reaction(reaction).coefficient(species))));
    }

    @Override
    public List<Mutation> repairs(Equation typed, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        context.forPairs(context.speciesIn(typed), (reaction, first, second) -> {
            String larger =
                    Math.abs(reaction.coefficient(first)) > Math.abs(reaction.coefficient(second)) ? first : second;
            Equation mended = EquationEdits.timesLeft(typed, MoleRatioAsMass.ratio(reaction, first, second));
            mutations.add(new Mutation(mended, "", () -> ofSpecies(reaction.id(), larger, context), Mutation.NOTHING));
        });
        return mutations;
    }
}
