package balancetutor.tutor.checking.mistakes;

import balancetutor.algebra.Expr;
import java.util.List;
import java.util.function.UnaryOperator;

/** A stream's enthalpy left out of an energy balance, or put on the wrong side. It has the code of the same slip in a material balance. */
record EnergyStream(Mistake like, UnaryOperator<Expr> edit) implements Mistake {
    @Override
    public String code() {
        return like.code();
    }

    @Override
    public List<Slip> mutations(Derived right, Setting setting) {
        boolean omits = edit.apply(Expr.ONE).isNumber(0);
        return setting.streams().stream()
                .map(stream -> new Slip(
                        right.with(
                                right.streamTerms().stream()
                                        .filter(term -> term.owner().equals(stream.id()))
                                        .toList(),
                                term -> edit.apply(term.amount())),
                        stream.id(),
                        () -> setting.about(
                                        say((omits ? "energy-" : "") + (setting.isInlet(stream.id()) ? "in" : "out")),
                                        right)
                                .withStream("stream", stream.id()),
                        omits ? Slip.NOTHING : Slip.ofStream(stream.id())))
                .toList();
    }
}
