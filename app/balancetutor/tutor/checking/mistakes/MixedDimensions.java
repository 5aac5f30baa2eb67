package balancetutor.tutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.process.Phrase;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A fraction for a flow, or mass and moles mixed in one term. A plain clash between terms is found without these. */
final class MixedDimensions implements Mistake {
    @Override
    public boolean spoilsEnergyBalances() {
        return true;
    }

    @Override
    public String code() {
        return Mistakes.DIMENSION;
    }

    @Override
    public List<Slip> mutations(Derived right, Setting setting) {
        List<Slip> slips = new ArrayList<>();
        for (Symbol flow : right.speciesFlows()) {
            Symbol fraction = Trees.fractionFor(flow).at(flow.index(0), flow.index(1));
            if (!setting.stream(flow.index(0)).isPure()) {
                Supplier<Phrase> message = () -> say("fraction-alone")
                        .withStream("stream", flow.index(0))
                        .with("total", Trees.totalOf(flow));
                slips.add(new Slip(right.with(flow, fraction), flow.index(0), message, fraction::equals));
                boolean mass = Quantity.MASS_FRACTION.names(fraction);
                Symbol other =
                        (mass ? Quantity.MOLE_FRACTION : Quantity.MASS_FRACTION).at(flow.index(0), flow.index(1));
                slips.add(slip(
                        right.with(flow, Trees.totalOf(flow).times(other)),
                        mass ? "mole-fraction" : "mass-fraction",
                        fraction));
            }
        }
        for (Symbol flow : right.equation().symbols()) {
            if (Quantity.MASS_FLOW.names(flow) && setting.stream(flow.index(0)).density() != null) {
                Symbol total = Trees.totalOf(flow);
                Expr share = flow.equals(total) ? Expr.ONE : Quantity.MASS_FRACTION.at(flow.index(0), flow.index(1));
                slips.add(slip(
                        right.with(flow, Quantity.VOLUME_FLOW.at(flow.index(0)).times(share)), "volume", total));
            }
        }
        return slips;
    }

    private Slip slip(Equation wrong, String variant, Symbol meant) {
        String stream = meant.index(0);
        return new Slip(
                wrong,
                stream,
                () -> say(variant).withStream("stream", stream).with("meant", meant),
                Slip.ofStream(stream));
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
