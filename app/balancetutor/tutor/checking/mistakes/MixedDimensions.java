package balancetutor.tutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Symbol;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.List;

/** Mass and moles mixed inside one term. A clash between terms is found without any right equation. */
final class MixedDimensions implements Mistake {
    @Override
    public String code() {
        return Mistakes.DIMENSION;
    }

    @Override
    public List<Slip> repairs(Equation typed, Setting setting) {
        List<Slip> slips = new ArrayList<>();
        for (Symbol symbol : Trees.all(typed, Symbol.class)) {
            if (Quantity.isFraction(symbol) || Trees.isFlow(symbol)) {
                boolean mass = Quantity.MASS_FRACTION.names(symbol) || Quantity.MASS_FLOW.names(symbol);
                Quantity other = Quantity.isFraction(symbol)
                        ? mass ? Quantity.MOLE_FRACTION : Quantity.MASS_FRACTION
                        : mass ? Quantity.MOLAR_FLOW : Quantity.MASS_FLOW;
                Symbol meant = new Symbol(other.letter(), symbol.indices());
                slips.add(new Slip(
                        Trees.replace(typed, symbol, meant),
                        "",
                        () -> say(mass ? "by-mass" : "by-moles")
                                .with("used", symbol)
                                .with("meant", meant),
                        Slip.within(symbol)));
            }
        }
        return slips;
    }
}
