package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.List;

/** Mistakes that have no code of their own, but can still be recognised and explained. */
final class OtherMistake implements Mistake {
    @Override
    public String code() {
        return Mistakes.OTHER;
    }

    @Override
    public List<Mutation> repairs(Equation typed, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        for (Symbol used : EquationEdits.all(typed, Symbol.class)) {
            if (!Quantity.EXTENT.names(used)) {
                continue;
            }
            for (Reaction reaction : MistakeContext.some(context.volume().reactions())) {
                mutations.add(new Mutation(
                        EquationEdits.replace(typed, used, Quantity.EXTENT.at(reaction.id())),
                        "",
                        () -> say("extent").with("used", used).with("reaction", reaction.id()),
                        Mutation.within(used)));
            }
        }
        return mutations;
    }
}
