package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * A fraction in place of a flow, or mass and moles mixed in one term. Terms whose dimensions simply clash are found
 * without it.
 */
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
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        for (Symbol flow : right.speciesFlows()) {
            Symbol fraction = EquationEdits.fractionFor(flow).at(flow.index(0), flow.index(1));
            if (!context.stream(flow.index(0)).isPure()) {
                Supplier<Phrase> message = () -> say("fraction-alone")
                        .withStream("stream", flow.index(0))
                        .with("total", EquationEdits.totalOf(flow));
                mutations.add(new Mutation(right.with(flow, fraction), flow.index(0), message, fraction::equals));
                boolean mass = Quantity.MASS_FRACTION.names(fraction);
                Symbol other =
                        (mass ? Quantity.MOLE_FRACTION : Quantity.MASS_FRACTION).at(flow.index(0), flow.index(1));
                mutations.add(mutation(
                        right.with(flow, EquationEdits.totalOf(flow).times(other)),
                        mass ? "mole-fraction" : "mass-fraction",
                        fraction));
            }
        }
        for (Symbol flow : right.equation().symbols()) {
            if (Quantity.MASS_FLOW.names(flow) && context.stream(flow.index(0)).density() != null) {
                Symbol total = EquationEdits.totalOf(flow);
                Expr share = flow.equals(total) ? Expr.ONE : Quantity.MASS_FRACTION.at(flow.index(0), flow.index(1));
                mutations.add(mutation(
                        right.with(flow, Quantity.VOLUME_FLOW.at(flow.index(0)).times(share)), "volume", total));
            }
        }
        return mutations;
    }

    private Mutation mutation(Equation wrong, String variant, Symbol meant) {
        String stream = meant.index(0);
        return new Mutation(
                wrong,
                stream,
                () -> say(variant).withStream("stream", stream).with("meant", meant),
                Mutation.ofStream(stream));
    }

    @Override
    public List<Mutation> repairs(Equation typed, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        for (Symbol symbol : EquationEdits.all(typed, Symbol.class)) {
            if (Quantity.isFraction(symbol) || EquationEdits.isFlow(symbol)) {
                boolean mass = Quantity.MASS_FRACTION.names(symbol) || Quantity.MASS_FLOW.names(symbol);
                Quantity other;
                if (Quantity.isFraction(symbol)) {
                    other = mass ? Quantity.MOLE_FRACTION : Quantity.MASS_FRACTION;
                } else {
                    other = mass ? Quantity.MOLAR_FLOW : Quantity.MASS_FLOW;
                }
                Symbol meant = new Symbol(other.letter(), symbol.indices());
                mutations.add(new Mutation(
                        EquationEdits.replace(typed, symbol, meant),
                        "",
                        () -> say(mass ? "by-mass" : "by-moles")
                                .with("used", symbol)
                                .with("meant", meant),
                        Mutation.within(symbol)));
            }
        }
        return mutations;
    }
}
