package balancetutor.tutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.List;

/** A generation in the total mass balance. */
final class GenerationInTotal implements Mistake {
    @Override
    public String code() {
        return "generation-in-total";
    }

    @Override
    public List<Slip> mutationsLike(Equation typed, Setting setting) {
        List<Expr> generations = new ArrayList<>();
        List<Expr> together = new ArrayList<>();
        for (Symbol symbol : Setting.some(typed.symbols().stream()
                .filter(each -> Quantity.reactionOf(each) != null)
                .toList())) {
            Reaction reaction = setting.reaction(symbol.index(0));
            if (Quantity.GENERATION.names(symbol)) {
                generations.add(symbol);
                together.add(reaction.coefficient(symbol.index(1)) < 0 ? symbol.negated() : symbol);
            } else {
                reaction.species()
                        .forEach(species -> generations.add(
                                setting.model().stoichiometry().generation(reaction, species, Quantity.MASS_FLOW)));
            }
        }
        if (together.size() > 1) {
            generations.add(Expr.sum(together));
            generations.add(Expr.sum(
                    typed.symbols().stream().filter(Quantity.GENERATION::names).toList()));
        }
        List<Slip> slips = new ArrayList<>();
        if (!generations.isEmpty() && !setting.volume().isProcess()) {
            Equation total = setting.model()
                    .balances()
                    .total(setting.volume(), Quantity.MASS_FLOW)
                    .equation()
                    .equation();
            generations.forEach(generation -> Trees.onEitherSide(total, generation)
                    .forEach(wrong ->
                            slips.add(new Slip(wrong, "", () -> setting.here(say("message")), Slip.ofAnyReaction()))));
        }
        return slips;
    }
}
