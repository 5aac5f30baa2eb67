package balancetutor.checking.mistakes;

import balancetutor.algebra.Expr;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A stream's enthalpy left out of an energy balance, or put on the wrong side. It has the code of the same mistake in a
 * material balance.
 */
record EnergyStream(Mistake like, UnaryOperator<Expr> edit) implements Mistake {
    @Override
    public String code() {
        return like.code();
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        boolean omits = edit.apply(Expr.ONE).isNumber(0);
        return context.streams().stream()
                .map(stream -> new Mutation(
                        right.with(
                                right.streamTerms().stream()
                                        .filter(term -> term.owner().equals(stream.id()))
                                        .toList(),
                                term -> edit.apply(term.amount())),
                        stream.id(),
                        () -> context.about(
                                        say((omits ? "energy-" : "") + (context.isInlet(stream.id()) ? "in" : "out")),
                                        right)
                                .withStream("stream", stream.id()),
                        omits ? Mutation.NOTHING : Mutation.ofStream(stream.id())))
                .toList();
    }
}
