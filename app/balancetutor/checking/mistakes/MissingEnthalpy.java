package balancetutor.checking.mistakes;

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
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        List<Symbol> departures = right.equation().symbols().stream()
                .filter(Quantity.DEPARTURE::names)
                .toList();
        for (List<Symbol> chosen : NamedEquation.eachAndAll(departures)) {
            mutations.add(new Mutation(
                    right.equation().substitute(symbol -> chosen.contains(symbol) ? Expr.ZERO : symbol),
                    "",
                    () -> say("departure")
                            .withStream("stream", chosen.get(0).index(0))
                            .with("symbol", chosen.get(0)),
                    Mutation.NOTHING));
        }
        for (Symbol flow : MistakeContext.some(right.speciesFlows())) {
            mutations.add(new Mutation(
                    right.with(flow, Expr.ZERO),
                    flow.index(0),
                    () -> say("species-enthalpy")
                            .withStream("stream", flow.index(0))
                            .with("species", context.species(flow.index(1))),
                    Mutation.NOTHING));
        }
        return mutations;
    }
}
