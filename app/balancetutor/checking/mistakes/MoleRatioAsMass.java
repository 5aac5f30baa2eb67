package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.message.Phrase;
import balancetutor.model.balance.Balance;
import balancetutor.model.balance.Origin;
import balancetutor.process.Quantity;
import balancetutor.process.RelationRule;
import java.util.ArrayList;
import java.util.List;

/** Stoichiometric coefficients applied to masses. */
final class MoleRatioAsMass implements Mistake {
    @Override
    public String code() {
        return "mole-ratio-as-mass";
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        if (right.is(Origin.Kind.STOICHIOMETRY)) {
            List<Symbol> pair = right.generations();
            Reaction reaction = context.reaction(right.origin().owner());
            String first = pair.get(0).index(1);
            String second = pair.get(1).index(1);
            for (Expr ratio : List.of(ratio(reaction, first, second), Expr.ONE)) {
                mutations.add(new Mutation(
                        new Equation(pair.get(0), ratio.times(pair.get(1))),
                        "*",
                        () -> message(first, second, context),
                        Mutation.ofAnyReaction()));
            }
        } else if (right.is(Origin.Kind.SPECIES_BALANCE) && context.problem().isByMass()) {
            String own = right.origin().subject();
            for (Balance.Term term : right.reactionTerms()) {
                Reaction reaction = context.reaction(term.owner());
                for (String other : reaction.species().stream()
                        .filter(each -> !each.equals(own))
                        .toList()) {
                    Expr amount = ratio(reaction, own, other).times(Quantity.GENERATION.at(reaction.id(), other));
                    mutations.add(new Mutation(
                            right.with(term, amount),
                            "#" + term.owner(),
                            () -> message(own, other, context),
                            Mutation.ofReaction(term.owner())));
                }
            }
        } else if (right.is(Origin.Kind.ELEMENT_BALANCE) || context.hasTrait(right, RelationRule.Trait.COUNTS_MOLES)) {
            Equation inMasses = right.equation().substitute(symbol -> withMassesForMoles(symbol));
            mutations.add(new Mutation(inMasses, "*", () -> context.about(say("relation"), right), Mutation.NOTHING));
        }
        return mutations;
    }

    private static Expr withMassesForMoles(Symbol symbol) {
        if (Quantity.MOLAR_MASS.names(symbol)) {
            return Expr.ONE;
        }
        if (Quantity.MOLAR_FLOW.names(symbol)) {
            return new Symbol(Quantity.MASS_FLOW.letter(), symbol.indices());
        }
        return symbol;
    }

    static Expr ratio(Reaction reaction, String above, String below) {
        return Expr.of(Math.abs(reaction.coefficient(above) / reaction.coefficient(below)));
    }

    @Override
    public List<Mutation> repairs(Equation typed, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        boolean hasMasses =
                context.problem().isByMass() || typed.symbols().stream().anyMatch(Quantity.MASS_FLOW::names);
        List<String> species = hasMasses ? context.speciesIn(typed) : List.of();
        for (String first : species) {
            for (String second : species) {
                if (!first.equals(second) && !context.volume().reactions().isEmpty()) {
                    Expr factor = Quantity.MOLAR_MASS.at(first).over(Quantity.MOLAR_MASS.at(second));
                    mutations.add(new Mutation(
                            EquationEdits.timesLeft(typed, factor),
                            "",
                            () -> message(first, second, context),
                            Mutation.NOTHING));
                }
            }
        }
        return mutations;
    }

    private Phrase message(String first, String second, MistakeContext context) {
        return say("message").with("first", context.species(first)).with("second", context.species(second));
    }
}
