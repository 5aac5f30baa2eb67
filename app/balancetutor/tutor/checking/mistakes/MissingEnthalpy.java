package balancetutor.tutor.checking.mistakes;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.List;

/** One species' enthalpy, or a real gas's departure, is left out of an energy balance. */
final class MissingEnthalpy implements Mistake {
    @Override
    public String code() {
        return Mistakes.OTHER;
    }

    @Override
    public List<Slip> mutations(Derived right, Setting setting) {
        List<Slip> slips = new ArrayList<>();
        List<Symbol> departures = right.equation().symbols().stream()
                .filter(Quantity.DEPARTURE::names)
                .toList();
        for (List<Symbol> chosen : Derived.eachAndAll(departures)) {
            slips.add(new Slip(
                    right.equation().substitute(symbol -> chosen.contains(symbol) ? Expr.ZERO : symbol),
                    "",
                    () -> say("departure")
                            .withStream("stream", chosen.get(0).index(0))
                            .with("symbol", chosen.get(0)),
                    Slip.NOTHING));
        }
        for (Symbol flow : Setting.some(right.speciesFlows())) {
            slips.add(new Slip(
                    right.with(flow, Expr.ZERO),
                    flow.index(0),
                    () -> say("species-enthalpy")
                            .withStream("stream", flow.index(0))
                            .with("species", setting.species(flow.index(1))),
                    Slip.NOTHING));
        }
        return slips;
    }
}
