package balancetutor.checking.mistakes;

import balancetutor.model.balance.Balance;
import java.util.List;

/** Heat or work with the wrong sign. Both are positive into a volume. */
final class HeatSign implements Mistake {
    @Override
    public String code() {
        return "heat-sign";
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        return NamedEquation.eachAndAll(right.exchangeTerms()).stream()
                .map(terms -> new Mutation(
                        right.with(terms, term -> term.amount().negated()),
                        terms.get(0).owner(),
                        () -> say(terms.get(0).role() == Balance.Role.HEAT ? "heat" : "work")
                                .with("symbol", NamedEquation.exchangeIn(terms.get(0)))
                                .withVolume("unit", terms.get(0).owner()),
                        node -> terms.stream().anyMatch(term -> term.amount().equals(node))))
                .toList();
    }
}
