package balancetutor.dynamics;

import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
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
        Letter letter = Letter.of(last);
        String cure = letter == null
                ? "meaning"
                : switch (letter) {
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
                            VOLUME_FLOW,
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
