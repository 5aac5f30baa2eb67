package balancetutor.dynamics;

import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Quantity;
import java.util.List;

/** Says why a symbol of a lesson in time cannot be worked out, and what to add. */
public final class UndefinedSymbols {
    private UndefinedSymbols() {}

    public static Phrase explain(Dynamics dynamics, Symbol symbol) {
        List<Symbol> chain = dynamics.obstacleTo(symbol);
        Symbol last = chain.get(chain.size() - 1);
        if (chain.indexOf(last) < chain.size() - 1) {
            return Phrase.of("time.circle")
                    .withAll("symbols", chain.subList(chain.indexOf(last), chain.size() - 1), Mention.OfExpr::new);
        }
        Quantity quantity = TimeSymbols.quantityOf(last);
        String cure = quantity == null
                ? "meaning"
                : switch (quantity) {
                    case RATE -> "rate";
                    case MOLAR_MASS -> "molar-mass";
                    case ENTHALPY,
                            SPECIFIC_ENERGY,
                            HEAT_CAPACITY,
                            ISOCHORIC_HEAT_CAPACITY,
                            INTERNAL_ENERGY,
                            ENTHALPY_FLOW -> "thermo";
                    case REACTION_ENTHALPY -> "enthalpy";
                    case CONCENTRATION,
                            VOLUME,
                            VOLUME_FLOW_IN_TIME,
                            MOLE_FRACTION,
                            MASS_FRACTION,
                            TEMPERATURE,
                            PRESSURE,
                            HEAT,
                            WORK -> "datum";
                    default -> "meaning";
                };
        return Phrase.of("time.lacks." + cure).with("symbol", last);
    }
}
