package balancetutor.tutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.method.Origin;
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
    public List<Slip> mutations(Derived right, Setting setting) {
        List<Slip> slips = new ArrayList<>();
        if (right.is(Origin.Kind.TOTAL_BALANCE)
                && right.equation().symbols().stream().allMatch(Quantity.MASS_FLOW::names)) {
            for (Reaction reaction : Setting.some(setting.volume().reactions())) {
                reaction.species()
                        .forEach(species -> slips.addAll(adding(
                                setting.model().stoichiometry().generation(reaction, species, Quantity.MASS_FLOW),
                                right.equation(),
                                setting)));
            }
        }
        return slips;
    }

    /** All the typed generations at once, each with its own sign or all with the same. */
    @Override
    public List<Slip> mutationsLike(Equation typed, Setting setting) {
        List<Symbol> generations =
                typed.symbols().stream().filter(Quantity.GENERATION::names).toList();
        if (generations.isEmpty() || setting.volume().isProcess()) {
            return List.of();
        }
        Equation total = setting.model()
                .balances()
                .total(setting.volume(), Quantity.MASS_FLOW)
                .equation()
                .equation();
        Expr net = Expr.sum(generations.stream()
                .map(each -> setting.reaction(each.index(0)).coefficient(each.index(1)) < 0 ? each.negated() : each)
                .toList());
        List<Slip> slips = new ArrayList<>(adding(net, total, setting));
        slips.addAll(adding(Expr.sum(generations), total, setting));
        return slips;
    }

    private List<Slip> adding(Expr generation, Equation total, Setting setting) {
        return Trees.onEitherSide(total, generation).stream()
                .map(wrong -> new Slip(wrong, "#", () -> setting.here(say("message")), Slip.ofAnyReaction()))
                .toList();
    }
}
