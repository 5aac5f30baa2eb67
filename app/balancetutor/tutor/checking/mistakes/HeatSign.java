package balancetutor.tutor.checking.mistakes;

import balancetutor.method.Balance;
import java.util.List;

/** Heat or work counted outwards, where both are positive into a volume. */
final class HeatSign implements Mistake {
    @Override
    public String code() {
        return "heat-sign";
    }

    @Override
    public List<Slip> mutations(Derived right, Setting setting) {
        return Derived.eachAndAll(right.exchangeTerms()).stream()
                .map(terms -> new Slip(
                        right.with(terms, term -> term.amount().negated()),
                        terms.get(0).owner(),
                        () -> say(terms.get(0).role() == Balance.Role.HEAT ? "heat" : "work")
                                .with("symbol", terms.get(0).amount())
                                .withVolume("unit", terms.get(0).owner()),
                        node -> terms.stream().anyMatch(term -> term.amount().equals(node))))
                .toList();
    }
}
