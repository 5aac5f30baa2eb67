package balancetutor.tutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.method.Balance;
import balancetutor.method.Origin;
import balancetutor.process.Phrase;
import balancetutor.process.Quantity;
import balancetutor.process.Relation;
import java.util.ArrayList;
import java.util.List;

/** Stoichiometric coefficients applied to masses. */
final class MoleRatioAsMass implements Mistake {
    @Override
    public String code() {
        return "mole-ratio-as-mass";
    }

    @Override
    public List<Slip> mutations(Derived right, Setting setting) {
        List<Slip> slips = new ArrayList<>();
        if (right.is(Origin.Kind.STOICHIOMETRY)) {
            List<Symbol> pair = right.generations();
            Reaction reaction = setting.reaction(right.origin().owner());
            String first = pair.get(0).index(1);
            String second = pair.get(1).index(1);
            for (Expr ratio : List.of(ratio(reaction, first, second), Expr.ONE)) {
                slips.add(new Slip(
                        new Equation(pair.get(0), ratio.times(pair.get(1))),
                        "*",
                        () -> message(first, second, setting),
                        Slip.ofAnyReaction()));
            }
        } else if (right.is(Origin.Kind.SPECIES_BALANCE) && setting.problem().isByMass()) {
            String own = right.origin().subject();
            for (Balance.Term term : right.reactionTerms()) {
                Reaction reaction = setting.reaction(term.owner());
                for (String other : reaction.species().stream()
                        .filter(each -> !each.equals(own))
                        .toList()) {
                    Expr amount = ratio(reaction, own, other).times(Quantity.GENERATION.at(reaction.id(), other));
                    slips.add(new Slip(
                            right.with(term, amount),
                            "#" + term.owner(),
                            () -> message(own, other, setting),
                            Slip.ofReaction(term.owner())));
                }
            }
        } else if (right.is(Origin.Kind.ELEMENT_BALANCE)
                || setting.ruleOf(right).filter(MoleRatioAsMass::countsMoles).isPresent()) {
            Equation inMasses = right.equation()
                    .substitute(symbol -> Quantity.MOLAR_MASS.names(symbol)
                            ? Expr.ONE
                            : Quantity.MOLAR_FLOW.names(symbol)
                                    ? new Symbol(Quantity.MASS_FLOW.letter(), symbol.indices())
                                    : symbol);
            slips.add(new Slip(inMasses, "*", () -> setting.about(say("relation"), right), Slip.NOTHING));
        }
        return slips;
    }

    private static boolean countsMoles(Relation.Rule rule) {
        return rule instanceof Relation.Yield
                || rule instanceof Relation.Selectivity
                || rule instanceof Relation.Excess;
    }

    static Expr ratio(Reaction reaction, String above, String below) {
        return Expr.of(Math.abs(reaction.coefficient(above) / reaction.coefficient(below)));
    }

    @Override
    public List<Slip> repairs(Equation typed, Setting setting) {
        List<Slip> slips = new ArrayList<>();
        List<String> species = setting.speciesIn(typed);
        for (String first : species) {
            for (String second : species) {
                if (!first.equals(second) && !setting.volume().reactions().isEmpty()) {
                    Expr factor = Quantity.MOLAR_MASS.at(first).over(Quantity.MOLAR_MASS.at(second));
                    slips.add(new Slip(
                            Trees.timesLeft(typed, factor), "", () -> message(first, second, setting), Slip.NOTHING));
                }
            }
        }
        return slips;
    }

    private Phrase message(String first, String second, Setting setting) {
        return say("message").with("first", setting.species(first)).with("second", setting.species(second));
    }
}
