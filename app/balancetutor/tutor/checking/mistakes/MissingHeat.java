package balancetutor.tutor.checking.mistakes;

import balancetutor.algebra.Expr;
import balancetutor.method.Balance;
import balancetutor.process.Mention;
import java.util.List;

/** A heat or a work that crosses the boundary is left out. */
final class MissingHeat implements Mistake {
    @Override
    public String code() {
        return "missing-heat";
    }

    @Override
    public List<Slip> mutations(Derived right, Setting setting) {
        return Derived.eachAndAll(right.exchangeTerms()).stream()
                .map(terms -> new Slip(
                        right.with(terms, term -> Expr.ZERO),
                        terms.get(0).owner(),
                        () -> setting.here(say(terms.get(0).role() == Balance.Role.HEAT ? "heat" : "work"))
                                .withAll("symbols", terms, term -> new Mention.OfExpr(term.amount()))
                                .withVolume("unit", terms.get(0).owner()),
                        Slip.NOTHING))
                .toList();
    }
}
