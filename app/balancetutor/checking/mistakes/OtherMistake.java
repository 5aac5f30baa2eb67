package balancetutor.checking.mistakes;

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
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        List<Mutation> slips = new ArrayList<>();
        if (context.ruleOf(right).orElse(null) instanceof Relation.Excess excess) {
            Expr.Constant figure =
                    EquationEdits.all(right.equation(), Expr.Constant.class).get(0);
            slips.add(new Mutation(
                    EquationEdits.replace(right.equation(), figure, figure.minus(Expr.ONE)),
                    "figure",
                    () -> say("excess")
                            .with("species", context.species(excess.species()))
                            .with("share", Expr.of(excess.value())),
                    Mutation.ofNumber(excess.value())));
        }
        return slips;
    }

    @Override
    public List<Mutation> repairs(Equation typed, MistakeContext context) {
        List<Mutation> slips = new ArrayList<>();
        for (Symbol used : EquationEdits.all(typed, Symbol.class)) {
            if (Quantity.EXTENT.names(used)) {
                for (Reaction reaction : MistakeContext.some(context.volume().reactions())) {
                    slips.add(new Mutation(
                            EquationEdits.replace(typed, used, Quantity.EXTENT.at(reaction.id())),
                            "",
                            () -> say("extent").with("used", used).with("reaction", reaction.id()),
                            Mutation.within(used)));
                }
            }
        }
        return slips;
    }
}
