package balancetutor.checking.mistakes;

import balancetutor.algebra.Expr;
import balancetutor.message.Mention;
import balancetutor.model.balance.Balance;
import java.util.List;

/** A heat or a work that crosses the boundary is left out. */
final class MissingHeat implements Mistake {
    @Override
    public String code() {
        return "missing-heat";
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        return NamedEquation.eachAndAll(right.exchangeTerms()).stream()
                .map(terms -> new Mutation(
                        right.with(terms, term -> Expr.ZERO),
                        terms.get(0).owner(),
                        () -> context.here(say(terms.get(0).role() == Balance.Role.HEAT ? "heat" : "work"))
                                .withAll("symbols", terms, term -> new Mention.OfExpr(NamedEquation.exchangeIn(term)))
                                .withVolume("unit", terms.get(0).owner()),
                        Mutation.NOTHING))
                .toList();
    }
}
