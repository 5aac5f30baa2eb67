package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.message.Phrase;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.List;

/** An inlet among the outlets, or the reverse. */
final class FlowDirection implements Mistake {
    @Override
    public boolean spoilsEnergyBalances() {
        return true;
    }

    @Override
    public String code() {
        return "flow-direction";
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        return right.streamTerms().stream()
                .map(term -> new Mutation(
                        right.with(term, term.amount().negated()),
                        term.owner(),
                        () -> message(term.owner(), context),
                        Mutation.ofStream(term.owner())))
                .toList();
    }

    @Override
    public List<Mutation> repairs(Equation typed, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        for (Expr term : EquationEdits.terms(typed)) {
            String stream = EquationEdits.sole(term, Quantity::streamOf);
            if (stream != null && context.volume().crosses(stream)) {
                mutations.add(new Mutation(
                        EquationEdits.replace(typed, term, term.negated()),
                        "",
                        () -> message(stream, context),
                        Mutation.within(term)));
            }
        }
        return mutations;
    }

    private Phrase message(String stream, MistakeContext context) {
        return context.here(say(context.isInlet(stream) ? "in" : "out")).withStream("stream", stream);
    }
}
