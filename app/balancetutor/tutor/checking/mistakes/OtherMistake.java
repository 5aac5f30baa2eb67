package balancetutor.tutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.process.Quantity;
import balancetutor.process.Relation;
import java.util.ArrayList;
import java.util.List;

/** None of the named mistakes. A few such slips can still be told apart and explained. */
final class OtherMistake implements Mistake {
    @Override
    public String code() {
        return Mistakes.OTHER;
    }

    @Override
    public List<Slip> mutations(Derived right, Setting setting) {
        List<Slip> slips = new ArrayList<>();
        if (setting.ruleOf(right).orElse(null) instanceof Relation.Excess excess) {
            Expr.Constant figure =
                    Trees.all(right.equation(), Expr.Constant.class).get(0);
            slips.add(new Slip(
                    Trees.replace(right.equation(), figure, figure.minus(Expr.ONE)),
                    "figure",
                    () -> say("excess")
                            .with("species", setting.species(excess.species()))
                            .with("share", Expr.of(excess.value())),
                    Slip.ofNumber(excess.value())));
        }
        return slips;
    }

    @Override
    public List<Slip> repairs(Equation typed, Setting setting) {
        List<Slip> slips = new ArrayList<>();
        for (Symbol used : Trees.all(typed, Symbol.class)) {
            for (Reaction reaction :
                    Quantity.EXTENT.names(used) ? Setting.some(setting.volume().reactions()) : List.<Reaction>of()) {
                slips.add(new Slip(
                        Trees.replace(typed, used, Quantity.EXTENT.at(reaction.id())),
                        "",
                        () -> say("extent").with("used", used).with("reaction", reaction.id()),
                        Slip.within(used)));
            }
        }
        return slips;
    }
}
